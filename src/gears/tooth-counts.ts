import { determinedRows, reduceRows } from "../math/matrix";
import { range } from "../math/numbers";
import { MOST_TEETH, type Gear } from "../scene/gear-parts";
import { LinkworkError } from "../text/error";
import { plain } from "../units/format";
import { byName } from "./groups";

/** Σ ± pitch radius = the distance between two axes, or from an axis to a rack's pitch line. */
export interface Span {
  /** The same for every mesh that lies between the same two axes. */
  readonly between: string;
  readonly gears: readonly Gear[];
  /** Where the file fixes it. */
  readonly distance: number | undefined;
}

/** In modules. It forgives coordinates that were rounded, and is far below any profile shift. */
export const DISTANCE_TOLERANCE = 0.01;

function unfixed({ name, kind, line }: Gear): LinkworkError {
  if (kind === "worm") return new LinkworkError(`${name} needs "teeth": its starts.`, line);
  if (kind === "rack") return new LinkworkError(`${name} needs "teeth", for its length.`, line);
  const other = kind === "bevel" ? "" : ', or fix its distance from a mate with "at" or "coaxial"';
  return new LinkworkError(
    `${name} has no "teeth", and the centre distances do not fix them. State them${other}.`,
    line,
  );
}

function wholeTeeth({ name, line }: Gear, teeth: number): number {
  const whole = Math.round(teeth);
  const isWhole = Math.abs(teeth - whole) <= 2 * DISTANCE_TOLERANCE;
  if (isWhole && whole >= 1 && whole <= MOST_TEETH) return whole;
  const fault =
    whole < 1
      ? "so there is no room for it"
      : whole > MOST_TEETH
        ? `beyond the limit of ${MOST_TEETH.toLocaleString("en")}`
        : "which is not a whole number";
  throw new LinkworkError(
    `the centre distances give ${name} ${plain(teeth, 6)} teeth, ${fault}. ` +
      `Change a mate's teeth, the module or a centre, or state the teeth of ${name}.`,
    line,
  );
}

/** Every gear's teeth. Those left out come from m (T₁ ± T₂) / 2 = C, which is linear in them. */
export function countTeeth(
  gears: readonly Gear[],
  modules: ReadonlyMap<string, number>,
  spans: readonly Span[],
): Map<string, number> {
  const missing = byName(gears.filter(({ teeth }) => teeth === undefined));
  const counts = new Map(gears.map(({ name, teeth }) => [name, teeth ?? NaN]));
  if (missing.length === 0) return counts;

  // The unknowns are the missing pitch radii, then the distances that are not stated.
  const open = [...new Set(spans.filter((s) => s.distance === undefined).map((s) => s.between))];
  const columns = range(missing.length + open.length);
  const rows = spans.map(({ between, gears: mates, distance }) => {
    const row = new Float64Array(columns.length + 1);
    if (distance === undefined) row[missing.length + open.indexOf(between)] = -1;
    else row[columns.length] = distance;
    for (const gear of mates) {
      const sign = !gear.internal && mates.some(({ internal }) => internal) ? -1 : 1;
      if (gear.teeth === undefined) row[missing.indexOf(gear)] = sign;
      else row[columns.length] -= (sign * gear.teeth * modules.get(gear.name)!) / 2;
    }
    return row;
  });
  const solved = determinedRows(reduceRows(rows, columns, 1e-9), columns, 1e-9);
  for (const [column, gear] of missing.entries()) {
    const radius = solved.find(({ pivot }) => pivot === column)?.entries[columns.length];
    if (radius === undefined) throw unfixed(gear);
    counts.set(gear.name, wholeTeeth(gear, (2 * radius) / modules.get(gear.name)!));
  }
  return counts;
}
