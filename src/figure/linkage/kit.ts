import { clamp, largest, leastBy } from "../../math/numbers";
import {
  distance,
  magnitude,
  scale,
  toLocal,
  type Placement,
  type Vector,
} from "../../math/vector";
import type { Anatomy } from "../../mechanism/anatomy";
import { bodiesByPoint } from "../../mechanism/mobility";
import type { Pose } from "../../mechanism/pose";
import type { Link, Slider } from "../../scene/scene";
import { shaftsOf } from "../../scene/shafts";
import { GROUND_BODY } from "../../solver/chain";
import { bodyColours } from "../colours";
import type { Colour } from "../palette";

/** How a body is drawn. A yoke is a block with a slot of its own. */
export type Look = Link["shape"] | Slider["shape"] | "yoke";

export interface Spot {
  readonly point: number;
  readonly at: Vector;
  readonly pinned: boolean;
}

/** The stretch of a guide that one slider's origin runs over. */
export interface Track {
  readonly slider: number;
  /** The line, in the guide's frame. */
  readonly frame: Placement;
  readonly from: number;
  readonly to: number;
}

/** A chain, and enough of its poses to show how far each part goes. */
export interface Posed {
  readonly mechanism: Anatomy;
  readonly poses: readonly Pose[];
}

/** What the drawing of a mechanism's parts needs to know, in pixels at one scale. */
export class Kit<Subject extends Posed = Posed> {
  readonly mechanism: Subject["mechanism"];
  readonly colours: readonly Colour[];
  readonly carriers: readonly number[][];
  /** The width of a link. Every other thickness is a multiple of it. */
  readonly bar: number;
  readonly outline: number;

  constructor(
    readonly overview: Subject,
    readonly scale: number,
    /** The larger side of the whole drawing. */
    extent: number,
  ) {
    this.mechanism = overview.mechanism;
    const { chain } = this.mechanism;
    this.colours = bodyColours(overview.mechanism);
    this.carriers = bodiesByPoint(chain);
    const lengths = this.mechanism.linkage.map((body) =>
      largest(chain.bodies[body].points.map(({ local }) => magnitude(local))),
    );
    const shortest = Math.min(...lengths.filter((length) => length > 0)) * scale;
    const usual = clamp(2 + 0.04 * extent, 3.5, 25);
    this.bar = clamp(0.42 * shortest, 0.6 * usual, usual);
    this.outline = clamp(0.7 + this.bar / 18, 0.9, 1.75);
  }

  isSlider(body: number): boolean {
    return this.mechanism.chain.bodies[body].slide !== undefined;
  }

  /** Whether a link is on one shaft with a wheel, or a slider carries a rack. */
  isGeared(body: number): boolean {
    const { scene, chain, train } = this.mechanism;
    const { members } = shaftsOf(scene).get(chain.bodies[body].name)!;
    return members.some((name) => train.mounts.has(name) || train.racks.has(name));
  }

  look(body: number): Look {
    const { scene } = this.mechanism;
    // Beyond the linkage lie the wheels, which may guide a slider.
    const { shape } = [...scene.links, ...scene.sliders].at(body - 1) ?? { shape: "bar" };
    return shape === "block" && this.slidersOn(body).length > 0 ? "yoke" : shape;
  }

  spots(body: number): Spot[] {
    const { chain } = this.mechanism;
    const shown = chain.bodies[body].points.filter(({ point }) => !chain.points[point].hidden);
    return shown.map(({ point, local }) => ({
      point,
      at: scale(local, this.scale),
      pinned: this.carriers[point].length > 1,
    }));
  }

  guideOf(slider: number): number {
    return this.mechanism.chain.bodies[slider].slide!.guide;
  }

  slidersOn(guide: number): number[] {
    return this.mechanism.linkage.filter(
      (body) => this.isSlider(body) && this.guideOf(body) === guide,
    );
  }

  track(slider: number): Track {
    const { through, angle } = this.mechanism.chain.bodies[slider].slide!;
    const positions = this.overview.poses.map((pose) => pose.sliding(slider).position * this.scale);
    const frame = { origin: scale(through, this.scale), angle };
    return { slider, frame, from: Math.min(...positions), to: Math.max(...positions) };
  }

  /** Where a point goes, as seen from a body. */
  pathIn(body: number, point: number): Vector[] {
    return this.overview.poses.map((pose) =>
      scale(toLocal(pose.placement(body), pose.position(point)), this.scale),
    );
  }

  /** How far along a piston's own axis its head lies: at its farthest point, if it has a rod. */
  headOf(piston: number): number {
    return leastBy(this.spots(piston), ({ at }) => -Math.abs(at[0]))!.at[0];
  }

  /** Which way along its axis a piston's crown faces: away from its rod. */
  crownOf(piston: number): 1 | -1 {
    const head = this.headOf(piston);
    if (head !== 0) return head > 0 ? 1 : -1;
    const { bodies } = this.mechanism.chain;
    const pin = bodies[piston].points[0].point;
    const rod = this.carriers[pin].find((body) => body !== piston && body !== GROUND_BODY);
    const far =
      rod === undefined ? undefined : bodies[rod].points.find(({ point }) => point !== pin);
    return far && this.pathIn(piston, far.point)[0][0] > 0 ? -1 : 1;
  }

  /** The radius of a wheel or a disc. Each disc is smaller than the one behind, so all show. */
  radiusOf(body: number): number {
    if (this.isSlider(body)) {
      const guide = this.guideOf(body);
      const round = guide !== GROUND_BODY && ["wheel", "disc"].includes(this.look(guide));
      return round ? 0.68 * this.radiusOf(guide) : 2.5 * this.bar;
    }
    const [hub, ...others] = this.spots(body);
    const reach = others.map(
      ({ at, pinned }) => distance(hub.at, at) * (pinned ? 1.55 : 1) + 0.6 * this.bar,
    );
    return largest(reach);
  }
}
