import { TURN } from "../../math/angle";
import { reaches, type Capsule } from "../../math/capsule";
import { largest, leastBy, range } from "../../math/numbers";
import {
  add,
  between,
  distance,
  heading,
  magnitude,
  ORIGIN,
  polar,
  rotate,
  subtract,
  type Vector,
} from "../../math/vector";
import type { Label, Text } from "../figure";
import type { Frame } from "../layer";
import { placed } from "../outlines";
import { capsuleOf, quiet, strong, upright, widthOfText } from "../text";
import { discAt, placedCapsule, type Piece } from "./piece";
import type { SenseArrow } from "./sense-arrows";
import { intrusion, type Surroundings } from "./surroundings";

const DIRECTIONS = 24;
const LEADING = 1.2;
/** A label's room is generous, so it may cut this far into something else. */
const TOUCH = 1.5;

/** A place for a caption on a wheel's face, or in the gap beside an arm. */
export interface Seat {
  readonly lines: readonly Text[];
  /** From the axis, in the frame of `guide` if there is one. The text itself stays level. */
  readonly offset: Vector;
  readonly guide: Piece | undefined;
  readonly cost: number;
}

/** The caption as one line, for a place outside the piece. */
export function captionLine({ caption }: Piece, size: number, brief: boolean): Text {
  const { name, teeth, held } = caption!;
  const count = teeth === undefined ? [] : [brief ? ` ${teeth}T` : ` ${teeth} teeth`];
  const notes = [...count, ...(held ? [", held"] : [])].join("");
  return { runs: [strong(name), ...(notes ? [quiet(notes)] : [])], size };
}

/** The ways to write a caption on a face, from the fullest to the smallest. */
function wordingsOf(piece: Piece, size: number, hemmedIn: boolean): Text[][] {
  const { name, teeth, held } = piece.caption!;
  if (teeth === undefined) return [[captionLine(piece, size, true)]];
  // Quiet text is too faint on a coloured face.
  const inLine = (scale: number): Text[] => {
    const { runs } = captionLine(piece, scale, true);
    return [{ runs: runs.map((run) => ({ ...run, ink: "text" })), size: scale }];
  };
  const stacked = (note: string, scale: number): Text[] => [
    { runs: [strong(name)], size: scale },
    { runs: [{ text: held ? `${note}, held` : note, ink: "text" }], size: scale - 1 },
  ];
  return [
    stacked(`${teeth} teeth`, size),
    stacked(`${teeth}T`, size),
    inLine(size),
    inLine(11),
    stacked(`${teeth}T`, 11),
    // A leader from outside would be crossed by the planets, so the teeth go in a note instead.
    ...(hemmedIn ? [[{ runs: [strong(name)], size: 11 }]] : []),
  ];
}

export const lacksTeeth = ({ caption }: Piece, { lines }: Seat): boolean =>
  caption?.teeth !== undefined && lines.flatMap(({ runs }) => runs).length === 1;

const labelsAt = (lines: readonly Text[], at: Vector): Label[] =>
  lines.map((text, k) => ({
    ...text,
    at: add(at, [0, LEADING * text.size * ((lines.length - 1) / 2 - k)]),
  }));

/** The place that stays clear through the whole cycle, below the axis if it can be. */
export function seatFor(
  piece: Piece,
  surroundings: Surroundings,
  arrow: SenseArrow | undefined,
  size: number,
): Seat | undefined {
  if (piece.inFront || (piece.kind !== "arm" && piece.kind !== "wheel")) return undefined;
  const guides = piece.kind === "arm" ? [piece] : [undefined, ...surroundings.armsNear(piece)];
  const seats = guides.flatMap((guide) => seatIn(guide, piece, surroundings, arrow, size) ?? []);
  return leastBy(seats, ({ cost }) => cost);
}

function seatIn(
  guide: Piece | undefined,
  piece: Piece,
  surroundings: Surroundings,
  arrow: SenseArrow | undefined,
  size: number,
): Seat | undefined {
  const { front, others, hidden, links } = surroundings.around(piece, guide, 80);
  const isArm = piece.kind === "arm";
  const [inner, outer] = piece.face;
  // Seen from a frame that turns, level text spins, and so does an arrow that keeps its place.
  const spins = (guide ? range(6) : [0]).map((k) => (k * TURN) / 12);
  const arrowRoom = (arrow?.course.guide === guide ? [0] : range(8)).flatMap((k) =>
    (arrow?.course.room ?? []).map((each) =>
      placedCapsule({ origin: ORIGIN, angle: (k * TURN) / 8 }, each),
    ),
  );
  const own = isArm ? [...piece.capsules, ...others] : [discAt(ORIGIN, inner)];
  const obstacles = [...own, ...arrowRoom, ...front, ...links];
  const radii = isArm
    ? [18, 26, 34, 42, 0, -18].map((beyond) => outer + beyond)
    : [0.45, 0.38, 0.53, 0.31, 0.61, 0.7, 0.8].map(
        (share) => inner + share * ((piece.root ?? outer) - inner),
      );
  const preferred = isArm ? heading(arrow?.course.room[2].from ?? ORIGIN) : -TURN / 4;

  let best: Seat | undefined;
  const hemmedIn = surroundings.isHemmedIn(piece);
  wordingsOf(piece, size, hemmedIn).forEach((lines, wording) => {
    const block = labelsAt(lines, ORIGIN).map((label) => capsuleOf(label));
    const spread = largest(
      block.map(({ from, to, radius }) => Math.max(magnitude(from), magnitude(to)) + radius),
    );
    const spun = spins.flatMap((angle) =>
      block.map((each) => placedCapsule({ origin: ORIGIN, angle }, each)),
    );
    radii.forEach((radius, rank) => {
      for (const k of range(DIRECTIONS)) {
        const swing = ((k % 2 ? 1 : -1) * Math.ceil(k / 2) * TURN) / DIRECTIONS;
        const effort = 2.5 * wording + 0.2 * rank + 1.5 * Math.abs(swing) + (guide ? 3 : 0);
        if (best && effort >= best.cost) break;
        const offset = polar(radius, preferred + swing);
        const room = spun.map(({ from, to, radius }) => ({
          from: add(from, offset),
          to: add(to, offset),
          radius,
        }));
        const reach = largest(
          room.map(({ from, to, radius }) => Math.max(magnitude(from), magnitude(to)) + radius / 2),
        );
        if (reach > (piece.root ?? Infinity) + 1) continue;
        const blocks = (other: Capsule): boolean =>
          reaches(other, offset, spread) && intrusion(room, [other]) > TOUCH;
        if (obstacles.some(blocks)) continue;
        const cost =
          effort + (!isArm && reach > outer ? 3 : 0) + Math.min(6, intrusion(room, hidden));
        if (!best || cost < best.cost) best = { lines, offset, guide, cost };
      }
    });
  });
  return best;
}

export function labelsInSeat(piece: Piece, seat: Seat, { pose, viewport }: Frame): Label[] {
  const offset = rotate(seat.offset, seat.guide?.frameIn(pose).angle ?? 0);
  return labelsAt(seat.lines, add(viewport.toFigure(piece.frameIn(pose).origin), offset));
}

/** An arm's name along its bar, if that is long enough. */
export function labelsOnBar(piece: Piece, { pose, viewport }: Frame): Label[] {
  if (!piece.bar) return [];
  const [from, to] = placed(viewport.place(piece.frameIn(pose)), piece.bar);
  const text = captionLine(piece, 12, true);
  if (widthOfText(text) > distance(from, to)) return [];
  return [{ ...text, at: between(from, to, 0.5), angle: upright(heading(subtract(to, from))) }];
}
