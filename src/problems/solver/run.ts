import { imbalance, symbolsIn, valueOf, type Values } from "../algebra/term";
import type { Given, Problem } from "../problem";
import type { Condition, Relation } from "../relation";
import { factsOf, outOfRange, type Topic } from "../symbols";
import { moveRoots } from "./move-roots";
import { inputsOf, Plan, type Move } from "./plan";
import type { Structure } from "./structure";

/** Why a branch is no real drive. */
export type Fault =
  | { readonly type: "condition"; readonly condition: Condition }
  | { readonly type: "range"; readonly name: string; readonly value: number; readonly move: Move }
  | { readonly type: "no-root" | "any-root"; readonly move: Move }
  | { readonly type: "given"; readonly name: string }
  | { readonly type: "equation"; readonly relation: Relation };

/** One way through a case, taking one root at each move. */
export interface Branch {
  readonly structure: Structure;
  readonly moves: readonly Move[];
  readonly values: Values;
  readonly fault?: Fault | undefined;
}

/** The share by which givens may disagree, for a book's three-figure working. */
const ROUNDING = 0.01;

/** More roots than this mean that the equation holds everywhere. */
const MOST_ROOTS = 6;
const MOST_FORKS = 32;

function agrees({ value, rounding = 0 }: Given, found: number): boolean {
  return Math.abs(found - value) <= Math.max(ROUNDING * Math.abs(found), rounding * 1.0001, 1e-12);
}

function brokenCondition({ model }: Structure, values: Values, atEnd: boolean): Fault | undefined {
  const condition = model.conditions.find(
    ({ sides, unless }) =>
      (unless === undefined || (atEnd && !values.has(unless))) && imbalance(sides, values) > 1e-9,
  );
  return condition && { type: "condition", condition };
}

function disagreement({ given }: Problem, { structure, values }: Branch): Fault | undefined {
  const name = structure.surplus.find(
    (each) => values.has(each) && !agrees(given.get(each)!, values.get(each)!),
  );
  if (name !== undefined) return { type: "given", name };

  const relation =
    structure.surplusEquations.find((each) => {
      const isKnown = symbolsIn(each.equation).every((symbol) => values.has(symbol));
      const gap = isKnown ? imbalance(each.equation, values) : structure.specimen.imbalanceOf(each);
      return !(Math.abs(gap) <= ROUNDING / 2);
    }) ??
    // Squaring away a root can bring in a value that the equation itself does not allow.
    structure.equations.find(({ equation }) => Math.abs(imbalance(equation, values)) > 1e-6);
  return relation && { type: "equation", relation };
}

/** A mass or thickness of zero leaves no best speed or section, and 0/0 says nothing. */
function isVoid(move: Move, values: Values, value: number): boolean {
  const zeros = inputsOf(move).filter((name) => values.get(name) === 0);
  return zeros.some((name) => ["m", "t", "Tc"].includes(name) || Number.isNaN(value));
}

/** Sets a value, with rounding about zero made zero. */
function put(topic: Topic, values: Map<string, number>, name: string, value: number): void {
  const { mayBeZero, typical } = factsOf(topic, name);
  values.set(name, mayBeZero && Math.abs(value) < 1e-9 * typical ? 0 : value);
}

/** Follows one case's plan with the real values, down every physical root. */
export function branchesOf(problem: Problem, structure: Structure): Branch[] {
  const { topic, given, find } = problem;
  const plan = new Plan(structure, find);
  const { moves } = plan;
  let forks = 0;

  const follow = (values: Map<string, number>, from: number): Branch[] => {
    const end = (fault?: Fault): Branch[] => [{ structure, moves, values, fault }];
    for (let k = from; ; k++) {
      const broken = brokenCondition(structure, values, false);
      if (broken) return end(broken);
      const move = plan.moveAt(k);
      if (!move) break;
      if (!inputsOf(move).every((name) => values.has(name))) continue;
      if (move.trials.length + move.cancelled.length === 0) {
        const { name, formula } = move.chain[0];
        const value = valueOf(formula, values);
        if (!outOfRange(factsOf(topic, name), value)) put(topic, values, name, value);
        else if (!isVoid(move, values, value)) return end({ type: "range", name, value, move });
        continue;
      }
      const roots = moveRoots(topic, move, values);
      if (roots.length === 0) return end({ type: "no-root", move });
      forks += roots.length - 1;
      if (roots.length > MOST_ROOTS || forks > MOST_FORKS) return end({ type: "any-root", move });
      return roots.flatMap((root) => {
        const next = new Map(values);
        for (const [name, value] of root) put(topic, next, name, value);
        return follow(next, k + 1);
      });
    }
    const whole = { structure, moves, values };
    return end(brokenCondition(structure, values, true) ?? disagreement(problem, whole));
  };

  return follow(new Map(structure.used.map((name) => [name, given.get(name)!.value])), 0);
}
