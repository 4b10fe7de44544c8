import type { Arm } from "./skeleton";

/** An arm walked forwards (+1) or backwards (−1). */
export interface Leg {
  readonly arm: Arm;
  readonly sign: 1 | -1;
}

/** A path between two known points: the legs add up to `to` − `from`. */
export interface Loop {
  readonly from: number;
  readonly to: number;
  readonly legs: readonly Leg[];
}

export const startOf = ({ arm, sign }: Leg): number => (sign > 0 ? arm.from : arm.to);

export const endOf = ({ arm, sign }: Leg): number => (sign > 0 ? arm.to : arm.from);

const reversed = ({ arm, sign }: Leg): Leg => ({ arm, sign: sign > 0 ? -1 : 1 });

/** For each point, the legs that leave it. */
export function legsByPoint(arms: readonly Arm[]): Map<number, Leg[]> {
  const leaving = new Map<number, Leg[]>();
  for (const arm of arms) {
    for (const leg of [{ arm, sign: 1 } as const, { arm, sign: -1 } as const]) {
      const legs = leaving.get(startOf(leg)) ?? [];
      leaving.set(startOf(leg), legs);
      legs.push(leg);
    }
  }
  return leaving;
}

/** What a plan has solved so far. */
export interface Known {
  readonly points: ReadonlySet<number>;
  readonly coordinates: ReadonlySet<number>;
}

export interface ShortLoop extends Loop {
  readonly unknowns: readonly number[];
}

/** Loops between known points that hold at most so many unknown coordinates, shortest first. */
export function* shortLoops(
  leaving: ReadonlyMap<number, readonly Leg[]>,
  known: Known,
  most: 1 | 2,
): Generator<ShortLoop> {
  const queue: ShortLoop[] = [];
  for (const from of known.points) queue.push({ from, to: from, legs: [], unknowns: [] });
  const seen = new Set<string>();
  for (const path of queue) {
    for (const leg of leaving.get(path.to) ?? []) {
      const unknowns = withUnknownsOf(leg.arm, path.unknowns, known);
      if (unknowns.length === 0 || unknowns.length > most) continue;
      const to = endOf(leg);
      if (path.legs.some((earlier) => earlier.arm === leg.arm || endOf(earlier) === to)) continue;
      const longer = { from: path.from, to, legs: [...path.legs, leg], unknowns };
      if (known.points.has(to)) {
        yield longer;
        continue;
      }
      // Only paths of several legs can meet again with the same unknowns.
      if (path.legs.length > 0) {
        const key = `${path.from} ${to} ${unknowns.join()}`;
        if (seen.has(key)) continue;
        seen.add(key);
      }
      queue.push(longer);
    }
  }
}

function withUnknownsOf(arm: Arm, unknowns: readonly number[], known: Known): readonly number[] {
  const including = (list: readonly number[], coordinate: number): readonly number[] =>
    known.coordinates.has(coordinate) || list.includes(coordinate) ? list : [...list, coordinate];
  const turned = including(unknowns, arm.angle);
  return arm.slide ? including(turned, arm.slide.position) : turned;
}

export interface LoopBasis {
  readonly loops: Loop[];
  /** How many parts of the graph hang from no known point. */
  readonly floatingParts: number;
}

/** Independent loops: one for each arm that a forest grown from the known points leaves out. */
export function loopBasis(arms: readonly Arm[], knownPoints: ReadonlySet<number>): LoopBasis {
  const leaving = legsByPoint(arms);
  const paths = new Map<number, Loop>();
  const inForest = new Set<Arm>();
  const grow = (roots: readonly number[]): void => {
    const queue: Loop[] = roots.map((root) => ({ from: root, to: root, legs: [] }));
    for (const path of queue) paths.set(path.to, path);
    for (const path of queue) {
      for (const leg of leaving.get(path.to) ?? []) {
        if (paths.has(endOf(leg))) continue;
        const longer = { from: path.from, to: endOf(leg), legs: [...path.legs, leg] };
        paths.set(longer.to, longer);
        queue.push(longer);
        inForest.add(leg.arm);
      }
    }
  };

  grow([...knownPoints]);
  let floatingParts = 0;
  for (const point of leaving.keys()) {
    if (paths.has(point)) continue;
    floatingParts++;
    grow([point]);
  }

  const [anchor] = knownPoints;
  const loops = arms
    .filter((arm) => !inForest.has(arm))
    .map((arm): Loop => {
      const out = paths.get(arm.from)!;
      const back = paths.get(arm.to)!;
      let shared = 0;
      while (shared < out.legs.length && out.legs[shared] === back.legs[shared]) shared++;
      const home = back.legs.slice(shared).map(reversed).reverse();
      const legs: Leg[] = [...out.legs.slice(shared), { arm, sign: 1 }, ...home];
      // A loop that floats has no solved point of its own, and any other serves as both its ends.
      const [from, to] = [out.from, back.from].map((end) => (knownPoints.has(end) ? end : anchor));
      return { from, to, legs };
    });
  return { loops, floatingParts };
}
