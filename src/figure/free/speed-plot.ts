import { largest } from "../../math/numbers";
import type { Vector } from "../../math/vector";
import { sizeOf } from "../../units/units";
import { circle, line, lines, type Figure, type Label, type Size } from "../figure";
import type { Colour } from "../palette";
import { scaleAround, scaleWithin, shareOf, tickText } from "../plots/scale";
import { quiet, strong } from "../text";

export interface SpeedPlot extends Size {
  /** What moves, and the symbol of the unit that its speed is shown in. */
  readonly title: string;
  readonly unit: string;
  readonly colour: Colour;
  /** In SI, from the oldest to the newest. */
  readonly moments: readonly { readonly time: number; readonly speed: number }[];
  /** The seconds that the plot is wide. */
  readonly window: number;
}

const MARGINS = { left: 56, right: 24, bottom: 46, top: 44 };

/** One body's signed speed over the last few seconds, as a chart recorder would draw it. */
export function speedPlot({
  width,
  height,
  title,
  unit,
  colour,
  moments,
  window,
}: SpeedPlot): Figure {
  const [left, right] = [MARGINS.left, width - MARGINS.right];
  const [bottom, top] = [MARGINS.bottom, height - MARGINS.top];
  const speeds = moments.map(({ speed }) => speed / sizeOf(unit));
  const end = Math.max(moments[moments.length - 1].time, window);
  const across = scaleWithin(end - window, end, (right - left) / 70, "s");
  const up = scaleAround(-largest(speeds.map((speed) => -speed)), largest(speeds), 5, unit);
  const xOf = (time: number): number => left + (right - left) * shareOf(across, time);
  const yOf = (speed: number): number => bottom + (top - bottom) * shareOf(up, speed);
  const level = (speed: number): Vector[] => [left, right].map((x) => [x, yOf(speed)]);
  const curve = moments.map(({ time }, k): Vector => [xOf(time), yOf(speeds[k])]);
  const note = (text: string, at: Vector): Label => ({ runs: [quiet(text)], size: 12, at });
  const shapes = [
    lines(up.ticks.map(level), { stroke: "rule" }),
    line(level(0), { stroke: "quiet" }),
    ...(curve.length > 1 ? [line(curve, { stroke: colour, width: 2 })] : []),
    circle(curve[curve.length - 1], 3.5, { fill: colour }),
  ];
  const labels: Label[] = [
    { runs: [strong(title), quiet(` ${unit}`)], size: 13, at: [20, height - 20], align: "start" },
    ...up.ticks.map((tick) => ({
      ...note(tickText(tick, unit), [left - 8, yOf(tick)]),
      align: "end" as const,
    })),
    ...across.ticks.map((tick) => note(tickText(tick, "s"), [xOf(tick), bottom - 13])),
    note("Time since it was let go, s", [(left + right) / 2, 14]),
  ];
  return { width, height, parts: [{ shapes }], labels };
}
