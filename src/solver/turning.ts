// Angles and their directions. Neighbours in a fine run differ by a slight turn, and a few terms of
// a series in it are far quicker than cos, sin and atan2.
import { TURN } from "../math/angle";
import { setAngle, type CoordinateTrack } from "./poses";

/** Below this many radians, each series here is exact to rounding. */
const SLIGHT = 0.01;

const sine = (x: number): number => x * (1 - x * x * (1 / 6 - x * x * (1 / 120)));

const cosine = (x: number): number => 1 - x * x * (1 / 2 - x * x * (1 / 24 - x * x * (1 / 720)));

const arctangent = (x: number): number =>
  x * (1 - x * x * (1 / 3 - x * x * (1 / 5 - x * x * (1 / 7))));

/** Sets each cosine and sine from its angle, as a slight turn from the last exact pair. */
export function directionsFromAngles({ value, cos, sin }: CoordinateTrack): void {
  for (let i = 0; i < value.length;) {
    const angle = value[i];
    const x = (cos[i] = Math.cos(angle));
    const y = (sin[i] = Math.sin(angle));
    for (i++; i < value.length && Math.abs(value[i] - angle) < SLIGHT; i++) {
      const along = cosine(value[i] - angle);
      const across = sine(value[i] - angle);
      cos[i] = x * along - y * across;
      sin[i] = y * along + x * across;
    }
  }
}

/** Sets each angle from its cosine and sine, in the turn nearest to the guess that it holds. */
export function anglesFromDirections({ value, cos, sin }: CoordinateTrack): void {
  let angle = 0;
  let lastX = 0;
  let lastY = 0;
  for (let i = 0; i < value.length; i++) {
    const x = cos[i];
    const y = sin[i];
    const along = lastX * x + lastY * y;
    const across = lastX * y - lastY * x;
    if (Math.abs(across) < SLIGHT * along) angle += arctangent(across / along);
    else angle = Math.atan2(y, x);
    const gap = value[i] - angle;
    value[i] = Math.abs(gap) < Math.PI ? angle : angle + TURN * Math.floor(gap / TURN + 0.5);
    lastX = x;
    lastY = y;
  }
}

/** Makes the angle of pose `to` that of pose `from`, whose direction is set, and a turn more. */
export function turnFrom(track: CoordinateTrack, from: number, to: number, turn: number): void {
  const { value, cos, sin } = track;
  if (!(Math.abs(turn) < SLIGHT)) {
    setAngle(track, to, value[from] + turn);
    return;
  }
  const x = cos[from];
  const y = sin[from];
  value[to] = value[from] + turn;
  cos[to] = x * cosine(turn) - y * sine(turn);
  sin[to] = y * cosine(turn) + x * sine(turn);
}
