import { conform } from "../../scene/conform";
import { Field } from "../../scene/field";
import { MOST_BODIES } from "../../scene/limits";
import { ParamUses } from "../../scene/param-uses";
import { countsOf, isProblem, lengthUnitOf, parseFile } from "../../scene/read";
import { describeParams, workOutParams } from "../../scene/sections/params";
import { readWhole } from "../../scene/sections/pulleys";
import type { Settings } from "../../scene/settings";
import type { Tree } from "../../scene/tree";
import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";
import type { Amount } from "../../units/amount";
import { symbolsIn } from "../algebra/term";
import { casesOf } from "../models/cases";
import { LAYOUTS, statedIn, type Given, type Problem } from "../problem";
import type { Relation } from "../relation";
import { readDesign } from "./design";
import { readEquation } from "./equations";
import { readGiven, readSymbol } from "./givens";
import { PROBLEM_SCHEMA, type ProblemData } from "./schema";

const MOST_EQUATIONS = 20;

/** A problem's file of the right shape, whose quantities are still as they were written. */
export interface ProblemFile {
  readonly root: Tree;
  readonly data: ProblemData;
}

export function problemFileOf(root: Tree): ProblemFile {
  if (isProblem(root)) return { root, data: conform(PROBLEM_SCHEMA, root) };
  throw new LinkworkError(
    'this file is not a problem. Add "problem: belt" or "problem: gears", or open it as a scene.',
    root.line,
  );
}

export const parseProblem = (text: string): ProblemFile => problemFileOf(parseFile(text));

function readGivens(data: ProblemData, top: Field): Pick<Problem, "given" | "layout" | "neglect"> {
  const topic = data.problem;
  const given = new Map<string, Given>();
  const neglect = new Set(data.neglect);
  if (topic === "gears" && neglect.size > 0)
    throw top.at("neglect").fault("is for belts. Remove it.");
  let layout: Problem["layout"];
  for (const [key, written] of data.given ?? []) {
    const field = top.at("given", key);
    if (key === "layout" && topic === "belt") {
      layout = LAYOUTS.find((word) => word === String(written).trim().toLowerCase());
      if (!layout) throw field.fault(`must be open or crossed, but it is ${quoted(written)}.`);
      continue;
    }
    const facts = readSymbol(topic, key, field);
    if (given.has(facts.name)) throw field.fault(`is ${facts.name} again. Keep only one.`);
    const read = readGiven(topic, facts, written, field);
    if (facts.name === "Tc" && read.value > 0 && data.neglect?.includes("centrifugal")) {
      throw field.fault("is the centrifugal tension, which is neglected. Remove one of the two.");
    }
    // A belt with no mass or no thickness is one in which that is left out.
    if (read.value === 0 && /^(?:m|Tc)$/.test(facts.name)) neglect.add("centrifugal");
    else if (read.value === 0 && facts.name === "t") neglect.add("thickness");
    else given.set(facts.name, read);
  }
  return { given, layout, neglect: [...neglect] };
}

function readKeyed({ keyed, problem }: ProblemData, field: Field): Map<number, number> {
  const mates = new Map<number, number>();
  for (const [index, shaft] of (keyed ?? []).entries()) {
    const fault = (text: string): LinkworkError =>
      new LinkworkError(`in "keyed", ${text}`, field.at(index).line);
    const numbers = shaft.map((written) => readWhole(written, field, 1, MOST_BODIES));
    const wheels = [...new Set(numbers)].sort((a, b) => a - b);
    if (wheels.length < 2) throw fault("a shaft needs two wheels or more, as in [[2, 3]].");
    for (const [k, wheel] of wheels.slice(1).entries()) {
      const mate = wheels[k];
      if (problem === "gears" && wheel !== mate + 1) {
        throw fault(
          `wheels ${mate} and ${wheel} are not neighbours. Number them in the order of the train.`,
        );
      }
      if (problem === "belt" && wheel % 2 === 0) {
        throw fault(
          `pulley ${wheel} is driven by the belt from pulley ${wheel - 1}. Key a driver to it, as in [${wheel}, ${wheel + 1}].`,
        );
      }
      if ((mates.get(wheel) ?? mate) !== mate)
        throw fault(`wheel ${wheel} is on two shafts. List each shaft once.`);
      mates.set(wheel, mate);
    }
  }
  return mates;
}

function readEquations({ equations, problem }: ProblemData, field: Field): Relation[] {
  if ((equations?.length ?? 0) > MOST_EQUATIONS) {
    throw field.fault(`is past the limit of ${MOST_EQUATIONS} equations. Work some out as givens.`);
  }
  return (equations ?? []).map((text, k) => readEquation(problem, text, k, field.at(k)));
}

/** A symbol such as m2 or C1 is well formed, but may name nothing in this train. */
function checkSymbolsUsed(problem: Problem, top: Field): void {
  if (problem.topic !== "gears" || problem.design) return;
  const present = new Set(
    casesOf(problem)[0].relations.flatMap((each) => symbolsIn(each.equation)),
  );
  const stray = [...statedIn(problem), ...problem.find].find((name) => !present.has(name));
  if (stray === undefined) return;
  throw new LinkworkError(
    `this train has no ${stray}. Its first pair has m and C, and a later pair takes the number of ` +
      'its first wheel, as in m3 and C3. Check "keyed".',
    problem.given.get(stray)?.line ?? top.at("find").line,
  );
}

/** Quantities to SI, and symbols checked. */
export function resolveProblem(file: ProblemFile, set: Settings = {}): Problem {
  const { root, data } = file;
  const topic = data.problem;
  const lengthUnit = lengthUnitOf(file);
  const params = new Map<string, Amount>();
  const names = { points: new Map<string, never>(), bodies: new Map<string, never>() };
  const top = new Field({ root, lengthUnit, params, ...names, uses: new ParamUses(params) });
  const counts = countsOf(file, set, () => resolveProblem(file));
  const worked = workOutParams(data.params, counts, params, top.at("params"));

  const find = (data.find ?? []).map((name, k) => readSymbol(topic, name, top.at("find", k)).name);
  const problem: Problem = {
    topic,
    title: data.title?.toString(),
    description: data.description?.toString(),
    units: lengthUnit,
    ...readGivens(data, top),
    equations: readEquations(data, top.at("equations")),
    keyed: readKeyed(data, top.at("keyed")),
    find: [...new Set(find)],
    design: data.design && readDesign(topic, data.design, top.at("design")),
    params: describeParams(data.params, worked, top.at("params")),
    lines: { given: top.at("given").line, find: top.at(data.find ? "find" : "given").line },
  };
  checkSymbolsUsed(problem, top);
  return problem;
}

/** Reads a problem from YAML or JSON. Any fault is a LinkworkError with its line. */
export const readProblem = (text: string, set?: Settings): Problem =>
  resolveProblem(parseProblem(text), set);
