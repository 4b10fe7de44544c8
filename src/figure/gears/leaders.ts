import { TURN } from "../../math/angle";

import type { Capsule } from "../../math/capsule";
import { clamp, leastBy, range } from "../../math/numbers";
import {
  add,
  between,
  direction,
  distance,
  heading,
  polar,
  scale,
  subtract,
  toWorld,
  type Placement,
  type Vector,
} from "../../math/vector";
import { circle, line, type Label, type Shape, type Text } from "../figure";
import type { Frame } from "../layer";
import type { Lettering } from "../lettering";
import { capsuleOf } from "../text";
import { discAt, type Piece } from "./piece";
import { intrusion } from "./surroundings";

const PLACES = 36;

export interface Outsider {
  readonly piece: Piece;
  /** It and the planets like it. The leader goes to whichever is nearest. */
  readonly copies: readonly Piece[];
  readonly enclosing: readonly Piece[];
  /** The radius of the largest pulley on its axis, or 0. The caption stands outside that too. */
  readonly pulley: number;
}

/** A line from a label to a dot on what it names. */
export function leader(label: Label, target: Vector, dot = 2): Shape[] {
  const { from, to, radius } = capsuleOf(label);
  const nearest: Vector = [clamp(target[0], from[0], to[0]), from[1]];
  const start = add(nearest, scale(direction(subtract(target, nearest)), radius + 1));
  return [
    line([start, target], { stroke: "text", width: 1 }),
    circle(target, dot, { fill: "text" }),
  ];
}

/** Writes a caption outside its piece, and outside the largest of those that enclose it. */
export function writeOutside(
  { piece, copies, enclosing, pulley }: Outsider,
  text: Text,
  covers: readonly Capsule[],
  { pose, viewport }: Frame,
  lettering: Lettering,
): Shape[] {
  const frame = viewport.place(piece.frameIn(pose));
  const key = `gear ${piece.caption!.name}`;
  const count = lettering.labels.length;

  if (piece.kind === "rack") {
    const { from } = piece.capsules[0];
    const spot = toWorld(frame, [0.62 * from[0], -(piece.face[0] + piece.face[1]) / 2]);
    lettering.near(key, spot, piece.radius + 10, text, frame.angle - TURN / 4);
    return lettering.labels.slice(count).flatMap((label) => leader(label, spot));
  }

  const outermost = leastBy([piece, ...enclosing], ({ radius }) => -radius)!;
  const centre = viewport.toFigure(outermost.frameIn(pose).origin);
  // Captions that share a rim start from different corners.
  const corner = TURN / 8 + (enclosing.length * TURN) / 4;
  lettering.near(key, centre, Math.max(outermost.radius, pulley) + 9, text, corner);
  return lettering.labels.slice(count).flatMap((label) => {
    const frames = copies.map((copy) => viewport.place(copy.frameIn(pose)));
    const nearest = leastBy(frames, ({ origin }) => distance(origin, label.at)) ?? frame;
    return leader(label, targetOn(piece, nearest, label, covers));
  });
}

/** The middle of an arm's bar, or the nearest place on a rim that nothing covers. */
function targetOn(
  piece: Piece,
  frame: Placement,
  label: Label,
  covers: readonly Capsule[],
): Vector {
  if (piece.bar) return toWorld(frame, between(...piece.bar, 0.5));
  const { origin } = frame;
  const { from, to } = capsuleOf(label);
  const [inner, outer] = piece.face;
  const radius = piece.kind === "ring" ? (inner + outer) / 2 : Math.max(inner, outer - 3);
  const nearest: Vector = [clamp(origin[0], from[0], to[0]), from[1]];
  const towards = heading(subtract(nearest, origin));
  const places = [radius, (piece.root ?? radius + 1) - 1].flatMap((each) =>
    range(PLACES).map((k) => add(origin, polar(each, towards + (k * TURN) / PLACES))),
  );
  const covered = (place: Vector): number => Number(intrusion([discAt(place, 1)], covers) > 0);
  return (
    leastBy(places, (place) => distance(place, nearest) + 2 * radius * covered(place)) ?? origin
  );
}
