import { Joint, Vec2, type Body, type TimeStep } from "planck-js";
import { clamp } from "../math/numbers";

/** How some measure of the world grows as one body's centre moves and as the body turns. */
export interface Slope {
  readonly body: Body;
  readonly x: number;
  readonly y: number;
  readonly turn: number;
}

/** What a joint asks of one step. */
export interface Demand {
  /** No body may appear twice. */
  readonly slopes: readonly Slope[];
  /** How fast the measure is to grow. */
  readonly rate: number;
  /** The greatest force that it may use. */
  readonly strength?: number;
  /** The force for each unit by which the rate falls short. Without one, the joint is rigid. */
  readonly viscosity?: number;
}

/** What planck keeps on a body while it solves. Its own joints use these, but its types omit them. */
interface Solving {
  readonly c_velocity: { readonly v: { x: number; y: number }; w: number };
  readonly m_invMass: number;
  readonly m_invI: number;
}

type PlanckVector = ReturnType<Body["getWorldCenter"]>;

const solving = (body: Body): Solving => body as unknown as Solving;

export function rateAlong(slopes: readonly Slope[]): number {
  let rate = 0;
  for (const { body, x, y, turn } of slopes) {
    const velocity = body.getLinearVelocity();
    rate += x * velocity.x + y * velocity.y + turn * body.getAngularVelocity();
  }
  return rate;
}

/**
 * One linear condition on the velocities, J v = rate, met by an impulse λ along J:
 * Δλ = −(J v − rate + γ λ) / (J M⁻¹ Jᵀ + γ), where γ = 1 / (viscosity × step).
 * It serves as a mesh, a belt, a key, a driver, a brake, a dashpot and a hand. planck's own gear
 * joint takes only two wheels, and so cannot run a planet on its carrier.
 */
export class RateJoint extends Joint {
  slopes: readonly Slope[] = [];
  /** What it applied in the last step. */
  impulse = 0;

  private rate = 0;
  private softness = 0;
  private mostImpulse = 0;
  private mass = 0;

  constructor(
    bodyA: Body,
    bodyB: Body,
    private readonly demand: (step: number) => Demand,
  ) {
    super({}, bodyA, bodyB);
  }

  override initVelocityConstraints({ dt, dtRatio }: TimeStep): void {
    const { slopes, rate, strength = Infinity, viscosity = Infinity } = this.demand(dt);
    this.slopes = slopes;
    this.rate = rate;
    this.softness = 1 / (viscosity * dt);
    this.mostImpulse = strength * dt;
    let yielding = this.softness;
    for (const { body, x, y, turn } of slopes)
      yielding += solving(body).m_invMass * (x * x + y * y) + solving(body).m_invI * turn * turn;
    this.mass = yielding > 0 ? 1 / yielding : 0;
    // The last step's impulse is the best first guess.
    this.impulse = clamp(this.impulse * dtRatio, -this.mostImpulse, this.mostImpulse);
    this.apply(this.impulse);
  }

  override solveVelocityConstraints(): void {
    let excess = this.softness * this.impulse - this.rate;
    for (const { body, x, y, turn } of this.slopes) {
      const { v, w } = solving(body).c_velocity;
      excess += x * v.x + y * v.y + turn * w;
    }
    const impulse = clamp(this.impulse - this.mass * excess, -this.mostImpulse, this.mostImpulse);
    this.apply(impulse - this.impulse);
    this.impulse = impulse;
  }

  override solvePositionConstraints(): boolean {
    return true;
  }

  override getAnchorA(): PlanckVector {
    return this.getBodyA().getWorldCenter();
  }

  override getAnchorB(): PlanckVector {
    return this.getBodyB().getWorldCenter();
  }

  override getReactionForce(perStep: number): PlanckVector {
    const slope = this.slopes.find(({ body }) => body === this.getBodyB());
    return new Vec2(slope?.x ?? 0, slope?.y ?? 0).mul(this.impulse * perStep);
  }

  override getReactionTorque(perStep: number): number {
    const slope = this.slopes.find(({ body }) => body === this.getBodyB());
    return (slope?.turn ?? 0) * this.impulse * perStep;
  }

  override _reset(): void {
    this.impulse = 0;
  }

  private apply(impulse: number): void {
    for (const { body, x, y, turn } of this.slopes) {
      const { c_velocity: velocity, m_invMass, m_invI } = solving(body);
      velocity.v.x += m_invMass * impulse * x;
      velocity.v.y += m_invMass * impulse * y;
      velocity.w += m_invI * impulse * turn;
    }
  }
}
