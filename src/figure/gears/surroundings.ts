import { overlap, reaches, type Capsule } from "../../math/capsule";
import { distance, ORIGIN, rotate, scale, type Vector } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import type { LayerSetting } from "../layer";
import { scattered } from "../samples";
import { hoop, placedCapsule, type Piece } from "./piece";

const SAMPLES = 16;
/** Half the width of a link's bar and boss, as a share of the drawing. */
const LINK_SHARE = 0.03;

/** The share of a ring that wheels can fill and still leave room for a caption. */
const CROWDED = 0.3;

/** What lies round one piece, with its axis as the origin, in all the sampled poses at once. */
export interface Around {
  /** The pieces in front of it. */
  readonly front: readonly Capsule[];
  /** The pieces beside it or behind it. */
  readonly others: readonly Capsule[];
  /** The teeth of gears behind it, which show through as hidden lines. */
  readonly hidden: readonly Capsule[];
  readonly links: readonly Capsule[];
}

/** Where everything goes during the cycle, so that a caption can keep one place throughout. */
export class Surroundings {
  private readonly poses: readonly Pose[];
  /** For each pose, each piece's capsules, in pixels from the world's origin. */
  private readonly rooms: Capsule[][][];
  private readonly links: Capsule[][];

  constructor(
    private readonly setting: LayerSetting,
    readonly pieces: readonly Piece[],
  ) {
    const { poses, overview } = setting;
    const { scene, linkage } = overview.mechanism;
    const moving =
      linkage.length + scene.arms.length > 0 || pieces.some(({ kind }) => kind === "rack");
    this.poses = scattered(poses, moving ? SAMPLES : 1);
    this.rooms = this.poses.map((pose) =>
      pieces.map((piece) => {
        const frame = { origin: this.axisOf(piece, pose), angle: piece.frameIn(pose).angle };
        return piece.capsules.map((capsule) => placedCapsule(frame, capsule));
      }),
    );
    this.links = this.poses.map((pose) => linksIn(setting, pose));
  }

  /** Whether a piece in a nearer plane ever passes over it. */
  isCovered(piece: Piece): boolean {
    const own = this.pieces.indexOf(piece);
    return this.rooms.some((rooms) =>
      rooms.some(
        (room, k) => this.pieces[k].depth > piece.depth && intrusion(room, rooms[own]) > 1,
      ),
    );
  }

  /** Whether it is a wheel that lies wholly behind another. */
  isBuried(piece: Piece): boolean {
    return (
      piece.kind === "wheel" &&
      this.pieces.some(
        (other) =>
          other.kind === "wheel" &&
          other.depth > piece.depth &&
          other.radius >= piece.radius &&
          this.holds(other, piece),
      )
    );
  }

  /** Whether a ring round it is too full of wheels to have room inside for a caption. */
  isHemmedIn(piece: Piece): boolean {
    const filled = (ring: Piece): number =>
      this.pieces
        .filter((other) => other.kind === "wheel" && this.holds(ring, other))
        .reduce((share, { radius }) => share + (radius / ring.radius) ** 2, 0);
    return this.pieces.some(
      (ring) => ring.kind === "ring" && this.holds(ring, piece) && filled(ring) > CROWDED,
    );
  }

  /** As seen by one who rides on the piece's axis and turns as `guide` does, or does not turn. */
  around(piece: Piece, guide: Piece | undefined, margin: number): Around {
    const around = { front: [], others: [], hidden: [], links: [] } as Record<
      keyof Around,
      Capsule[]
    >;
    const within = this.pieces.map((other) => this.holds(piece, other));
    this.poses.forEach((pose, index) => {
      const angle = -(guide?.frameIn(pose).angle ?? 0);
      const axis = this.axisOf(piece, pose);
      const view = { origin: rotate(scale(axis, -1), angle), angle };
      const seen = (capsules: readonly Capsule[]): Capsule[] =>
        capsules
          .map((each) => placedCapsule(view, each))
          .filter((each) => reaches(each, ORIGIN, piece.radius + margin));
      this.pieces.forEach((other, k) => {
        if (other === piece) return;
        const room = seen(this.rooms[index][k]);
        (other.depth > piece.depth ? around.front : around.others).push(...room);
        if (room.length === 0 || other.depth >= piece.depth || other.kind === "arm") return;
        const at = { origin: this.axisOf(other, pose), angle: 0 };
        const teeth = hoop(0.5 * (other.face[1] + other.radius), other.radius);
        around.hidden.push(
          ...(other.kind === "wheel" && !within[k]
            ? seen(teeth.map((each) => placedCapsule(at, each)))
            : room),
        );
      });
      around.links.push(...seen(this.links[index]));
    });
    return around;
  }

  /** The arms that turn near a piece. What is written on it may have to turn with one. */
  armsNear(piece: Piece): Piece[] {
    const [pose] = this.poses;
    return this.pieces.filter(
      (arm) =>
        arm.kind === "arm" &&
        distance(this.axisOf(arm, pose), this.axisOf(piece, pose)) < arm.radius + piece.radius,
    );
  }

  private holds(outer: Piece, inner: Piece): boolean {
    const spare = outer.radius - 0.9 * inner.radius;
    return (
      outer !== inner &&
      this.poses.every(
        (pose) => distance(this.axisOf(outer, pose), this.axisOf(inner, pose)) <= spare,
      )
    );
  }

  private axisOf(piece: Piece, pose: Pose): Vector {
    return scale(piece.frameIn(pose).origin, this.setting.scale);
  }
}

/** About the room that the links and sliders take, in pixels from the world's origin. */
export function linksIn(setting: LayerSetting, pose: Pose): Capsule[] {
  const { chain, linkage } = setting.overview.mechanism;
  return linkage.flatMap((body) => {
    const places = chain.bodies[body].points.map(({ point }) =>
      scale(pose.position(point), setting.scale),
    );
    return places.map((to) => ({ from: places[0], to, radius: LINK_SHARE * setting.extent }));
  });
}

/** How deeply some capsules cut into others: the worst case, or 0. */
export function intrusion(room: readonly Capsule[], obstacles: readonly Capsule[]): number {
  let worst = 0;
  for (const own of room) {
    for (const other of obstacles) worst = Math.max(worst, overlap(own, other));
  }
  return worst;
}
