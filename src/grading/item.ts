import type { Phrase } from "../analysis/construction/phrase";
import type { PolygonKind } from "../analysis/polygon";
import type { Vector } from "../math/vector";
import type { Kind } from "../units/units";

/**
 * How an answer is compared. A `rotation` needs its sense, a `signed` one is positive unless it has
 * a minus, a `bearing` is the same a turn later, and a `vertex` is a place in a diagram.
 */
export type Form = "magnitude" | "rotation" | "signed" | "bearing" | "vertex";

/** One thing that earns marks: a quantity to type, or a vertex to draw. All of it is in SI. */
export interface Item {
  /** "v(C)", "T1" or "velocity(c)". */
  readonly name: string;
  /** "velocity of C". */
  readonly meaning: string;
  readonly kind: Kind;
  readonly form: Form;
  /** The unit in which to show it. */
  readonly unit: string;
  readonly weight: number;
  /** Signed unless it is a magnitude or a vertex. */
  readonly exact: number;
  /** For a vertex, and for a magnitude that has a direction. */
  readonly vector?: Vector | undefined;
  readonly tolerance: number;
  /** The least value of which the tolerance is taken. Belts, gears and problems have none. */
  readonly floor: number;
  readonly allowance: number;
  /** Whether it belongs to a belt, a gear or a problem, which are calculated and not drawn. */
  readonly calculated: boolean;
  /** The body whose colour it takes. */
  readonly body?: number | undefined;
  readonly vertex?: { diagram: PolygonKind; point: number; letter: string } | undefined;
}

export type Verdict = "correct" | "follow-through" | "partial" | "wrong" | "missing" | "unreadable";

export const CREDIT: Readonly<Record<Verdict, number>> = {
  correct: 1,
  "follow-through": 1,
  partial: 0.5,
  wrong: 0,
  missing: 0,
  unreadable: 0,
};

/** An answer as it was understood, in SI. */
export interface Reading {
  /** Signed where the item is, and a sense was given. */
  readonly value: number;
  /** Whether a sense word or a sign was written. */
  readonly sensed: boolean;
  /** For a vertex, from the pole, and for a magnitude that was given a direction. */
  readonly vector?: Vector | undefined;
  /** The unit that it was written in. */
  readonly unit: string;
}

export interface Mark {
  readonly item: Item;
  readonly verdict: Verdict;
  /** The one known mistake that explains it. */
  readonly diagnosis: string | null;
  readonly reading: Reading | undefined;
  /** A few words for a table: "Correct", "Mirrored image". */
  readonly summary: string;
  /** Whole sentences. They name the mistake, and do not give the right value. */
  readonly feedback: Phrase;
}

/** Where a student's diagram lies on their sheet: a vector v belongs at pole + v ÷ scale. */
export interface Placing {
  readonly pole: Vector;
  /** SI to one drawing unit. */
  readonly scale: number;
  /** The student's label for each vertex of the construction that they drew. */
  readonly labels: ReadonlyMap<string, string>;
}

export interface Marking {
  /** The weighted mean credit, from 0 to 1. */
  readonly score: number;
  /** In the order of the question's items. */
  readonly marks: readonly Mark[];
  /** For each diagram that could be read. */
  readonly placings: Partial<Record<PolygonKind, Placing>>;
}

export function scoreOf(marks: readonly Pick<Mark, "item" | "verdict">[]): number {
  const total = marks.reduce((sum, { item }) => sum + item.weight, 0);
  const earned = marks.reduce((sum, { item, verdict }) => sum + item.weight * CREDIT[verdict], 0);
  return total > 0 ? earned / total : 0;
}
