import { captionsOf } from "../../analysis/captions";
import { TURN } from "../../math/angle";
import { largest } from "../../math/numbers";
import {
  distance,
  heading,
  magnitude,
  ORIGIN,
  polar,
  rotate,
  scale,
  toWorld,
  type Vector,
} from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import { shaftsOf } from "../../scene/shafts";
import { lines, type Shape } from "../figure";
import { Solid } from "../linkage/solid";
import { hatching, placed, ring } from "../outlines";
import type { Member } from "./assembly";
import { hoop, inksOf, PIN_SHARE, shaftEnd, signOfRate, type GearStyle, type Piece } from "./piece";

/**
 * A planet carrier. With three pins or more it is a spoked ring behind the planets. With fewer, the
 * gears would hide it, so it is a bar in front of them.
 */
export function armOf(
  mechanism: Mechanism,
  name: string,
  planets: readonly Member[],
  style: GearStyle,
): Piece {
  const body = mechanism.bodyNamed(name);
  const held = shaftsOf(mechanism.scene).get(name)!.held.length > 0;
  const pins = pinsOf(mechanism, planets, style.scale);
  const reach = largest(pins.map(magnitude));
  const behind = planets.some(({ copy }) => copy >= 2);
  const roots = planets.map(({ form }) => form.root * style.scale);
  const pin = Math.min(style.pin, ...roots.map((root) => PIN_SHARE * root));
  const half = behind ? Math.min(1.2 * style.pin, 0.1 * reach) : Math.min(1.4 * pin, style.pin);
  const stations = largest(
    planets.map(({ copy }) => copy + 1),
    1,
  );
  // A ring's spokes lie between the planets, where they can be seen.
  const between = behind ? TURN / stations / 2 : 0;

  const solid = new Solid();
  solid.addDisc({ at: ORIGIN, radius: behind ? 2.2 * half : 1.75 * pin });
  for (const at of pins) {
    solid.addDisc({ at, radius: 1.75 * pin });
    if (behind && magnitude(at) < reach - 0.1) continue;
    const spoke = { origin: ORIGIN, angle: heading(at) + between };
    solid.addSlab(spoke, 0, magnitude(at), half, 0);
    if (!held) continue;
    const strokes = hatching(2 * pin, magnitude(at) - 2 * pin, -half, 2 * half);
    solid.markings.push(
      lines(
        strokes.map((stroke) => placed(spoke, stroke)),
        { stroke: "quiet" },
      ),
    );
  }
  if (behind) {
    const [outline, hole] = [1, -1].map((side) =>
      ring({ at: ORIGIN, radius: reach + side * 1.15 * half }),
    );
    solid.pieces.push({ outline, hole });
    solid.capsules.push(...hoop(reach - 1.15 * half, reach + 1.15 * half));
  }

  const aim = heading(pins[0] ?? ORIGIN) + (2 * Math.floor(stations / 2) + 1) * between;
  const tips = planets.map(({ form }) => form.tip * style.scale);
  const planes = planets.map(({ form }) => form.gear.plane);
  const colour = held ? "quiet" : style.colours[body];
  const shapes = (): Shape[] => [
    ...solid.shapes(colour, 0.85 * style.outline, inksOf(colour, held).fill),
    ...[ORIGIN, ...pins].flatMap((at) => shaftEnd(pin, style, at)),
  ];
  return {
    kind: "arm",
    body,
    depth: behind ? Math.min(...planes) - 0.5 : largest(planes) + 0.5,
    frameIn: (pose) => mechanism.frameOf(name, pose),
    capsules: solid.capsules,
    edge: () => solid.pieces.flatMap(({ outline, hole }) => (hole ? [outline, hole] : [outline])),
    shapes,
    caption: { name: captionsOf(mechanism)[body].text, held },
    face: [0, reach + (behind ? 1.15 * half : 0)],
    aim,
    inFront: !behind,
    bar: behind
      ? rimBetween(aim, reach, between * reach - largest(tips))
      : barTo(pins[0] ?? ORIGIN, 1.75 * pin),
    radius: reach + 1.75 * pin,
    senseIn: (pose) => signOfRate(pose.omega(body), pose),
  };
}

/** The stretch of a bar that is clear of its two bosses. */
const barTo = (pin: Vector, boss: number): [Vector, Vector] => [
  polar(boss, heading(pin)),
  polar(Math.max(boss, magnitude(pin) - boss), heading(pin)),
];

/** The tangent to a ring, for `half` each way. */
function rimBetween(angle: number, radius: number, half: number): [Vector, Vector] {
  const frame = { origin: ORIGIN, angle };
  const reach = Math.max(0, half + 4);
  return [toWorld(frame, [radius, -reach]), toWorld(frame, [radius, reach])];
}

/** The planets' axes in the arm's frame. The steps of a planet share one. */
function pinsOf({ train }: Mechanism, planets: readonly Member[], pixels: number): Vector[] {
  const places = planets.map(({ name, station }) =>
    scale(rotate(train.mounts.get(name)!.local, station.round), pixels),
  );
  return places.filter((at, k) => places.findIndex((other) => distance(at, other) < 0.1) === k);
}
