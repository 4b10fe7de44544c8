import type { Vector } from "../../../math/vector";
import type { Anchor, Desk, Part } from "../../../scene/edit/parts";
import type { Filter } from "./picking";

/** A desk, with the metres that a pixel stands for. */
export interface Board extends Desk {
  readonly pixel: number;
}

/** An edit may name the part that is then chosen. */
export type Edit = ((board: Board) => Part | undefined) | ((board: Board) => void);

/** A part as it would be drawn, shown before it is. */
export interface Ghost {
  readonly shape: "bar" | "line" | "circle";
  /** A circle has its centre, and a place on its rim. */
  readonly through: readonly Vector[];
  readonly note?: string;
}

/** What is made round in a place: its coordinates, its ray or its mere bearing from the last, or nothing. */
export type Snap = "grid" | "ray" | "bearing" | "free";

/** One of the places that a tool asks for. */
export interface Ask {
  readonly hint: string;
  readonly snap: Snap;
  /** The parts that it notices: by default, all of them. */
  readonly among?: Filter;
  /** Whether it must be on one of those. */
  readonly strict?: boolean;
}

/** A way of drawing. It takes its places one tap at a time, or two in one drag. */
export interface Tool {
  readonly name: string;
  readonly key: string;
  readonly asks: readonly Ask[];
  /** Whether fewer places than it asks for are enough. */
  isDone?(anchors: readonly Anchor[]): boolean;
  ghost?(board: Board, anchors: readonly Anchor[]): Ghost | undefined;
  draw(board: Board, anchors: readonly Anchor[]): Part | undefined;
  /** Whether a tap that ends on bare paper also begins the next. */
  readonly chains?: boolean;
}

export const only =
  (...kinds: Part["kind"][]): Filter =>
  ({ kind }) =>
    kinds.includes(kind);
