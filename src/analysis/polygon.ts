import { convexHull } from "../math/hull";
import { leastBy } from "../math/numbers";
import {
  ORIGIN,
  add,
  cross,
  magnitude,
  perpendicular,
  scale,
  subtract,
  type Vector,
} from "../math/vector";
import type { Mechanism } from "../mechanism/mechanism";
import { bodiesByPoint } from "../mechanism/mobility";
import type { Pose } from "../mechanism/pose";
import { GROUND_BODY } from "../solver/chain";
import { GROUND_ANGLE } from "../solver/skeleton";
import { captionsOf, spell, vertexLetter } from "./captions";

export type PolygonKind = "velocity" | "acceleration";

/** A place in the polygon: a velocity or an acceleration, in SI. */
export type Locate = (pose: Pose) => Vector;

export interface Vertex {
  /** Lower-case letters, several where points always move alike. */
  readonly label: string;
  readonly at: Locate;
}

export interface Side {
  /** `whole` is one point's motion relative to another of its link. The rest are named parts. */
  readonly role: "whole" | "sliding" | "radial" | "tangential" | "coriolis";
  readonly body: number;
  readonly from: Locate;
  readonly to: Locate;
  /** "bc", or for a part of an acceleration, "radial". The resultant of such parts has none. */
  readonly name: string | undefined;
  /** What is known of its direction before it is drawn, such as "⊥ BC". */
  readonly note: string;
}

/** A link's points make a figure like the link itself. */
export interface Image {
  readonly body: number;
  readonly letters: string;
  readonly corners: readonly Locate[];
  /** Points in one line have an image with no area. */
  readonly flat: boolean;
}

const POLE: Vertex = { label: "o", at: () => ORIGIN };

/** A velocity or acceleration polygon, as functions of the pose. */
export class Polygon {
  /** The first is the pole. */
  readonly vertices: Vertex[] = [];
  readonly sides: Side[] = [];
  readonly images: Image[] = [];
  /** A sentence for each primed vertex. */
  readonly coincident: { label: string; meaning: string }[] = [];

  private readonly carriers: number[][];

  constructor(
    private readonly mechanism: Mechanism,
    readonly kind: PolygonKind,
  ) {
    this.carriers = bodiesByPoint(mechanism.chain);
    this.addVertices();
    for (const body of mechanism.movingBodies) {
      const { name, points } = mechanism.chain.bodies[body];
      if (points.length === 0 || mechanism.train.racks.has(name)) continue;
      if (this.turns(body)) this.addLink(body);
      if (mechanism.chain.bodies[body].slide) this.addSlider(body);
    }
  }

  private turns(body: number): boolean {
    return this.mechanism.motion.skeleton.angleOf(body).coordinate !== GROUND_ANGLE;
  }

  private nameOf(point: number): string {
    return this.mechanism.chain.points[point].name;
  }

  /** One point's own vertex. A fixed point's is the pole. */
  private endOf(point: number): Vertex {
    if (this.mechanism.motion.skeleton.fixedPoints.has(point)) return POLE;
    return { label: vertexLetter(this.mechanism, point), at: (pose) => pose[this.kind](point) };
  }

  /** All the points of a body that cannot turn share one vertex. The ground's is the pole. */
  private addVertices(): void {
    const sharing = new Map<string, number[]>([[`body ${GROUND_BODY}`, []]]);
    this.mechanism.points.forEach((_, point) => {
      const body = this.carriers[point].find((each) => !this.turns(each));
      // A fixed point that no moving body uses only marks a place.
      if (body === GROUND_BODY && this.carriers[point].length === 1) return;
      const key = body === undefined ? `point ${point}` : `body ${body}`;
      sharing.set(key, [...(sharing.get(key) ?? []), point]);
    });
    for (const points of sharing.values()) {
      const letters = points.map((point) => vertexLetter(this.mechanism, point));
      const pole = this.vertices.length === 0;
      const label = [...new Set(pole ? ["o", ...letters] : letters)].join(", ");
      this.vertices.push({ label, at: pole ? POLE.at : this.endOf(points[0]).at });
    }
  }

  /** The point of a body that the construction reaches first. */
  private baseOf(body: number): number {
    const { chain, motion } = this.mechanism;
    const points = chain.bodies[body].points.map(({ point }) => point);
    return leastBy(points, (point) => motion.plan.steps.findIndex((step) => step.point === point))!;
  }

  private addLink(body: number): void {
    const { chain } = this.mechanism;
    const { points } = chain.bodies[body];
    const base = this.baseOf(body);
    const others = points.map(({ point }) => point).filter((point) => point !== base);
    const joints = others.filter((point) => this.carriers[point].length > 1);
    for (const point of joints.length > 0 ? joints : others.slice(0, 1)) {
      this.addRelative(body, base, point, this.endOf(point));
    }
    if (points.length < 3) return;
    const corners = convexHull(points, ({ local }) => local);
    const area = corners.reduce(
      (sum, { local }, k) => sum + cross(corners.at(k - 1)!.local, local),
      0,
    );
    this.images.push({
      body,
      letters: spell(
        corners
          .map(({ point }) => point)
          .sort((a, b) => a - b)
          .map((point) => this.nameOf(point)),
      ),
      corners: corners.map(({ point }) => this.endOf(point).at),
      flat: area < 1e-6 * chain.size ** 2,
    });
  }

  /** The side from `base` to the point of `body` that lies at `point`, with its two parts. */
  private addRelative(body: number, base: number, point: number, end: Vertex): void {
    const start = this.endOf(base);
    const [from, to] = [start.at, end.at];
    const link = spell([this.nameOf(base), this.nameOf(point)]);
    if (this.kind === "velocity") {
      const name = spell([start.label, end.label]);
      this.sides.push({ role: "whole", body, from, to, name, note: `⊥ ${link}` });
      return;
    }
    const tip: Locate = (pose) => {
      const arm = subtract(pose.position(point), pose.position(base));
      return add(from(pose), scale(arm, -(pose.omega(body) ** 2)));
    };
    this.sides.push(
      { role: "whole", body, from, to, name: undefined, note: "" },
      { role: "radial", body, from, to: tip, name: "radial", note: `∥ ${link}` },
      { role: "tangential", body, from: tip, to, name: "tangential", note: `⊥ ${link}` },
    );
  }

  private addSlider(body: number): void {
    const { slide, points } = this.mechanism.chain.bodies[body];
    const { guide } = slide!;
    const { point } = points[0];
    const end = this.endOf(point);
    const start = this.turns(guide)
      ? this.addCoincident(guide, point)
      : guide === GROUND_BODY
        ? POLE
        : this.endOf(this.baseOf(guide));
    const sliding = { role: "sliding", body, to: end.at, note: "along the guide" } as const;
    if (this.kind === "velocity" || !this.turns(guide)) {
      this.sides.push({ ...sliding, from: start.at, name: spell([start.label, end.label]) });
      return;
    }
    const tip: Locate = (pose) => add(start.at(pose), pose.coriolis(body));
    this.sides.push(
      {
        role: "coriolis",
        body,
        from: start.at,
        to: tip,
        name: "Coriolis",
        note: "across the guide",
      },
      { ...sliding, from: tip, name: "sliding" },
    );
  }

  /** b′: the point of a turning guide that lies under B at this instant. */
  private addCoincident(guide: number, point: number): Vertex {
    const base = this.baseOf(guide);
    const at: Locate = (pose) => {
      const arm = subtract(pose.position(point), pose.position(base));
      const omega = pose.omega(guide);
      if (this.kind === "velocity")
        return add(pose.velocity(base), scale(perpendicular(arm), omega));
      const relative = add(
        scale(perpendicular(arm), pose.alpha(guide)),
        scale(arm, -omega * omega),
      );
      return add(pose.acceleration(base), relative);
    };
    let label = `${vertexLetter(this.mechanism, point)}′`;
    while (this.vertices.some((vertex) => vertex.label === label)) label += "′";
    const { noun, letters } = captionsOf(this.mechanism)[guide];
    const part = noun === "link" || noun === "slider" ? `${noun} ${letters}` : `the ${noun}`;
    this.vertices.push({ label, at });
    this.coincident.push({ label, meaning: `is the point of ${part} under ${this.nameOf(point)}` });
    this.addRelative(guide, base, point, { label, at });
    return { label, at };
  }
}

/** The length of a side in one pose. */
export const sizeOfSide = ({ from, to }: Side, pose: Pose): number =>
  magnitude(subtract(to(pose), from(pose)));
