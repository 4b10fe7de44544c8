import { ORIGIN, scale, type Vector } from "../../math/vector";
import type { Leg } from "../loops";
import type { CoordinateTrack, PointTrack } from "../poses";
import type { Step } from "./step";

/**
 * A point carried by a known arm r = R(θ)(c + s u) from a known point:
 * v = ω × r + ṡ u, and a = α × r − ω² r + s̈ u + 2 ω × ṡ u, the last being Coriolis's part.
 */
export function carry(from: number, { arm, sign }: Leg, to: number): Step {
  const fixed = scale(arm.fixed, sign);
  const direction = scale(arm.slide?.direction ?? ORIGIN, sign);
  return {
    coordinates: [],
    point: to,
    solve({ points, coordinates, fixedPoints }) {
      const turn = coordinates[arm.angle];
      const pivot = fixedPoints.get(from);
      if (pivot) orbit(pivot, turn, fixed, points[to]);
      else swing(points[from], turn, fixed, points[to]);
      if (arm.slide) addSliding(turn, coordinates[arm.slide.position], direction, points[to]);
    },
  };
}

/** As `swing` about a fixed point, with six columns fewer to read. Its zeros keep out −0. */
function orbit([x0, y0]: Vector, turn: CoordinateTrack, [cx, cy]: Vector, to: PointTrack): void {
  const { x, y, vx, vy, ax, ay } = to;
  const { cos, sin, rate, acceleration } = turn;
  for (let i = 0; i < x.length; i++) {
    const omega = rate[i];
    const alpha = acceleration[i];
    const rx = cos[i] * cx - sin[i] * cy;
    const ry = sin[i] * cx + cos[i] * cy;
    x[i] = x0 + rx;
    y[i] = y0 + ry;
    vx[i] = 0 - omega * ry;
    vy[i] = 0 + omega * rx;
    ax[i] = 0 - alpha * ry - omega * omega * rx;
    ay[i] = 0 + alpha * rx - omega * omega * ry;
  }
}

function swing(base: PointTrack, turn: CoordinateTrack, [cx, cy]: Vector, to: PointTrack): void {
  const { x, y, vx, vy, ax, ay } = to;
  const { x: x0, y: y0, vx: vx0, vy: vy0, ax: ax0, ay: ay0 } = base;
  const { cos, sin, rate, acceleration } = turn;
  for (let i = 0; i < x.length; i++) {
    const omega = rate[i];
    const alpha = acceleration[i];
    const rx = cos[i] * cx - sin[i] * cy;
    const ry = sin[i] * cx + cos[i] * cy;
    x[i] = x0[i] + rx;
    y[i] = y0[i] + ry;
    vx[i] = vx0[i] - omega * ry;
    vy[i] = vy0[i] + omega * rx;
    ax[i] = ax0[i] - alpha * ry - omega * omega * rx;
    ay[i] = ay0[i] + alpha * rx - omega * omega * ry;
  }
}

function addSliding(
  turn: CoordinateTrack,
  slide: CoordinateTrack,
  [dx, dy]: Vector,
  { x, y, vx, vy, ax, ay }: PointTrack,
): void {
  for (let i = 0; i < x.length; i++) {
    const ux = turn.cos[i] * dx - turn.sin[i] * dy;
    const uy = turn.sin[i] * dx + turn.cos[i] * dy;
    const omega = turn.rate[i];
    const position = slide.value[i];
    const along = slide.acceleration[i] - omega * omega * position;
    const across = turn.acceleration[i] * position + 2 * omega * slide.rate[i];
    x[i] += position * ux;
    y[i] += position * uy;
    vx[i] += slide.rate[i] * ux - omega * position * uy;
    vy[i] += slide.rate[i] * uy + omega * position * ux;
    ax[i] += along * ux - across * uy;
    ay[i] += along * uy + across * ux;
  }
}
