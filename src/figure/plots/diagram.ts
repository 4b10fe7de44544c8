import type { Overview } from "../../analysis/overview";
import { CycleAxis } from "../../analysis/plots/axis";
import { offersNamed, offersOf } from "../../analysis/plots/menu";
import { landmarksOf, notesOn, panelsOf, valueText, type Panel } from "../../analysis/plots/panels";
import { presetsOf } from "../../analysis/plots/presets";
import type { Vector } from "../../math/vector";
import { bodyColours } from "../colours";
import type { Diagram, DiagramOptions, DiagramView } from "../diagram";
import { line, lines, type Figure, type Label, type Shape } from "../figure";
import { quiet, strong, widthOfText } from "../text";
import { dashOf, marginFor, TICK_SIZE } from "./axes";
import { MarkedPanel, uprightScale } from "./marks";

/** Each curve has two lines in the key: its name, and the poses that are marked on it. */
const KEY_ROW = 30;
const MOST_LANDMARKS = 3;
const NOTE_ROW = 14;
/** Room below the last plot for the driver's values and their title. */
const FOOT = 42;
/** Room above and below each plot for the marks on its edges. */
const CLEARANCE = 7;

/** The usual plots of a mechanism, for paper. */
export const PLOTS_DIAGRAM: Diagram = {
  name: "plots",
  tab: "Plots",
  title: "Over the cycle",
  subjects: (mechanism) =>
    mechanism.linkage.length === 0
      ? []
      : presetsOf(mechanism, offersOf(mechanism)).map(({ label }) => label.toLowerCase()),
  view: plotsView,
};

function plotsView(overview: Overview, options: DiagramOptions): DiagramView {
  const { width, height, units, subject } = options;
  const { mechanism } = overview;
  const axis = new CycleAxis(overview);
  const offers = offersOf(mechanism);
  const { names } = presetsOf(mechanism, offers)[subject];
  const chosen = offersNamed(offers, names);
  const panels = panelsOf(axis, chosen, units);
  const notes = wrapped(notesOn(mechanism, panels).join(" "), width - 40);

  const floor = NOTE_ROW * notes.length + FOOT;
  const keys = KEY_ROW * chosen.length;
  const tall = (height - 8 - floor - keys) / panels.length - 2 * CLEARANCE;
  const margin = (panel: Panel): number => marginFor(uprightScale(panel, tall), panel.unit);
  const left = 16 + Math.max(...panels.map(margin));
  let below = height - 8;
  const plots = panels.map((panel) => {
    const top = below - KEY_ROW * panel.curves.length - CLEARANCE;
    below = top - tall - CLEARANCE;
    const area = { left, right: width - 24, top, bottom: top - tall };
    return new MarkedPanel(axis, panel, area, bodyColours(mechanism));
  });
  const { axes } = plots[plots.length - 1];
  const title = axis.unit === "°" ? axis.title : `${axis.title}, ${axis.unit}`;
  const foot: Label[] = [
    ...axes.xNumbers(axis.unit),
    { runs: [quiet(title)], size: 12, at: [(left + width - 24) / 2, axes.area.bottom - 32] },
    ...notes.map((note, row): Label => {
      const at: Vector = [20, NOTE_ROW * (notes.length - row) - 4];
      return { runs: [quiet(note)], size: TICK_SIZE, at, align: "start" };
    }),
  ];

  return {
    figure(pose, { concealed = false }): Figure {
      const share = axis.shareAt(pose.travel);
      const parts = plots.map((plot) => ({ shapes: shapesOf(plot, share) }));
      const labels = plots.flatMap((plot) => labelsOf(plot, share, concealed));
      return { width, height, parts, labels: [...labels, ...foot] };
    },
  };
}

/** The height of the first of a curve's two lines in the key above its plot. */
const keyRow = ({ axes, panel }: MarkedPanel, index: number): number =>
  axes.area.top + KEY_ROW * (panel.curves.length - index) - 2;

function shapesOf(plot: MarkedPanel, share: number): Shape[] {
  const drawn = plot.panel.curves.flatMap(({ curve }, index) => {
    const style = { stroke: plot.colourOf(curve), width: 2, dash: dashOf(index) };
    const swatch = [20, 41].map((x): Vector => [x, keyRow(plot, index)]);
    return [line(swatch, style), lines(plot.strokesOf(curve), style)];
  });
  return [...plot.axes.grid(), ...drawn, ...plot.marks(), ...plot.cursor(share)];
}

function labelsOf(plot: MarkedPanel, share: number, concealed: boolean): Label[] {
  const { axes, axis, panel } = plot;
  const key = panel.curves.flatMap(({ label, curve }, index): Label[] => {
    const row = keyRow(plot, index);
    const name: Label = { runs: [strong(label)], size: 12, at: [48, row], align: "start" };
    if (concealed) return [name];
    const now = [quiet(valueText(curve.valueAt(share), panel.unit))];
    const marks = landmarksOf(curve, panel.unit)
      .slice(0, MOST_LANDMARKS)
      .map(({ kind, digits, share }) => `${kind} ${digits}`.trim() + ` at ${axis.textAt(share)}`);
    const runs = [quiet(curve.constant ? "constant" : marks.join(", "))];
    return [
      name,
      { runs: now, size: 12, at: [axes.area.right, row], align: "end" },
      { runs, size: TICK_SIZE, at: [48, row - KEY_ROW / 2], align: "start" },
    ];
  });
  return concealed ? key : [...key, ...axes.yNumbers(panel.unit)];
}

function wrapped(text: string, room: number): string[] {
  const rows: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${rows.at(-1) ?? ""} ${word}`;
    const fits = rows.length > 0 && widthOfText({ runs: [quiet(longer)], size: TICK_SIZE }) < room;
    if (fits) rows[rows.length - 1] = longer;
    else rows.push(word);
  }
  return rows;
}
