import { TURN } from "../../math/angle";
import type { Capsule } from "../../math/capsule";
import { clamp, leastBy, range } from "../../math/numbers";
import { ORIGIN, polar, type Vector } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { arrow } from "../arrows";
import type { Part, Shape } from "../figure";
import { arc } from "../outlines";
import type { Viewport } from "../viewport";
import type { GearStyle, Piece } from "./piece";
import { intrusion, type Surroundings } from "./surroundings";

const DIRECTIONS = 24;
/** How far an arrow stands off a rim that has no room for it. */
const STANDOFF = 10;
const HALF_WIDTH = 4;

interface Course {
  /** Counter-clockwise, about the piece's axis. */
  readonly path: readonly Vector[];
  readonly room: readonly Capsule[];
  /** The piece that it turns with, if any. */
  readonly guide: Piece | undefined;
  readonly cost: number;
}

/** The arrow that shows which way one piece is going. It keeps one place through the cycle. */
export class SenseArrow {
  private readonly shapes: readonly (readonly Shape[])[];

  private constructor(
    readonly piece: Piece,
    readonly course: Course,
    style: GearStyle,
  ) {
    const head = clamp(0.22 * piece.radius, 6.5, 5.5 * style.outline);
    const look = { ink: style.colours[piece.body], width: style.outline, head };
    this.shapes = [arrow(course.path, look), arrow(course.path.toReversed(), look)];
  }

  static of(piece: Piece, surroundings: Surroundings, style: GearStyle): SenseArrow | undefined {
    if (piece.kind === "guide" || piece.caption?.held) return undefined;
    const guides = piece.kind === "arm" ? [piece] : [undefined, ...surroundings.armsNear(piece)];
    const courses =
      piece.kind === "rack"
        ? [alongRack(piece)]
        : guides.flatMap((guide) => coursesRound(piece, guide, surroundings) ?? []);
    const best = leastBy(courses, ({ cost }) => cost);
    return best && new SenseArrow(piece, best, style);
  }

  part(pose: Pose, viewport: Viewport): Part {
    const sense = this.piece.senseIn(pose);
    const origin = viewport.toFigure(this.piece.frameIn(pose).origin);
    const angle = this.course.guide?.frameIn(pose).angle ?? 0;
    return { shapes: sense ? this.shapes[sense > 0 ? 0 : 1] : [], place: { origin, angle } };
  }
}

/** On the rack's back, between two of its spots. */
function alongRack(rack: Piece): Course {
  const { to } = rack.capsules[0];
  const y = -(rack.face[0] + rack.face[1]) / 2;
  const [middle, half] = [0.42 * to[0], Math.min(22, 0.28 * to[0])];
  const path: Vector[] = [
    [middle - half, y],
    [middle + half, y],
  ];
  return { path, room: [], guide: rack, cost: 0 };
}

/** The best arc: on the piece's face and at the top if it can be, and otherwise just outside it. */
function coursesRound(
  piece: Piece,
  guide: Piece | undefined,
  surroundings: Surroundings,
): Course | undefined {
  const { front, others, hidden } = surroundings.around(piece, guide, 2 * STANDOFF);
  const [inner, outer] = piece.face;
  const everything = [...front, ...others, ...(piece.kind === "arm" ? piece.capsules : [])];
  // A buried wheel shows through the one in front, and so does its arrow.
  const covers = surroundings.isBuried(piece) ? [] : front;
  const onFace = piece.kind === "wheel" && outer - inner >= 9;
  const radii = [
    ...(onFace ? [0.52, 0.7, 0.84] : [])
      .map((share) => inner + share * (outer - inner))
      .filter((radius) => radius < outer - HALF_WIDTH),
    piece.kind === "arm" ? outer + (piece.inFront ? 0 : STANDOFF) : piece.radius + STANDOFF,
  ];

  // A ring's arrow keeps away from the planet that passes round inside it.
  const aim = piece.aim ?? (piece.kind === "ring" && guide ? guide.aim! + TURN / 2 : TURN / 4);
  let best: Course | undefined;
  radii.forEach((radius, rank) => {
    const outside = radius >= outer;
    const half = Math.min(0.95, (outside ? 26 : 36) / radius);
    for (const k of range(DIRECTIONS)) {
      const swing = ((k % 2 ? 1 : -1) * Math.ceil(k / 2) * TURN) / DIRECTIONS;
      const effort = (outside ? 12 : rank) + Math.abs(swing) + (guide ? 2 : 0);
      if (best && effort >= best.cost) break;
      const middle = aim + swing;
      const corner = (step: number): Vector => polar(radius, middle + half * (step / 2 - 1));
      const room = range(4).map((step) => ({
        from: corner(step),
        to: corner(step + 1),
        radius: HALF_WIDTH,
      }));
      const cost =
        effort +
        8 * intrusion(room, outside ? everything : covers) +
        Math.min(4, intrusion(room, hidden));
      if (best && cost >= best.cost) continue;
      best = { path: arc(ORIGIN, radius, middle - half, middle + half), room, guide, cost };
    }
  });
  // An arrow that would lie on another gear would seem to be that gear's.
  return best && best.cost < 40 ? best : undefined;
}
