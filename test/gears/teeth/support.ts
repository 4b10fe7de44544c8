import { Overview } from "../../../src/analysis/overview";
import type { Piece } from "../../../src/figure/gears/piece";
import { piecesOf, styleOf } from "../../../src/figure/gears/pieces";
import { distanceToSegment } from "../../../src/math/capsule";
import { scale, toLocal, toWorld, type Placement, type Vector } from "../../../src/math/vector";
import { Mechanism } from "../../../src/mechanism/mechanism";
import { readScene } from "../../../src/scene/read";

export interface Sections {
  gears: Record<string, object>;
  meshes: string[][];
  [section: string]: unknown;
}

/** A scene whose first gear is driven, unless it names its drivers. */
export function mechanismOf(sections: Sections): Mechanism {
  const drivers = [{ body: Object.keys(sections.gears)[0], speed: "60 rpm cw" }];
  return new Mechanism(readScene(JSON.stringify({ linkwork: 1, drivers, ...sections }), {}));
}

export const pair = (first: object, second: object): Sections => ({
  gears: { A: first, B: second },
  meshes: [["A", "B"]],
});

export const planetary = (sun: number, planet: number, ring: number, count: number): Sections => ({
  gears: {
    sun: { teeth: sun },
    planet: { teeth: planet, carrier: "arm", count },
    ring: { teeth: ring, internal: true, coaxial: "sun", keyed: "ground" },
  },
  arms: { arm: { coaxial: "sun" } },
  meshes: [
    ["sun", "planet"],
    ["planet", "ring"],
  ],
});

/** Pixels for the usual module of 2 mm. */
const MODULE = 24;
const PIXELS = MODULE / 0.002;
const BAND = MODULE / 4;

/** A piece's outline, with its sides sorted into level bands so that few need to be tried. */
class Region {
  readonly corners: readonly Vector[];
  private readonly bands = new Map<number, [Vector, Vector][]>();

  constructor(readonly piece: Piece) {
    // A ring is everything outside its teeth.
    this.corners = piece.edge().at(-1)!;
    this.corners.forEach((from, k) => {
      const to = this.corners[(k + 1) % this.corners.length];
      const last = Math.floor(Math.max(from[1], to[1]) / BAND) + 1;
      for (let band = Math.floor(Math.min(from[1], to[1]) / BAND) - 1; band <= last; band++) {
        if (!this.bands.has(band)) this.bands.set(band, []);
        this.bands.get(band)!.push([from, to]);
      }
    });
  }

  /** How far a point is outside it, up to one band. Negative inside, by the even-odd rule. */
  gapAt(point: Vector): number {
    const [x, y] = point;
    let inside = this.piece.kind === "ring";
    let gap = BAND;
    for (const [from, to] of this.bands.get(Math.floor(y / BAND)) ?? []) {
      if (from[1] > y !== to[1] > y) {
        if (x < from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1])) inside = !inside;
      }
      if (Math.min(from[0], to[0]) - gap < x && x < Math.max(from[0], to[0]) + gap)
        gap = Math.min(gap, distanceToSegment(point, from, to));
    }
    return inside ? -gap : gap;
  }
}

function leastGap(a: Region, aFrame: Placement, b: Region, bFrame: Placement): number {
  const relative = { origin: toLocal(bFrame, aFrame.origin), angle: aFrame.angle - bFrame.angle };
  let least = BAND;
  for (const corner of a.corners) least = Math.min(least, b.gapAt(toWorld(relative, corner)));
  return least;
}

export interface Fit {
  /** The deepest that any tooth goes into its mate, in modules of 2 mm. */
  readonly overlap: number;
  /** The widest that any two mates are ever apart. */
  readonly parting: number;
  /** How many pairs of drawn gears were tried. */
  readonly pairs: number;
}

export const drawnPieces = (mechanism: Mechanism): Piece[] =>
  piecesOf(mechanism, styleOf(mechanism, PIXELS, 600));

/** Measures the outlines that the layer draws, where it places them, across the whole cycle. */
export function fitOf(mechanism: Mechanism, poses = 8, pieces = drawnPieces(mechanism)): Fit {
  const regions = pieces.filter(({ kind }) => kind !== "guide").map((piece) => new Region(piece));
  const named = (name: string): Region[] =>
    regions.filter(({ piece }) => piece.body === mechanism.bodyNamed(name));
  const mates = mechanism.scene.meshes.flatMap(({ gears }) => {
    const [as, bs] = gears.map(named);
    const count = as.length && bs.length && Math.max(as.length, bs.length);
    return Array.from({ length: count }, (_, k) => [as[k % as.length], bs[k % bs.length]]);
  });

  const overview = new Overview(mechanism);
  let [overlap, parting] = [0, 0];
  for (let k = 0; k < poses; k++) {
    // An irrational step meets the teeth at every stage of their engagement.
    const pose = mechanism.poseAt(overview.travelAt((k * Math.SQRT1_2 * 0.9) % 1));
    const frameOf = ({ piece }: Region): Placement => {
      const { origin, angle } = piece.frameIn(pose);
      return { origin: scale(origin, PIXELS), angle };
    };
    for (const [a, b] of mates) {
      const [aFrame, bFrame] = [frameOf(a), frameOf(b)];
      const gap = Math.min(leastGap(a, aFrame, b, bFrame), leastGap(b, bFrame, a, aFrame)) / MODULE;
      overlap = Math.max(overlap, -gap);
      parting = Math.max(parting, gap);
    }
  }
  return { overlap, parting, pairs: mates.length };
}
