import { symbolsIn, type Values } from "../algebra/term";
import { lacksStrength } from "../models/belt-terms";
import { casesOf } from "../models/cases";
import type { Hindsight } from "../models/model";
import { statedIn, type Problem } from "../problem";
import type { Swaps } from "../relation";
import { factsOf } from "../symbols";
import { noSuchDrive } from "./faults";
import { branchesOf, type Branch } from "./run";
import { structureOf } from "./structure";
import { tooLittle } from "./too-little";

/** One physical solution. */
export interface Root {
  readonly branch: Branch;
  /** Every symbol that has one value in this solution. */
  readonly values: Values;
}

const isClose = (a: number | undefined, b: number | undefined): boolean =>
  a !== undefined && b !== undefined && Math.abs(a - b) <= 1e-6 * Math.abs(a + b) + 1e-12;

const sound = (branches: readonly Branch[]): Branch[] => branches.filter(({ fault }) => !fault);

/** The symbols that have a value whichever case holds. */
const knownIn = (branches: readonly Branch[]): Set<string> =>
  new Set(
    [...branches[0].values.keys()].filter((name) => branches.every((b) => b.values.has(name))),
  );

/** A symbol that speaks of a second pulley. */
const OF_A_PAIR = /^(?:C|L|VR|beta|(?:d|N|torque)[2-9]|(?:mu|theta)\d)$/;

/** Whether the wrap is too much for an open drive, in a problem that names only one pulley. */
function needsDrum(problem: Problem, branches: readonly Branch[]): boolean {
  const isPair = [...statedIn(problem), ...problem.find].some((name) => OF_A_PAIR.test(name));
  if (isPair || problem.layout !== undefined) return false;
  return branches.every(({ fault }) => fault?.type === "range" && fault.name === "beta");
}

function attempt(problem: Problem, hindsight: Hindsight, swaps: Swaps): Branch[] {
  const branches = casesOf(problem, hindsight, swaps).flatMap((model) =>
    branchesOf(problem, structureOf(problem, model)),
  );
  if (!hindsight.loneDrum && needsDrum(problem, branches)) {
    return attempt(problem, { ...hindsight, loneDrum: true }, swaps);
  }
  // Equal pulleys have half a turn of wrap at any centre distance, which no rank can show.
  const isEqual = ({ values }: Branch): boolean =>
    Math.abs(values.get("d1")! / values.get("d2")! - 1) < 1e-12 ||
    (values.get("VR") === 1 && values.get("eta") === 1 && !values.has("N3"));
  const isOpen = problem.topic === "belt" && problem.layout !== "crossed";
  const lacksSlope = branches.every((branch) => isEqual(branch) && !branch.values.has("beta"));
  const lacksCentres = branches.every((branch) => isEqual(branch) && !branch.values.has("C"));
  if (!isOpen || hindsight.equalPulleys || !(lacksSlope || lacksCentres)) return branches;
  return attempt(problem, { ...hindsight, equalPulleys: true }, swaps);
}

/** `v = vopt` would fix Tmax only by assuming that it is held, so it has no say in what is held. */
function isStrengthOpen(problem: Problem, swaps: Swaps): boolean {
  const equations = problem.equations.filter(
    ({ equation }) => !["v", "vopt"].every((name) => symbolsIn(equation).includes(name)),
  );
  if (equations.length === problem.equations.length || !statedIn(problem).has("T0")) return false;
  const find = [...problem.find, "vopt"];
  const branches = sound(attempt({ ...problem, equations, find }, {}, swaps));
  return branches.length > 0 && lacksStrength(knownIn(branches));
}

/** Branches that agree on all that is asked are one solution, without the values that differ. */
function distinct(problem: Problem, branches: readonly Branch[]): Root[] {
  const known = [...knownIn(branches)];
  const shown = known.filter((name) => !factsOf(problem.topic, name).minor);
  const telling = problem.find.length > 0 ? problem.find : shown;
  const roots: { branch: Branch; values: Map<string, number> }[] = [];
  for (const branch of branches) {
    const { values } = branch;
    const same = roots.find((root) =>
      telling.every((name) => isClose(root.values.get(name), values.get(name))),
    );
    if (!same) roots.push({ branch, values: new Map(known.map((n) => [n, values.get(n)!])) });
    for (const [name, value] of same?.values ?? []) {
      if (!isClose(value, values.get(name))) same?.values.delete(name);
    }
  }
  return roots;
}

/**
 * Every physical solution of a problem, with any of its relations swapped for others. Throws a
 * `LinkworkError` when too little is given, or when no drive fits the givens.
 */
export function rootsOf(problem: Problem, swaps: Swaps = {}): Root[] {
  const strengthOpen = isStrengthOpen(problem, swaps);
  const first = attempt(problem, { strengthOpen }, swaps);
  let branches = sound(first);
  // Where some roots could not be listed, those that were would pass for all that there are.
  const endless = first.filter(({ fault }) => fault?.type === "any-root");
  if (endless.length > 0) throw noSuchDrive(problem, endless);
  if (branches.length === 0) throw noSuchDrive(problem, first);

  const fixed = knownIn(branches);
  const wantsModules = problem.topic === "gears" && problem.find.length === 0 && fixed.has("m");
  if (wantsModules || problem.find.some((name) => !fixed.has(name))) {
    const second = attempt(problem, { fixed, strengthOpen }, swaps);
    if (sound(second).length > 0) branches = sound(second);
    else if (problem.topic === "belt") throw noSuchDrive(problem, second);
  }

  const known = knownIn(branches);
  const missing = problem.find.filter((name) => !known.has(name));
  if (missing.length > 0) throw tooLittle(problem, missing, branches);
  return distinct(problem, branches);
}
