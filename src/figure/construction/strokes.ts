import type { Stroke } from "../../analysis/construction/step";
import { clipSegment, type Box } from "../../math/box";
import { range } from "../../math/numbers";
import {
  add,
  between,
  direction,
  distance,
  dot,
  heading,
  polar,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";
import { arrow } from "../arrows";
import { line, lines, type Shape } from "../figure";
import type { Colour } from "../palette";
import { DASHES } from "../polygon-key";

/** How far a construction line runs on past the vertices on it, in pixels. */
const OVERRUN = 30;

/** A stroke in the figure's pixels. */
export interface Placed {
  readonly stroke: Stroke;
  /** The index of its step. */
  readonly step: number;
  readonly colour: Colour;
  readonly from: Vector;
  readonly to: Vector;
}

/** Whether it only helps to draw or measure, and is no side of the polygon. */
export const isGuide = ({ stroke }: Placed): boolean =>
  stroke.role === "line" || stroke.role === "ray";

/** The ends of a construction line. One that meets nothing crosses the sheet. */
export function extentOfLine(
  sheet: Box,
  through: Vector,
  along: Vector,
  crossing: Vector | undefined,
): [Vector, Vector] {
  const reach = crossing ? dot(subtract(crossing, through), along) : 0;
  const way = scale(along, reach < 0 ? -1 : 1);
  const run = crossing ? OVERRUN + Math.max(0, OVERRUN - Math.abs(reach)) : 1e4;
  const ends = [-run, Math.abs(reach) + run].map((each) => add(through, scale(way, each)));
  return clipSegment(sheet, ends[0], ends[1]) ?? [through, through];
}

export const haloOf = ({ from, to, colour }: Placed, progress: number): Shape[] =>
  distance(from, to) < 1
    ? []
    : [line([from, between(from, to, progress)], { stroke: `${colour} wash`, width: 12 })];

/** A stroke as far as it has been drawn. The `current` one is heavier than those before it. */
export function shapesOf(placed: Placed, progress: number, current: boolean): Shape[] {
  const { stroke, colour, from } = placed;
  const to = between(from, placed.to, progress);
  if (distance(from, to) < 0.5) return [];
  switch (stroke.role) {
    case "line":
      return [
        line([from, to], current ? { stroke: colour, width: 1.8 } : { stroke: "guide", width: 1 }),
      ];
    case "edge":
      return [line([from, to], { stroke: colour, width: current ? 2.4 : 1.4 })];
    case "ray":
      return current
        ? arrow([from, shortOf(from, to)], { ink: "text", width: 1.4, head: 11 })
        : [line([from, to], { stroke: "quiet", width: 0.8, dash: [3, 3] })];
    default: {
      const dash = DASHES[stroke.role];
      const width = (dash ? 2 : 2.3) + (current ? 0.8 : 0);
      return arrow([from, shortOf(from, to)], {
        ink: colour,
        width,
        dash,
        head: current ? 15 : 12,
      });
    }
  }
}

/** An arrow's tip stops at the edge of the vertex's dot. */
const shortOf = (from: Vector, to: Vector): Vector =>
  add(to, scale(direction(subtract(from, to)), Math.min(3, distance(from, to) / 4)));

/** The compass arc that is struck from an edge's start through its end. */
export function arcOf({ from, to }: Placed): Shape[] {
  const radius = distance(from, to);
  if (radius < 12) return [];
  const [middle, half] = [heading(subtract(to, from)), Math.min(16 / radius, 0.5)];
  const points = range(9).map((k) => add(from, polar(radius, middle + half * (k / 4 - 1))));
  return [line(points, { stroke: "guide", width: 1 })];
}

/** Squared paper with a corner at the pole. */
export function gridOf({ left, bottom, right, top }: Box, pole: Vector, pitch: number): Shape {
  const marks = (low: number, high: number, at: number): number[] => {
    const first = at + pitch * Math.ceil((low - at) / pitch);
    return range(Math.floor((high - first) / pitch) + 1).map((k) => first + k * pitch);
  };
  const strokes = [
    ...marks(left, right, pole[0]).map((x): Vector[] => [
      [x, bottom],
      [x, top],
    ]),
    ...marks(bottom, top, pole[1]).map((y): Vector[] => [
      [left, y],
      [right, y],
    ]),
  ];
  return lines(strokes, { stroke: "rule", width: 1, opacity: 0.55 });
}
