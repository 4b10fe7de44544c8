import type { BeltPath } from "../belts/belt";
import { leastBy } from "../math/numbers";
import { GROUND_BODY, type Chain, type Freedom } from "../solver/chain";
import { mobilityAt, ordinaryPose } from "../solver/rank";
import { Skeleton } from "../solver/skeleton";
import { bodyNamed, freedomOf } from "./couplings";
import { bodiesByPoint } from "./mobility";

export interface DrivenBelt {
  readonly path: BeltPath;
  /** The pulley that drives it. */
  readonly driver: string;
}

/**
 * Each belt with its driving pulley, the furthest from a driver first. That is the pulley which
 * would still be driven with the belt off, and among equals the nearest to a driver.
 */
export function beltsLastFirst(
  belts: readonly BeltPath[],
  chain: Chain,
  chainWithout: (path: BeltPath) => Chain,
): DrivenBelt[] {
  const stages = stagesFromDrivers(chain);
  const stageOf = (pulley: string): number => stages.get(bodyNamed(chain, pulley)) ?? Infinity;
  // Only a second input or an epicyclic set can put a driven pulley nearer than its driver.
  const branches = chain.drives.length > 1 || chain.couplings.some(({ terms }) => terms.length > 2);
  return belts
    .map((path) => {
      const pulleys = path.turned.map(({ pulley }) => pulley);
      const driven = branches ? drivenIn(chainWithout(path), pulleys) : [];
      return { path, driver: leastBy(driven.length > 0 ? driven : pulleys, stageOf) ?? pulleys[0] };
    })
    .sort((a, b) => stageOf(b.driver) - stageOf(a.driver));
}

/** The bodies whose motion the drivers fix: with those held, holding one more takes no freedom. */
function drivenIn(chain: Chain, names: readonly string[]): string[] {
  const pose = ordinaryPose(new Skeleton(chain));
  const mobilityHolding = (held: readonly Freedom[]): number => {
    const holds = held.map((each) => ({ terms: [{ ...each, factor: 1 }], constant: 0 }));
    return mobilityAt(new Skeleton({ ...chain, couplings: [...chain.couplings, ...holds] }), pose);
  };
  const left = mobilityHolding(chain.drives);
  return names.filter(
    (name) => mobilityHolding([...chain.drives, freedomOf(chain, name)]) === left,
  );
}

/** For each body, the number of joints and couplings between it and the nearest driver. */
function stagesFromDrivers(chain: Chain): Map<number, number> {
  const meetings = [
    ...chain.couplings.map(({ terms }) => terms.map(({ body }) => body)),
    ...bodiesByPoint(chain).filter((bodies) => !bodies.includes(GROUND_BODY)),
    ...chain.bodies.map(({ slide }, body) =>
      slide && slide.guide !== GROUND_BODY ? [body, slide.guide] : [],
    ),
  ];
  const stages = new Map(chain.drives.map(({ body }) => [body, 0]));
  for (const [body, stage] of stages) {
    for (const next of meetings.filter((bodies) => bodies.includes(body)).flat()) {
      if (!stages.has(next)) stages.set(next, stage + 1);
    }
  }
  return stages;
}
