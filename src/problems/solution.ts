import { LinkworkError } from "../text/error";
import { listOf } from "../text/words";
import { designCones } from "./design/cones";
import type { DesignTable } from "./design/table";
import { designTeeth } from "./design/teeth";
import type { Problem } from "./problem";
import type { Swaps } from "./relation";
import { rootsOf } from "./solver/solve";
import { shown } from "./working/shown-units";
import { workedOf, type Worked } from "./working/worked";

/** What `linkwork solve --json` prints for a problem. */
export interface Solution extends Worked {
  /** Any further physical solutions. */
  readonly others: readonly Worked[];
  /** The sizes that a design helper chose. The rest is the working for its first row. */
  readonly design?: DesignTable;
}

/** A solution, with the problem as it was solved: a design helper adds its choices to the givens. */
export interface Solved {
  readonly problem: Problem;
  readonly solution: Solution;
}

function severalNote(problem: Problem, all: readonly Worked[]): string {
  const differs = all[0].answers.find(({ symbol, digits }) =>
    all.some(({ answers }) => answers.find((each) => each.symbol === symbol)?.digits !== digits),
  );
  const { symbol } = differs ?? all[0].answers[0];
  const choices = listOf(
    all.map(({ values }) => shown(problem, symbol, values[symbol])),
    "or",
  );
  const count = all.length === 2 ? "two" : String(all.length);
  return `There are ${count} physical solutions: ${symbol} is ${choices}. A further given would decide.`;
}

function solutionOf(problem: Problem, swaps: Swaps | undefined): Solution {
  const all = rootsOf(problem, swaps).map((root) => workedOf(problem, root, !swaps));
  const [first, ...others] = all;
  if (first.answers.length === 0) {
    throw new LinkworkError(
      'nothing follows from these givens. Give more, or say what is wanted in "find" to be told what is missing.',
      problem.lines.given,
    );
  }
  const notes = others.length > 0 ? [severalNote(problem, all), ...first.notes] : first.notes;
  return { ...first, notes, others };
}

/**
 * Answers and working. `swaps` puts other equations in place of relations, by their
 * ids, and leaves out the books' conventions.
 */
export function solveProblem(stated: Problem, swaps?: Swaps): Solved {
  const { design } = stated;
  if (!design) return { problem: stated, solution: solutionOf(stated, swaps) };
  const { problem, table } =
    design.type === "cone" ? designCones(stated, design) : designTeeth(stated, design);
  return { problem, solution: { ...solutionOf(problem, swaps), design: table } };
}
