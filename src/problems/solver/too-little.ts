import { LinkworkError } from "../../text/error";
import { listOf } from "../../text/words";
import { Span } from "../algebra/span";
import { casesOf } from "../models/cases";
import type { Hindsight } from "../models/model";
import { wheelsIn, type Problem } from "../problem";
import { factsOf, symbolNames } from "../symbols";
import type { Branch } from "./run";
import { structureOf } from "./structure";

/** A refusal that knows what would answer it. */
export class TooLittleGiven extends LinkworkError {
  constructor(
    message: string,
    line: number | undefined,
    readonly missing: readonly string[],
    /** Sets of further givens, any one of which would be enough. */
    readonly enough: readonly (readonly string[])[],
  ) {
    super(message, line);
  }
}

/** The tangent of a symbol that takes no part in a case. */
const NONE = new Float64Array();

const MOST_SINGLES = 6;
const MOST_PAIRS = 3;
/** Past so many symbols, one sufficient set is enough of an answer. */
const MANY = 60;

/** A new given can switch an assumption, so each suggestion is tried on the problem as it would be. */
function wouldDo(problem: Problem, more: readonly string[]): boolean {
  const given = new Map([...problem.given, ...more.map((name) => [name, { value: 1 }] as const)]);
  const fuller = { ...problem, given };
  const fixedBy = (hindsight: Hindsight): Set<string> => {
    const all = casesOf(fuller, hindsight).map((model) => structureOf(fuller, model).fixed);
    return new Set([...all[0]].filter((name) => all.every((fixed) => fixed.has(name))));
  };
  const answers = (fixed: Set<string>): boolean => problem.find.every((name) => fixed.has(name));
  const fixed = fixedBy({});
  return answers(fixed) || answers(fixedBy({ fixed }));
}

function suggestions(
  problem: Problem,
  missing: readonly string[],
  branches: readonly Branch[],
): string[][] {
  const cases = [...new Set(branches.map(({ structure }) => structure))];
  const covers = (names: readonly string[]): boolean =>
    cases.every(({ open }) => {
      const span = new Span();
      for (const name of names) span.add(open.get(name) ?? NONE);
      return missing.every((name) => open.has(name) && span.has(open.get(name)!));
    });
  const candidates = symbolNames(problem.topic, wheelsIn(problem)).filter(
    (name) =>
      cases.some(({ open, fixed }) => open.has(name) && !fixed.has(name)) &&
      !problem.given.has(name) &&
      !factsOf(problem.topic, name).minor,
  );
  const others = candidates.filter((name) => !missing.includes(name));
  const firstOf = (sets: string[][], most: number): string[][] => {
    const kept: string[][] = [];
    for (const set of sets) {
      if (kept.length < most && covers(set) && (others.length > MANY || wouldDo(problem, set))) {
        kept.push(set);
      }
    }
    return kept;
  };

  const singles = firstOf(
    others.map((name) => [name]),
    MOST_SINGLES,
  );
  if (singles.length >= MOST_PAIRS) return singles;
  const few = others.length > MANY ? [] : others.filter((name) => !covers([name]));
  const pairs = firstOf(
    few.flatMap((b, k) => few.slice(0, k).map((a) => [a, b])),
    MOST_PAIRS - singles.length,
  );
  if (singles.length + pairs.length > 0) return [...singles, ...pairs];

  // The commonest symbols that add anything, less those that can then be spared.
  const spans = cases.map(() => new Span());
  let set = others.filter((name) =>
    cases.map(({ open }, k) => spans[k].add(open.get(name) ?? NONE)).includes(true),
  );
  if (!covers(set)) return [];
  for (const name of set.length > MANY ? [] : set.toReversed()) {
    const fewer = set.filter((each) => each !== name);
    if (covers(fewer)) set = fewer;
  }
  return [set];
}

/** A sheet that asks for the greatest power often means its other questions at that speed. */
function bestSpeedHint({ find }: Problem, [{ values }]: readonly Branch[]): string {
  const seeksBest = find.includes("vopt") || find.includes("Pmax");
  if (!seeksBest || !values.has("vopt") || values.has("v")) return "";
  const lacksState = find.some((name) => /^(?:N\d|T[12c]|P)$/.test(name) && !values.has(name));
  return lacksState ? ' To run at the greatest power, add "equations: [v = vopt]".' : "";
}

export function tooLittle(
  problem: Problem,
  missing: readonly string[],
  branches: readonly Branch[],
): TooLittleGiven {
  const enough = suggestions(problem, missing, branches);
  const named = (name: string): string => `${name} (${factsOf(problem.topic, name).meaning})`;
  const [first = [], ...rest] = enough;
  const instead = rest.map((set) => `; or ${listOf(set.map(named))}`).join("");
  const fix =
    first.length === 0
      ? "Give more, or add an equation."
      : enough.every((set) => set.length === 1)
        ? `Also give ${rest.length > 0 ? "one of " : ""}${listOf(enough.flat().map(named), "or")}.`
        : `Also give ${listOf(first.map(named))}${instead}.`;
  const message = `too little is given to find ${listOf(missing)}. ${fix}${bestSpeedHint(problem, branches)}`;
  return new TooLittleGiven(message, problem.lines.find, missing, enough);
}
