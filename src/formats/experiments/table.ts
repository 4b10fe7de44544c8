import { LinkworkError } from "../../text/error";
import { plain, significant } from "../../units/format";
import { csvHeading, csvRow } from "../csv";
import type { Setting } from "./apparatus";
import { paramColumn } from "./columns";
import { DRIVER, type Column, type Experiment } from "./experiment";

export interface Row {
  readonly setting: Setting;
  /** A suggested row is not yet taken, and only its settings may be shown. */
  readonly taken: boolean;
  /** One for each column. It is NaN where there is none. */
  readonly values: readonly number[];
}

export interface Table {
  /** The file's columns, after one for each other param that has been moved. */
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

const controlsOf = ({ columns }: Experiment): string[] =>
  columns.filter(({ source }) => source === "set").map(({ text }) => text);

/** Whether the readings depend on where the driver stands. */
export const isPosed = (experiment: Experiment): boolean => controlsOf(experiment).includes(DRIVER);

/** The params that are moved although no column sets them. */
export const asideFrom = (experiment: Experiment, params: Setting["params"]): string[] =>
  [...params.keys()].filter((name) => !controlsOf(experiment).includes(name));

export function sameSetting({ apparatus }: Experiment, a: Setting, b: Setting): boolean {
  const controls = [DRIVER, ...a.params.keys(), ...b.params.keys()];
  return controls.every((control) => {
    const [one, other] = [a, b].map((setting) => apparatus.valueOf(control, setting));
    return !(Math.abs(one - other) > 1e-9 * (1 + Math.abs(one)));
  });
}

/**
 * The readings taken, and the suggested ones that are not. Suggestions follow the params as they
 * stand `now`, so moving one that is not in the table starts a new series.
 */
export function tableOf(experiment: Experiment, readings: readonly Setting[], now: Setting): Table {
  const { apparatus, plan } = experiment;
  const pending = plan
    .map(({ at, params }) => ({ at: at ?? now.at, params: new Map([...now.params, ...params]) }))
    .filter((setting) => !readings.some((each) => sameSetting(experiment, each, setting)));
  const settings = [...readings, ...pending];
  const aside = new Set(settings.flatMap(({ params }) => asideFrom(experiment, params)));
  const extra = apparatus.params.filter(({ name }) => aside.has(name)).map(paramColumn);
  const columns = [...extra, ...experiment.columns];

  const rows = settings.map((setting, index) => ({
    setting,
    taken: index < readings.length,
    values: valuesAt(experiment, columns, setting),
  }));
  const order = (a: Row, b: Row): number =>
    columns.map(({ source }, k) => source === "set" && a.values[k] - b.values[k]).find(Boolean) ||
    0;
  return { columns, rows: rows.sort(order) };
}

/** A setting that the scene cannot take, as after its file is changed, keeps its row. */
function valuesAt({ apparatus }: Experiment, columns: Column[], setting: Setting): number[] {
  try {
    return apparatus.measure(columns, setting);
  } catch (error) {
    if (!(error instanceof LinkworkError)) throw error;
    return columns.map(({ source, text }) =>
      source === "set" ? apparatus.valueOf(text, setting) : NaN,
    );
  }
}

/** A setting is exact, and a reading has four figures. */
export const cellText = ({ source }: Column, value: number): string =>
  source === "set" ? plain(value, 6) : significant(value);

/** "Crank angle 30°". */
export const cellPhrase = (column: Column, value: number): string =>
  `${column.label} ${cellText(column, value)}${/^[°%]?$/.test(column.unit) ? "" : " "}${column.unit}`;

const spelt = (unit: string): string => (unit === "°" ? "deg" : unit);

export const unitText = ({ unit, turning }: Column): string =>
  turning ? `${unit}, ccw +` : spelt(unit);

/** The readings taken. The byte-order mark makes Excel read labels such as θ rightly. */
export function tableCsv({ columns, rows }: Table): string {
  const headings = columns.map(({ label, unit }) => csvHeading(label, spelt(unit)));
  const taken = rows.filter((row) => row.taken);
  const numbers = taken.map(({ values }) => values.map((value) => Number(value.toPrecision(10))));
  return `\uFEFF${[headings, ...numbers].map(csvRow).join("")}`;
}
