import { plain, significant } from "../../units/format";
import { sizeOf } from "../../units/units";
import type { Problem } from "../problem";
import { factsOf } from "../symbols";
import { equationText } from "./notation";
import { shown, unitOf } from "./shown-units";
import type { Worked } from "./worked";

/** One solution of one problem. */
export interface Result {
  readonly problem: Problem;
  readonly worked: Worked;
}

export interface Difference {
  readonly symbol: string;
  readonly meaning: string;
  readonly unit: string;
  /** Digits in that unit, or a dash where a result lacks the symbol. */
  readonly kept: string;
  readonly now: string;
  /** Such as "+41.67" and "+0.307%". Both are empty where nothing has changed. */
  readonly change: string;
  readonly share: string;
}

const signed = (value: number, digits: number): string =>
  (value > 0 ? "+" : "") + plain(value, digits);

/** Every answer of either result, side by side. */
export function differencesOf(kept: Result, now: Result): Difference[] {
  const names = new Set(
    [...now.worked.answers, ...kept.worked.answers].map(({ symbol }) => symbol),
  );
  return [...names].map((symbol) => {
    const unit = unitOf(now.problem, symbol);
    const [before, after] = [kept, now].map(({ worked }) => worked.values[symbol] / sizeOf(unit));
    const hasChanged = Math.abs(after - before) > 1e-10 * Math.abs(before);
    return {
      symbol,
      meaning: factsOf(now.problem.topic, symbol).meaning,
      unit,
      kept: significant(before),
      now: significant(after),
      change: hasChanged ? signed(after - before, 4) : "",
      share: hasChanged && before !== 0 ? `${signed(100 * (after / before - 1), 3)}%` : "",
    };
  });
}

/** What a problem states, by the name of each thing. */
function statementsOf(problem: Problem): Map<string, string> {
  const { topic, given, layout, neglect, equations, keyed } = problem;
  return new Map([
    ["layout", layout ?? "open"],
    ...[...given].map(([name, { value }]): [string, string] => [name, shown(problem, name, value)]),
    ["neglected", neglect.join(" and ")],
    ["equations", equations.map(({ equation }) => equationText(topic, equation)).join(", ")],
    ["one shaft", [...keyed].map(([wheel, mate]) => `${mate}+${wheel}`).join(", ")],
  ]);
}

/** What was changed in the question, such as "layout: crossed → open". */
export function changesBetween(kept: Problem, now: Problem): string[] {
  const [before, after] = [kept, now].map(statementsOf);
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    const [from, to] = [before, after].map((stated) => stated.get(name) || "none");
    return from === to ? [] : `${name}: ${from} → ${to}`;
  });
}
