import type { Figure, Size } from "../../figure/figure";
import { scatterFigure, type Series } from "../../figure/plots/scatter";
import type { Vector } from "../../math/vector";
import type { Column, Graph } from "./experiment";
import { cellPhrase, unitText, type Row, type Table } from "./table";

/** The readings taken so far, on axes that will also hold the suggested ones. */
export function graphFigure({ x, y }: Graph, { columns, rows }: Table, size: Size): Figure {
  const cell = (row: Row, column: Column): number => row.values[columns.indexOf(column)];
  const settings = columns.filter(({ source }) => source === "set");
  const taken = rows.filter((row) => row.taken);
  // A line joins only the readings that differ in nothing but the setting that is being varied.
  const varied = x.source === "set" ? x : settings[settings.length - 1];
  const others = settings.filter(
    (column) => column !== varied && new Set(taken.map((row) => cell(row, column))).size > 1,
  );
  const runs = new Map<string, Row[]>();
  for (const row of taken.toSorted((a, b) => cell(a, varied) - cell(b, varied))) {
    const name = others.map((column) => cellPhrase(column, cell(row, column))).join(", ");
    runs.set(name, [...(runs.get(name) ?? []), row]);
  }
  // Where every reading has settings of its own, they are one cloud of points.
  const scattered = runs.size > 2 && runs.size === taken.length;
  const groups = scattered || runs.size === 0 ? new Map([["", taken]]) : runs;

  const pointsOf = (among: readonly Row[], column: Column): Vector[] =>
    among.map((row) => [cell(row, x), cell(row, column)]);
  const series = [...groups].flatMap(([name, run]) =>
    y.map((column): Series => ({
      label: [y.length > 1 ? column.label : "", name].filter(Boolean).join("; "),
      colour: column.colour,
      points: pointsOf(run, column),
      joined: !scattered,
    })),
  );
  const title = (column: Column, label: string): { title: string; unit: string } => ({
    title: [label, column.unit === "°" ? "" : unitText(column)].filter(Boolean).join(", "),
    unit: column.unit,
  });
  return scatterFigure({
    ...size,
    x: title(x, x.label),
    y: title(y[0], y.length > 1 ? "" : y[0].label),
    series,
    room: y.flatMap((column) => pointsOf(rows, column)),
  });
}
