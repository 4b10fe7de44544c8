import type { Ask, Bench } from "./ask";
import { askArc, askLength, askMeasure } from "./lengths";
import { askLine, askSetSquare } from "./lines";
import { askCrossing, askErase, askLabel } from "./points";
import { askPole, askScale } from "./setup";
import { askTrace } from "./trace";

/** Each tool's first question, in the order of the toolbar and of the keys 1 to 9 and 0. */
const STARTS = {
  Parallel: (bench) => askSetSquare(bench, "∥"),
  Perpendicular: (bench) => askSetSquare(bench, "⊥"),
  Line: askLine,
  Length: askLength,
  Arc: askArc,
  Crossing: askCrossing,
  Label: askLabel,
  Measure: askMeasure,
  Erase: askErase,
  Photo: (bench) => askTrace(bench),
} satisfies Record<string, (bench: Bench) => Ask>;

export type Tool = keyof typeof STARTS;

export const TOOLS = Object.keys(STARTS) as Tool[];

/** An empty sheet needs its scale and its pole before any instrument is of use. */
export function startOf(tool: Tool, bench: Bench): Ask {
  const { sketch, picture } = bench;
  if (tool === "Photo" || sketch.points.length > 0) return STARTS[tool](bench);
  if (picture) return askTrace(bench);
  return sketch.scale === undefined ? askScale(bench) : askPole(bench);
}
