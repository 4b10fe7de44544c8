import type { PolygonKind } from "../analysis/polygon";
import type { ExerciseData } from "../scene/exercise-schema";
import type { Field } from "../scene/field";
import { quoted, unknownName } from "../text/nearest";
import { LinkworkError } from "../text/error";
import type { Item } from "./item";
import { namer } from "./names";

const WIDEST_TOLERANCE = 0.5;

/** What an exercise asks for, and how it is marked. */
export interface Terms {
  readonly ask: readonly string[];
  readonly draw: readonly PolygonKind[];
  /** By the name of the item. Any other has a weight of 1. */
  readonly weights: ReadonlyMap<string, number>;
  readonly tolerance?: number | undefined;
}

function readTolerance({ tolerance: written }: ExerciseData, field: Field): number | undefined {
  if (written === undefined) return undefined;
  const tolerance = field.quantity(written, "ratio");
  if (tolerance > 0 && tolerance <= WIDEST_TOLERANCE) return tolerance;
  throw field.fault(
    `is ${quoted(written)}. Write a percentage above 0% and up to 50%, such as 5%.`,
  );
}

/** All but the weights, which need the items. `spelt` gives a quantity's usual name, or throws. */
export function readTerms(
  data: ExerciseData,
  field: Field,
  spelt: (written: string, field: Field) => string,
): Terms {
  const ask = (data.ask ?? []).map((written, k) => spelt(written, field.at("ask", k)));
  const again = ask.findIndex((name, k) => ask.indexOf(name) < k);
  if (again >= 0)
    throw new LinkworkError(`${ask[again]} is asked twice. Keep one.`, field.at("ask", again).line);
  const draw = (["velocity", "acceleration"] as const).filter((kind) => data.draw?.includes(kind));
  return { ask, draw, weights: new Map(), tolerance: readTolerance(data, field.at("tolerance")) };
}

export function readWeights(
  { marks }: ExerciseData,
  field: Field,
  items: readonly Item[],
): Map<string, number> {
  const names = items.map(({ name }) => name);
  const named = namer(names);
  const weights = new Map<string, number>();
  for (const [key, written] of marks ?? []) {
    const [name, place] = [named(key), field.at(key)];
    if (name === undefined)
      throw new LinkworkError(`in "marks", ${unknownName("asked item", key, names)}`, place.line);
    const weight = place.quantity(written, "number");
    if (weight < 0) throw place.fault(`is ${quoted(written)}. A weight cannot be negative.`);
    weights.set(name, weight);
  }
  if (names.some((name) => weights.get(name) !== 0)) return weights;
  throw field.fault("gives every answer a weight of 0. Give one of them more.");
}
