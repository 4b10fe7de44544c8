import type { Vector } from "../../src/math/vector";
import type { Mechanism } from "../../src/mechanism/mechanism";
import { bodiesByPoint } from "../../src/mechanism/mobility";
import { massOf } from "../../src/dynamics/masses";
import { rateAlong } from "../../src/dynamics/rate-joint";
import { AXES, ChainWorld } from "../../src/dynamics/world";

export interface DriveOptions {
  /** How many poses the cycle is cut into. planck takes one step for each. */
  readonly steps: number;
  /** How many times it goes over the joints in a step. */
  readonly iterations: number;
}

/** What planck finds in one pose, by the chain's indices. */
export interface DrivenPose {
  readonly travel: number;
  readonly positions: readonly Vector[];
  readonly velocities: readonly Vector[];
  readonly omegas: readonly number[];
}

/** A driver that cannot turn right round is kept this share of its range from each dead centre. */
const MARGIN = 0.05;

/**
 * Drives a mechanism through its cycle in planck, at its drivers' stated speeds.
 * The solver supplies only the first pose's positions: every speed is planck's own.
 */
export function* driveInPlanck(
  mechanism: Mechanism,
  { steps, iterations }: DriveOptions,
): Generator<DrivenPose> {
  const { chain, cycle, movingBodies } = mechanism;
  const [lead] = chain.drives;
  const ends = cycle.limits ? [MARGIN, 1 - MARGIN] : [0, 1];
  if (cycle.limits && cycle.way < 0) ends.reverse();
  const [from, to] = ends.map((share) => cycle.travelAt(share));

  const start = mechanism.poseAt(from);
  const masses = movingBodies.map((body) => massOf(mechanism, body));
  const world = new ChainWorld(mechanism, masses, start);
  world.scaleSpeeds(0);
  let time = from / lead.speed;
  for (const drive of chain.drives)
    world.couple([{ ...drive, factor: 1 }], () => drive.start + drive.speed * time, drive.speed);

  const mounts = bodiesByPoint(chain).map(([body], point) => ({
    body,
    local: chain.bodies[body].points.find((each) => each.point === point)!.local,
  }));
  const step = (to - from) / lead.speed / steps;
  for (let count = 0; count < steps; count++) {
    const travel = world.valueOf(lead) - lead.start;
    const positions = mounts.map(({ body, local }) => world.placeOf(body, local));
    // A step's velocities are those of the pose that it starts from, so the arms are taken first.
    const slopes = mounts.map(({ body }, point) =>
      AXES.map((along) => [world.slopeAt(body, positions[point], along)]),
    );
    // The first step has all the speed to find, and the second takes that blow for its first guess.
    world.step(step, count < 2 ? 200 * iterations : iterations);
    time += step;
    yield {
      travel,
      positions,
      velocities: slopes.map(([x, y]) => [rateAlong(x), rateAlong(y)]),
      omegas: world.bodies.map((body) => body.getAngularVelocity()),
    };
  }
}
