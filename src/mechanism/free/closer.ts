import type { Freedom } from "../../solver/chain";
import type { Closure } from "../../solver/closure";
import { carry } from "../../solver/groups/carry";
import type { Step } from "../../solver/groups/step";
import { Linearised } from "../../solver/linearised";
import { endOf, legsByPoint } from "../../solver/loops";
import { Poses, setAngle } from "../../solver/poses";
import { freeClosure } from "../../solver/rank";
import type { Skeleton } from "../../solver/skeleton";
import { Pose } from "../pose";

/** The gap, as a share of the chain's size, at which a loop counts as closed. */
const CLOSED = 1e-12;

/** The coordinate that a freedom moves, and what the freedom reads when that is zero. */
export const coordinateOf = (
  skeleton: Skeleton,
  { body, moves }: Freedom,
): { coordinate: number; offset: number } =>
  moves === "angle" ? skeleton.angleOf(body) : { coordinate: skeleton.positionOf(body), offset: 0 };

/** A pose with room of its own: a copy of one, or else the sketch at rest. */
export function newPose(skeleton: Skeleton, like?: Pose): Pose {
  const poses = new Poses({ skeleton, pointCount: skeleton.origin + 1, groupCount: 0 }, 1);
  for (const index of skeleton.unknowns) {
    const [track, source] = [poses.coordinates[index], like?.poses.coordinates[index]];
    const at = like?.index ?? 0;
    setAngle(track, 0, source?.value[at] ?? skeleton.coordinates[index].sketch);
    // At a dead centre a rate has no finite value, and the chain starts from rest.
    if (!source || like?.deadCentre) continue;
    track.rate[0] = source.rate[at];
    track.acceleration[0] = source.acceleration[at];
  }
  return new Pose(skeleton, poses);
}

/** A copy of a pose in which nothing moves. */
export function stilled(like: Pose): Pose {
  const pose = newPose(like.skeleton, like);
  for (const { rate, acceleration } of pose.poses.coordinates) rate[0] = acceleration[0] = 0;
  return pose;
}

/**
 * Makes a rough pose exact by the solver's loop equations, in any assembly and with any number of
 * freedoms. It changes the coordinates as little as it can, and the held ones hardly at all, so
 * those act as drivers; yet at a driver's dead centre, where it fixes nothing, the others take over.
 */
export class Closer {
  private readonly closure: Closure;
  private readonly linearised: Linearised;
  private readonly gives: number[];
  private readonly carries: Step[] = [];

  constructor(
    private readonly skeleton: Skeleton,
    held: readonly Freedom[] = [],
    /** A held coordinate gives way by the square of this, beside the others. */
    give = 0.03,
  ) {
    this.closure = freeClosure(skeleton).closure;
    this.linearised = new Linearised(this.closure);
    const kept = held.map((freedom) => coordinateOf(skeleton, freedom).coordinate);
    this.gives = this.closure.unknowns.map((each) => (kept.includes(each) ? give : 1));

    const leaving = legsByPoint(skeleton.arms);
    const reached = new Set(skeleton.fixedPoints.keys());
    for (const from of reached) {
      for (const leg of leaving.get(from) ?? []) {
        if (!reached.has(endOf(leg))) this.carries.push(carry(from, leg, endOf(leg)));
        reached.add(endOf(leg));
      }
    }
  }

  /** Closes the positions, then the rates and accelerations. Returns whether the loops close. */
  close({ poses }: Pose): boolean {
    const { closure, skeleton } = this;
    let gap = this.linearise(poses);
    for (let iteration = 0; gap > CLOSED && iteration < 80; iteration++) {
      const step = this.solve();
      closure.move(poses, 0, this.linearised.solution, -Math.min(1, 0.3 / step));
      gap = this.linearise(poses);
    }
    // Each is linear in what it corrects. The second pass takes up what the damping left.
    for (const order of ["rate", "rate", "acceleration", "acceleration"] as const) {
      closure.measureRates(poses, 0, order);
      this.solve();
      closure.unknowns.forEach((each, column) => {
        const change = this.linearised.solution[column] * skeleton.coordinates[each].scale;
        poses.coordinates[each][order][0] -= change;
      });
    }
    for (const step of this.carries) step.solve(poses);
    const [drive] = skeleton.chain.drives;
    const { coordinate, offset } = coordinateOf(skeleton, drive);
    poses.travel[0] = poses.coordinates[coordinate].value[0] + offset - drive.start;
    // Where two links lie in line, Newton's method gains digits only slowly.
    return gap < Math.sqrt(CLOSED);
  }

  private linearise(poses: Poses): number {
    const gap = this.closure.measurePosition(poses, 0);
    for (const row of this.closure.jacobian)
      this.gives.forEach((give, column) => (row[column] *= give));
    this.linearised.factorise(1, 1e-11 + gap * gap);
    return gap;
  }

  private solve(): number {
    const largest = this.linearised.solve();
    this.gives.forEach((give, column) => (this.linearised.solution[column] *= give));
    return largest;
  }
}
