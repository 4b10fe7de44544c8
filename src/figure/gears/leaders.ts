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

/** A rack is long, so its caption goes along with it. */
export function writeByRack(
  rack: Piece,
  text: Text,
  { pose, viewport }: Frame,
  lettering: Lettering,
): Shape[] {
  const frame = viewport.place(rack.frameIn(pose));
  const { from } = rack.capsules[0];
  const spot = toWorld(frame, [0.62 * from[0], -(rack.face[0] + rack.face[1]) / 2]);
  const key = `rack ${rack.caption!.name}`;
  const label = lettering.near(key, spot, rack.radius + 10, text, frame.angle - TURN / 4);
  return label ? leader(label, spot) : [];
}

/** A leader to the nearest of a piece and the planets like it. */
export function leaderTo(
  copies: readonly Piece[],
  label: Label,
  covers: readonly Capsule[],
  { pose, viewport }: Frame,
): Shape[] {
  const frames = copies.map((copy) => viewport.place(copy.frameIn(pose)));
  const nearest = leastBy(frames, ({ origin }) => distance(origin, label.at))!;
  return leader(label, targetOn(copies[0], nearest, label, covers));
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
  const covered = (place: Vector): number => Number(intrusion([discAt(place, 1)], covers) > 0);
  const facing = add(origin, polar(radius, towards));
  if (!covered(facing)) return facing;
  const places = [radius, (piece.root ?? radius + 1) - 1].flatMap((each) =>
    range(PLACES).map((k) => add(origin, polar(each, towards + (k * TURN) / PLACES))),
  );
  return (
    leastBy(places, (place) => distance(place, nearest) + 2 * radius * covered(place)) ?? origin
  );
}
