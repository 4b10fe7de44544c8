import { add, direction, perpendicular, scale, subtract, type Vector } from "../../math/vector";
import { lines, polygon, type Shape } from "../figure";
import type { Ink } from "../palette";
import type { Course, Station } from "./course";

/** What a belt's surface is drawn as. */
export type Texture = "ticks" | "lay" | "links" | "teeth";

const inkOf = (behind: boolean): Ink => (behind ? "guide" : "quiet");

const edge = ({ at, across }: Station, side: number): Vector => add(at, scale(across, side));

/** The unbroken stretches of a course that lie behind, or that lie in front. */
function stretchesOf(course: Course, behind: boolean): Station[][] {
  const stretches: Station[][] = [[]];
  for (const [k, station] of course.entries()) {
    const current = stretches[stretches.length - 1];
    // A stretch in front takes in its neighbours, so that no gap shows between the two kinds.
    const joins = !behind && course.slice(Math.max(0, k - 1), k + 2).some((next) => !next.behind);
    if (station.behind === behind || joins) current.push(station);
    else if (current.length > 0) stretches.push([]);
  }
  return stretches.filter((stretch) => stretch.length > 1);
}

/** The body of a belt, which stands still while its marks move. Links are all marks. */
export function strandShapes(course: Course, texture: Texture, behind: boolean): Shape[] {
  if (texture === "links") return [];
  const ink = inkOf(behind);
  return stretchesOf(course, behind).map((stretch) => {
    const outline = [
      ...stretch.map((station) => edge(station, 1)),
      ...stretch.map((station) => edge(station, -1)).reverse(),
    ];
    return polygon(outline, { fill: ink, stroke: ink, width: 0.5 });
  });
}

/** A stroke so short that its round ends make a dot. */
const dot = (at: Vector): Vector[] => [at, add(at, [0.05, 0])];

/** Inner and outer plates take turns from pin to pin. */
function linkShapes(pins: readonly Station[], pitch: number): Shape[] {
  const plates = (parity: number): Vector[][] =>
    pins.flatMap(({ at }, k) => (k % 2 === parity ? [[at, pins[(k + 1) % pins.length].at]] : []));
  const dots = pins.map(({ at }) => dot(at));
  return [
    lines(plates(0), { stroke: "guide", width: 0.62 * pitch }),
    lines(plates(1), { stroke: "quiet", width: 0.5 * pitch }),
    lines(dots, { stroke: "quiet", width: 0.72 * pitch }),
    lines(dots, { stroke: "card", width: 0.26 * pitch }),
  ];
}

export interface MarkStyle {
  readonly texture: Texture;
  /** The pixels from one mark to the next, and the weight of a line. */
  readonly pitch: number;
  readonly weight: number;
  /** 1 if the inside of the loop is to the belt's right, else −1. */
  readonly inward: number;
}

/** The marks that ride on a belt. */
export function markShapes(marks: readonly Station[], style: MarkStyle): Shape[] {
  const { texture, pitch, weight, inward } = style;
  if (marks.length === 0) return [];
  if (texture === "links") return linkShapes(marks, pitch);
  if (texture === "teeth") {
    const teeth = marks.map(({ at, across }) =>
      [0.2, 0.36].map((depth) => add(at, scale(direction(across), inward * depth * pitch))),
    );
    return [lines(teeth, { stroke: "quiet", width: 0.44 * pitch })];
  }
  const strokes = marks.map(({ at, across }) => {
    const half = scale(direction(across), Math.max(0.4, Math.hypot(...across) - 1.25 * weight));
    const slanted = texture === "lay" ? add(half, scale(perpendicular(half), 0.9)) : half;
    return [subtract(at, slanted), add(at, slanted)];
  });
  return [lines(strokes, { stroke: "card", width: weight })];
}
