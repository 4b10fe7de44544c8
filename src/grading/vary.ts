import { fnv1a } from "../math/hash";
import { seededRandom } from "../math/random";
import type { ExerciseData } from "../scene/exercise-schema";
import type { Field } from "../scene/field";
import { inOwnUnit, rounded, roundStep } from "../scene/param-values";
import type { Param } from "../scene/scene";
import type { Written } from "../scene/schema-parts";
import { LinkworkError } from "../text/error";
import { unknownName } from "../text/nearest";
import type { Numbers } from "./question";

/** The values that a param may take, in its own unit: min, min + step and so on. */
export interface Spread {
  readonly name: string;
  readonly min: number;
  readonly step: number;
  readonly count: number;
}

export function readSpreads(
  { vary }: ExerciseData,
  field: Field,
  params: readonly Param[],
): Spread[] {
  return [...(vary ?? [])].map(([name, written]) => {
    const place = field.at(name);
    const param = params.find((each) => each.name === name);
    if (!param) {
      const unknown = unknownName(
        "param",
        name,
        params.map((each) => each.name),
      );
      throw new LinkworkError(`in "vary", ${unknown}`, place.line);
    }
    const fault = (text: string): LinkworkError =>
      new LinkworkError(`in "vary", ${name} ${text}`, place.line);
    const count = (value: Written): number =>
      place.locate(() => inOwnUnit(value, param.unit, place.scene));
    const [min, max] = [count(written.min), count(written.max)];
    if (min > max) throw fault(`has a min of ${min}, above its max of ${max}. Exchange them.`);
    if (min === max) return { name, min, step: 1, count: 1 };
    const step =
      written.step === undefined
        ? (param.range?.step ?? roundStep(min, max, min))
        : count(written.step);
    if (!(step > 0)) throw fault(`has a step of ${step}. Make it greater than zero.`);
    return { name, min, step, count: Math.floor((max - min) / step + 1e-9) + 1 };
  });
}

/**
 * One draw of numbers for a student. It uses whole-number arithmetic alone, so every device agrees,
 * and each param has its own seed, so their order in the file does not matter.
 */
export function drawNumbers(spreads: readonly Spread[], key: string, attempt: number): Numbers {
  return new Map(
    spreads.map(({ name, min, step, count }) => {
      const random = seededRandom(fnv1a(`${attempt}\n${key}\n${name}`));
      return [name, String(rounded(min + step * Math.floor(random() * count)))];
    }),
  );
}
