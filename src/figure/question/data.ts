import { plain } from "../../units/format";
import { sizeOf } from "../../units/units";

/** One number of a question. */
export interface Datum {
  /** "BC", "Motor" or "d1". */
  readonly name: string;
  /** It carries its own unit, unless its group's heading does. */
  readonly value: string;
  /** What a problem's symbol stands for. */
  readonly meaning?: string;
}

export interface DataGroup {
  /** "Lengths, mm". */
  readonly heading: string;
  readonly data: readonly Datum[];
}

/** What one kind of part adds to a question. */
export interface Facts {
  /** Whole sentences, for what a table cannot say. */
  readonly notes: readonly string[];
  readonly groups: readonly DataGroup[];
}

/** Enough figures that rounding a datum never costs a mark. */
export const figuresIn = (value: number, unit: string): string => plain(value / sizeOf(unit), 5);

/** "120 mm", "45°", "0.3". */
export const amountIn = (value: number, unit: string): string =>
  figuresIn(value, unit) + (/^(?:$|[°%])/.test(unit) ? "" : " ") + unit;
