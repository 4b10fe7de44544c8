import { Span } from "../algebra/span";
import type { Model } from "../models/model";
import type { Problem } from "../problem";
import type { Relation } from "../relation";
import { Specimen, type Tangents } from "./specimen";

/** What the givens of a problem settle in one case, before any of their values is looked at. */
export interface Structure {
  readonly model: Model;
  readonly specimen: Specimen;
  /** The givens and equations that each add something to those before them. */
  readonly used: readonly string[];
  readonly equations: readonly Relation[];
  /** The givens and equations that follow from those, and so can only be checked. */
  readonly surplus: readonly string[];
  readonly surplusEquations: readonly Relation[];
  readonly fixed: ReadonlySet<string>;
  /** What is still open of each symbol: nothing, for one that is fixed. */
  readonly open: Tangents;
}

function sortEquations(all: readonly Relation[], specimen: Specimen): [Relation[], Relation[]] {
  const [kept, surplus]: Relation[][] = [[], []];
  for (const equation of all) {
    // No more equations can be independent than there are free symbols.
    const size = specimen.free.length;
    if (kept.length < size) specimen.obey([...kept, equation]);
    const tangents = specimen.tangents();
    const span = new Span();
    const isNew = [...kept, specimen.balanced(equation)].map((each) =>
      span.add(specimen.driftOf(each, tangents, size)),
    );
    (isNew[kept.length] ? kept : surplus).push(equation);
  }
  return [kept, surplus];
}

type Groundwork = Pick<Structure, "specimen" | "equations" | "surplusEquations"> & {
  readonly tangents: Tangents;
};

/** With no equations of the user's, it depends on the model alone. */
const plainGroundwork = new WeakMap<Model, Groundwork>();

function groundworkOf(problem: Problem, model: Model): Groundwork {
  const isPlain = problem.equations.length === 0;
  const kept = isPlain ? plainGroundwork.get(model) : undefined;
  if (kept) return kept;
  const specimen = new Specimen(problem.topic, model);
  const [equations, surplusEquations] = sortEquations(problem.equations, specimen);
  const groundwork = { specimen, equations, surplusEquations, tangents: specimen.tangents() };
  if (isPlain) plainGroundwork.set(model, groundwork);
  return groundwork;
}

export function structureOf(problem: Problem, model: Model): Structure {
  const { specimen, tangents, equations, surplusEquations } = groundworkOf(problem, model);
  const span = new Span();
  for (const each of equations) span.add(specimen.driftOf(each, tangents, specimen.free.length));

  // Sizes come before what follows from them, so it is the book's rounded result that is checked.
  const [used, surplus]: string[][] = [[], []];
  for (const [name, tangent] of tangents) {
    if (problem.given.has(name)) (span.add(tangent) ? used : surplus).push(name);
  }
  used.push(...[...problem.given.keys()].filter((name) => !tangents.has(name)));

  const open: Tangents = new Map();
  const fixed = new Set(used);
  const nothing = new Span();
  for (const [name, tangent] of tangents) {
    const residue = span.residue(tangent);
    open.set(name, residue);
    if (nothing.has(residue)) fixed.add(name);
  }
  return { model, specimen, used, equations, surplus, surplusEquations, fixed, open };
}
