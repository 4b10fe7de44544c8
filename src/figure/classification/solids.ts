import { TURN } from "../../math/angle";
import { cornersOf } from "../../math/box";
import { add, type Vector } from "../../math/vector";
import { arrow } from "../arrows";
import { circle, line, lines, polygon, type Shape, type Style } from "../figure";
import { arc, band, hatching } from "../outlines";
import type { Colour } from "../palette";

// The few solids, marks and arrows from which the gallery's sketches are made.

const OUTLINE = 1.5;
/** A round end seen from the side is this much narrower than it is high. */
const FORESHORTENING = 0.4;

export const solid = (colour: Colour): Style => ({
  fill: colour === "quiet" ? "ground" : `${colour} fill`,
  stroke: colour,
  width: OUTLINE,
});

const endFace = (colour: Colour): Style => ({ ...solid(colour), fill: `${colour} wash` });

/** Part of a circle about a level axis, seen obliquely. Angles are in turns. */
export const rim = ([x, y]: Vector, radius: number, from: number, to: number): Vector[] =>
  arc([0, 0], radius, from * TURN, to * TURN).map(([u, v]) => [x + FORESHORTENING * u, y + v]);

/** A round bar along x, with its right end in view. */
export const roundBar = (
  [left, right]: Vector,
  y: number,
  radius: number,
  colour: Colour,
): Shape[] => [
  polygon(
    [...rim([left, y], radius, 0.25, 0.75), ...rim([right, y], radius, -0.25, 0.25)],
    solid(colour),
  ),
  polygon(rim([right, y], radius, 0, 1), endFace(colour)),
];

/** A square bar along x, with its top and its right end in view. */
export function squareBar([left, right]: Vector, y: number, half: number, colour: Colour): Shape[] {
  const corner = (x: number, up: number, back: number): Vector => [
    x + 0.45 * half * back,
    y + half * (0.85 * up + 0.3 * back),
  ];
  const front = [
    corner(left, -1, -1),
    corner(right, -1, -1),
    corner(right, 1, -1),
    corner(left, 1, -1),
  ];
  const top = [front[3], front[2], corner(right, 1, 1), corner(left, 1, 1)];
  const end = [front[1], corner(right, -1, 1), top[2], front[2]];
  return [
    polygon(front, solid(colour)),
    polygon(top, endFace(colour)),
    polygon(end, endFace(colour)),
  ];
}

export const block = ([left, bottom]: Vector, [right, top]: Vector, colour: Colour): Shape =>
  polygon(cornersOf({ left, bottom, right, top }), solid(colour));

export const pin = (at: Vector): Shape[] => [
  circle(at, 3.6, { fill: "card", stroke: "text", width: 1.25 }),
  circle(at, 1.1, { fill: "text" }),
];

export const plate = (pins: readonly Vector[], colour: Colour, radius = 6.5): Shape =>
  polygon(band(pins.map((at) => ({ at, radius }))), solid(colour));

export const floor = (from: number, to: number, y: number): Shape[] => [
  lines(hatching(from, to, y, -6), { stroke: "quiet", width: 1 }),
  line(
    [
      [from, y],
      [to, y],
    ],
    { stroke: "text", width: OUTLINE },
  ),
];

/** A motion that is possible. */
export const motion = (path: readonly Vector[]): Shape[] =>
  arrow(path, { ink: "text", width: 1.4, head: 7 });

export const toAndFro = (middle: Vector, [x, y]: Vector): Shape[] => [
  ...motion([middle, add(middle, [x, y])]),
  ...motion([middle, add(middle, [-x, -y])]),
];

/** A turn about a level axis, passing in front of it. */
export const spin = (centre: Vector, radius: number): Shape[] =>
  motion(rim(centre, radius, 0.13, 0.87));
