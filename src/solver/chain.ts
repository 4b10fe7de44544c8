import { unwrap } from "../math/angle";
import type { Vector } from "../math/vector";

/** A kinematic chain as plain data: what the solver is given. Indices refer to its own lists. */
export interface Chain {
  readonly points: readonly ChainPoint[];
  /** The first is the ground. Bodies that share a point are pinned there. */
  readonly bodies: readonly Body[];
  readonly couplings: readonly Coupling[];
  /** The first one's travel names the pose. The others move in proportion to their speeds. */
  readonly drives: readonly Drive[];
  /** A typical length. Tolerances are shares of it, so a watch and a crane behave alike. */
  readonly size: number;
}

export const GROUND_BODY = 0;

export interface ChainPoint {
  readonly name: string;
  readonly sketch: Vector;
  /** Whether its sketched place counts in choosing the assembly. */
  readonly sketched: boolean;
  /** Whether it only joins a wheel or a rack to the chain. Such points come last. */
  readonly hidden?: boolean;
}

export interface Body {
  readonly name: string;
  /** Its points in its own frame. On a moving body the first is at the origin. A mere wheel has none. */
  readonly points: readonly BodyPoint[];
  readonly sketchAngle: number;
  readonly slide?: Slide;
}

export interface BodyPoint {
  readonly point: number;
  readonly local: Vector;
}

/** The body's origin runs along a line fixed in `guide`, and its x axis lies along that line. */
export interface Slide {
  readonly guide: number;
  readonly through: Vector;
  readonly angle: number;
  readonly sketchPosition: number;
  /** The least and greatest position, where it has ends as a rack does. */
  readonly range?: readonly [number, number];
}

/** A body's absolute angle, or a slider's position along its guide. */
export interface Freedom {
  readonly body: number;
  readonly moves: "angle" | "position";
}

/** A key, mesh, belt or rack: Σ factor × freedom = constant. */
export interface Coupling {
  readonly terms: readonly (Freedom & { readonly factor: number })[];
  readonly constant: number;
  /** Whether it keys its one body to the ground. */
  readonly grounded?: boolean;
}

export interface Drive extends Freedom {
  readonly start: number;
  readonly speed: number;
  readonly acceleration: number;
}

/** Whether the sketch shows the first driver at its starting value, and not a little way off. */
export function isSketchedAtStart({ bodies, drives, size }: Chain): boolean {
  const [{ body, moves, start }] = drives;
  const { sketchAngle, slide } = bodies[body];
  const gap =
    moves === "angle" ? unwrap(sketchAngle, start) - start : (slide!.sketchPosition - start) / size;
  return Math.abs(gap) < 1e-4;
}
