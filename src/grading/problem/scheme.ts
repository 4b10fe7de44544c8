import { leastBy } from "../../math/numbers";
import { isolate } from "../../problems/algebra/isolate";
import { symbolsIn, valueOf, type Values } from "../../problems/algebra/term";
import type { Problem } from "../../problems/problem";
import type { Relation, Swaps } from "../../problems/relation";
import { solveProblem, type Solved } from "../../problems/solution";
import { moveRoots } from "../../problems/solver/move-roots";
import { inputsOf, type Move } from "../../problems/solver/plan";
import { rootsOf, type Root } from "../../problems/solver/solve";
import { factsOf } from "../../problems/symbols";
import { unitOf } from "../../problems/working/shown-units";
import { unlessRefused } from "../../text/error";
import { allowanceOf } from "../compare";
import type { Item } from "../item";
import type { Carried, Own, Scheme } from "../scheme";
import type { Terms } from "../terms";

const roundedUp = (belts: number): number => Math.ceil(belts - 1e-9);

/** The items of a belt or gear problem, in the order of its working. */
export class ProblemScheme implements Scheme {
  readonly items: readonly Item[];
  readonly shared = new Map<unknown, unknown>();
  readonly solved: Solved;
  readonly exact: Values;
  readonly relations: readonly Relation[];

  private readonly moves: readonly Move[];

  constructor(stated: Problem, terms: Terms) {
    // What is asked for bears on what is assumed, as it does in "find".
    const find = stated.design ? stated.find : [...new Set([...stated.find, ...terms.ask])];
    this.solved = solveProblem({ ...stated, find });
    const { problem, solution } = this.solved;
    const [{ branch }] = rootsOf(problem);
    this.moves = branch.moves;
    this.relations = [...problem.equations, ...branch.structure.model.relations];
    this.exact = new Map(Object.entries(solution.values));
    this.items = terms.ask.map((name) => {
      const { meaning, kind } = factsOf(problem.topic, name);
      const [exact, tolerance] = [this.exact.get(name) ?? NaN, terms.tolerance ?? 0.01];
      return {
        name,
        meaning,
        kind,
        form: "magnitude",
        unit: unitOf(problem, name),
        weight: terms.weights.get(name) ?? 1,
        exact,
        tolerance,
        floor: 0,
        allowance: allowanceOf(tolerance, exact, 0),
        calculated: true,
      };
    });
  }

  get problem(): Problem {
    return this.solved.problem;
  }

  /** Symbols that are found together rank in the order in which they are listed. */
  rankOf({ name }: Item): number {
    const move = this.moves.findIndex(({ finds }) => finds.includes(name));
    return move < 0 ? -1 : move + this.moves[move].finds.indexOf(name) / 1000;
  }

  stepOf({ name }: Item): number | undefined {
    const step = this.solved.solution.steps.findIndex(({ finds }) => Object.hasOwn(finds, name));
    return step < 0 ? undefined : step;
  }

  /** A second physical solution, and a number of belts that has been rounded up. */
  alternatives({ name, exact }: Item): readonly number[] {
    const others = this.solved.solution.others.map(({ values }) => values[name]);
    return name === "n" ? [...others, roundedUp(exact)] : others;
  }

  approximations({ name }: Item): readonly number[] {
    const answer = this.solved.solution.answers.find(({ symbol }) => symbol === name);
    return (
      answer?.beside.flatMap(({ label, value }) => (label.includes("series") ? value : [])) ?? []
    );
  }

  /** The answers when the problem is misread or a relation is misremembered. */
  valuesUnder(changed: Partial<Problem>, swaps?: Swaps): Values[] {
    const rootsFor = (find: readonly string[]): Root[] | undefined =>
      unlessRefused(() => rootsOf({ ...this.problem, ...changed, find }, swaps));
    // The mistake may leave one of the answers with no value.
    const roots =
      rootsFor(this.problem.find) ?? this.items.flatMap(({ name }) => rootsFor([name]) ?? []);
    return roots.map(({ values }) => values);
  }

  /** Each value that would be right for an item, given some of the earlier answers. */
  *carried(item: Item, earlier: readonly Own[]): Generator<Carried> {
    const wrong = earlier.filter((own) => own.wrong);
    const choices = wrong.length > 1 ? [earlier, ...wrong.map((own) => [own])] : [earlier, wrong];
    for (const choice of wrong.length > 0 ? choices : []) {
      const { values, taints } = this.reworked(choice);
      const carried = (value: number, inputs: readonly string[]): Carried[] => {
        const from = [...new Set(inputs.flatMap((name) => taints.get(name) ?? []))];
        const rights = item.name === "n" ? [value, roundedUp(value)] : [value];
        return from.length > 0 && value > 0
          ? rights.map((right) => ({ value: right, from, growth: 1 }))
          : [];
      };
      yield* carried(values.get(item.name)!, [item.name]);
      // A student need not take the same route: any one relation will do.
      for (const { equation } of this.relations) {
        const inputs = symbolsIn(equation);
        const formula = inputs.includes(item.name) && isolate(equation, item.name, true);
        const others = inputs.filter((name) => name !== item.name);
        if (!formula || !others.every((name) => values.has(name))) continue;
        yield* carried(valueOf(formula, values), others);
      }
    }
  }

  /** The working done again from a student's own values, and the wrong ones that each rests on. */
  private reworked(answers: readonly Own[]): { values: Values; taints: Map<string, string[]> } {
    const values = new Map(this.exact);
    const taints = new Map<string, string[]>();
    const adopt = (names: readonly string[]): void => {
      for (const { item, reading, wrong } of answers.filter((own) =>
        names.includes(own.item.name),
      )) {
        values.set(item.name, reading.value);
        taints.set(item.name, wrong ? [item.name] : []);
      }
    };
    adopt([...this.problem.given.keys()]);
    for (const move of this.moves) {
      const inputs = inputsOf(move);
      if (inputs.some((name) => taints.has(name)) && inputs.every((name) => values.has(name))) {
        const found = this.solveMove(move, values);
        const from = inputs.flatMap((name) => taints.get(name) ?? []);
        for (const name of move.finds) {
          values.set(name, found?.get(name) ?? NaN);
          taints.set(name, from);
        }
      }
      adopt(move.finds);
    }
    return { values, taints };
  }

  private solveMove(move: Move, values: Values): Values | undefined {
    const [name] = move.finds;
    if (move.trials.length + move.cancelled.length === 0)
      return new Map([[name, valueOf(move.chain[0].formula, values)]]);
    // A search is slow, and one whose results are not asked for is not worth making.
    const last = Math.max(...this.items.map((item) => this.rankOf(item)));
    if (this.moves.indexOf(move) > last) return undefined;
    const inputs = new Map(inputsOf(move).map((each) => [each, values.get(each)!]));
    const roots = moveRoots(this.problem.topic, move, inputs);
    return leastBy(roots, (root) => Math.abs(root.get(name)! - this.exact.get(name)!));
  }
}
