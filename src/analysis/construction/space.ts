import { ORIGIN, type Vector } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import { bodiesByPoint } from "../../mechanism/mobility";
import type { Pose } from "../../mechanism/pose";
import { GROUND_BODY, type Chain } from "../../solver/chain";
import { GROUND_ANGLE, type Skeleton } from "../../solver/skeleton";
import { captionsOf, vertexLetter, type Caption } from "../captions";
import { POLE } from "./step";

export interface Vertex {
  /** Its name in a drawing. Points that always move alike have the same one. */
  readonly id: string;
  readonly letter: string;
}

/** A point of the mechanism, with its vertex. */
export interface Site extends Vertex {
  readonly name: string;
  readonly place: Vector;
  /** For a coincident point such as B′: the body that it is on, and the point that it is under. */
  readonly under?: { readonly body: number; readonly name: string };
}

const FRAME: Site = { id: POLE, letter: POLE, name: "the frame", place: ORIGIN };

/** The space diagram: where the points are, and what they and the bodies are called. */
export class Space {
  readonly chain: Chain;
  readonly skeleton: Skeleton;
  readonly captions: readonly Caption[];
  readonly carriers: readonly (readonly number[])[];
  /** One for each point of the chain. */
  readonly sites: readonly Site[];

  private readonly coincident = new Map<string, Site>();

  constructor(
    readonly mechanism: Mechanism,
    readonly pose: Pose,
  ) {
    this.chain = mechanism.chain;
    this.skeleton = mechanism.motion.skeleton;
    this.captions = captionsOf(mechanism);
    this.carriers = bodiesByPoint(this.chain);
    const ids = this.vertexIds();
    this.sites = this.chain.points.map(({ name }, point) => ({
      id: ids[point],
      letter: ids[point] === POLE ? POLE : vertexLetter(this.mechanism, point),
      name,
      place: pose.position(point),
    }));
  }

  angleOf(body: number): number {
    return this.skeleton.angleOf(body).coordinate;
  }

  turns(body: number): boolean {
    return this.angleOf(body) !== GROUND_ANGLE;
  }

  /** "coupler BC", "ram D", "the motor". */
  nameOf(body: number): string {
    if (body === GROUND_BODY) return FRAME.name;
    const { noun, letters, name } = this.captions[body];
    if (this.mechanism.linkage.includes(body)) return `${noun} ${letters}`;
    return noun.endsWith(` ${name}`) ? noun : `the ${noun}`;
  }

  /** The point of a body that is at a point of the chain just now. */
  siteOn(body: number, point: number): Site {
    const { points } = this.chain.bodies[body];
    if (points.some((each) => each.point === point)) return this.sites[point];
    if (body === GROUND_BODY) return FRAME;
    if (!this.turns(body)) return this.sites[points[0].point];

    const key = `${body} ${point}`;
    const site = this.coincident.get(key) ?? this.primed(body, point);
    this.coincident.set(key, site);
    return site;
  }

  /** A body's own points, then the coincident points that have been named on it. */
  sitesOf(body: number): Site[] {
    return [
      ...this.chain.bodies[body].points.map(({ point }) => this.sites[point]),
      ...[...this.coincident.values()].filter(({ under }) => under?.body === body),
    ];
  }

  /** The letters at each vertex: "o, a, d" at the pole. */
  labels(): Map<string, string> {
    const letters = new Map([[POLE, new Set([POLE])]]);
    this.mechanism.points.forEach((_, point) => {
      const { id } = this.sites[point];
      // A fixed point that no moving body uses only marks a place.
      if (id === POLE && this.carriers[point].length === 1) return;
      letters.set(
        id,
        (letters.get(id) ?? new Set<string>()).add(vertexLetter(this.mechanism, point)),
      );
    });
    for (const { id } of this.coincident.values()) letters.set(id, new Set([id]));
    return new Map([...letters].map(([id, each]) => [id, [...each].join(", ")]));
  }

  /** Whether a letter could be taken for a point's. */
  uses(letter: string): boolean {
    return this.chain.points.some(({ name }) => name.toLowerCase() === letter);
  }

  private primed(body: number, point: number): Site {
    const { name, place } = this.sites[point];
    const taken = [...this.coincident.values(), ...this.sites].map(({ letter }) => letter);
    let primes = "′";
    while (taken.includes(vertexLetter(this.mechanism, point) + primes)) primes += "′";
    const letter = vertexLetter(this.mechanism, point) + primes;
    return { id: letter, letter, name: name + primes, place, under: { body, name } };
  }

  /** All the points of a body that cannot turn share one vertex. */
  private vertexIds(): string[] {
    let ids = this.chain.points.map((_, point) =>
      this.skeleton.fixedPoints.has(point) ? POLE : vertexLetter(this.mechanism, point),
    );
    this.chain.bodies.forEach(({ points }, body) => {
      if (this.turns(body)) return;
      const sharing = points.map(({ point }) => ids[point]);
      const shared = sharing.includes(POLE) ? POLE : sharing[0];
      ids = ids.map((id) => (sharing.includes(id) ? shared : id));
    });
    return ids;
  }
}
