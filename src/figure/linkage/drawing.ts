import { overlap, type Capsule } from "../../math/capsule";
import { leastBy } from "../../math/numbers";
import { add, scale, toWorld, type Vector } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { GROUND_BODY } from "../../solver/chain";
import { circle, lines, pointsOf, type Part, type Shape } from "../figure";
import type { Frame } from "../layer";
import { sweptCorners, type Disc } from "../outlines";
import { scaledFrame, type Viewport } from "../viewport";
import { Ground } from "./ground";
import type { Kit, Posed } from "./kit";
import { drawLink } from "./links";
import { drawSlider } from "./sliders";

const SHADOW_OFFSET: Vector = [1.5, -2.5];

interface DrawnBody {
  readonly body: number;
  /** A table lies behind the rack that it carries, and so behind the other layers. */
  readonly behind: boolean;
  readonly shapes: readonly Shape[];
  readonly shadow: readonly Shape[];
  readonly halo: readonly Shape[];
  readonly capsules: readonly Capsule[];
  /** The points of its outlines, for framing. */
  readonly rim: readonly Disc[];
}

/** A mechanism's parts at one scale: built once, and only placed for each pose. */
export class Drawing<Subject extends Posed = Posed> {
  readonly ground: Ground;
  readonly groundShapes: readonly Shape[];
  /** From the back to the front. */
  private readonly bodies: DrawnBody[];

  constructor(readonly kit: Kit<Subject>) {
    this.ground = new Ground(kit);
    const marks = kit.spots(GROUND_BODY).filter(({ pinned }) => !pinned);
    this.groundShapes = [
      ...this.ground.shapes,
      ...marks.map(({ at }) => crossAt(at, 0.25 * kit.bar)),
    ];

    const order = kit.mechanism.linkage.toSorted((a, b) => this.depthOf(a) - this.depthOf(b));
    this.bodies = order.map((body) => {
      const solid = kit.isSlider(body) ? drawSlider(kit, body) : drawLink(kit, body);
      const colour = kit.colours[body];
      // A pin goes in with the front body that it holds, so that other links can pass over it.
      const own = kit
        .spots(body)
        .filter(
          ({ point, pinned }) =>
            pinned && order.findLast((each) => kit.carriers[point].includes(each)) === body,
        );
      const pins = own.map(({ at }) =>
        circle(at, 0.38 * kit.bar, { fill: "card", stroke: "text", width: 0.8 * kit.outline }),
      );
      const round =
        kit.look(body) === "disc" || (kit.look(body) === "wheel" && kit.slidersOn(body).length > 0);
      return {
        body,
        behind: kit.isSlider(body) && kit.isGeared(body),
        shapes: [
          ...solid.shapes(colour, kit.outline, round ? `${colour} wash` : undefined),
          ...pins,
        ],
        shadow: solid.shadow(),
        halo: solid.edges(`${colour} wash`, 14),
        capsules: solid.capsules,
        rim: solid.pieces.flatMap(({ outline }) => outline.map((at) => ({ at, radius: 0 }))),
      };
    });
  }

  parts({ pose, viewport, highlighted }: Frame, where: "behind" | "in front"): Part[] {
    const bodies = this.bodies.filter(({ behind }) => behind === (where === "behind"));
    return bodies.flatMap(({ body, shapes, shadow, halo }) => {
      const place = viewport.place(pose.placement(body));
      const shaded = {
        ...place,
        origin: add(place.origin, scale(SHADOW_OFFSET, this.kit.bar / 20)),
      };
      return [
        body === highlighted ? { shapes: halo, place } : { shapes: shadow, place: shaded },
        { shapes, place },
      ];
    });
  }

  /** A dot on every point, in front of everything, so that a letter always has its point. */
  centres(pose: Pose, viewport: Viewport): Shape[] {
    const { bar, carriers, mechanism } = this.kit;
    return carriers.slice(0, mechanism.points.length).flatMap((bodies, point) => {
      if (bodies.length === 1 && bodies[0] === GROUND_BODY) return [];
      const radius = bodies.length > 1 ? 0.12 * bar : Math.min(3.5, 0.25 * bar);
      return [circle(viewport.toFigure(pose.position(point)), radius, { fill: "text" })];
    });
  }

  /** The room that each body takes in the figure, from the back to the front. */
  capsules(pose: Pose, viewport: Viewport): (Capsule & { body: number })[] {
    const ground = { body: GROUND_BODY, capsules: this.ground.capsules };
    return [ground, ...this.bodies].flatMap(({ body, capsules }) => {
      const place = viewport.place(pose.placement(body));
      return capsules.map(({ from, to, radius }) => ({
        body,
        from: toWorld(place, from),
        to: toWorld(place, to),
        radius,
      }));
    });
  }

  /** The choice whose place in the figure, from its first point to its last, the parts cross least. */
  clearestOf<Choice>(
    choices: readonly Choice[],
    placeOf: (choice: Choice) => readonly Vector[],
    poses: readonly Pose[],
    viewport: Viewport,
  ): Choice {
    const every = Math.ceil(poses.length / 16);
    const parts = poses
      .filter((_, index) => index % every === 0)
      .flatMap((pose) => this.capsules(pose, viewport));
    return leastBy(choices, (choice) => {
      const place = placeOf(choice);
      const room = { from: place[0], to: place[place.length - 1], radius: 7 };
      return parts.filter((part) => overlap(room, part) > 0).length;
    })!;
  }

  /** Points that enclose everything in these poses, in pixels from the world's origin. */
  reach(poses: readonly Pose[]): Vector[] {
    const swept = this.bodies.flatMap(({ body, rim }) => {
      const frames = poses.map((pose) => scaledFrame(pose.placement(body), this.kit.scale));
      return sweptCorners(rim, frames);
    });
    return [...this.groundShapes.flatMap(pointsOf), ...swept];
  }

  /** Wheels and barrels lie behind, then cranks, then slotted links and their blocks, then rods. */
  private depthOf(body: number): number {
    const { kit } = this;
    const look = kit.look(body);
    if (look === "wheel" || look === "cylinder") return 0;

    if (kit.isSlider(body))
      return kit.guideOf(body) === GROUND_BODY ? 1 : this.depthOf(kit.guideOf(body)) + 0.1;
    if (kit.slidersOn(body).length > 0) return 3;
    return kit.spots(body).some(({ point }) => kit.carriers[point].includes(GROUND_BODY)) ? 2 : 4;
  }
}

function crossAt(at: Vector, arm: number): Shape {
  const strokes = [[arm, 0] as const, [0, arm] as const].map((half) => [
    add(at, half),
    add(at, scale(half, -1)),
  ]);
  return lines(strokes, { stroke: "quiet", width: 1 });
}
