import { clamp, largest, roundUp } from "../../math/numbers";
import { distance, magnitude, type Vector } from "../../math/vector";
import { formatQuantity, plain, significant } from "../../units/format";
import { sizeOf } from "../../units/units";
import type { Phrase, Word } from "./phrase";
import { say } from "./phrase";
import type { Site } from "./space";
import { PAPER_UNIT, type Working } from "./step";
import { capitals, degreesOf, degreesText } from "./wording";

/** A line shorter than this share of a centimetre is rounding, and has no length. */
const SPECK = 1e-6;

/** "0.5250 m/s". */
export const amount = (value: number, unit: string, digits = 4): string =>
  `${significant(value / sizeOf(unit), digits)} ${unit}`;

/** The "m" of "m/s²". */
export const lengthUnitOf = (unit: string): string => unit.split("/")[0];

/** Enough digits in the terms of a sum for four in the sum itself. */
export function digitsToAdd(terms: readonly number[], sum: number): number {
  const lost = Math.log10(largest(terms.map(Math.abs)) / Math.abs(sum));
  return sum === 0 ? 4 : 4 + clamp(Math.round(lost), 0, 6);
}

/** The least of 1, 2, 2.5, 5, 10, … (and their tenths) that is not below `least`. */
export const roundScale = (least: number): number => roundUp(least, [1, 2, 2.5, 5]);

/** Writes one diagram's sums. Lengths are in the unit of its rates, so no factor of 1000 hides. */
export class Arithmetic {
  readonly lengthUnit: string;

  constructor(
    /** The symbol of the diagram's velocities or accelerations. */
    readonly unit: string,
    /** What a centimetre stands for, in SI. */
    readonly scale: number,
    /** The size of the drivers' own rates, which stay finite as a dead centre swells the scale. */
    private readonly driven: number,
  ) {
    this.lengthUnit = lengthUnitOf(unit);
  }

  /** A velocity or acceleration, or 0 for mere rounding. */
  tidy(size: number): number {
    return Math.abs(size) < SPECK * Math.min(this.scale, this.driven) ? 0 : size;
  }

  /** A distance on the mechanism. */
  length(metres: number): string {
    return formatQuantity(metres, this.lengthUnit);
  }

  span(from: Site, to: Site): string {
    return this.length(distance(from.place, to.place));
  }

  /** A distance to a coincident point is not among the data, so it is measured. */
  spans(from: Site, to: Site): Working[] {
    if (!(from.under ?? to.under)) return [];
    const remark = "from the space diagram";
    return [{ symbol: [capitals(from, to)], result: this.span(from, to), remark }];
  }

  onPaper(size: number): string {
    return `${significant(this.tidy(size) / this.scale)} ${PAPER_UNIT}`;
  }

  /** A vector's size and direction. */
  stated(vector: Vector): Pick<Working, "result" | "remark"> {
    const size = this.tidy(magnitude(vector));
    const remark = size > 0 ? `at ${degreesText(degreesOf(vector))}` : undefined;
    return { result: amount(size, this.unit), remark };
  }

  /** How long a known vector is drawn. */
  drawn(side: Word, symbol: Word | Phrase, size: number): Working {
    return {
      symbol: [side],
      formula: say`${symbol} ÷ scale`,
      figures: `${amount(size, this.unit)} ÷ (${this.perCentimetre})`,
      result: this.onPaper(size),
    };
  }

  /** What a side that has been drawn stands for. */
  measured(symbol: Word, side: Word, vector: Vector): Working {
    return {
      symbol: [symbol],
      formula: say`${side} × scale`,
      figures: `${this.onPaper(magnitude(vector))} × ${this.perCentimetre}`,
      ...this.stated(vector),
    };
  }

  private get perCentimetre(): string {
    return `${plain(this.scale / sizeOf(this.unit))} ${this.unit} per ${PAPER_UNIT}`;
  }
}
