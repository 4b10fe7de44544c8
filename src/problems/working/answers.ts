import { significant } from "../../units/format";
import type { Sense } from "../../units/sense";
import { sizeOf } from "../../units/units";
import type { Values } from "../algebra/term";
import type { Problem } from "../problem";
import { factsOf, numberIn } from "../symbols";
import type { Variant } from "./conventions";
import { isWhole } from "./notes";
import { sensesOf } from "./senses";
import { unitOf } from "./shown-units";

/** Another form of an answer, or its value under a book's convention. */
export interface Aside {
  readonly label: string;
  /** In SI. */
  readonly value: number;
  /** In the answer's unit. */
  readonly digits: string;
}

export interface Answer {
  readonly symbol: string;
  readonly meaning: string;
  /** In SI. */
  readonly value: number;
  readonly digits: string;
  readonly unit: string;
  readonly sense?: Sense | undefined;
  readonly beside: readonly Aside[];
}

/** Four figures, or five if that is what it takes to tell the values apart. */
function figuresFor(value: number, other: number): number | undefined {
  return [4, 5].find((count) => significant(value, count) !== significant(other, count));
}

function otherForms(name: string, value: number): Aside[] {
  if (name === "VR") {
    return [{ label: "as driver ÷ driven", value: 1 / value, digits: significant(1 / value) }];
  }
  if (name !== "n" || isWhole(value)) return [];
  return [{ label: "rounded up", value: Math.ceil(value), digits: String(Math.ceil(value)) }];
}

export function answersOf(
  problem: Problem,
  names: readonly string[],
  values: Values,
  variants: readonly Variant[],
): Answer[] {
  const senses = sensesOf(problem);
  return names.map((name) => {
    const value = values.get(name)!;
    const unit = unitOf(problem, name);
    const size = sizeOf(unit);
    const differing = variants.flatMap(({ label, values: theirs }) => {
      const other = theirs.get(name) ?? value;
      const figures = figuresFor(value / size, other / size);
      // The series is worth showing on a length even where it agrees to four figures.
      const isShown = figures === 4 || (/^[LC]$/.test(name) && Math.abs(other / value - 1) > 1e-12);
      return isShown
        ? [{ label: figures ? label : `${label}, which agrees here`, other, figures }]
        : [];
    });
    const figures = Math.max(4, ...differing.map((each) => each.figures ?? 4));
    const asides = differing.map(({ label, other }) => ({
      label,
      value: other,
      digits: significant(other / size, figures),
    }));
    const isCount = name === "n" || (problem.topic === "gears" && /^T\d/.test(name));
    return {
      symbol: name,
      meaning: factsOf(problem.topic, name).meaning,
      value,
      digits:
        isCount && isWhole(value) ? String(Math.round(value)) : significant(value / size, figures),
      unit,
      sense: /^N\d/.test(name) ? senses?.[numberIn(name) - 1] : undefined,
      beside: [...otherForms(name, value), ...asides],
    };
  });
}
