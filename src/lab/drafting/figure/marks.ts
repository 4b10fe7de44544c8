import { circle, line, lines, polygon, type Shape } from "../../../figure/figure";
import type { Lettering } from "../../../figure/lettering";
import { band, hatching } from "../../../figure/outlines";
import { strong } from "../../../figure/text";
import type { Viewport } from "../../../figure/viewport";
import { TURN } from "../../../math/angle";
import type { Box } from "../../../math/box";
import { range } from "../../../math/numbers";
import { add, distance, type Vector } from "../../../math/vector";
import type { Ghost } from "../model/tool";

/** The colour of whatever the hand is doing. */
const INK = "link2";

/** Squared paper, with every fifth line stronger and the axes stronger still. */
export function gridOf(frame: Box, { origin, scale }: Viewport, pitch: number): Shape[] {
  const gap = pitch * scale;
  const rulings = ([0, 1] as const).flatMap((axis) => {
    const [span, other] = axis === 0 ? [frame.right, frame.top] : [frame.top, frame.right];
    const first = Math.ceil(-origin[axis] / gap);
    return range(Math.ceil(span / gap)).map((k) => {
      const at = Math.round(origin[axis] + (first + k) * gap) + 0.5;
      const ends = [0, other].map((end): Vector => (axis === 0 ? [at, end] : [end, at]));
      return { ends, weight: first + k === 0 ? 2 : Number((first + k) % 5 === 0) };
    });
  });
  return [0.1, 0.24, 0.6].map((opacity, weight) =>
    lines(
      rulings.filter((each) => each.weight === weight).map(({ ends }) => ends),
      { stroke: "guide", width: 1, opacity },
    ),
  );
}

/** A fixed pivot that nothing is pinned to yet. */
export function lonePivot(at: Vector): Shape[] {
  const foot = at[1] - 17;
  const corners = [-11, 11].map((x) => add(at, [x, -17]));
  return [
    polygon([at, ...corners], { fill: "ground", stroke: "quiet", width: 1.2 }),
    lines(hatching(at[0] - 15, at[0] + 15, foot, -6), { stroke: "quiet", width: 1 }),
    line(
      [-15, 15].map((x) => add(at, [x, -17])),
      { stroke: "text", width: 1.5 },
    ),
    circle(at, 5.5, { fill: "card", stroke: "text", width: 1.3 }),
    circle(at, 1.8, { fill: "text" }),
  ];
}

/** Round a joint that is chosen, or fainter round one that is only pointed at. */
export const jointRing = (at: Vector, chosen: boolean): Shape[] => [
  circle(at, 15, { fill: INK, opacity: 0.12 }),
  circle(at, 15, { stroke: INK, width: chosen ? 2.5 : 1.5, opacity: chosen ? 1 : 0.7 }),
];

export const placeDot = (at: Vector): Shape =>
  circle(at, 4.5, { fill: "card", stroke: INK, width: 2 });

export const beltHalo = (loop: readonly Vector[]): Shape =>
  line([...loop, ...loop.slice(0, 1)], { stroke: INK, width: 14, opacity: 0.22 });

/** Where the keyboard is pointing. */
export function crosshair(at: Vector): Shape {
  const arms = [-1, 1].flatMap((way) => [
    [add(at, [6 * way, 0]), add(at, [22 * way, 0])],
    [add(at, [0, 6 * way]), add(at, [0, 22 * way])],
  ]);
  return lines(arms, { stroke: "text", width: 1.5 });
}

export function ghostOf(
  { shape, through, note }: Ghost,
  viewport: Viewport,
  lettering: Lettering,
): Shape[] {
  const places = through.map((at) => viewport.toFigure(at));
  const [first, last] = [places[0], places[places.length - 1]];
  if (shape === "bar") lettering.avoid([{ from: places[places.length - 2], to: last, radius: 10 }]);
  if (note !== undefined) {
    // A finger covers the place itself, and what lies below it.
    const above = shape === "circle" ? add(first, [0, distance(first, last)]) : add(last, [0, 24]);
    lettering.near("ghost", above, 8, { runs: [strong(note)], size: 14 }, TURN / 4);
  }
  if (shape === "line") return [line(places, { stroke: INK, width: 2, dash: [7, 5] })];
  const discs =
    shape === "circle"
      ? [{ at: first, radius: Math.max(1, distance(first, last)) }]
      : places.map((at) => ({ at, radius: 8 }));
  const outline = band(discs);
  return [
    polygon(outline, { fill: INK, opacity: 0.18 }),
    polygon(outline, { stroke: INK, width: 1.5 }),
  ];
}
