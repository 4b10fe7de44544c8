import { seededRandom } from "../../math/random";
import type { Scene } from "../../scene/scene";
import { bodiesOf } from "../../scene/shafts";
import type { Drive } from "../../solver/chain";
import { setAngle } from "../../solver/poses";
import { shakenPose } from "../../solver/rank";
import { GROUND_ANGLE, type Skeleton } from "../../solver/skeleton";
import { LinkworkError } from "../../text/error";
import { formatQuantity } from "../../units/format";
import { readQuantity } from "../../units/quantity";
import { Pose } from "../pose";
import type { FreeChain } from "./chain";
import { Closer, coordinateOf, newPose, stilled } from "./closer";

/** Puts the drives at their starts and speeds, as far as the chain allows, and closes the rest. */
function hold(pose: Pose, closer: Closer, drives: readonly Drive[]): boolean {
  let closes = true;
  // A held coordinate gives way by a thousandth of its error, so each round gains three digits.
  for (let round = 0; closes && round < 5; round++) {
    for (const drive of drives) {
      const { coordinate, offset } = coordinateOf(pose.skeleton, drive);
      if (coordinate === GROUND_ANGLE) continue;
      setAngle(pose.poses.coordinates[coordinate], 0, drive.start - offset);
      pose.poses.coordinates[coordinate].rate[0] = drive.speed;
    }
    closes = closer.close(pose);
  }
  return closes;
}

/** The pose nearest the sketch, for a chain whose drivers do not fix one. */
export function settle(scene: Scene, skeleton: Skeleton, drives: readonly Drive[]): Pose {
  const held = newPose(skeleton);
  if (hold(held, new Closer(skeleton, drives), drives)) return held;
  // A structure cannot go where a driver says, and links sketched in line need a nudge to fold.
  const loose = newPose(skeleton, new Pose(skeleton, shakenPose(skeleton, seededRandom(1), 0.02)));
  if (new Closer(skeleton).close(loose)) return loose;
  throw new LinkworkError(
    "the links cannot be joined up near their sketch. Check that each loop's longest link is " +
      "shorter than the others together, and sketch the points nearer to where they belong.",
    bodiesOf(scene)[0].line,
  );
}

/** The chain at rest, once its first drive has been moved from the start to a written value. */
export function restingAt({ scene, skeleton, chain, start }: FreeChain, at: string | number): Pose {
  const [drive] = chain.drives;
  const kind = drive.moves === "angle" ? "angle" : "length";
  const value = readQuantity(at, kind, { lengthUnit: scene.units });
  const scale = kind === "angle" ? 1 : chain.size;
  const closer = new Closer(skeleton, [drive]);
  const reach = (goal: number): Pose | undefined => {
    const pose = stilled(start);
    const strides = Math.min(Math.ceil(Math.abs(goal - start.at) / (0.05 * scale)) || 1, 2000);
    for (let stride = 1; stride <= strides; stride++) {
      const next = start.at + ((goal - start.at) * stride) / strides;
      const closes = hold(pose, closer, [{ ...drive, start: next, speed: 0 }]);
      if (!closes || Math.abs(pose.at - next) > 1e-4 * scale) return undefined;
    }
    return pose;
  };
  const otherWay = value - Math.sign(value - start.at) * 2 * Math.PI;
  const pose = reach(value) ?? (kind === "angle" ? reach(otherWay) : undefined);
  if (pose) return pose;
  const { name } = chain.bodies[drive.body];
  const shown = (amount: number): string =>
    formatQuantity(amount, kind === "angle" ? "°" : scene.units);
  throw new LinkworkError(
    `the chain does not let ${name} move from ${shown(start.at)} to ${shown(value)}. ` +
      "Choose a value nearer to its start.",
  );
}
