import type { Body } from "planck-js";
import { clamp } from "../math/numbers";
import type { RateJoint, Slope } from "./rate-joint";
import type { ChainWorld } from "./world";

/** A force or torque, in SI, along the measure that has these slopes. */
export type Effort = readonly [size: number, slopes: readonly Slope[]];

/** The most by which one step's speeds are corrected. A blow at a stop really does lose energy. */
const MOST_CORRECTION = 0.002;

type Triple = [x: number, y: number, turn: number];

interface Ledger {
  readonly mass: number;
  readonly inertia: number;
  force: Triple;
  /** Where the body was before the last step, and before the one before. */
  before: Triple;
  earlier: Triple;
}

function placeOf(body: Body): Triple {
  const { x, y } = body.getWorldCenter();
  return [x, y, body.getAngle()];
}

/**
 * Steps a world so that its energy is kept.
 *
 * planck drops the part of each velocity that a joint no longer allows, and so loses a share of
 * the kinetic energy in every step. Its velocities belong midway between its positions, so the
 * work between two of them is F · (qₙ₊₁ − qₙ₋₁) / 2. After each step, all speeds are scaled alike
 * until the kinetic energy has changed by just that.
 */
export class Stepper {
  /** The joints that do work: brakes, dashpots and hands. */
  readonly working = new Set<RateJoint>();
  /** The length of the last step. */
  last = 0;

  private readonly ledgers = new Map<Body, Ledger>();

  constructor(private readonly world: ChainWorld) {
    for (const body of world.bodies.slice(1)) {
      const [mass, { x, y }] = [body.getMass(), body.getLocalCenter()];
      const inertia = body.getInertia() - mass * (x * x + y * y);
      const place = placeOf(body);
      this.ledgers.set(body, { mass, inertia, force: [0, 0, 0], before: place, earlier: place });
    }
  }

  step(seconds: number, efforts: readonly Effort[], iterations: number): void {
    const { ledgers, world } = this;
    const joule = world.unit ** 2;
    // The forces act from the middle of the last step to the middle of this one.
    const span = (this.last + seconds) / 2;
    for (const [size, slopes] of efforts) this.enter(size * joule, slopes);
    for (const [body, ledger] of ledgers) {
      const [x, y, torque] = ledger.force.map((part) => (part * span) / seconds);
      body.applyForceToCenter({ x, y });
      body.applyTorque(torque);
      [ledger.earlier, ledger.before] = [ledger.before, placeOf(body)];
    }
    let owed = this.kineticEnergy();
    world.step(seconds, iterations);
    this.last = seconds;

    for (const { impulse, slopes } of this.working) this.enter(impulse / span, slopes);
    for (const [body, ledger] of ledgers) {
      const place = placeOf(body);
      ledger.force.forEach((part, k) => (owed += (part * (place[k] - ledger.earlier[k])) / 2));
      ledger.force = [0, 0, 0];
    }
    const kinetic = this.kineticEnergy();
    if (kinetic === 0) return;
    const wanted = Math.sqrt(Math.max(owed, 0) / kinetic);
    const factor = clamp(wanted, 1 - MOST_CORRECTION, 1 + MOST_CORRECTION);
    world.scaleSpeeds(factor);
  }

  private enter(size: number, slopes: readonly Slope[]): void {
    for (const { body, x, y, turn } of slopes) {
      const force = this.ledgers.get(body)?.force;
      if (!force) continue;
      force[0] += size * x;
      force[1] += size * y;
      force[2] += size * turn;
    }
  }

  private kineticEnergy(): number {
    let twice = 0;
    for (const [body, { mass, inertia }] of this.ledgers) {
      const { x, y } = body.getLinearVelocity();
      twice += mass * (x * x + y * y) + inertia * body.getAngularVelocity() ** 2;
    }
    return twice / 2;
  }
}
