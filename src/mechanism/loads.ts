import type { BeltRun } from "../belts/belt";
import { largest } from "../math/numbers";
import type { Scene } from "../scene/scene";
import { bodiesOf } from "../scene/shafts";
import type { Chain, Freedom } from "../solver/chain";
import type { Motion } from "../solver/motion";
import type { Force } from "../solver/statics";
import { freedomOf } from "./couplings";
import { Pose } from "./pose";

/** A speed below this share of the drivers' is only rounding. */
const STILL = 1e-13;

/** The size of a torque or force that resists a body's motion. */
export interface Load extends Freedom {
  readonly size: number;
}

/** The scene's own loads, and the drag of each belt that slips or hauls. */
export function loadsOf(scene: Scene, chain: Chain, runs: readonly BeltRun[]): Load[] {
  const stated = bodiesOf(scene).map(({ name, load }) => ({ name, size: load }));
  const drags = runs.map(({ duty, drag }) => ({ name: duty.driver, size: drag }));
  return [...stated, ...drags].flatMap(({ name, size }) =>
    size === undefined ? [] : [{ ...freedomOf(chain, name), size }],
  );
}

/** The same pose with rates that say which way each body goes, even when every driver is at rest. */
export function underWay(motion: Motion, pose: Pose): { pose: Pose; way: number } {
  const { drives } = motion.skeleton.chain;
  if (drives.some(({ speed }) => speed !== 0)) return { pose, way: 1 };
  return {
    pose: new Pose(motion.skeleton, motion.posesAt([pose.travel], "unit")),
    way: drives[0].acceleration < 0 ? -1 : 1,
  };
}

/** A body that stands still, as one does in Ferguson's paradox, meets no resistance. */
export function forcesAgainst(loads: readonly Load[], motion: Motion, at: Pose): Force[] {
  const { pose, way } = underWay(motion, at);
  const { chain } = motion.skeleton;
  const rateOf = ({ body, moves }: Freedom): number =>
    moves === "angle" ? pose.omega(body) : pose.sliding(body).velocity / chain.size;
  const rounding = STILL * largest(chain.drives.map((drive) => Math.abs(rateOf(drive))));
  return loads.map(({ body, moves, size }) => {
    const rate = rateOf({ body, moves });
    return { body, moves, size: Math.abs(rate) <= rounding ? 0 : -size * Math.sign(way * rate) };
  });
}
