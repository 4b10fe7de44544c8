import type { Vector } from "../../math/vector";
import type { Caption } from "../captions";
import type { PolygonKind, Side } from "../polygon";
import type { Phrase } from "./phrase";

/** The vertex of every fixed point. */
export const POLE = "o";

/** The drawing's unit: a centimetre of paper. */
export const PAPER_UNIT = "cm";

export interface Line {
  readonly through: string;
  readonly direction: Vector;
}

/**
 * What a step does to a drawing. Vertices are named by their letters, and rates as "omega(BC)",
 * "alpha(BC)", "sliding(block)" and "slidingAcceleration(block)". Every vector in it comes from
 * the space diagram, so it can be carried out on any drawing of the earlier steps.
 */
export type Operation =
  /** Changes nothing: a remark, a measurement, or a side between vertices that are there. */
  | { readonly kind: "note" }
  | { readonly kind: "pole" }
  /** A driver's rate, or (`solved`) rates that no ruler can find, and that the solver gives. */
  | { readonly kind: "given" | "solved"; readonly rates: readonly (readonly [string, number])[] }
  /** rate = Σ factor × other rate. */
  | {
      readonly kind: "ratio";
      readonly rate: string;
      readonly terms: readonly { readonly rate: string; readonly factor: number }[];
    }
  /** to = from + per × the product of the rates. */
  | {
      readonly kind: "vector";
      readonly from: string;
      readonly to: string;
      readonly per: Vector;
      readonly rates: readonly string[];
    }
  | ({ readonly kind: "line" } & Line)
  | { readonly kind: "cross"; readonly lines: readonly [Line, Line]; readonly to: string }
  /** to = from + along × side + across × the side turned 90° counter-clockwise. */
  | {
      readonly kind: "image";
      readonly from: string;
      readonly side: readonly [string, string];
      readonly along: number;
      readonly across: number;
      readonly to: string;
    }
  /** The rate for which to − from = per × rate. */
  | {
      readonly kind: "measure";
      readonly from: string;
      readonly to: string;
      readonly per: Vector;
      readonly rate: string;
    }
  /** rate = radius × |ω₁ − ω₂|. A body that cannot turn is left out of `rates`. */
  | {
      readonly kind: "rubbing";
      readonly radius: number;
      readonly rates: readonly string[];
      readonly rate: string;
    };

/** A move that changes nothing. */
export const NOTE: Operation = { kind: "note" };

/** Something drawn between two vertices. */
export interface Stroke {
  /** A `line` runs on past both ends, an `edge` bounds an image, and a `ray` leaves the pole. */
  readonly role: Side["role"] | "line" | "edge" | "ray";
  readonly body: number | undefined;
  readonly from: string;
  /** For a line, the vertex that will be found on it. At a dead centre it never is. */
  readonly to: string;
  readonly direction?: Vector;
  /** "⊥ BC". */
  readonly note?: string;
}

/** One line of arithmetic: symbol = formula = figures = result, remark. */
export interface Working {
  readonly symbol: Phrase;
  readonly formula?: Phrase;
  /** The formula with numbers and units put in. */
  readonly figures?: string;
  readonly result: string;
  /** Its sense or direction, or where it comes from. */
  readonly remark?: string;
  /** Its name among the mechanism's quantities, if it has one. */
  readonly quantity?: string;
  /** Whether it belongs in the list of answers. */
  readonly answer?: boolean;
}

/** Where a step's direction comes from, on the space diagram. */
export interface Pointer {
  readonly at: Vector;
  /** The other end of the link that it is measured from. */
  readonly base?: Vector;
  readonly direction?: Vector;
  /** Whether the way along that direction is known. */
  readonly sensed?: boolean;
}

/** What a step does. That is all that marking needs, and costs far less than its words. */
export interface Move {
  readonly diagram: PolygonKind;
  readonly operation: Operation;
  /** What it adds to the figure. */
  readonly strokes: readonly Stroke[];
  /** The mechanism's names for a part that it lays off, or a rubbing velocity that it finds. */
  readonly finds?: readonly string[];
}

/** How a step is explained. */
export interface Telling {
  readonly sentence: Phrase;
  readonly working?: readonly Working[];
  readonly body?: number | undefined;
  /** What it measures or copies, which stands out only during this step. */
  readonly lit?: readonly Stroke[];
  readonly pointer?: Pointer;
}

export interface Step extends Move, Telling {
  readonly working: readonly Working[];
}

/** What has been drawn and read off, in SI, with the poles at the origin. */
export interface Drawing {
  readonly velocity: Map<string, Vector>;
  readonly acceleration: Map<string, Vector>;
  readonly rates: Map<string, number>;
}

export interface Construction {
  readonly moves: readonly Move[];
  /** The same moves with their words, which are written when first asked for. */
  readonly steps: readonly Step[];
  /** What it calls each body. */
  readonly captions: readonly Caption[];
  /** The result of all the steps. */
  readonly drawing: Drawing;
  /** What a centimetre stands for in each diagram, in SI. */
  readonly scales: Readonly<Record<PolygonKind, number>>;
  /** The vertex of each point of the chain. */
  readonly vertexOf: readonly string[];
  /** The letters at each vertex that is a point's. Any other vertex is the tip of a part. */
  readonly labels: ReadonlyMap<string, string>;
  readonly answers: readonly Working[];
}
