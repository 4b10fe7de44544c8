import { TURN } from "../../math/angle";
import { range } from "../../math/numbers";
import { add, polar, type Vector } from "../../math/vector";
import { circle, line, lines, polygon, type Shape, type Size } from "../figure";
import { arc, band } from "../outlines";
import { LINK_COLOURS } from "../palette";
import {
  block,
  floor,
  motion,
  pin,
  plate,
  rim,
  roundBar,
  solid,
  spin,
  squareBar,
  toAndFro,
} from "./solids";

export const SKETCH: Size = { width: 128, height: 88 };

/** The height of the axis of a sketch's shaft. */
const Y = 48;

export const turningPair = (): Shape[] => [
  ...roundBar([14, 38], Y, 9, "link1"),
  ...roundBar([36, 42], Y, 15, "link1"),
  ...roundBar([44, 74], Y, 22, "link2"),
  ...roundBar([74, 80], Y, 15, "link1"),
  ...roundBar([80, 116], Y, 9, "link1"),
  ...spin([106, Y], 21),
];

export const slidingPair = (): Shape[] => [
  ...squareBar([12, 46], Y, 9, "link1"),
  ...squareBar([44, 74], Y, 20, "link2"),
  ...squareBar([74, 116], Y, 9, "link1"),
  ...toAndFro([102, 24], [16, 0]),
];

export const cylindricalPair = (): Shape[] => [
  ...roundBar([14, 46], Y, 9, "link1"),
  ...roundBar([44, 74], Y, 22, "link2"),
  ...roundBar([74, 116], Y, 9, "link1"),
  ...spin([106, Y], 21),
  ...toAndFro([59, 14], [18, 0]),
];

const thread = (from: number, turns: number): Shape =>
  lines(
    range(turns).map((k) =>
      rim([from + 5.5 * k, Y], 10, 0.25, 0.75).map(([x, y]): Vector => [x + 0.2 * (y - Y), y]),
    ),
    { stroke: "link1", width: 1.25 },
  );

export const screwPair = (): Shape[] => [
  ...roundBar([12, 50], Y, 10, "link1"),
  thread(17, 6),
  ...squareBar([48, 68], Y, 21, "link2"),
  ...roundBar([68, 116], Y, 10, "link1"),
  thread(73, 8),
  ...spin([106, Y], 22),
  ...motion([
    [44, 13],
    [78, 13],
  ]),
];

export function sphericalPair(): Shape[] {
  const centre: Vector = [60, 36];
  const socket = [
    ...arc(centre, 26, 0.43 * TURN, 1.07 * TURN),
    ...arc(centre, 18, 1.07 * TURN, 0.43 * TURN),
  ];
  return [
    block([52, 2], [68, 14], "link2"),
    plate([centre, add(centre, polar(46, 0.19 * TURN))], "link1", 4.5),
    circle(centre, 18, solid("link1")),
    line(arc(centre, 12, 0.3 * TURN, 0.45 * TURN), { stroke: "card", width: 2 }),
    polygon(socket, solid("link2")),
    ...motion(arc(centre, 40, 0.23 * TURN, 0.37 * TURN)),
    ...motion(arc(centre, 40, 0.15 * TURN, 0.04 * TURN)),
  ];
}

export const rollingPair = (): Shape[] => [
  block([10, 8], [118, 19], "link2"),
  circle([60, 45], 26, solid("link1")),
  ...motion(arc([60, 45], 16, 0.55 * TURN, 0.02 * TURN)),
  circle([60, 45], 1.6, { fill: "link1" }),
  circle([60, 19], 2.6, { fill: "text" }),
  ...motion([
    [92, 45],
    [116, 45],
  ]),
];

export function camAndFollower(): Shape[] {
  const shaft: Vector = [30, 44];
  const cam = band([
    { at: shaft, radius: 20 },
    { at: [47, 52], radius: 9 },
  ]);
  const coils = range(10).map((k): Vector => [62 + 4.4 * k, 52 + (k % 2 ? 10 : -10)]);
  return [
    polygon(cam, solid("link1")),
    ...pin(shaft),
    block([60, 48.5], [122, 55.5], "link2"),
    block([56, 34], [61, 70], "link2"),
    line(coils, { stroke: "text", width: 1.25 }),
    block([102, 55.5], [114, 68], "quiet"),
    block([102, 36], [114, 48.5], "quiet"),
    ...motion(arc(shaft, 27, 0.6 * TURN, 0.85 * TURN)),
    ...toAndFro([88, 24], [15, 0]),
  ];
}

export const footstepBearing = (): Shape[] => [
  block([38, 10], [90, 40], "link2"),
  block([54, 20], [74, 66], "link1"),
  ...floor(26, 102, 10),
  ...motion(arc([0, 0], 22, 0.4 * TURN, 1.1 * TURN).map(([x, y]) => [64 + x, 55 + 0.3 * y])),
  ...motion([
    [64, 86],
    [64, 67],
  ]),
];

export const link = (...pins: Vector[]): Shape[] => [plate(pins, "link2", 9), ...pins.flatMap(pin)];

/** A loop of bars, of which the one from the last pin to the first is fixed. */
export const loop = (...pins: Vector[]): Shape[] => [
  ...floor(pins[0][0] - 12, pins[pins.length - 1][0] + 12, 10),
  plate([pins[0], pins[pins.length - 1]], "quiet"),
  ...pins.slice(1).map((end, k) => plate([pins[k], end], LINK_COLOURS[k], 5.5)),
  ...pins.flatMap(pin),
];
