import { significant } from "../../units/format";
import { sizeOf } from "../../units/units";
import type { Problem } from "../problem";

export interface DesignColumn {
  /** A symbol, or a word. */
  readonly heading: string;
  /** The unit that it is shown in. A count has none, not even "". */
  readonly unit?: string;
}

export interface DesignTable {
  readonly title: string;
  /** How the rows were found. */
  readonly method: string;
  readonly columns: readonly DesignColumn[];
  /** In SI. */
  readonly rows: readonly (readonly number[])[];
}

export interface Design {
  readonly table: DesignTable;
  /** An ordinary problem with the first row's choices among its givens. */
  readonly problem: Problem;
}

export const cellText = (value: number, { unit }: DesignColumn): string =>
  unit === undefined ? String(value) : significant(value / sizeOf(unit));
