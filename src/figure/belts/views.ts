import type { BeltRun } from "../../belts/belt";
import type { Capsule } from "../../math/capsule";
import { clamp } from "../../math/numbers";
import {
  add,
  direction,
  dot,
  perpendicular,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";
import { polygon, type Shape } from "../figure";
import { band } from "../outlines";
import type { Course } from "./course";
import type { Drum } from "./drums";
import type { Stop } from "./route";

/** A few words that stand beside a place. */
export interface Tag {
  readonly text: string;
  readonly at: Vector;
  /** The direction in which they would best stand. */
  readonly towards: Vector;
  readonly strong?: boolean;
}

/** One view of a belt and its pulleys, in pixels from the world's origin. */
export interface View {
  /** One for each belt that is seen. */
  readonly courses: readonly Course[];
  /** The pulleys that are seen along their axes. */
  readonly faces: readonly { readonly pulley: string; readonly centre: Vector }[];
  readonly drums: readonly Drum[];
  readonly shafts: readonly Capsule[];
  /** What is drawn in front of the belt, such as a fork. */
  readonly before: readonly Shape[];
  readonly tags: readonly Tag[];
}

export interface ViewSetting {
  readonly run: BeltRun;
  readonly route: readonly Stop[];
  /** Pixels for a metre. */
  readonly pixels: number;
  /** The larger side of the whole drawing, in pixels. */
  readonly extent: number;
  /** The belt's thickness as drawn, in pixels. */
  readonly thickness: number;
}

/** The axes of a second view: along the line of centres, and away from the first view. */
export interface Axes {
  readonly along: Vector;
  readonly away: Vector;
}

/** A second view goes below a drive that lies flat, and to the right of one that stands. */
export function axesOf({ path: { contacts, belt } }: BeltRun): Axes {
  const paired = contacts.length === 2 || belt.quarterTurn;
  const line: Vector = paired ? subtract(contacts[1].centre, contacts[0].centre) : [1, 0];
  const along = direction(line);
  const normal = perpendicular(along);
  return { along, away: dot(normal, [0.99, -1]) > 0 ? normal : scale(normal, -1) };
}

export const placeOn = ({ along, away }: Axes, u: number, v: number): Vector =>
  add(scale(along, u), scale(away, v));

/** The belt's width as drawn: true, unless that would be too thin to see. */
export function drawnWidth({ run, pixels, thickness }: ViewSetting): number {
  const { width, kind } = run.path.belt;
  const least = kind === "flat" ? 1.8 * thickness : Math.max(4, 0.65 * thickness);
  return clamp((width ?? 0) * pixels, least, 6 * thickness);
}

export const shaftShape = ({ from, to, radius }: Capsule): Shape =>
  polygon(band([from, to].map((at) => ({ at, radius }))), {
    fill: "ground",
    stroke: "quiet",
    width: 1,
  });
