import { range } from "../math/numbers";
import type { Motion } from "./motion";
import type { Poses } from "./poses";

/** Past so many dyads there are too many combinations, and each is flipped alone. */
const FEW = 4;

/** The file's pose with its dyads closed the other way, in each combination that closes. */
export function otherAssemblies(motion: Motion): Poses[] {
  const { groups, steps } = motion.plan;
  const dyads = groups.filter(({ kind }) => kind !== "Newton");
  const choices =
    dyads.length > FEW
      ? dyads.map((dyad) => [dyad])
      : range(2 ** dyads.length - 1).map((k) => dyads.filter((_, bit) => ((k + 1) >> bit) & 1));
  return choices.flatMap((flipped) => {
    const poses = motion.posesAt([0]);
    for (const { slot } of flipped) poses.groups[slot].branch[0] *= -1;
    for (const step of steps) step.solve(poses);
    return groups.every(({ slot }) => poses.groups[slot].margin[0] > 0) ? poses : [];
  });
}
