import { symbolsIn } from "../algebra/term";
import type { Problem } from "../problem";
import type { Relation } from "../relation";
import { inputsOf, relationsOf, type Move } from "../solver/plan";
import type { Root } from "../solver/solve";
import { trailTo } from "../solver/trail";
import { factsOf } from "../symbols";
import { answersOf, type Answer } from "./answers";
import { variantsOf } from "./conventions";
import { notesOn } from "./notes";
import { stepOf, type Step } from "./steps";

/** One solution, as a model answer. */
export interface Worked {
  /** Every symbol that is given or follows, in SI. */
  readonly values: Readonly<Record<string, number>>;
  readonly answers: readonly Answer[];
  readonly assumptions: readonly string[];
  readonly steps: readonly Step[];
  readonly notes: readonly string[];
}

/** What is asked, or else all that is found, bar the mere assumptions and the working's own symbols. */
function answered({ find, given, topic }: Problem, { branch, values }: Root): readonly string[] {
  if (find.length > 0) return find;
  const assumed = new Set<string>();
  const names: string[] = [];
  for (const move of branch.moves) {
    const isOwn = relationsOf(move).some(({ line }) => line !== undefined);
    const isAssumed = !isOwn && inputsOf(move).every((name) => assumed.has(name));
    for (const name of move.finds) {
      if (isAssumed && name !== "theta") assumed.add(name);
      else if (values.has(name) && !given.has(name) && !factsOf(topic, name).minor)
        names.push(name);
    }
  }
  return names;
}

/** The comparison that chose the governing pulley is shown once, in the first step that rests on it. */
function stepsOf(problem: Problem, { branch }: Root, trail: readonly Move[]): Step[] {
  let isCompared = false;
  return trail.map((move) => {
    const chain = move.chain.map((each) => {
      const { because, ...relation } = each.relation;
      const isShown = because && !isCompared && symbolsIn(because.sides).length > 2;
      isCompared ||= isShown === true;
      return isShown ? each : { ...each, relation };
    });
    return stepOf(problem, { ...move, chain }, branch.values);
  });
}

/** In the model's order: speeds, then geometry, then forces. */
function assumptionsOf({ branch }: Root, used: readonly Relation[]): string[] {
  const needed = new Set(used.flatMap(({ assumes = [] }) => assumes));
  const all = branch.structure.model.relations.flatMap(({ assumes = [] }) => assumes);
  return [...new Set(all)].filter((sentence) => needed.has(sentence));
}

/** With `beside`, the books' conventions are worked out too. */
export function workedOf(problem: Problem, root: Root, beside: boolean): Worked {
  const names = answered(problem, root);
  const trail = trailTo(names, root.branch.moves, true);
  const used = trail.flatMap(relationsOf);
  const stated = [...problem.given].map(([name, { value }]) => [name, value] as const);
  const values = new Map([...root.values, ...stated]);
  const variants = beside ? variantsOf(problem, used, root.values) : [];
  return {
    values: Object.fromEntries(values),
    answers: answersOf(problem, names, root.values, variants),
    assumptions: assumptionsOf(root, used),
    steps: stepsOf(problem, root, trail),
    notes: notesOn(problem, root, names),
  };
}
