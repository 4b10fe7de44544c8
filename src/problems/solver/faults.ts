import { leastBy } from "../../math/numbers";
import { LinkworkError } from "../../text/error";
import { listOf } from "../../text/words";
import { plain } from "../../units/format";
import { symbolsIn, valueOf } from "../algebra/term";
import type { Problem } from "../problem";
import type { Relation } from "../relation";
import { factsOf, outOfRange } from "../symbols";
import { equationText } from "../working/notation";
import { shown } from "../working/shown-units";
import { inputsOf, relationsOf, type Move } from "./plan";
import type { Branch, Fault } from "./run";
import { trailTo } from "./trail";

interface Sources {
  /** The givens with their values, and the user's equations. */
  readonly named: string[];
  readonly assumed: string[];
}

const quote = (problem: Problem, { equation }: Relation): string =>
  `the equation ${equationText(problem.topic, equation)}`;

/** What the values of some symbols, or the outcome of a move, rest on. */
export function sourcesOf(
  problem: Problem,
  branch: Branch,
  names: readonly string[],
  last?: Move,
): Sources {
  const wanted = [...names, ...(last ? inputsOf(last) : [])];
  const trail = [...trailTo(wanted, branch.moves), ...(last ? [last] : [])];
  const read = new Set([...wanted, ...trail.flatMap(inputsOf)]);
  const relations = trail.flatMap(relationsOf);
  const givens = [...problem.given]
    .filter(([name]) => read.has(name) && branch.structure.used.includes(name))
    .map(([name, { value }]) => `${name} = ${shown(problem, name, value)}`);
  const equations = relations.filter(({ line }) => line !== undefined);
  return {
    named: [...givens, ...equations.map((each) => quote(problem, each))],
    assumed: [...new Set(relations.flatMap(({ assumes = [] }) => assumes))],
  };
}

export const gapText = (stated: number, found: number): string =>
  `${plain(100 * Math.abs(stated / found - 1), 3)}%`;

/** What a value may rest on, with the way to lift it. */
const LIFTED: readonly (readonly [source: RegExp, advice: string])[] = [
  [/lost to slip/, "If the belt slips, ask for s."],
  [/No mass/, "If centrifugal tension counts, ask for Tc."],
  [/one belt/, "If there are several belts, ask for n."],
  [/^t = /, 'If speeds should leave the thickness out, add "neglect: [thickness]".'],
];

function adviceOn({ neglect }: Problem, { named, assumed }: Sources): string {
  const hasSpeed = named.some((each) => /^N\d/.test(each)) && !neglect.includes("thickness");
  const sources = [...assumed, ...(hasSpeed ? named : [])];
  return LIFTED.filter(([pattern]) => sources.some((each) => pattern.test(each)))
    .map(([, advice]) => ` ${advice}`)
    .join("");
}

function contradiction(problem: Problem, branch: Branch, name: string): LinkworkError {
  const { value, line } = problem.given.get(name)!;
  const found = branch.values.get(name)!;
  const sources = sourcesOf(problem, branch, [name]);
  const { named, assumed } = sources;
  const [stated, exact] = [value, found].map((each) => shown(problem, name, each));
  if (named.length === 0) {
    const message = `${name} is given as ${stated}, but it must be ${exact}. ${assumed.join(" ")}`;
    return new LinkworkError(`${message} Remove one of the two.`, line);
  }
  const gap = shown(problem, name, Math.abs(value - found));
  const share = found === 0 ? "" : ` (${gapText(value, found)})`;
  return new LinkworkError(
    `the givens disagree: ${name} is ${stated}, but ${listOf(named)} ` +
      `${named.length > 1 ? "make" : "makes"} it ${exact}, a gap of ${gap}${share}. ` +
      `Correct or remove one of them.${adviceOn(problem, sources)}`,
    line,
  );
}

function falseEquation(problem: Problem, branch: Branch, relation: Relation): LinkworkError {
  const { equation, line } = relation;
  const { named } = sourcesOf(problem, branch, symbolsIn(equation));
  const [left, right] = [equation.left, equation.right].map((side) => valueOf(side, branch.values));
  const others = named.filter((each) => each !== quote(problem, relation));
  const against =
    others.length > 0 ? listOf(others) : "the other equations and the drive's relations";
  const gap = Number.isFinite(left / right) ? `: its sides differ by ${gapText(left, right)}` : "";
  const hint = /N\d.*\/60\b/.test(quote(problem, relation))
    ? " A speed carries its own unit, so it needs no 60."
    : "";
  return new LinkworkError(
    `${quote(problem, relation)} disagrees with ${against}${gap}. Correct or remove one of them.${hint}`,
    line,
  );
}

function impossibility(problem: Problem, fault: Fault): string {
  if (fault.type === "condition") {
    return fault.condition.fault ?? "neither pulley could be the one on which the belt slips";
  }
  if (fault.type !== "range") {
    const all = "move" in fault ? fault.move.finds : [];
    const asked = all.filter((name) => problem.find.includes(name));
    const finds = asked.length > 0 ? asked : all;
    return `no physical ${finds.length > 1 ? "values" : "value"} of ${listOf(finds)} would fit`;
  }
  if (fault.name === "beta" && fault.value < 0) {
    return "an open belt wraps its smaller pulley by less than 180°, and a crossed belt wraps both by more";
  }
  const facts = factsOf(problem.topic, fault.name);
  const what = `${fault.name} (${facts.meaning})`;
  if (outOfRange(facts, fault.value) === "none") return `no value of ${what} would fit`;
  return `${what} would be ${shown(problem, fault.name, fault.value)}`;
}

/** A case that merely does not apply explains least, and a disagreement most. */
function rankOf({ fault, values }: Branch): number {
  if (fault?.type === "condition" && !fault.condition.fault) return 3000;
  if (fault?.type === "range" && fault.name === "beta" && fault.value < 0) return 2000;
  return (fault?.type === "no-root" ? 1000 : 0) - values.size;
}

/** Says why none of these branches is a real drive. */
export function noSuchDrive(problem: Problem, branches: readonly Branch[]): LinkworkError {
  const gapOf = ({ fault, values }: Branch): number => {
    if (fault?.type !== "given") return 0;
    return Math.tanh(Math.abs(values.get(fault.name)! / problem.given.get(fault.name)!.value - 1));
  };
  const branch = leastBy(branches, (each) => rankOf(each) + (gapOf(each) || 0))!;
  const fault = branch.fault!;
  if (fault.type === "given") return contradiction(problem, branch, fault.name);
  if (fault.type === "equation") return falseEquation(problem, branch, fault.relation);

  const sources =
    fault.type === "condition"
      ? sourcesOf(problem, branch, symbolsIn(fault.condition.sides))
      : sourcesOf(problem, branch, [], fault.move);
  const givens = sources.named.length > 0 ? listOf(sources.named) : "these givens";
  const message =
    fault.type === "any-root"
      ? `with ${givens}, many values of ${listOf(fault.move.finds)} fit. Give one, or something else.`
      : `no drive has ${givens}: ${impossibility(problem, fault)}. ` +
        `Check these values and their units.${adviceOn(problem, sources)}`;
  return new LinkworkError(message, problem.lines.given);
}
