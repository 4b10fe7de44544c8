import { PrismaticJoint, RevoluteJoint, World, type Body, type Vec2Value } from "planck-js";
import { clamp, largest, leastBy } from "../math/numbers";
import {
  ORIGIN,
  add,
  cross,
  distance,
  dot,
  perpendicular,
  polar,
  rotate,
  scale,
  subtract,
  type Vector,
} from "../math/vector";
import type { Anatomy } from "../mechanism/anatomy";
import { bodyNamed } from "../mechanism/couplings";
import type { Stops } from "../mechanism/free/reach";
import { bodiesByPoint } from "../mechanism/mobility";
import type { Pose } from "../mechanism/pose";
import { GROUND_BODY, type Coupling, type Freedom } from "../solver/chain";
import type { Mass } from "./masses";
import { RateJoint, rateAlong, type Demand, type Slope } from "./rate-joint";

/** The chain's size in planck's units, beside which its fixed slack of 0.005 is small. */
const SIZE = 100;
/** The share of a coupling's drift that is taken back in each step. */
const PULL_BACK = 0.1;

/** In radians. More drift than this is taken back no faster, or the pull would feed on itself. */
const MOST_PULLED = 0.005;
/** The gap, in radians or as a share of the chain's size, at which a joint has come apart. */
const TORN = 0.1;

export const AXES: readonly Vector[] = [
  [1, 0],
  [0, 1],
];

const vectorOf = ({ x, y }: Vec2Value): Vector => [x, y];

/**
 * A chain as a planck world: a revolute joint for each pin, a prismatic one for each slider, and a
 * rate joint for each coupling. Nothing collides. Its methods take and give SI, whatever it uses inside.
 */
export class ChainWorld {
  /** By the chain's indices. */
  readonly bodies: Body[] = [];
  /** planck's units in a metre. */
  readonly unit: number;

  private readonly world = new World({ allowSleep: false, continuousPhysics: false });
  /** planck wraps an angle when it is set, and the chain does not. */
  private readonly turns: number[] = [];
  /** How far each pin and coupling is from holding. */
  private readonly gaps: (() => number)[] = [];

  constructor(
    private readonly anatomy: Anatomy,
    /** One for each moving body. */
    private readonly masses: readonly Mass[],
    pose: Pose,
    stops: Stops = new Map(),
  ) {
    const { chain, movingBodies } = anatomy;
    this.unit = SIZE / chain.size;
    this.bodies[GROUND_BODY] = this.world.createBody();
    this.turns[GROUND_BODY] = 0;
    for (const body of movingBodies) this.addBody(body, pose);
    this.addPins();
    for (const body of movingBodies) this.addSlide(body, stops.get(body));
    for (const coupling of chain.couplings) this.couple(coupling.terms, () => coupling.constant);
    // planck solves apart whatever only the ground joins, and a coupling may span several such parts.
    for (const body of this.bodies.slice(2))
      this.world.createJoint(new RateJoint(this.bodies[1], body, () => ({ slopes: [], rate: 0 })));
  }

  /** Whether every pin and coupling still holds. An iterative engine can be overpowered. */
  get joined(): boolean {
    return this.gaps.every((gap) => Math.abs(gap()) < TORN);
  }

  step(seconds: number, iterations: number): void {
    this.world.step(seconds, iterations, iterations);
  }

  scaleSpeeds(factor: number): void {
    for (const body of this.bodies) {
      const { x, y } = body.getLinearVelocity();
      body.setLinearVelocity({ x: factor * x, y: factor * y });
      body.setAngularVelocity(factor * body.getAngularVelocity());
    }
  }

  /** Adds a joint. Its slopes and its rate are in SI. */
  demand(demand: (step: number) => Demand): RateJoint {
    const joint = new RateJoint(this.bodies[GROUND_BODY], this.bodies[1], (step) => {
      const { slopes, rate, strength = Infinity, viscosity = Infinity } = demand(step);
      const energy = this.unit ** 2;
      return { slopes, rate, strength: strength * energy, viscosity: viscosity * energy };
    });
    this.world.createJoint(joint);
    return joint;
  }

  remove(joint: RateJoint): void {
    this.world.destroyJoint(joint);
  }

  /** Holds Σ factor × freedom at a value, which may itself be moving at a rate. */
  couple(terms: Coupling["terms"], value: () => number, rate = 0): void {
    const { size } = this.anatomy.chain;
    const radian = largest(
      terms.map(({ factor, moves }) => Math.abs(factor) * (moves === "angle" ? 1 : size)),
    );
    const drift = (): number =>
      terms.reduce((gap, term) => gap - term.factor * this.valueOf(term), value()) / radian;
    this.gaps.push(drift);
    this.demand((step) => {
      const slopes = merged(terms.map((term) => [term.factor, this.slopesOf(term)]));
      const pull = PULL_BACK * radian * clamp(drift(), -MOST_PULLED, MOST_PULLED);
      return { slopes, rate: rate + pull / step };
    });
  }

  valueOf({ body, moves }: Freedom): number {
    if (moves === "angle") return this.bodies[body].getAngle() + this.turns[body];
    const { guide, through } = this.anatomy.chain.bodies[body].slide!;
    const run = subtract(this.placeOf(body, ORIGIN), this.placeOf(guide, through));
    return dot(run, polar(1, this.bodies[body].getAngle()));
  }

  rateOf(freedom: Freedom): number {
    return rateAlong(this.slopesOf(freedom));
  }

  slopesOf({ body, moves }: Freedom): Slope[] {
    if (moves === "angle") return [{ body: this.bodies[body], x: 0, y: 0, turn: 1 }];
    const { guide } = this.anatomy.chain.bodies[body].slide!;
    const [place, along] = [this.placeOf(body, ORIGIN), polar(1, this.bodies[body].getAngle())];
    return [this.slopeAt(body, place, along), this.slopeAt(guide, place, scale(along, -1))];
  }

  /** The slope of how far a body's point, now at `place`, goes along a unit vector. */
  slopeAt(body: number, place: Vector, along: Vector): Slope {
    const centre = scale(vectorOf(this.bodies[body].getWorldCenter()), 1 / this.unit);
    const [x, y] = scale(along, 1 / this.unit);
    return { body: this.bodies[body], x, y, turn: cross(subtract(place, centre), along) };
  }

  placeOf(body: number, local: Vector): Vector {
    return scale(vectorOf(this.bodies[body].getWorldPoint(this.inside(local))), 1 / this.unit);
  }

  velocityOf(body: number, local: Vector): Vector {
    const velocity = this.bodies[body].getLinearVelocityFromLocalPoint(this.inside(local));
    return scale(vectorOf(velocity), 1 / this.unit);
  }

  private inside([x, y]: Vector): Vec2Value {
    return { x: x * this.unit, y: y * this.unit };
  }

  /** A wheel that carries no point has no place in the pose, and takes one from its carrier. */
  private addBody(index: number, pose: Pose): void {
    if (index in this.bodies) return;
    const { chain, train } = this.anatomy;
    const { name, points } = chain.bodies[index];
    const mount = points.length === 0 ? train.mounts.get(name)! : undefined;
    const carrier = mount ? bodyNamed(chain, mount.carrier) : GROUND_BODY;
    this.addBody(carrier, pose);
    const [origin, velocity] = mount
      ? [this.placeOf(carrier, mount.local), this.velocityOf(carrier, mount.local)]
      : [pose.position(points[0].point), pose.velocity(points[0].point)];

    const [angle, omega] = [pose.angle(index), pose.omega(index)];
    const { mass, centre, inertia } = this.masses[index - 1];
    const body = this.world.createDynamicBody({ position: this.inside(origin), angle });
    const aboutOrigin = (inertia + mass * dot(centre, centre)) * this.unit ** 2;
    body.setMassData({ mass, center: this.inside(centre), I: aboutOrigin });
    const swing = scale(perpendicular(rotate(centre, angle)), omega);
    body.setLinearVelocity(this.inside(add(velocity, swing)));
    body.setAngularVelocity(omega);
    this.bodies[index] = body;
    this.turns[index] = angle - body.getAngle();
    if (mount) this.pin([carrier, mount.local], [index, ORIGIN]);
  }

  /** Where several bodies share a pin, each is joined to the heaviest, which settles soonest. */
  private addPins(): void {
    const { chain } = this.anatomy;
    bodiesByPoint(chain).forEach((carriers, point) => {
      const end = (body: number): [number, Vector] => [
        body,
        chain.bodies[body].points.find((each) => each.point === point)!.local,
      ];
      const hub = leastBy(carriers, (body) =>
        body === GROUND_BODY ? 0 : 1 / this.masses[body - 1].mass,
      )!;
      for (const body of carriers) if (body !== hub) this.pin(end(hub), end(body));
    });
  }

  private pin([first, onFirst]: [number, Vector], [second, onSecond]: [number, Vector]): void {
    const { size } = this.anatomy.chain;
    this.gaps.push(
      () => distance(this.placeOf(first, onFirst), this.placeOf(second, onSecond)) / size,
    );
    this.world.createJoint(
      new RevoluteJoint({
        bodyA: this.bodies[first],
        bodyB: this.bodies[second],
        localAnchorA: this.inside(onFirst),
        localAnchorB: this.inside(onSecond),
        referenceAngle: 0,
      }),
    );
  }

  private addSlide(body: number, ends: readonly [number, number] | undefined): void {
    const { slide } = this.anatomy.chain.bodies[body];
    if (!slide) return;
    const [guide, slider] = [this.bodies[slide.guide], this.bodies[body]];
    const [x, y] = polar(1, slide.angle);
    this.world.createJoint(
      new PrismaticJoint({
        bodyA: guide,
        bodyB: slider,
        localAnchorA: this.inside(slide.through),
        localAnchorB: this.inside(ORIGIN),
        localAxisA: { x, y },
        referenceAngle: slider.getAngle() - guide.getAngle(),
        enableLimit: ends !== undefined,
        lowerTranslation: (ends?.[0] ?? 0) * this.unit,
        upperTranslation: (ends?.[1] ?? 0) * this.unit,
      }),
    );
  }
}

/** The slopes of a weighted sum of measures, with one entry for each body. */
function merged(terms: readonly (readonly [number, readonly Slope[]])[]): Slope[] {
  const sums = new Map<Body, Slope>();
  for (const [factor, slopes] of terms) {
    for (const { body, x, y, turn } of slopes) {
      const sum = sums.get(body) ?? { x: 0, y: 0, turn: 0 };
      sums.set(body, {
        body,
        x: sum.x + factor * x,
        y: sum.y + factor * y,
        turn: sum.turn + factor * turn,
      });
    }
  }
  return [...sums.values()];
}
