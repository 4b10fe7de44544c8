import { largest } from "../math/numbers";
import { dot, subtract, type Vector } from "../math/vector";
import { Closer } from "../mechanism/free/closer";
import type { Pose } from "../mechanism/pose";
import type { Freedom } from "../solver/chain";
import { setAngle, type CoordinateTrack } from "../solver/poses";
import { Efforts } from "./efforts";
import type { Conditions, Energy, Model } from "./model";
import type { Demand, RateJoint } from "./rate-joint";
import { Stepper } from "./stepper";
import { AXES, ChainWorld } from "./world";

/** The most that any body turns in one step, in radians. */
const STEP_ANGLE = 0.005;
const ITERATIONS = 24;
/** Near its dead centre a driver's error is magnified in the other links, so it is held less firmly. */
const DRIVER_GIVE = 0.2;
/** It is at rest once nothing has moved by this many radians for a whole swing's time. */
const STIR = 1e-4;

/** A point of a body that is being drawn towards a place. */
export interface Hand {
  readonly body: number;
  readonly local: Vector;
  target: Vector;
}

/** A chain in motion under planck. It knows nothing of the page. */
export class FreeRun {
  /** Exact for the engine's driver angles, speeds and accelerations. It is solved again in place. */
  readonly pose: Pose;
  /** Seconds since it was let go. */
  time = 0;
  /** Whether it has come to a stop, so that stepping it would change nothing. */
  resting = false;
  /** Whether the engine has let a joint come apart. The last sound pose then stays for good. */
  torn = false;
  hand: Hand | undefined;
  /** In radians a second: above it, motors and thrusts are cut off, as by a governor. */
  topSpeed = Infinity;

  private present: Conditions;
  private readonly world: ChainWorld;
  private readonly stepper: Stepper;
  private readonly efforts: Efforts;
  private readonly closer: Closer;
  /** What each of the skeleton's unknowns measures. */
  private readonly freedoms: Freedom[];
  private readonly iterations: number;
  private touch: { joints: RateJoint[]; until: number } | undefined;
  private calm: { values: number[]; since: number };

  /** It takes up the file's own pose when the links cannot be joined near `start`. */
  constructor(
    readonly model: Model,
    start: Pose = model.free.start,
    conditions: Conditions = model.conditions,
  ) {
    const { free } = model;
    this.present = conditions;
    this.pose = free.adopt(start) ?? free.adopt(free.start)!;
    this.closer = new Closer(free.skeleton, free.chain.drives, DRIVER_GIVE);
    this.freedoms = free.skeleton.unknowns.map((each) => {
      const { kind, body } = free.skeleton.coordinates[each];
      return { body, moves: kind === "angle" ? "angle" : "position" };
    });
    this.iterations = Math.max(ITERATIONS, 4 * free.movingBodies.length);
    ({ world: this.world, stepper: this.stepper, efforts: this.efforts } = this.engine());
    this.calm = { values: this.values(), since: 0 };
    this.foresee();
  }

  get conditions(): Conditions {
    return this.present;
  }

  set conditions(conditions: Conditions) {
    this.present = conditions;
    if (this.torn) return;
    this.wake();
    this.foresee();
  }

  get energy(): Energy {
    return this.model.energyIn(this.pose, this.present.gravity);
  }

  /** The motors' torques and the thrusts, as they act now. */
  get applied(): (Freedom & { size: number })[] {
    return this.efforts.driving(this.present);
  }

  /** Whether a hand or a push is on it. */
  get touched(): boolean {
    return this.touch !== undefined;
  }

  /** The rate of its fastest part, in radians or chain's sizes a second. */
  get speed(): number {
    const { world, model } = this;
    return largest(this.freedoms.map((each) => Math.abs(world.rateOf(each)) / model.scaleOf(each)));
  }

  /** Moves on by some seconds, or by as many of them as `mostSteps` allows. */
  advance(seconds: number, mostSteps = Infinity): void {
    const { world, stepper, model, present } = this;
    if (this.resting || !(seconds > 0)) return;
    const leastRate = Math.max(model.briskness(present), model.shrillness / 10, present.damping);
    let [before, span] = [[0], 0];
    for (let left = seconds, count = 1; left > 0 && count <= mostSteps; count++) {
      const { speed } = this;
      // Steps that share the time evenly leave no sliver at the end.
      const parts = Math.ceil((left * Math.max(speed, leastRate)) / STEP_ANGLE);
      const step = left / parts;
      if (parts === 1 || count === mostSteps)
        [before, span] = [this.rates(world), (stepper.last + step) / 2];
      stepper.step(step, this.efforts.now(present, speed < this.topSpeed), this.iterations);
      left -= step;
      this.time += step;
      if (this.touch && this.time >= this.touch.until) this.letGo();
    }
    if (!world.joined) {
      this.torn = this.resting = true;
      return;
    }
    this.watchForRest();
    const rates = this.rates(world);
    const accelerations = rates.map((rate, k) => (this.resting ? 0 : (rate - before[k]) / span));
    this.values().forEach((value, k) => {
      const track = this.trackOf(k);
      setAngle(track, 0, value);
      // The engine's speeds are half a step behind its positions.
      track.rate[0] = rates[k] + (accelerations[k] * stepper.last) / 2;
      track.acceleration[0] = accelerations[k];
    });
    this.closer.close(this.pose);
  }

  /** Takes hold of a point, which then closes on its target in about `lag` seconds. */
  grab(hand: Hand, lag: number): void {
    const { world } = this;
    const strength = this.strengthFor(lag);
    this.exert(
      Infinity,
      AXES.map((along) => () => {
        const place = world.placeOf(hand.body, hand.local);
        const rate = dot(subtract(hand.target, place), along) / lag;
        // It gives a little, so that it does not fight the joints.
        const viscosity = (4 * this.model.totalMass) / lag;
        return { slopes: [world.slopeAt(hand.body, place, along)], rate, strength, viscosity };
      }),
    );
    this.hand = hand;
  }

  /** Tries for some seconds to change a freedom's speed by `gain`, in radians or sizes a second. */
  push(freedom: Freedom, gain: number, seconds: number): void {
    const { world, model } = this;
    const rate = world.rateOf(freedom) + gain * model.scaleOf(freedom);
    const strength = (this.strengthFor(seconds) * model.free.chain.size) / model.scaleOf(freedom);
    this.exert(this.time + seconds, [() => ({ slopes: world.slopesOf(freedom), rate, strength })]);
  }

  letGo(): void {
    for (const joint of this.touch?.joints ?? []) {
      this.world.remove(joint);
      this.stepper.working.delete(joint);
    }
    this.touch = this.hand = undefined;
  }

  /** A force that is enough to overcome the chain's own efforts, and not to tear its joints. */
  private strengthFor(seconds: number): number {
    const { model } = this;
    const rate = Math.max(model.briskness(this.present), 0.3 / seconds);
    return 3 * model.totalMass * model.free.chain.size * rate ** 2;
  }

  private exert(until: number, demands: readonly (() => Demand)[]): void {
    this.letGo();
    this.touch = { joints: demands.map((demand) => this.world.demand(demand)), until };
    for (const joint of this.touch.joints) this.stepper.working.add(joint);
    this.wake();
  }

  /** A new world in the present pose. A load is a brake, and a body's damping a dashpot. */
  private engine(): { world: ChainWorld; stepper: Stepper; efforts: Efforts } {
    const { model } = this;
    const world = new ChainWorld(model.free, model.masses, this.pose, model.free.reach.stops);
    const stepper = new Stepper(world);
    for (const fitting of model.fittings) {
      const resist = (limit: Partial<Demand>): void => {
        stepper.working.add(
          world.demand(() => ({ slopes: world.slopesOf(fitting), rate: 0, ...limit })),
        );
      };
      if (fitting.load > 0) resist({ strength: fitting.load });
      if (fitting.damping > 0) resist({ viscosity: fitting.damping });
    }
    return { world, stepper, efforts: new Efforts(model, world) };
  }

  /** Finds the accelerations of a pose that no step has led to, by a few tiny steps of a copy. */
  private foresee(): void {
    const { world, stepper, efforts } = this.engine();
    const step = (0.02 * STEP_ANGLE) / Math.max(this.speed, this.model.briskness(this.present));
    let before: number[] = [];
    for (let count = 0; count < 4; count++) {
      before = this.rates(world);
      stepper.step(step, efforts.now(this.present, true), 20 * this.iterations);
    }
    this.rates(world).forEach((rate, k) => {
      this.trackOf(k).acceleration[0] = (rate - before[k]) / step;
    });
    this.closer.close(this.pose);
  }

  private watchForRest(): void {
    const { model, calm } = this;
    const values = this.values();
    const stirred = this.freedoms.some(
      (each, k) => Math.abs(values[k] - calm.values[k]) > STIR * model.scaleOf(each),
    );
    if (stirred || this.touch) this.wake();
    else this.resting = (this.time - calm.since) * model.briskness(this.present) > 2 * Math.PI;
    if (this.resting) this.world.scaleSpeeds(0);
  }

  /** Starts the watch for rest afresh. */
  wake(): void {
    this.resting = this.torn;
    this.calm = { values: this.values(), since: this.time };
  }

  private values(): number[] {
    return this.freedoms.map((each) => this.world.valueOf(each));
  }

  private rates(world: ChainWorld): number[] {
    return this.freedoms.map((each) => world.rateOf(each));
  }

  private trackOf(unknown: number): CoordinateTrack {
    return this.pose.poses.coordinates[this.pose.skeleton.unknowns[unknown]];
  }
}
