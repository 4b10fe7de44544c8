import type { Overview } from "../../analysis/overview";
import { TURN, withinTurn } from "../../math/angle";
import { clamp, largest, modulo, roundDown } from "../../math/numbers";
import { Pose } from "../../mechanism/pose";
import { significant } from "../../units/format";
import { readQuantity } from "../../units/quantity";
import { sizeOf } from "../../units/units";

/** The first driver's travel as people handle it: in round steps of degrees or of the file's unit. */
export class Timeline {
  readonly unit: string;
  readonly limited: boolean;
  readonly span: number;
  /** The finest step of a drag or a scrub, so that the value shown is the pose's exact one. */
  readonly grain: number;
  /** The driver's steady speed in the animation. One that starts from rest is given a gentle one. */
  readonly speed: number;

  private readonly start: number;
  private readonly lowest: number;
  private readonly highest: number;

  constructor(readonly overview: Overview) {
    const { chain, cycle, scene } = overview.mechanism;
    const [drive] = chain.drives;
    this.unit = drive.moves === "angle" ? "°" : scene.units;
    this.limited = cycle.limits !== undefined;
    this.start = drive.start;
    this.lowest = Math.min(overview.from, overview.to);
    this.highest = Math.max(overview.from, overview.to);
    this.span = this.highest - this.lowest;
    // Behind gears, a turn of the crank takes many of the driver.
    const turn =
      overview.mechanism.linkage.length > 0 ? Math.max(TURN, this.span / overview.turns) : TURN;
    const round = drive.moves === "angle" ? Math.min(this.span, turn) : this.span;
    this.grain = roundDown(round / 200 / sizeOf(this.unit)) * sizeOf(this.unit);
    this.speed = cycle.way * (Math.abs(drive.speed) || round / 4);
  }

  /** The power of two by which time is slowed so that the motion can be followed by eye. */
  get watchablePace(): number {
    const { motion, linkage, chain } = this.overview.mechanism;
    const pose = new Pose(motion.skeleton, motion.posesAt([motion.survey.start.travel], "unit"));
    const secondsPerTurn = (bodies: readonly number[]): number =>
      TURN / largest(bodies.map((body) => Math.abs(pose.omega(body) * this.speed)));
    const wheels = this.overview.mechanism.movingBodies.filter((body) => !linkage.includes(body));
    const cycle =
      (this.limited ? 1.4 * this.span : this.span / this.overview.turns) / Math.abs(this.speed);
    const cranks = chain.drives.map(({ body }) => body).filter((body) => linkage.includes(body));
    const { mechanism } = this.overview;
    const secondsPerTooth = [...mechanism.train.gears.values()].map(
      ({ name, teeth }) => secondsPerTurn([mechanism.bodyNamed(name)]) / teeth,
    );
    // Wheels that only feed a linkage may blur, but their teeth must not seem to run backwards.
    // On their own they are the thing to watch.
    const pace =
      linkage.length > 0
        ? Math.min(
            cycle / 3,
            secondsPerTurn(cranks) / 3,
            secondsPerTurn(wheels) / 0.35,
            ...secondsPerTooth.map((seconds) => seconds / 0.07),
          )
        : Math.min(
            cycle / 5,
            secondsPerTurn(wheels) / 1.5,
            ...secondsPerTooth.map((seconds) => seconds / 0.15),
          );
    return 2 ** Math.floor(Math.log2(pace));
  }

  /** How far along the timeline a travel lies, from 0 to 1. */
  shareAt(travel: number): number {
    const share = this.overview.shareAt(travel);
    return this.limited ? clamp(share, 0, 1) : modulo(share + 1e-12, 1) - 1e-12;
  }

  /** Stops at a limit, or goes round to the start. Wheels go on, or their teeth and marks would jump. */
  confine(travel: number): number {
    if (this.limited) return clamp(travel, this.lowest, this.highest);
    const { linkage, movingBodies, cycle } = this.overview.mechanism;
    if (cycle.periodic && linkage.length < movingBodies.length) return travel;
    const share = this.shareAt(travel);
    return Math.abs(share) < 1e-12 ? 0 : this.overview.travelAt(share);
  }

  /** The nearest round value of the driver, or a limit when that is nearer. */
  snap(travel: number): number {
    const round = Math.round((this.start + travel) / this.grain) * this.grain - this.start;
    const limit = [this.lowest, this.highest].find(
      (end) => Math.abs(end - travel) <= Math.abs(round - travel),
    );
    return this.confine(this.limited ? (limit ?? round) : round);
  }

  /** The next multiple of five grains, along the timeline or back. */
  step(travel: number, way: 1 | -1): number {
    const stride = 5 * this.grain * way * Math.sign(this.overview.to - this.overview.from);
    return this.confine(
      (Math.floor((this.start + travel) / stride + 1e-6) + 1) * stride - this.start,
    );
  }

  /** The travel to a typed value. A limit that is shown rounded outwards may be typed as shown. */
  travelTyped(text: string): number {
    const { mechanism } = this.overview;
    const kind = this.unit === "°" ? "angle" : "length";
    const travel = readQuantity(text, kind, { lengthUnit: mechanism.scene.units }) - this.start;
    const limit = this.confine(travel);
    if (this.limited && this.textAt(limit) === this.textAt(travel)) return limit;
    return mechanism.travelFor({ at: text });
  }

  /** The driver's value in its unit. A crank whose cycle is one turn reads from 0° to 360°. */
  valueAt(travel: number): number {
    const oneTurn = !this.limited && Math.abs(this.span - TURN) < 1e-9;
    const value = oneTurn ? withinTurn(this.start + travel) : this.start + travel;
    return Math.abs(value) < 1e-9 * this.grain ? 0 : value / sizeOf(this.unit);
  }

  textAt(travel: number): string {
    const value = this.valueAt(travel);
    return `${significant(value, Math.max(4, Math.ceil(Math.log10(Math.abs(value) + 1))))}${this.unit === "°" ? "" : " "}${this.unit}`;
  }
}
