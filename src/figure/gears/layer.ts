import type { Capsule } from "../../math/capsule";
import { add, ORIGIN, scale, type Vector } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { polygon, type Part, type Shape } from "../figure";
import type { Frame, Layer, LayerKind, LayerSetting } from "../layer";
import type { Lettering } from "../lettering";
import { pierced, ring, sweptCorners } from "../outlines";
import { scaledFrame } from "../viewport";
import { Captions } from "./captions";
import { lazy, placedCapsule, roomOf, type GearStyle, type Piece } from "./piece";
import { piecesOf, styleOf } from "./pieces";
import { seatFor, type Seat } from "./seats";
import { SenseArrow } from "./sense-arrows";
import { Surroundings } from "./surroundings";

const SHADOW_OFFSET: Vector = [1.5, -2.5];
/** Of planets with a radius under this, only the first has a sense arrow. */
const SMALL = 30;
/** A scale at which the parts that are sized in pixels count for nothing. */
const VAST = 1e7;

/** Gears on parallel axes, racks, and the arms that carry planets. */
export const GEAR_LAYER: LayerKind = {
  spread({ mechanism }, poses) {
    const pieces = piecesOf(mechanism, styleOf(mechanism, VAST, 0));
    return cornersOf(pieces, poses, VAST).map((corner) => scale(corner, 1 / VAST));
  },
  build: (setting) => new GearLayer(setting),
};

/** A piece with all that is drawn of it, each made once. */
interface Drawn {
  readonly piece: Piece;
  readonly shapes: readonly Shape[];
  readonly shadow: readonly Shape[];
  readonly halo: readonly Shape[];
  /** Its edge again, faint and in front of everything, if something passes over it. */
  readonly hiddenLines: readonly Shape[];
  readonly arrow: SenseArrow | undefined;
  readonly seat: Seat | undefined;
}

class GearLayer implements Layer {
  private readonly style: GearStyle;
  private readonly pieces: readonly Piece[];
  private readonly textSize: number;
  private readonly drawn = lazy(() => this.draw());
  private readonly captions = lazy(() => new Captions(this.setting, this.drawn(), this.textSize));

  constructor(private readonly setting: LayerSetting) {
    const { overview, extent } = setting;
    this.style = styleOf(overview.mechanism, setting.scale, extent);
    this.pieces = piecesOf(overview.mechanism, this.style);
    this.textSize = extent < 360 ? 12 : extent < 480 ? 13 : 14;
  }

  reach(): Iterable<Vector> {
    return cornersOf(this.pieces, this.setting.poses, this.setting.scale);
  }

  parts({ pose, viewport, highlighted, overlaid }: Frame): Part[] {
    const [solids, hiddenLines, arrows]: Part[][] = [[], [], []];
    for (const { piece, shapes, shadow, halo, arrow, ...rest } of this.drawn()) {
      const place = viewport.place(piece.frameIn(pose));
      const shaded = { ...place, origin: add(place.origin, SHADOW_OFFSET) };
      const beneath =
        piece.body === highlighted ? { shapes: halo, place } : { shapes: shadow, place: shaded };
      solids.push(beneath, { shapes, place });
      hiddenLines.push({ shapes: rest.hiddenLines, place });
      if (arrow && !overlaid) arrows.push(arrow.part(pose, viewport));
    }
    return [...solids, ...hiddenLines, ...arrows].filter(({ shapes }) => shapes.length > 0);
  }

  capsules({ pose, viewport }: Frame): (Capsule & { body: number })[] {
    return this.pieces.flatMap((piece) =>
      roomOf(piece, pose, viewport).map((each) => ({ ...each, body: piece.body })),
    );
  }

  claim(frames: readonly Frame[], cycle: Lettering): void {
    this.captions().claim(frames, cycle);
  }

  reserve(frame: Frame, lettering: Lettering, cycle: () => Lettering): void {
    if (!frame.overlaid) this.captions().reserve(frame, lettering, cycle);
  }

  annotate(frame: Frame, lettering: Lettering): Part[] {
    if (frame.overlaid) return [];
    for (const { arrow } of this.drawn()) {
      const place = arrow?.part(frame.pose, frame.viewport).place;
      if (place) lettering.avoid(arrow.course.room.map((each) => placedCapsule(place, each)));
    }
    // Unlike a point's letter, a name on a gear's face would seem to be that gear's.
    lettering.avoid(this.capsules(frame));
    return [{ shapes: this.captions().write(frame, lettering) }];
  }

  private draw(): Drawn[] {
    const { style, pieces, setting } = this;
    const surroundings = new Surroundings(setting, pieces);
    const bare = setting.detail === "thumbnail";
    const lowest = pieces[0]?.depth;
    return pieces.map((piece) => {
      const colour = style.colours[piece.body];
      const edges = piece.edge();
      const covered = piece.kind !== "arm" && surroundings.isCovered(piece);
      const isSmallCopy = piece.kind === "wheel" && !piece.caption && piece.radius < SMALL;
      const arrow = bare || isSmallCopy ? undefined : SenseArrow.of(piece, surroundings, style);
      const faces = piece.kind === "ring" ? [pierced(edges[0], edges[1])] : edges;
      const raised = piece.kind !== "arm" && piece.depth > Math.ceil(lowest);
      return {
        piece,
        shapes: piece.shapes(),
        shadow: raised ? faces.map((face) => polygon(face, { fill: "shadow", opacity: 0.12 })) : [],
        halo: edges.map((edge) => polygon(edge, { stroke: `${colour} wash`, width: 12 })),
        hiddenLines: covered ? hiddenLinesOf(piece, surroundings.isBuried(piece), style) : [],
        arrow,
        seat:
          bare || !piece.caption ? undefined : seatFor(piece, surroundings, arrow, this.textSize),
      };
    });
  }
}

/** A wheel that is wholly behind another is also tinted, all but its hub. */
function hiddenLinesOf(piece: Piece, buried: boolean, style: GearStyle): Shape[] {
  const colour = style.colours[piece.body];
  const edges = piece.edge();
  const look = { stroke: colour, width: 0.9 * style.toothLine, opacity: buried ? 0.9 : 0.55 };
  const strokes = edges.map((edge) => polygon(edge, look));
  if (!buried) return strokes;
  const hub = ring({ at: ORIGIN, radius: Math.min(1.8 * style.pin, piece.face[1]) });
  return [polygon(pierced(edges[0], hub), { fill: colour, opacity: 0.16 }), ...strokes];
}

/** The corners of boxes round the pieces in some poses, in pixels from the world's origin. */
function cornersOf(
  pieces: readonly Piece[],
  poses: readonly Pose[],
  pixelsPerMetre: number,
): Vector[] {
  return pieces.flatMap((piece) => {
    const discs =
      piece.kind === "wheel" || piece.kind === "ring"
        ? [{ at: ORIGIN, radius: piece.radius }]
        : piece.capsules.flatMap(({ from, to, radius }) =>
            [from, to].map((at) => ({ at, radius })),
          );
    const frames = poses.map((pose) => scaledFrame(piece.frameIn(pose), pixelsPerMetre));
    return sweptCorners(discs, frames);
  });
}
