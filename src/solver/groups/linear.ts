import { determinedRows, reduceRows } from "../../math/matrix";
import type { CoordinateTrack } from "../poses";
import type { LinearEquation, Skeleton, Term } from "../skeleton";
import { directionsFromAngles } from "../turning";
import type { Step } from "./step";

const NEGLIGIBLE = 1e-12;

/** A step for each coordinate that the drives and couplings fix, given the known ones. */
export function linearSteps(
  skeleton: Skeleton,
  equations: readonly LinearEquation[],
  known: ReadonlySet<number>,
): Step[] {
  const open = equations.filter(({ terms }) => terms.some((term) => !known.has(term.coordinate)));
  const involved = [...new Set(open.flatMap(({ terms }) => terms.map((term) => term.coordinate)))];
  const rows = open.map(({ terms, constant }) => {
    const row = new Float64Array(involved.length + 1);
    for (const { coordinate, factor } of terms) row[involved.indexOf(coordinate)] += factor;
    row[involved.length] = constant;
    return row;
  });
  const columns = involved.flatMap((coordinate, column) => (known.has(coordinate) ? [] : [column]));
  const reduced = reduceRows(rows, columns, NEGLIGIBLE);
  return determinedRows(reduced, columns, NEGLIGIBLE).map(({ pivot, entries }) => {
    const terms = involved
      .map((coordinate, column) => ({ coordinate, factor: -entries[column] }))
      .filter(({ coordinate, factor }) => known.has(coordinate) && factor !== 0);
    const turns = skeleton.coordinates[involved[pivot]].kind === "angle";
    return combination(involved[pivot], turns, terms, entries[involved.length]);
  });
}

/** target = constant + Σ factor × coordinate, and likewise its rates. */
function combination(target: number, turns: boolean, terms: Term[], constant: number): Step {
  return {
    coordinates: [target],
    solve({ coordinates }) {
      const track = coordinates[target];
      const { value, rate, acceleration } = track;
      value.fill(constant);
      rate.fill(0);
      acceleration.fill(0);
      for (const { coordinate, factor } of terms) addTerm(track, factor, coordinates[coordinate]);
      if (turns) directionsFromAngles(track);
    },
  };
}

function addTerm(track: CoordinateTrack, factor: number, source: CoordinateTrack): void {
  const { value, rate, acceleration } = track;
  for (let i = 0; i < value.length; i++) {
    value[i] += factor * source.value[i];
    rate[i] += factor * source.rate[i];
    acceleration[i] += factor * source.acceleration[i];
  }
}
