import { determinedRows, reduceRows } from "../math/matrix";
import { range } from "../math/numbers";
import { seededRandom } from "../math/random";
import { Closure } from "./closure";
import { Linearised } from "./linearised";
import { loopBasis, type Known } from "./loops";
import { Poses, setAngle } from "./poses";
import { coordinatesOf, type LinearEquation, type Skeleton } from "./skeleton";

const NEGLIGIBLE = 1e-8;

/** The whole chain without its drivers. */
export function freeClosure(skeleton: Skeleton): { closure: Closure; floatingParts: number } {
  const { loops, floatingParts } = loopBasis(skeleton.arms, new Set(skeleton.fixedPoints.keys()));
  const closure = new Closure(skeleton, loops, skeleton.couplings, skeleton.unknowns);
  return { closure, floatingParts };
}

/** The sketch, with each angle moved at random within `spread`, and each slider a little. */
export function shakenPose(skeleton: Skeleton, random: () => number, spread: number): Poses {
  const pose = new Poses({ skeleton, pointCount: skeleton.origin + 1, groupCount: 0 }, 1);
  for (const index of skeleton.unknowns) {
    const { kind, sketch, scale } = skeleton.coordinates[index];
    const track = pose.coordinates[index];
    if (kind === "angle") setAngle(track, 0, sketch + spread * (random() - 0.5));
    else track.value[0] = sketch + Math.min(spread, 0.2) * scale * (random() - 0.5);
  }
  return pose;
}

/**
 * A pose of no special kind in which to measure rank: the sketch, shaken, then settled on to the
 * joints by damped least squares. A chain that will not close is left as shaken.
 */
export function ordinaryPose(skeleton: Skeleton, spread = 0.2): Poses {
  const { closure } = freeClosure(skeleton);
  const shaken = (): Poses => shakenPose(skeleton, seededRandom(1), spread);
  const pose = shaken();
  const linearised = new Linearised(closure);
  for (let iteration = 0; iteration < 60; iteration++) {
    const gap = closure.measurePosition(pose, 0);
    if (gap < 1e-13) return pose;
    linearised.factorise(1, 1e-12 + gap * gap);
    const step = linearised.solve();
    closure.move(pose, 0, linearised.solution, -Math.min(1, 0.3 / step));
  }
  return shaken();
}

/** The actual mobility: the freedoms less the rank of the constraints, in the first pose. */
export function mobilityAt(skeleton: Skeleton, pose: Poses): number {
  const { closure, floatingParts } = freeClosure(skeleton);
  closure.measurePosition(pose, 0);
  const columns = range(closure.unknowns.length);
  const rank = reduceRows(closure.jacobian, columns, NEGLIGIBLE).length;
  return columns.length - rank + 2 * floatingParts;
}

/** The smallest set of loops and couplings that fixes some unknown coordinates, if any does. */
export function smallestClosure(
  skeleton: Skeleton,
  equations: readonly LinearEquation[],
  known: Known,
  pose: Poses,
): Closure | undefined {
  const closureOver = (unknowns: readonly number[]): Closure => {
    const allowed = new Set([...known.coordinates, ...unknowns]);
    const usable = (coordinates: number[]): boolean => coordinates.every((c) => allowed.has(c));
    const open = (coordinates: number[]): boolean =>
      coordinates.some((each) => !known.coordinates.has(each));
    const arms = skeleton.arms.filter((arm) => usable(coordinatesOf(arm)));
    const loops = loopBasis(arms, known.points).loops.filter(({ legs }) =>
      open(legs.flatMap(({ arm }) => coordinatesOf(arm))),
    );
    const couplings = equations.filter(({ terms }) => {
      const coordinates = terms.map((term) => term.coordinate);
      return usable(coordinates) && open(coordinates);
    });
    return new Closure(skeleton, loops, couplings, unknowns);
  };

  /** Drops the unknowns that the others' equations leave loose, until all that remain are fixed. */
  const fixedAmong = (unknowns: readonly number[]): readonly number[] => {
    if (unknowns.length === 0) return unknowns;
    const closure = closureOver(unknowns);
    closure.measurePosition(pose, 0);
    const columns = range(unknowns.length);
    const reduced = reduceRows(closure.jacobian, columns, NEGLIGIBLE);
    const fixed = determinedRows(reduced, columns, NEGLIGIBLE).map(({ pivot }) => unknowns[pivot]);
    return fixed.length === unknowns.length ? unknowns : fixedAmong(fixed);
  };

  const open = skeleton.unknowns.filter((each) => !known.coordinates.has(each));
  const unknowns = leastSubset(open, fixedAmong);
  return unknowns.length > 0 ? closureOver(unknowns) : undefined;
}

/**
 * The earliest items from which none can be spared, where `core` gives the part of a list that
 * stands on its own. It is dear on a long list, so that is first cut short, and then by halves.
 */
function leastSubset(
  items: readonly number[],
  core: (items: readonly number[]) => readonly number[],
): readonly number[] {
  let least: readonly number[] = [];
  for (let count = 8; least.length === 0 && count < 2 * items.length + 8; count *= 2) {
    least = core(items.slice(0, count));
  }
  // The last `needed` of them cannot be spared.
  for (let needed = 0, cut = least.length; needed < least.length;) {
    const end = least.length - needed;
    cut = Math.ceil(Math.min(cut, end) / 2);
    const fewer = core(least.toSpliced(end - cut, cut));
    if (fewer.length > 0) [least, cut] = [fewer, fewer.length];
    else if (cut === 1) [needed, cut] = [needed + 1, least.length];
  }
  return least;
}
