import type { Group } from "./groups/step";
import type { Probe, Waypoint } from "./waypoint";

/** A rate under this share of the fastest link's is none. */
const STILL = 1e-6;

/**
 * A sketch that lies flat cannot tell a parallelogram from a crossed one, and the parallelogram is
 * what people mean. Each `flat` dyad takes the branch, if any, in which one link only translates.
 */
export function keepingParallel(probe: Probe, start: Waypoint, flat: readonly Group[]): Waypoint {
  let chosen = start;
  for (const group of flat.filter(({ kind }) => kind === "RRR")) {
    const { travel, branches } = chosen;
    const other = probe.solve(travel, chosen, branches.with(group.slot, -branches[group.slot]));
    if (other.margin > 0 && !probe.misfit() && translates(probe, other, group)) chosen = other;
  }
  return chosen;
}

/** Whether a link of the group moves without turning, in the pose last solved. */
function translates({ plan, pose }: Probe, { rates, pace }: Waypoint, group: Group): boolean {
  const { arms, chain } = plan.skeleton;
  return arms.some(({ angle, from }) => {
    if (!group.coordinates.includes(angle)) return false;
    const speed = Math.hypot(pose.points[from].vx[0], pose.points[from].vy[0]) / chain.size;
    return Math.abs(rates[angle]) * pace < STILL && speed * pace > STILL;
  });
}
