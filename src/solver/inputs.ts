import type { Drive } from "./chain";
import type { Poses } from "./poses";
import type { Skeleton } from "./skeleton";

/**
 * How the drivers move: at the speeds and accelerations that the file states, or with the first
 * at a steady speed of 1, which makes every rate a derivative by its travel.
 */
export type Pacing = "stated" | "unit";

/** How far a drive moves while the first one moves by 1. */
export function driveRatio(drives: readonly Drive[], index: number): number {
  if (index === 0) return 1;
  return drives[0].speed === 0 ? 0 : drives[index].speed / drives[0].speed;
}

/** Fills the drivers' columns from each pose's travel. */
export function feedInputs(skeleton: Skeleton, poses: Poses, pacing: Pacing): void {
  const { drives } = skeleton.chain;
  for (let index = 0; index < drives.length; index++) {
    const { start, speed, acceleration } = drives[index];
    const ratio = driveRatio(drives, index);
    const track = poses.coordinates[skeleton.inputs[index]];
    for (let i = 0; i < poses.count; i++) track.value[i] = start + ratio * poses.travel[i];
    track.rate.fill(pacing === "stated" ? speed : ratio);
    track.acceleration.fill(pacing === "stated" ? acceleration : 0);
  }
}
