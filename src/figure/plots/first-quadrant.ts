import type { Box } from "../../math/box";
import { range, roundDown } from "../../math/numbers";
import type { Vector } from "../../math/vector";
import { plain } from "../../units/format";
import { sizeOf } from "../../units/units";
import {
  circle,
  line,
  lines,
  polygon,
  type Figure,
  type Run,
  type Shape,
  type Size,
} from "../figure";
import { Lettering } from "../lettering";
import type { Colour } from "../palette";
import { quiet, strong, widthOfText } from "../text";

/** An axis that starts at zero. Values are in SI, and are shown in `unit`. */
export interface Axis {
  readonly title: string;
  readonly unit: string;
  /** The largest value that it must hold. */
  readonly most: number;
  /** Whether the caller marks it, in place of round ticks. */
  readonly bare?: boolean;
}

const SIZE = 12;
/** The least pixels between ticks, along x and along y. */
const TICK_GAPS = [44, 34];

/** Round values in the axis's unit, from zero to the first that is past its largest. */
export function ticksOf({ most, unit }: Axis, room: number): number[] {
  const top = most / sizeOf(unit) || 1;
  const least = top / Math.max(2, Math.floor(room));
  const step = [1, 2, 2.5]
    .map((factor) => roundDown(factor * roundDown(least)))
    .find((each) => each >= least)!;
  return range(Math.ceil(top / step - 1e-9) + 1).map((k) => k * step);
}

/** A frame with two axes, on which curves and notes are drawn. */
export class Plot {
  readonly area: Box;
  readonly lettering: Lettering;
  private readonly shapes: Shape[] = [];
  private readonly ends: Vector;

  constructor(
    private readonly size: Size,
    x: Axis,
    y: Axis,
  ) {
    const { width, height } = size;
    const yTicks = ticksOf(y, (height - 90) / TICK_GAPS[1]);
    const tickText = (tick: number): { runs: Run[]; size: number } => ({
      runs: [quiet(plain(tick))],
      size: SIZE - 1,
    });
    const left = 22 + Math.max(...yTicks.map((tick) => widthOfText(tickText(tick))));
    const area = (this.area = {
      left,
      bottom: x.bare ? 40 : 52,
      right: width - 22,
      top: height - 42,
    });
    const xTicks = x.bare ? [] : ticksOf(x, (area.right - left) / TICK_GAPS[0]);
    this.ends = [
      x.bare ? x.most : xTicks.at(-1)! * sizeOf(x.unit),
      yTicks.at(-1)! * sizeOf(y.unit),
    ];
    const lettering = (this.lettering = new Lettering({
      left: 0,
      bottom: 0,
      right: width,
      top: height,
    }));

    const heights = yTicks.map((tick) => this.place(0, tick * sizeOf(y.unit))[1]);
    const rules = heights.map((at): Vector[] => [
      [left, at],
      [area.right, at],
    ]);
    this.shapes.push(
      lines(rules.slice(1), { stroke: "rule", width: 1 }),
      line(rules[0], { stroke: "guide", width: 1 }),
    );
    yTicks.forEach((tick, k) => {
      lettering.pin({ ...tickText(tick), at: [left - 7, heights[k]], align: "end" });
    });
    for (const tick of xTicks) {
      const [at] = this.place(tick * sizeOf(x.unit), 0);
      this.shapes.push(
        line(
          [
            [at, area.bottom],
            [at, area.bottom - 4],
          ],
          { stroke: "guide", width: 1 },
        ),
      );
      lettering.pin({ ...tickText(tick), at: [at, area.bottom - 14] });
    }
    const titled = ({ title, unit }: Axis): Run[] => [strong(title), quiet(`, ${unit}`)];
    lettering.pin({ runs: titled(y), size: SIZE, at: [14, height - 20], align: "start" });
    if (!x.bare) lettering.pin({ runs: titled(x), size: SIZE, at: [(left + area.right) / 2, 17] });
  }

  /** The largest value along x that the frame holds. */
  get xEnd(): number {
    return this.ends[0];
  }

  place(x: number, y: number): Vector {
    const { left, bottom, right, top } = this.area;
    return [
      left + ((right - left) * x) / this.ends[0],
      bottom + ((top - bottom) * y) / this.ends[1],
    ];
  }

  add(...shapes: Shape[]): void {
    this.shapes.push(...shapes);
  }

  /** A curve through values, perhaps filled down to the x axis. Labels keep clear of a solid one. */
  curve(
    values: readonly Vector[],
    colour: Colour,
    style: { filled?: boolean; dashed?: boolean } = {},
  ): void {
    const points = values.map(([x, y]) => this.place(x, y));
    const feet = [points[points.length - 1], points[0]].map(([x]): Vector => [x, this.area.bottom]);
    if (style.filled) this.add(polygon([...points, ...feet], { fill: colour, opacity: 0.16 }));
    this.add(
      line(points, {
        stroke: colour,
        ...(style.dashed ? { width: 1, dash: [4, 4] } : { width: 2.25 }),
      }),
    );
    if (style.dashed) return;
    this.lettering.avoid(points.slice(1).map((to, k) => ({ from: points[k], to, radius: 3 })));
  }

  /** A dot on a value, with a note that stands `towards` of it if there is room. */
  mark([x, y]: Vector, colour: Colour, solid: boolean, runs: Run[], towards: number): void {
    const at = this.place(x, y);
    this.add(
      circle(at, solid ? 5.5 : 4, {
        fill: solid ? colour : "card",
        stroke: solid ? "card" : colour,
        width: 1.75,
      }),
    );
    this.lettering.reserve({ from: at, to: at, radius: 5 });
    this.note(at, runs, towards);
  }

  note(at: Vector, runs: Run[], towards: number): void {
    this.lettering.near(
      `note ${this.lettering.labels.length}`,
      at,
      7,
      { runs, size: SIZE },
      towards,
    );
  }

  get figure(): Figure {
    const { width, height } = this.size;
    return { width, height, parts: [{ shapes: this.shapes }], labels: this.lettering.labels };
  }
}
