import * as v from "valibot";
import type { Vector } from "../../math/vector";

export interface Point {
  readonly at: Vector;
  /** One letter, or several where vertices fall together: "o, a, d". No two points share one. */
  readonly label: string;
}

/** A construction line, which has no ends. */
export interface Line {
  readonly through: Vector;
  /** In degrees from the x axis, from 0 to 180. */
  readonly angle: number;
  /** How it was drawn: "⊥ BC". */
  readonly note: string;
  /** The link or slider whose direction it took. */
  readonly body?: number | undefined;
}

export interface Arc {
  readonly centre: Vector;
  readonly radius: number;
}

export type Curve = Line | Arc;

/** All that a student has drawn, as plain JSON, in centimetres of paper with y up. */
export interface Sketch {
  /** What a centimetre stands for: "0.05 m/s". */
  readonly scale?: string | undefined;
  readonly points: readonly Point[];
  /** In the order in which they were drawn. */
  readonly curves: readonly Curve[];
}

/** The part of a sketch that is marked. It is the marker's `DrawnDiagram`. */
export interface Vertices {
  readonly scale?: string | undefined;
  readonly vertices: ReadonlyMap<string, Vector>;
}

export const BLANK: Sketch = { points: [], curves: [] };

/** The most points that a sheet holds, and the most lines and arcs. */
export const MOST_MARKS = 200;
export const LONGEST_LABEL = 64;

export const isLine = (curve: Curve): curve is Line => "angle" in curve;

const NUMBER = v.pipe(v.number(), v.minValue(-1e9), v.maxValue(1e9));
const PLACE = v.strictTuple([NUMBER, NUMBER]);
const WORDS = v.pipe(v.string(), v.maxLength(1000));
const BODY = v.optional(v.pipe(v.number(), v.integer(), v.minValue(0)));
const CURVE = v.union([
  v.object({ through: PLACE, angle: NUMBER, note: WORDS, body: BODY }),
  v.object({ centre: PLACE, radius: v.pipe(NUMBER, v.gtValue(0)) }),
]);
const SKETCH = v.object({
  scale: v.optional(WORDS),
  points: v.pipe(v.array(v.object({ at: PLACE, label: WORDS })), v.maxLength(MOST_MARKS)),
  curves: v.pipe(v.array(CURVE), v.maxLength(MOST_MARKS)),
});

/** A sketch that was stored or sent, or undefined if the value is not one. */
export function readSketch(stored: unknown): Sketch | undefined {
  const result = v.safeParse(SKETCH, stored, { abortEarly: true });
  return result.success ? result.output : undefined;
}

/** A sketch with no construction lines. Places that could not be read are left out. */
export function sketchOf({ scale, vertices }: Vertices): Sketch {
  const points = [...vertices]
    .filter(([, at]) => v.is(PLACE, at))
    .slice(0, MOST_MARKS)
    .map(([label, at]) => ({ at, label }));
  return { ...(scale !== undefined && { scale }), points, curves: [] };
}

export const diagramOf = ({ scale, points }: Sketch): Vertices => ({
  scale,
  vertices: new Map(points.map(({ label, at }) => [label, at])),
});

export const lettersOf = (label: string): string[] => label.split(/[\s,;=]+/).filter(Boolean);

/** What a point is called in a sentence: its first letter. */
export const nameOf = ({ label }: Point): string => lettersOf(label).at(0) ?? label;
