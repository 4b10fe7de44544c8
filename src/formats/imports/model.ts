import type { Vector } from "../../math/vector";
import { MOST_BODIES } from "../../scene/limits";
import { GROUND } from "../../scene/scene";
import { LinkworkError } from "../../text/error";
import type { LengthUnit } from "../../units/units";

/** Four to a body is more than any chain has, and keeps the work on a file short. */
export const MOST_JOINTS = 4 * MOST_BODIES;

/** Every `line` here is a line of the other simulator's file. */
export interface Point {
  readonly at: Vector;
  readonly line: number;
}

export interface Link {
  readonly points: Set<string>;
  readonly line: number;
  /** Its points as the file measures them, when that is not where they are drawn. */
  shape?: ReadonlyMap<string, Vector>;
}

export interface Slide {
  /** The link that slides without turning. Left out, `point` is a pin in a slot. */
  link?: string;
  guide: string;
  /** A point that runs along the line, and a point of the guide that may lie on it. */
  point?: string;
  through?: string;
  readonly at: Vector;
  /** The line's direction in the starting pose, in radians from the x axis. */
  readonly angle: number;
  /** Whether either of the two links may be made the slider. */
  readonly reversible?: boolean;
  /** Set once the two have changed places, which reverses an input's speed. */
  reversed?: boolean;
  readonly line: number;
}

/** A motor at a pin, a link turned relative to the ground, or a pushed slide. */
export type Driven =
  | { readonly pin: string; readonly links: readonly string[] }
  | { readonly link: string }
  | { readonly slide: Slide };

export interface Input {
  readonly driven: Driven;
  /** In rpm counter-clockwise, or in units a second along the slide. */
  readonly speed: number;
  /** A slide's starting position, when the drawing does not show it. */
  readonly position?: number;
  readonly line: number;
}

/** Another simulator's mechanism, in terms that all of them share. The ground is a link. */
export class Model {
  title: string | undefined;
  readonly points = new Map<string, Point>();
  readonly links = new Map<string, Link>([[GROUND, { points: new Set(), line: 1 }]]);
  readonly slides: Slide[] = [];
  readonly inputs: Input[] = [];
  readonly traces: string[] = [];
  /** What was left out or assumed, a sentence each. */
  readonly notes: string[] = [];

  constructor(readonly units: LengthUnit) {}

  get ground(): Set<string> {
    return this.links.get(GROUND)!.points;
  }

  addPoint(name: string, point: Point, links: readonly string[] = []): void {
    this.points.set(name, point);
    for (const link of links) this.link(link, point.line).points.add(name);
  }

  addSlide(slide: Slide): Slide {
    this.link(slide.guide, slide.line);
    if (slide.link !== undefined) this.link(slide.link, slide.line);
    this.slides.push(slide);
    return slide;
  }

  /** The link of that name, which is made if it is new. */
  link(name: string, line: number): Link {
    const link = this.links.get(name) ?? { points: new Set<string>(), line };
    if (this.links.set(name, link).size - 1 <= MOST_BODIES) return link;
    throw new LinkworkError(
      `the mechanism has more than the limit of ${MOST_BODIES} bodies. Split it into smaller ones.`,
      line,
    );
  }

  /** Where a link has one of its points. */
  placeOn(link: string, point: string): Vector {
    return this.links.get(link)!.shape?.get(point) ?? this.points.get(point)!.at;
  }

  leaveOut(what: string): void {
    this.notes.push(`Left out: ${what}.`);
  }

  assume(what: string): void {
    this.notes.push(`Assumed: ${what}.`);
  }
}

/** One simulator's files. */
export interface Format {
  readonly name: string;
  /** How to give a mechanism an input in that simulator, as an instruction with no full stop. */
  readonly toDrive: string;
  /** Whether the text is meant to be in this format, even if it is damaged or must be refused. */
  recognises(text: string): boolean;
  read(text: string): Model;
}
