import { largest } from "../math/numbers";
import {
  ORIGIN,
  add,
  distance,
  dot,
  perpendicular,
  rotate,
  scale,
  type Vector,
} from "../math/vector";
import { bodyNamed, freedomOf } from "../mechanism/couplings";
import type { FreeChain } from "../mechanism/free/chain";
import { springsOf, type MountedSpring } from "../mechanism/free/springs";
import type { Pose } from "../mechanism/pose";
import { bodiesOf } from "../scene/shafts";
import { GROUND_BODY, type Freedom } from "../solver/chain";
import { GRAVITY } from "../units/spellings";
import { massOf, type Mass } from "./masses";

/** What may be changed while a chain runs. */
export interface Conditions {
  readonly gravity: number;
  readonly damping: number;
  /** The torque or force on the model's `motorised` freedom. */
  readonly motor: number;
}

/** One body's own freedom, with all that the file puts on it. */
export interface Fitting extends Freedom {
  readonly motor: number;
  readonly thrust: number;
  readonly damping: number;
  readonly load: number;
}

export interface Energy {
  readonly kinetic: number;
  /** Of the weights, from their heights in the file's pose. */
  readonly gravitational: number;
  readonly elastic: number;
}

/** A free chain's masses and the efforts on it, in SI. It holds no motion. */
export class Model {
  /** One for each moving body. */
  readonly masses: readonly Mass[];
  readonly fittings: readonly Fitting[];
  readonly springs: readonly MountedSpring[];
  /** The first body with a motor, or else the first driver's. */
  readonly motorised: Freedom;
  /** As the file states them. */
  readonly conditions: Conditions;
  readonly totalMass: number;

  constructor(readonly free: FreeChain) {
    const { scene, chain, movingBodies } = free;
    const entries = bodiesOf(scene);
    const stated = entries.map(({ name }) => scene.physics.bodies.get(name)!);
    this.masses = movingBodies.map((body) => massOf(free, body, stated[body - 1]));
    this.totalMass = this.masses.reduce((sum, { mass }) => sum + mass, 0);
    this.springs = springsOf(free);
    const first = stated.find(({ motor }) => motor !== undefined);
    this.motorised = first ? freedomOf(chain, first.name) : chain.drives[0];
    this.fittings = stated.map(({ name, motor = 0, thrust, damping }, index) => ({
      ...freedomOf(chain, name),
      motor: name === first?.name ? 0 : motor,
      thrust,
      damping,
      load: entries[index].load ?? 0,
    }));
    const { gravity, damping } = scene.physics;
    this.conditions = { gravity, damping, motor: first?.motor ?? 0 };
  }

  /** How much of a freedom counts as one radian does. */
  scaleOf({ moves }: Freedom): number {
    return moves === "angle" ? 1 : this.free.chain.size;
  }

  /** Planets that are spaced round their carrier balance each other. */
  weightOf(body: number, gravity: number): number {
    const { train, chain } = this.free;
    const count = train.gears.get(chain.bodies[body].name)?.count ?? 1;
    return count > 1 ? 0 : this.masses[body - 1].mass * gravity;
  }

  /** About how many radians a second its efforts would swing it at: √(g / size), for weight alone. */
  briskness({ gravity, motor }: Conditions): number {
    const { size } = this.free.chain;
    const forces = [
      Math.abs(motor) / (size / this.scaleOf(this.motorised)),
      ...this.fittings.map(
        (each) => (Math.abs(each.motor) + Math.abs(each.thrust)) / (size / this.scaleOf(each)),
      ),
      ...this.springs.map(({ stiffness }) => stiffness * size),
    ];
    const acceleration = gravity + forces.reduce((sum, force) => sum + force) / this.totalMass;
    return Math.sqrt((acceleration || 0.1 * GRAVITY) / size);
  }

  /** A bound on how fast a spring can shake the bodies at its ends, in radians a second. */
  get shrillness(): number {
    const yielding = this.springs.map(({ stiffness, ends }) =>
      ends.map(({ body, local }) => {
        if (body === GROUND_BODY) return 0;
        const { mass, centre, inertia } = this.masses[body - 1];
        return stiffness * (1 / mass + distance(local, centre) ** 2 / inertia);
      }),
    );
    return Math.sqrt(largest(yielding.map(([first, second]) => first + second)));
  }

  energyIn(pose: Pose, gravity: number): Energy {
    let [kinetic, gravitational, elastic] = [0, 0, 0];
    for (const body of this.free.movingBodies) {
      const { mass, centre, inertia } = this.masses[body - 1];
      const { place, velocity } = this.motionOf(pose, body, centre);
      kinetic += (mass * dot(velocity, velocity) + inertia * pose.omega(body) ** 2) / 2;
      const rise = place[1] - this.motionOf(this.free.start, body, centre).place[1];
      gravitational += this.weightOf(body, gravity) * rise;
    }
    for (const { ends, stiffness, length } of this.springs) {
      const [from, to] = ends.map(({ point }) => pose.position(point));
      elastic += (stiffness * (distance(from, to) - length) ** 2) / 2;
    }
    return { kinetic, gravitational, elastic };
  }

  /** Where a point of any body is, and how it moves. */
  motionOf(pose: Pose, body: number, local: Vector): { place: Vector; velocity: Vector } {
    if (body === GROUND_BODY) return { place: local, velocity: ORIGIN };
    const { chain, train } = this.free;
    const { name, points } = chain.bodies[body];
    const mount = train.mounts.get(name);
    const origin = mount
      ? this.motionOf(pose, bodyNamed(chain, mount.carrier), mount.local)
      : { place: pose.position(points[0].point), velocity: pose.velocity(points[0].point) };
    const arm = rotate(local, pose.angle(body));
    return {
      place: add(origin.place, arm),
      velocity: add(origin.velocity, scale(perpendicular(arm), pose.omega(body))),
    };
  }
}
