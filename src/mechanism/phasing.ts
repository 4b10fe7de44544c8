import { nearestAssembly, type Assembly } from "../solver/assembly";
import type { Chain, Coupling, Drive, Freedom } from "../solver/chain";
import { ChainFault } from "../solver/fault";
import { makePlan } from "../solver/plan";
import { mobilityAt, ordinaryPose } from "../solver/rank";
import { Skeleton } from "../solver/skeleton";
import { Probe } from "../solver/waypoint";
import { sketchedValue, type Tie } from "./couplings";

/** The value of any freedom in the file's pose. */
export type Starts = (freedom: Freedom) => number;

/** Enough for any machine in which gears close several loops. */
const MOST_CHOICES = 64;

const same = (a: Freedom, b: Freedom): boolean => a.body === b.body && a.moves === b.moves;

/**
 * Gears and belts may be put together in any phase, so the chain is first assembled without them.
 * Each body that they turn is held as it is sketched, or as many of those as can be at once.
 */
export function startsOf(chain: Chain, ties: readonly Tie[]): Starts {
  const asSketched: Starts = (freedom) =>
    chain.drives.find((drive) => same(drive, freedom))?.start ?? sketchedValue(chain, freedom);
  const hold = (freedom: Freedom): Drive => ({
    ...freedom,
    start: asSketched(freedom),
    speed: 0,
    acceleration: 0,
  });
  const phased = ties.flatMap(({ terms, constant }) => (constant === undefined ? terms : []));
  const candidates = phased
    .filter((term, index) => phased.findIndex((other) => same(other, term)) === index)
    .filter(
      (term) =>
        chain.bodies[term.body].points.length > 0 &&
        !chain.drives.some((drive) => same(drive, term)),
    )
    .sort((a, b) => (chain.bodies[a.body].name < chain.bodies[b.body].name ? -1 : 1));
  if (candidates.length === 0) return asSketched;

  const spinning = chain.bodies
    .map((_, body) => ({ body, moves: "angle" as const }))
    .filter((freedom) => freedom.body > 0 && chain.bodies[freedom.body].points.length === 0)
    .filter((freedom) => !chain.drives.some((drive) => same(drive, freedom)));
  const couplings = ties.filter((tie): tie is Coupling => tie.constant !== undefined);
  const loose = { ...chain, couplings, drives: [...chain.drives, ...spinning.map(hold)] };
  const skeleton = new Skeleton(loose);
  const freedoms = mobilityAt(skeleton, ordinaryPose(skeleton)) - loose.drives.length;

  let best: Assembly | undefined;
  let refusal: ChainFault | undefined;
  let tried = 0;
  for (const held of choices(candidates, freedoms)) {
    if (tried++ === MOST_CHOICES) break;
    try {
      const plan = makePlan(
        new Skeleton({ ...loose, drives: [...loose.drives, ...held.map(hold)] }),
      );
      const assembly = nearestAssembly(new Probe(plan));
      if (assembly.cost < (best?.cost ?? Infinity) - (1e-9 * chain.size) ** 2) best = assembly;
    } catch (error) {
      if (!(error instanceof ChainFault)) throw error;
      if (error.fault.kind === "apart") refusal ??= error;
    }
  }
  if (!best && refusal) throw refusal;
  // With no assembly the chain is short of drivers or locked, which solving it will explain.
  if (!best) return asSketched;
  const { values } = best.waypoint;
  return ({ body, moves }) => {
    const { coordinate, offset } = skeleton.angleOf(body);
    return moves === "angle" ? values[coordinate] + offset : values[skeleton.positionOf(body)];
  };
}

/** The chain with these ties, each of which holds in the file's pose. */
export function coupled(chain: Chain, ties: readonly Tie[], starts: Starts): Chain {
  const couplings = ties.map((tie) => ({
    ...tie,
    constant: tie.constant ?? tie.terms.reduce((sum, term) => sum + term.factor * starts(term), 0),
  }));
  return { ...chain, couplings };
}

function* choices<Item>(items: readonly Item[], count: number): Generator<Item[]> {
  if (count === 0) yield [];
  for (let first = 0; count > 0 && first + count <= items.length; first++) {
    for (const rest of choices(items.slice(first + 1), count - 1)) yield [items[first], ...rest];
  }
}
