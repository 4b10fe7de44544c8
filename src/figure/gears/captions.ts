import { overlap, type Capsule } from "../../math/capsule";
import type { Label, Shape, Text } from "../figure";
import type { Frame, LayerSetting } from "../layer";
import type { Lettering } from "../lettering";
import { FOOT } from "../scale-bar";
import { capsuleOf, quiet } from "../text";
import { leaderTo, writeByRack } from "./leaders";
import { perchesFor, sweepOf, type Disc } from "./perches";
import { discAt, placedCapsule, roomOf, type Piece } from "./piece";
import { captionLine, labelsInSeat, labelsOnBar, lacksTeeth, type Seat } from "./seats";
import { linksIn } from "./surroundings";

/** More captions than this on leaders would hide the train. The table still lists every gear. */
const MOST_OUTSIDE = 12;

interface Seated {
  readonly piece: Piece;
  readonly seat: Seat | undefined;
}

const isRound = ({ kind }: Piece): boolean => kind !== "rack" && kind !== "guide";

/** Names the pieces of a train: each in its seat or on its bar, or else from a perch outside. */
export class Captions {
  private readonly pieces: readonly Piece[];
  private readonly named: readonly Seated[];
  private perches: ReadonlyMap<Piece, Label> | undefined;

  constructor(
    private readonly setting: LayerSetting,
    drawn: readonly Seated[],
    private readonly size: number,
  ) {
    this.pieces = drawn.map(({ piece }) => piece);
    this.named = drawn.filter(({ piece }) => piece.caption);
  }

  claim(frames: readonly Frame[], cycle: Lettering): void {
    const straight = this.pieces.filter((piece) => !isRound(piece));
    cycle.avoid(this.sweeps(frames[0]).map(({ centre, radius }) => discAt(centre, radius)));
    for (const frame of frames) {
      const labels = this.named.flatMap((each) => labelsOn(each, frame));
      cycle.avoid(labels.map((label) => capsuleOf(label)));
      cycle.avoid(straight.flatMap((piece) => roomOf(piece, frame.pose, frame.viewport)));
    }
    this.writeTeeth(cycle);
  }

  /** A passing letter would otherwise drive a caption out of its place and back, every turn. */
  reserve(frame: Frame, lettering: Lettering, cycle: () => Lettering): void {
    this.perches ??= this.perch({ ...frame, pose: this.setting.poses[0] }, cycle);
    const seated = this.named.flatMap((each) => (each.seat ? labelsOn(each, frame) : []));
    for (const label of [...seated, ...this.perches.values()]) lettering.reserve(capsuleOf(label));
  }

  /** Writes the captions, and returns their leaders. */
  write(frame: Frame, lettering: Lettering): Shape[] {
    const leaders = this.named.flatMap((each) => {
      const { piece } = each;
      if (piece.kind === "rack") return writeByRack(piece, this.lineOf(piece), frame, lettering);
      const perch = this.perches?.get(piece);
      const isWritten = pinIfClear(perch ? [perch] : labelsOn(each, frame), lettering);
      if (!perch || !isWritten) return [];
      const copies = this.pieces.filter(
        ({ body, kind }) => body === piece.body && kind === piece.kind,
      );
      return leaderTo(copies, perch, this.coversOf(piece, frame), frame);
    });
    this.writeTeeth(lettering);
    return leaders;
  }

  private perch(frame: Frame, cycle: () => Lettering): Map<Piece, Label> {
    const written: Label[] = [];
    const outsiders = this.named.filter((each) => {
      const labels = labelsOn(each, frame);
      if (labels.length === 0 || clash(labels, written)) return isRound(each.piece);
      written.push(...labels);
      return false;
    });
    if (outsiders.length === 0) return new Map();
    const { viewport } = frame;
    const captions = outsiders.slice(0, MOST_OUTSIDE).map(({ piece }) => ({
      piece,
      text: this.lineOf(piece),
      sweep: sweepOf(piece, this.setting.poses, viewport),
    }));
    const pulleys = this.setting.overview.mechanism.belts
      .flatMap(({ path }) => path.contacts)
      .map(({ centre, pitchRadius }) => ({
        centre: viewport.toFigure(centre),
        radius: pitchRadius * viewport.scale,
      }));
    return perchesFor(captions, [...this.sweeps(frame), ...pulleys], cycle());
  }

  /** A planet's copies go where it goes. */
  private sweeps({ viewport }: Frame): Disc[] {
    return this.named.flatMap(({ piece }) =>
      isRound(piece) ? sweepOf(piece, this.setting.poses, viewport) : [],
    );
  }

  private lineOf(piece: Piece): Text {
    return captionLine(piece, this.size, this.setting.extent < 360);
  }

  /** Gives, at the figure's foot, the teeth of the wheels that have room only for their names. */
  private writeTeeth(lettering: Lettering): void {
    const uncounted = this.named.filter(({ piece, seat }) => seat && lacksTeeth(piece, seat));
    uncounted.forEach(({ piece: { caption } }, row) => {
      const runs = [quiet(`${caption!.name} has `), quiet(`${caption!.teeth!} teeth`)];
      const at = [lettering.frame.right - 14, FOOT + 15 * row] as const;
      pinIfClear([{ runs, size: 12, at, align: "end" }], lettering);
    });
  }

  /** The room taken in the figure by all that lies in front of a piece. */
  private coversOf({ depth }: Piece, { pose, viewport }: Frame): Capsule[] {
    const world = { origin: viewport.origin, angle: 0 };
    const links = linksIn(this.setting, pose).map((each) => placedCapsule(world, each));
    const nearer = this.pieces.filter((piece) => piece.depth > depth);
    return [...links, ...nearer.flatMap((piece) => roomOf(piece, pose, viewport))];
  }
}

const labelsOn = ({ piece, seat }: Seated, frame: Frame): Label[] =>
  seat ? labelsInSeat(piece, seat, frame) : labelsOnBar(piece, frame);

function clash(labels: readonly Label[], others: readonly Label[]): boolean {
  const [rooms, taken] = [labels, others].map((some) => some.map((label) => capsuleOf(label)));
  return taken.some((other) => rooms.some((room) => overlap(room, other) > 0));
}

function pinIfClear(labels: readonly Label[], lettering: Lettering): boolean {
  if (clash(labels, lettering.labels)) return false;
  for (const label of labels) lettering.pin(label);
  return true;
}
