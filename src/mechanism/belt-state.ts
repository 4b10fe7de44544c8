import type { BeltRun, BeltState } from "../belts/belt";
import { runBelt } from "../belts/run";
import { bodyNamed } from "./couplings";
import type { Pose } from "./pose";

type BySpeed = "speed" | "power" | "centrifugal";

/** A belt in one pose. What follows its speed is null where that is, at a dead centre. */
export type PosedBelt = Omit<BeltState, BySpeed> & {
  [Key in keyof Pick<BeltState, BySpeed>]: number | null;
};

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** A belt is settled once, but one that a linkage turns changes its speed from pose to pose. */
export function beltStateAt({ path, duty, state }: BeltRun, pose: Pose): PosedBelt {
  const omega = pose.omega(bodyNamed(pose.skeleton.chain, duty.driver));
  if (Math.abs(omega - duty.omega) <= 1e-12 * Math.abs(omega)) return state;
  const { speed, power, centrifugal } = runBelt(path, { ...duty, omega }).state;
  return {
    ...state,
    speed: finite(speed),
    ...(power !== undefined && { power: finite(power) }),
    ...(centrifugal !== undefined && { centrifugal: finite(centrifugal) }),
  };
}
