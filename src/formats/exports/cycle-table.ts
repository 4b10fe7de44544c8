import type { DisplayUnits } from "../../analysis/display-units";
import { roundingOf, unitOf } from "../../analysis/plots/measures";
import { TURN } from "../../math/angle";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import type { Quantity } from "../../mechanism/quantities";
import { KINDS } from "../../units/dimension";
import { sizeOf } from "../../units/units";
import { csvHeading } from "../csv";

export interface TableOptions {
  readonly steps: number;
  /** Without them, SI and radians. */
  readonly units?: DisplayUnits;
}

export interface CycleTable {
  readonly headings: readonly string[];
  /** A value that is not finite, as at a dead centre, is NaN. */
  rows(): Generator<number[]>;
}

/** Enough for any use, and few enough that 30° is not written 29.999999999999996. */
const DIGITS = 12;

function columnOf(
  mechanism: Mechanism,
  quantity: Quantity,
  units: DisplayUnits | undefined,
): { heading: string; read(pose: Pose): number } {
  const { name, kind } = quantity;
  const shown = units && (kind === "angle" ? "deg" : unitOf(mechanism, quantity, units));
  const size = shown ? sizeOf(shown) : 1;
  const noise = roundingOf(mechanism, kind);
  const wraps = name.startsWith("angle(");
  return {
    heading: csvHeading(name, shown ?? KINDS[kind].si),
    read(pose) {
      const value = quantity.read(pose);
      const isZero = Math.abs(value) <= noise || (wraps && Math.abs(value - TURN) <= noise);
      return isZero ? 0 : Number((value / size).toPrecision(DIGITS));
    },
  };
}

/** A row for each equal step of the first driver: its value, and then each quantity. */
export function cycleTable(
  mechanism: Mechanism,
  quantities: readonly Quantity[],
  { steps, units }: TableOptions,
): CycleTable {
  const sweep = mechanism.sweep({ steps });
  const kind = mechanism.chain.drives[0].moves === "angle" ? "angle" : "length";
  const driver: Quantity = { name: "at", kind, read: (pose) => pose.at };
  const columns = [driver, ...quantities].map((each) => columnOf(mechanism, each, units));
  return {
    headings: columns.map(({ heading }) => heading),
    *rows() {
      for (const pose of sweep.poses()) yield columns.map((column) => column.read(pose));
    },
  };
}
