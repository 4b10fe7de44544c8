import { beltStateAt } from "../mechanism/belt-state";
import type { Mechanism } from "../mechanism/mechanism";
import type { Pose } from "../mechanism/pose";
import { BELT_NOUNS, beltRows } from "./belt-readouts";
import { captionsOf } from "./captions";
import type { DisplayUnits } from "./display-units";
import { tabularMethods } from "./gear-table";
import { gearRows } from "./gear-values";

/** The numbers of a belt or a train, ready to show. Only a belt that a linkage turns has any that change. */
export interface DriveTable {
  readonly title: string;
  /** One for each cell of a row. Without them, a row's cells are a number and its unit. */
  readonly headings?: readonly string[];
  readonly rows: readonly { label: string; cells: readonly string[]; quantity?: string }[];
  readonly note?: string;
}

interface Value {
  readonly label: string;
  readonly digits: string;
  readonly unit: string;
  readonly quantity?: string;
}

const valueTable = (title: string, values: readonly Value[]): DriveTable => ({
  title,
  rows: values.map(({ label, digits, unit, quantity }) => ({
    label,
    cells: [digits, unit],
    quantity,
  })),
});

export function driveTables(mechanism: Mechanism, pose: Pose, units: DisplayUnits): DriveTable[] {
  const belts = mechanism.belts.map((run) => {
    const { label, name, kind } = run.path.belt;
    const noun = BELT_NOUNS[kind];
    return valueTable(
      label ?? (mechanism.belts.length > 1 ? `${noun}: ${name}` : noun),
      beltRows(run, units, beltStateAt(run, pose)),
    );
  });
  const captions = captionsOf(mechanism);
  const methods = tabularMethods(mechanism, units.shaftSpeed).map(
    ({ title, bodies, rows, solution }) => ({
      title,
      headings: bodies.map((body) => captions[body].text),
      rows,
      note: solution,
    }),
  );
  return [...belts, ...methods, valueTable("Gear train", gearRows(mechanism, units))].filter(
    ({ rows }) => rows.length > 0,
  );
}
