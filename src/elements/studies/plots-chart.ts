import uPlot from "uplot";
import { lines, type Label, type Shape, type Size } from "../../figure/figure";
import type { Palette } from "../../figure/palette";
import { dashOf, TICK_SIZE } from "../../figure/plots/axes";
import type { MarkedPanel } from "../../figure/plots/marks";
import { tickText } from "../../figure/plots/scale";
import { figureNodes } from "../../figure/svg";
import type { Vector } from "../../math/vector";
import { cssPalette } from "../../render/css-palette";
import { Medium } from "../../render/medium";
import { createSvg, patchSvg } from "../../render/svg-dom";
import { sizeOf } from "../../units/units";

export interface ChartLook extends Size {
  readonly palette: Palette;
  readonly fontFamily: string;
  /** How much the page enlarges it, as on a projector. */
  readonly zoom: number;
  readonly concealed: boolean;
}

/**
 * One panel. uPlot paints it once, and only the cursor above is drawn for each frame. Far from the
 * screen and on paper, the cursor's SVG takes the whole of it.
 */
export class Chart {
  readonly element = document.createElement("div");
  private readonly overlay: SVGElement;
  private readonly medium = new Medium(this.element, () => this.showCursor(this.share));
  private painting: uPlot | undefined;
  private share = 0;

  constructor(
    readonly plot: MarkedPanel,
    private readonly look: ChartLook,
  ) {
    const viewBox = `0 0 ${look.width} ${look.height}`;
    this.overlay = createSvg({ tag: "svg", attributes: { viewBox, "aria-hidden": "true" } });
    this.element.className = "chart";
    this.element.append(this.overlay);
    this.medium.watch();
  }

  showCursor(share: number): void {
    const { plot, look } = this;
    const { isCanvas } = this.medium;
    this.share = share;
    if (isCanvas) this.paint();
    else this.erase();
    const { shapes, labels } = isCanvas ? { shapes: [], labels: [] } : vectorsOf(plot, look);
    const parts = [{ shapes: [...shapes, ...plot.marks(), ...plot.cursor(share)] }];
    const palette = isCanvas ? look.palette : cssPalette;
    patchSvg(this.overlay, figureNodes({ ...look, parts, labels }, palette));
  }

  destroy(): void {
    this.medium.stop();
    this.erase();
  }

  private paint(): void {
    if (this.painting) return;
    this.painting = new uPlot(optionsFor(this.plot, this.look), dataOf(this.plot), this.element);
    this.element.append(this.overlay);
  }

  private erase(): void {
    this.painting?.destroy();
    this.painting = undefined;
  }
}

/** What uPlot would paint. */
function vectorsOf(plot: MarkedPanel, look: ChartLook): { shapes: Shape[]; labels: Label[] } {
  const { axes, axis, panel } = plot;
  const curves = panel.curves.map(({ curve }, index) =>
    lines(plot.strokesOf(curve), { stroke: plot.colourOf(curve), width: 2, dash: dashOf(index) }),
  );
  const labels = [
    ...axes.xNumbers(axis.unit),
    ...(look.concealed ? [] : axes.yNumbers(panel.unit)),
  ];
  return { shapes: [...axes.grid(), ...curves], labels };
}

/** uPlot wants rising x, so it is given shares of the axis, and the ticks are named for it. */
function dataOf({ axis, panel }: MarkedPanel): uPlot.AlignedData {
  const shown = (value: number): number | null =>
    Number.isFinite(value) ? value / sizeOf(panel.unit) : null;
  return [[...axis.shares], ...panel.curves.map(({ curve }) => curve.values.map(shown))];
}

/** uPlot's own path only masks a gap, which leaves a sliver where an angle jumps from 360° to 0°. */
function pathThrough(strokes: readonly Vector[][], { height, zoom }: ChartLook): Path2D {
  const path = new Path2D();
  const ratio = zoom * uPlot.pxRatio;
  for (const stroke of strokes) {
    stroke.forEach(([x, y], k) => {
      path[k === 0 ? "moveTo" : "lineTo"](ratio * x, ratio * (height - y));
    });
  }
  return path;
}

function optionsFor(plot: MarkedPanel, look: ChartLook): uPlot.Options {
  const { width, height, palette, fontFamily, zoom, concealed } = look;
  const { area, x, y } = plot.axes;
  const rising = x.from < x.to ? x.ticks : x.ticks.toReversed();
  const common: uPlot.Axis = {
    stroke: palette("quiet"),
    font: `${Math.round(TICK_SIZE * zoom)}px ${fontFamily}`,
    gap: 7 * zoom,
    ticks: { show: false },
    grid: { stroke: palette("rule"), width: zoom },
  };
  const markZero = ({ ctx, bbox }: uPlot, at: number): void => {
    ctx.fillStyle = palette("guide");
    ctx.fillRect(bbox.left, Math.round(at), bbox.width, Math.round(zoom * uPlot.pxRatio));
  };
  return {
    width: width * zoom,
    height: height * zoom,
    padding: [(height - area.top) * zoom, (width - area.right) * zoom, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, range: [0, 1] }, y: { range: [y.from, y.to] } },
    axes: [
      {
        ...common,
        size: area.bottom * zoom,
        splits: () => rising.map((tick) => (tick - x.from) / (x.to - x.from)),
        values: () => rising.map((tick) => tickText(tick, plot.axis.unit)),
      },
      {
        ...common,
        size: area.left * zoom,
        splits: () => [...y.ticks],
        values: () => y.ticks.map((tick) => (concealed ? "" : tickText(tick, plot.panel.unit))),
      },
    ],
    series: [
      {},
      ...plot.panel.curves.map(({ curve }, index) => ({
        stroke: palette(plot.colourOf(curve)),
        width: 2.25 * zoom,
        dash: dashOf(index)?.map((length) => length * zoom * uPlot.pxRatio),
        paths: () => ({ stroke: pathThrough(plot.strokesOf(curve), look) }),
        pxAlign: false,
        points: { show: false },
      })),
    ],
    hooks: {
      drawAxes: [
        (self) => {
          if (y.ticks.includes(0)) markZero(self, self.valToPos(0, "y", true));
        },
      ],
    },
  };
}
