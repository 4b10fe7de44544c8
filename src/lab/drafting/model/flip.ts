import { leastBy } from "../../../math/numbers";
import { distance } from "../../../math/vector";
import { Pose } from "../../../mechanism/pose";
import { postureOf } from "../../../mechanism/posture";
import type { Posture } from "../../../scene/edit/parts";
import { resketch } from "../../../scene/edit/sketching";
import { otherAssemblies } from "../../../solver/other-assemblies";
import type { Sheet } from "./sheet";
import type { Board, Edit } from "./tool";

export interface Flip {
  /** The joint that goes over to the other side. */
  readonly joint: string;
  readonly edit: Edit;
}

/**
 * Closes the chain another way, with the fewest joints moved, if it has another way.
 * With a point, that one must move.
 */
export function flipOf({ scene, posture, simulation }: Sheet, point?: string): Flip | undefined {
  if (!simulation) return undefined;
  const { mechanism } = simulation;
  const { motion, chain } = mechanism;
  const sketched = scene.points.filter(({ kind }) => kind === "sketched").map(({ name }) => name);
  const moves = (other: Posture, name: string): boolean =>
    distance(other.place(name), posture.place(name)) > 1e-6 * chain.size;
  const others = otherAssemblies(motion)
    .map((poses) => postureOf(mechanism, new Pose(motion.skeleton, poses)))
    .filter((other) => sketched.some((name) => moves(other, name)))
    .filter((other) => point === undefined || moves(other, point));
  const other = leastBy(others, (each) => sketched.filter((name) => moves(each, name)).length);
  if (!other) return undefined;

  // A point that is only marked on a link goes over too, but the chain does not bend there.
  const bodiesOn = (name: string): number =>
    chain.bodies.filter(({ points }) =>
      points.some((each) => chain.points[each.point].name === name),
    ).length;
  const moved = sketched.filter((name) => moves(other, name));
  const joint = point ?? moved.find((name) => bodiesOn(name) > 1) ?? moved[0];
  return { joint, edit: ({ draft }: Board) => resketch(draft, other) };
}
