import type { CycleAxis } from "../../analysis/plots/axis";
import type { Curve } from "../../analysis/plots/curve";
import type { Panel } from "../../analysis/plots/panels";
import { heightOf, widthOf, type Box } from "../../math/box";
import { add, type Vector } from "../../math/vector";
import { sizeOf } from "../../units/units";
import { circle, line, polygon, type Shape } from "../figure";
import type { Colour } from "../palette";
import { Axes } from "./axes";
import { scaleAround, scaleWithin, type Scale } from "./scale";

/** The least pixels between ticks, along the cycle and up the side. */
const TICK_GAPS = [48, 20];

export const uprightScale = ({ span, unit }: Panel, height: number): Scale =>
  scaleAround(...span, height / TICK_GAPS[1], unit);

/** One panel fitted to a box, with what is marked on its curves, for the screen and for paper. */
export class MarkedPanel {
  readonly axes: Axes;

  constructor(
    readonly axis: CycleAxis,
    readonly panel: Panel,
    area: Box,
    private readonly colours: readonly Colour[],
  ) {
    const x = scaleWithin(this.xAt(0), this.xAt(1), widthOf(area) / TICK_GAPS[0], axis.unit);
    this.axes = new Axes(area, x, uprightScale(panel, heightOf(area)));
  }

  colourOf({ body }: Curve): Colour {
    return body === undefined ? "text" : this.colours[body];
  }

  xAt(share: number): number {
    return this.axis.valueAt(share) / sizeOf(this.axis.unit);
  }

  /** Where an SI value lies. */
  place(share: number, value: number): Vector {
    return this.axes.place(this.xAt(share), value / sizeOf(this.panel.unit));
  }

  strokesOf({ values }: Curve): Vector[][] {
    const size = sizeOf(this.panel.unit);
    return this.axes.strokes(
      this.axis.shares.map((share, k) => [this.xAt(share), values[k] / size]),
    );
  }

  /** A triangle on each extreme, and a broken line at each toggle pose. */
  marks(): Shape[] {
    return this.panel.curves.flatMap(({ curve }) => {
      const style = { fill: this.colourOf(curve), stroke: "card", width: 1.25 } as const;
      const triangles = [curve.least, curve.greatest].flatMap((extremes, end) =>
        extremes
          .map(({ share, value }) => this.place(share, value))
          .filter((at) => this.axes.holds(at))
          .map((at) => polygon(triangle(at, end === 0 ? -1 : 1), style)),
      );
      const toggles = curve.toggles.map((share) =>
        line(this.axes.upright(this.xAt(share)), { stroke: "quiet", width: 1, dash: [3, 4] }),
      );
      return [...toggles, ...triangles];
    });
  }

  /** The present pose: a line across the plot, with a dot on each curve. */
  cursor(share: number): Shape[] {
    const dots = this.panel.curves.flatMap(({ curve }) => {
      const at = this.place(share, curve.valueAt(share));
      const style = { fill: "card", stroke: this.colourOf(curve), width: 2.25 } as const;
      return this.axes.holds(at) ? circle(at, 4, style) : [];
    });
    return [line(this.axes.upright(this.xAt(share)), { stroke: "text", width: 1.25 }), ...dots];
  }
}

const triangle = (at: Vector, way: 1 | -1): Vector[] => [
  add(at, [0, 7 * way]),
  add(at, [-6.5, -4 * way]),
  add(at, [6.5, -4 * way]),
];
