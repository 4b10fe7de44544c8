import { capitalised, listOf } from "../../text/words";
import { sizeOf } from "../../units/units";
import { isolate } from "../algebra/isolate";
import { joined, symbol, symbolsIn, valueOf, type Term, type Values } from "../algebra/term";
import type { Problem } from "../problem";
import type { Condition, Relation } from "../relation";
import type { Substitution } from "../solver/network";
import { inputsOf, relationsOf, type Move } from "../solver/plan";
import { factsOf } from "../symbols";
import { lineOf, type Line } from "./notation";
import { figure, StepUnits } from "./numbers";

export interface Step {
  readonly title: string;
  /** What it finds, in SI. */
  readonly finds: Readonly<Record<string, number>>;
  /** The symbols that it takes as known. */
  readonly uses: readonly string[];
  /** The ids of its relations. */
  readonly relations: readonly string[];
  readonly lines: readonly Line[];
}

const isZero = (value: number, beside: number): boolean =>
  Math.abs(value) <= 1e-9 * Math.abs(beside);

/** Writes out one move as a model answer would. */
class StepWriter {
  private readonly known: Values;
  private readonly units: StepUnits;
  private readonly names: readonly string[];

  constructor(
    private readonly problem: Problem,
    private readonly move: Move,
    private readonly values: Values,
  ) {
    const all = relationsOf(move).flatMap(({ equation }) => symbolsIn(equation));
    this.names = [...new Set([...move.finds, ...all])];
    this.known = new Map(inputsOf(move).map((name) => [name, values.get(name)!]));
    this.units = new StepUnits(problem, this.names);
  }

  lines(): Line[] {
    const { move } = this;
    if (move.trials.length + move.cancelled.length === 0) return this.direct(move.chain[0]);
    const closing = move.closing.map((relation) => this.balance(relation));
    const [first, ...rest] = move.finds.map((name) =>
      this.line([symbol(name), ...this.units.result(name, this.values.get(name)!)]),
    );
    const cancels = `${listOf(move.cancelled)} ${move.cancelled.length > 1 ? "cancel" : "cancels"}`;
    const method = closing.every(({ isLinear }) => isLinear) ? "So" : "Solved numerically";
    return [
      ...move.chain.map((substitution) => this.inTermsOfTrials(substitution)),
      ...closing.flatMap(({ lines }) => lines),
      { ...first, law: move.cancelled.length > 0 ? `${cancels}, which leaves` : method },
      ...rest,
    ];
  }

  private direct({ relation, name, formula }: Substitution): Line[] {
    const { equation, law, because, line } = relation;
    const result = this.units
      .result(name, this.values.get(name)!)
      .slice(line === undefined ? 0 : 1);
    const numbers = "left" in formula || "of" in formula ? [this.filled(formula, relation)] : [];
    const worked = this.line([symbol(name), formula, ...numbers, ...result]);
    const isRearranged = equation.left.type !== "symbol" || equation.left.name !== name;
    const lines =
      isRearranged && formula.type !== "symbol"
        ? [this.line([equation.left, equation.right]), worked]
        : [worked];
    const [first, ...rest] = [...(because ? this.comparison(because) : []), ...lines];
    return [{ ...first, law }, ...rest];
  }

  /** Both sides of the comparison that chose a relation, where they are known. */
  private comparison({ sides }: Condition): Line[] {
    if (!symbolsIn(sides).every((name) => this.values.has(name))) return [];
    return [sides.left, sides.right].map((side) =>
      this.line([side, this.units.filled(side, this.values), figure(valueOf(side, this.values))]),
    );
  }

  private inTermsOfTrials({ relation, name, formula }: Substitution): Line {
    const size = sizeOf(this.units.unitOf(name));
    const linear = this.linear((values) => values.get(name)! / size);
    const terms = [
      symbol(name),
      formula,
      this.filled(formula, relation),
      ...(linear ? [linear] : []),
    ];
    return { ...this.line(terms), law: relation.law };
  }

  /** A closing relation, rearranged if that makes it linear in the trial symbol. */
  private balance(relation: Relation): { lines: Line[]; isLinear: boolean } {
    const { equation, law, line } = relation;
    const stated = [equation.left, equation.right];
    const rearranged = symbolsIn(equation).flatMap((name) => {
      const formula = this.known.has(name)
        ? undefined
        : isolate(equation, name, line === undefined);
      return formula ? [[symbol(name), formula]] : [];
    });
    const linear = [stated, ...rearranged].find((sides) => this.linearSides(sides).length === 2);
    const sides = linear ?? stated;
    const all = [stated, sides, sides.map((side) => this.filled(side, relation))];
    const [first, ...rest] = [...all, ...(linear ? [this.linearSides(linear)] : [])]
      .map((terms) => this.line(terms))
      .filter(({ text }, k, lines) => k === 0 || text !== lines[k - 1].text);
    return { lines: [{ ...first, law }, ...rest], isLinear: linear !== undefined };
  }

  /** Those of two sides that are linear, provided that they balance in the step's units. */
  private linearSides(sides: readonly Term[]): Term[] {
    const [left, right] = sides.map((side) => {
      const scaled = this.units.rescaled(side);
      return (values: Values) => valueOf(scaled, this.units.inUnits(values, this.names));
    });
    const holds = isZero(left(this.values) - right(this.values), left(this.values));
    return holds ? [left, right].flatMap((side) => this.linear(side) ?? []) : [];
  }

  /** A quantity as ax + b in the move's one trial symbol, if that is what it is. */
  private linear(quantity: (values: Values) => number): Term | undefined {
    const { trials, cancelled, chain } = this.move;
    if (trials.length !== 1 || cancelled.length > 0) return undefined;
    const root = this.values.get(trials[0])!;
    const [here, near, far] = [1, 1.25, 1.5].map((factor) => {
      const values = new Map(this.known).set(trials[0], root * factor);
      for (const { name, formula } of chain) values.set(name, valueOf(formula, values));
      return quantity(values);
    });
    if (root === 0 || !isZero(far - 2 * near + here, here)) return undefined;
    if (isZero(far - here, here)) return figure(here);

    const x = root / sizeOf(this.units.unitOf(trials[0]));
    const slope = (far - here) / (0.5 * x);
    const offset = here - slope * x;
    const scaled = (factor: number): Term =>
      isZero(factor - 1, 1) ? symbol(trials[0]) : joined(figure(factor), "*", symbol(trials[0]));
    if (isZero(offset, here)) return scaled(slope);
    if (slope < 0) return joined(figure(offset), "-", scaled(-slope));
    return joined(scaled(slope), offset < 0 ? "-" : "+", figure(Math.abs(offset)));
  }

  private filled(term: Term, { line }: Relation): Term {
    const { units, known } = this;
    return line === undefined ? units.filled(term, known) : units.filledWithUnits(term, known);
  }

  private line(terms: readonly Term[]): Line {
    return lineOf(this.problem.topic, terms);
  }
}

export function stepOf(problem: Problem, move: Move, values: Values): Step {
  const isJoint = relationsOf(move).length > 1;
  const meaning = capitalised(factsOf(problem.topic, move.finds[0]).meaning);
  return {
    title: isJoint ? `${meaning}, by simultaneous equations` : meaning,
    finds: Object.fromEntries(move.finds.map((name) => [name, values.get(name)!])),
    uses: inputsOf(move),
    relations: relationsOf(move).map(({ id }) => id),
    lines: new StepWriter(problem, move, values).lines(),
  };
}
