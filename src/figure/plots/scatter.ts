import { TURN } from "../../math/angle";
import { boxAround } from "../../math/box";
import { range } from "../../math/numbers";
import { add, polar, type Vector } from "../../math/vector";
import { line, lines, polygon, type Figure, type Label, type Shape, type Size } from "../figure";
import type { Colour } from "../palette";
import { quiet, strong } from "../text";
import { Axes, dashOf, marginFor } from "./axes";
import { scaleAround, type Scale } from "./scale";

const KEY_ROW = 17;
const FOOT = 44;

export interface Series {
  /** Its line in the key, unless it is empty. */
  readonly label: string;
  readonly colour: Colour;
  readonly points: readonly Vector[];
  readonly joined: boolean;
}

export interface Scatter extends Size {
  readonly x: { readonly title: string; readonly unit: string };
  readonly y: { readonly title: string; readonly unit: string };
  readonly series: readonly Series[];
  /** The values that the axes must hold. */
  readonly room: readonly Vector[];
}

/** Readings as points on graph paper. The figure is taller than `height` by its key. */
export function scatterFigure({ width, height, x, y, series, room }: Scatter): Figure {
  const box = boxAround(room);
  const top = height - 30;
  const up = scaleFor(box.bottom, box.top, (top - FOOT) / 24, y.unit);
  const area = { left: 2 + marginFor(up, y.unit), bottom: FOOT, right: width - 16, top };
  const across = scaleFor(box.left, box.right, (area.right - area.left) / 42, x.unit);
  const axes = new Axes(area, across, up);
  const keyed = series.filter(({ label }) => label !== "");
  const labels: Label[] = [
    ...axes.xNumbers(x.unit),
    ...axes.yNumbers(y.unit),
    { runs: [strong(x.title)], size: 12, at: [(area.left + area.right) / 2, 11] },
    { runs: [strong(y.title)], size: 12, at: [2, height - 12], align: "start" },
  ];

  const shapes = series.flatMap((each, index) => {
    const { label, colour, points, joined } = each;
    const style = { stroke: colour, width: 1.5, dash: dashOf(index) };
    const places = points.map((point) => axes.place(...point)).filter((at) => axes.holds(at));
    const drawn = joined && places.length > 1 ? [lines(axes.strokes(points), style)] : [];
    if (label !== "") {
      const row = height + KEY_ROW * (keyed.length - keyed.indexOf(each) - 0.5);
      labels.push({ runs: [quiet(label)], size: 12, at: [40, row], align: "start" });
      drawn.push(
        line(
          [2, 32].map((at): Vector => [at, row]),
          style,
        ),
      );
      places.push([17, row]);
    }
    return [...drawn, ...places.map((at) => marker(at, colour, index))];
  });
  const parts = [{ shapes: [...axes.grid(), ...shapes] }];
  return { width, height: height + KEY_ROW * keyed.length, parts, labels };
}

/** Values that are all alike are set against zero, or their rounding would fill the graph. */
function scaleFor(low: number, high: number, count: number, unit: string): Scale {
  if (high - low > 1e-6 * Math.abs(high)) return scaleAround(low, high, count, unit);
  const value = Number.isFinite(low) ? 1.1 * low : 0;
  return scaleAround(Math.min(0, value), Math.max(0, value), count, unit);
}

/** A dot, a hollow diamond, a triangle, a hollow dot, and so on. One shows through another. */
function marker(at: Vector, colour: Colour, index: number): Shape {
  const [sides, radius] = [
    [20, 2.8],
    [4, 6],
    [3, 4.6],
  ][index % 3];
  const corners = range(sides).map((k) => add(at, polar(radius, TURN * (0.25 + k / sides))));
  return polygon(corners, { fill: index % 2 ? undefined : colour, stroke: colour, width: 1.4 });
}
