import { largest } from "../math/numbers";
import type { Chain, Freedom } from "../solver/chain";
import type { Motion } from "../solver/motion";
import { Statics, type Reactions } from "../solver/statics";
import { forcesAgainst, type Load } from "./loads";
import { Pose } from "./pose";

/** The signed torque or force that a driver, or a body keyed to the ground, must supply. */
export interface Effort extends Freedom {
  readonly held: boolean;
  read(pose: Pose): number;
}

/** `forceChain` has the couplings by which force is passed on. With no load there are no efforts. */
export function effortsOf(motion: Motion, forceChain: Chain, loads: readonly Load[]): Effort[] {
  if (loads.length === 0) return [];
  const statics = new Statics(forceChain);
  const balance = (pose: Pose): Reactions =>
    statics.balance(pose.poses, pose.index, forcesAgainst(loads, motion, pose));
  const typical = largest(
    loads.map(({ size, moves }) => (moves === "angle" ? size : size * forceChain.size)),
  );

  const effort = (
    { body, moves }: Freedom,
    held: boolean,
    pick: (reactions: Reactions) => number,
  ): Effort => ({
    body,
    moves,
    held,
    read(pose) {
      const scale = moves === "angle" ? typical : typical / forceChain.size;
      const value = pose.derive(1, (each) => pick(balance(each)), scale);
      if (!Number.isNaN(value) || pose.deadCentre) return value;
      // At a change point the joints' own forces are not fixed, but the effort is smooth through it.
      const step = 1e-5 * motion.survey.cycle;
      const beside = motion.posesAt([pose.travel - step, pose.travel + step]);
      const [before, after] = [0, 1].map((index) =>
        pick(balance(new Pose(motion.skeleton, beside, index))),
      );
      return (before + after) / 2;
    },
  });

  const drivers = forceChain.drives.map((drive, index) =>
    effort(drive, false, (reactions) => reactions.ofDrive(index)),
  );
  const holders = forceChain.couplings.flatMap(({ grounded, terms: [term] }, index) =>
    grounded ? [effort(term, true, (reactions) => reactions.ofCoupling(index, term))] : [],
  );
  return [...drivers, ...holders];
}
