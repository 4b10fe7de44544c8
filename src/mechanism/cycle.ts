import { modulo } from "../math/numbers";
import type { Motion } from "../solver/motion";

/** The stretch of the first driver's travel that shows the whole motion once. */
export class Cycle {
  /** The way the driver goes: by its speed, or from rest by its acceleration. */
  readonly way: 1 | -1;
  /** The least and greatest travel, for a driver that cannot turn right round. */
  readonly limits: readonly [number, number] | undefined;
  readonly size: number;
  readonly periodic: boolean;

  constructor(private readonly motion: Motion) {
    const { survey, skeleton } = motion;
    const { speed, acceleration } = skeleton.chain.drives[0];
    this.way = (speed || acceleration) < 0 ? -1 : 1;
    this.limits = survey.limits && [survey.limits[0].travel, survey.limits[1].travel];
    this.size = survey.cycle;
    this.periodic = survey.period !== undefined || survey.limits !== undefined;
  }

  /** From the file's pose the driver's way, or from the lowest limit to the highest. */
  travelAt(share: number): number {
    if (!this.limits) return this.way * share * this.size;
    return share === 1 ? this.limits[1] : this.limits[0] + share * this.size;
  }

  /** The inverse of `travelAt`. Without limits, whole cycles are dropped. */
  shareAt(travel: number): number {
    if (this.limits) return (travel - this.limits[0]) / this.size;
    return modulo((this.way * travel) / this.size + 1e-12, 1);
  }

  /** The travel of frame `index` of `steps`. Both limits are frames; a full turn's end is not. */
  frameTravel(index: number, steps: number): number {
    return this.travelAt(index / (this.limits ? Math.max(steps - 1, 1) : steps));
  }

  /** Rising travels from end to end, closer together where the motion is quick. */
  samples(): number[] {
    const [lowest, highest] = [this.travelAt(0), this.travelAt(1)].sort((a, b) => a - b);
    const { stretches, period } = this.motion.survey;
    const surveyed = stretches
      .map(({ waypoint: { travel } }) =>
        period ? lowest + modulo(travel - lowest, this.size) : travel,
      )
      .filter((travel) => travel > lowest && travel < highest);
    return [lowest, ...surveyed.sort((a, b) => a - b), highest];
  }
}
