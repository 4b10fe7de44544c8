import type { Train } from "../gears/train";
import type { Scene } from "../scene/scene";
import { GROUND_BODY, type Chain } from "../solver/chain";
import { bodyNamed } from "./couplings";
import { bodiesByPoint } from "./mobility";
import type { Pose } from "./pose";

export interface RubbingPair {
  /** "AB/BC". The ground comes last. */
  readonly name: string;
  readonly bodies: readonly [number, number];
}

/** A pin of known radius, with every pair of bodies that turn on it. */
export interface SizedPin {
  readonly name: string;
  readonly point: number;
  readonly radius: number;
  readonly pairs: readonly RubbingPair[];
}

export function sizedPins(scene: Scene, chain: Chain, train: Train): SizedPin[] {
  const carriers = bodiesByPoint(chain);
  return scene.pins.map(({ name, radius }) => {
    const point = chain.points.findIndex((each) => each.name === name);
    const wheels = [...train.mounts].flatMap(([wheel, mount]) =>
      mount.point === name ? [bodyNamed(chain, wheel)] : [],
    );
    const bodies = [...new Set([...carriers[point], ...wheels])].sort(
      (a, b) => Number(a === GROUND_BODY) - Number(b === GROUND_BODY),
    );
    const pairs = bodies.flatMap((first, index) =>
      bodies.slice(index + 1).map((second) => ({
        name: `${chain.bodies[first].name}/${chain.bodies[second].name}`,
        bodies: [first, second] as const,
      })),
    );
    return { name, point, radius, pairs };
  });
}

/** The largest rubbing velocity on a pin. */
export function rubbingAt({ radius, pairs }: SizedPin, pose: Pose): number {
  return pairs.reduce((most, { bodies }) => Math.max(most, pose.rubbing(radius, ...bodies)), 0);
}
