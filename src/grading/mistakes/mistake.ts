import type { Phrase } from "../../analysis/construction/phrase";
import { scale } from "../../math/vector";
import type { Item } from "../item";
import type { ProblemScheme } from "../problem/scheme";
import type { SceneScheme } from "../scene/scheme";
import type { Mistaken } from "../scheme";

export type Outcome = Omit<Mistaken, "name">;

/** A mistake that students make, and what it produces for any item of any question. */
export interface Mistake {
  /** The diagnosis. */
  readonly name: string;
  /** A few words for a table. */
  readonly title: string;
  /** What went wrong, without the right value. */
  advice(item: Item): Phrase;
  inScene?(scheme: SceneScheme, item: Item): readonly Outcome[];
  inProblem?(scheme: ProblemScheme, item: Item): readonly Outcome[];
}

/** The right answer, multiplied. */
export const times = ({ exact, vector }: Item, factor: number): Outcome => ({
  value: exact * factor,
  vector: vector && scale(vector, factor),
  factor,
});

export const madeBy = (
  { name }: Mistake,
  { value, vector, factor, advice }: Outcome,
): Mistaken => ({
  name,
  value,
  vector,
  factor,
  advice,
});
