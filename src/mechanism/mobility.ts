import type { Chain } from "../solver/chain";

/** For each point, the bodies that carry it. Two or more make it a pin. */
export function bodiesByPoint(chain: Chain): number[][] {
  const bodies = chain.points.map((): number[] => []);
  chain.bodies.forEach(({ points }, body) => {
    for (const { point } of points) bodies[point].push(body);
  });
  return bodies;
}

/**
 * F = 3(n − 1) − 2j − h. A pin that joins k bodies is k − 1 pairs, and each wheel turns on one.
 * A mesh, a belt's hold on a further pulley, or a key takes away one freedom.
 */
export function kutzbach(chain: Chain): number {
  const turning = bodiesByPoint(chain).reduce((sum, bodies) => sum + bodies.length - 1, 0);
  const sliding = chain.bodies.filter((body) => body.slide).length;
  const wheels = chain.bodies.slice(1).filter(({ points }) => points.length === 0).length;
  return 3 * (chain.bodies.length - 1) - 2 * (turning + sliding + wheels) - chain.couplings.length;
}

export interface Mobility {
  readonly kutzbach: number;
  /** Measured from the rank of the constraints, at a regular pose. */
  readonly actual: number;
  /** Why the two differ, when they do. */
  readonly reason?: string;
}

export function mobilityOf(chain: Chain, actual: number): Mobility {
  const counted = kutzbach(chain);
  if (counted === actual) return { kutzbach: counted, actual };
  const repeats =
    actual - counted === 1 ? "one constraint repeats" : `${actual - counted} constraints repeat`;
  const reason = `Kutzbach's count ignores sizes. With these sizes ${repeats} what the others already hold.`;
  return { kutzbach: counted, actual, reason };
}
