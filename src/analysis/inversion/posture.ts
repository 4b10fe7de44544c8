import { toLocal, toWorld, type Placement } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";

/** Where each body of a chain lies, by its index in the mechanism that was inverted. */
export type Posture = readonly Placement[];

export const postureOf = (pose: Pose): Posture =>
  pose.skeleton.chain.bodies.map((_, body) => pose.placement(body));

/** A frame that is given in another, as it lies in the world. */
export const carried = (outer: Placement, inner: Placement): Placement => ({
  origin: toWorld(outer, inner.origin),
  angle: outer.angle + inner.angle,
});

/** A frame in the world, as it is seen from another. */
export const seenFrom = (outer: Placement, frame: Placement): Placement => ({
  origin: toLocal(outer, frame.origin),
  angle: frame.angle - outer.angle,
});

/** Moves the whole chain rigidly until one body lies at `seat`. This is all that inversion is. */
export const seated = (posture: Posture, body: number, seat: Placement): Posture =>
  posture.map((frame) => carried(seat, seenFrom(posture[body], frame)));
