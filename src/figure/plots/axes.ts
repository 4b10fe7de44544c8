import { clipSegment, contains, inset, type Box } from "../../math/box";
import { distance, type Vector } from "../../math/vector";
import { line, lines, type Label, type Shape, type Style } from "../figure";
import { quiet, widthOfText } from "../text";
import { shareOf, tickText, type Scale } from "./scale";

export const TICK_SIZE = 11;

/** Colour is never the only cue, so the curves of one plot differ in their dashes too. */
export const dashOf = (index: number): Style["dash"] =>
  ([undefined, [8, 5], [2, 5], [16, 6]] as const)[index % 4];

/** The room that the numbers of an upright axis take. */
export const marginFor = ({ ticks }: Scale, unit: string): number =>
  10 +
  Math.max(
    ...ticks.map((tick) => widthOfText({ runs: [quiet(tickText(tick, unit))], size: TICK_SIZE })),
  );

/** Two signed scales over a box of a figure. */
export class Axes {
  constructor(
    readonly area: Box,
    readonly x: Scale,
    readonly y: Scale,
  ) {}

  place(x: number, y: number): Vector {
    const { left, bottom, right, top } = this.area;
    return [
      left + (right - left) * shareOf(this.x, x),
      bottom + (top - bottom) * shareOf(this.y, y),
    ];
  }

  holds(point: Vector): boolean {
    return contains(inset(this.area, -0.5), point);
  }

  upright(x: number): Vector[] {
    return [this.place(x, this.y.from), this.place(x, this.y.to)];
  }

  level(y: number): Vector[] {
    return [this.place(this.x.from, y), this.place(this.x.to, y)];
  }

  /** A rule at each tick, and a firmer one at zero. */
  grid(): Shape[] {
    const { x, y } = this;
    const rules = [
      ...x.ticks.map((at) => this.upright(at)),
      ...y.ticks.map((at) => this.level(at)),
    ];
    return [lines(rules, { stroke: "rule", width: 1 }), ...this.zeroLine()];
  }

  zeroLine(): Shape[] {
    return this.y.ticks.includes(0) ? [line(this.level(0), { stroke: "guide", width: 1 })] : [];
  }

  xNumbers(unit: string): Label[] {
    return this.x.ticks.map((tick) => ({
      runs: [quiet(tickText(tick, unit))],
      size: TICK_SIZE,
      at: [this.place(tick, 0)[0], this.area.bottom - 13],
    }));
  }

  yNumbers(unit: string): Label[] {
    return this.y.ticks.map((tick) => ({
      runs: [quiet(tickText(tick, unit))],
      size: TICK_SIZE,
      at: [this.area.left - 7, this.place(0, tick)[1]],
      align: "end",
    }));
  }

  /** The line through some values, broken where one is missing or out of the box. */
  strokes(values: readonly Vector[]): Vector[][] {
    const points = values.map(([x, y]) => this.place(x, y));
    const strokes: Vector[][] = [];
    for (let k = 1; k < points.length; k++) {
      const piece = clipSegment(inset(this.area, -0.01), points[k - 1], points[k]);
      if (!piece) continue;
      const open = strokes.at(-1);
      if (open && distance(open[open.length - 1], piece[0]) < 1e-6) open.push(piece[1]);
      else strokes.push(piece);
    }
    return strokes;
  }
}
