import { seededRandom } from "../../math/random";
import { Curves } from "../algebra/curve";
import { nearbyRoot } from "../algebra/newton";
import { allRoots } from "../algebra/search";
import { imbalance, valueOf, type Values } from "../algebra/term";
import { factsOf, outOfRange, type SymbolFacts, type Topic } from "../symbols";
import type { Move } from "./plan";

/** Powers of ten by which a cancelled symbol is moved, until the others can be physical. */
const SHIFTS = [0, -1, 1, -0.5, 0.5, -2, 2];

/** Trial values are scattered, and Newton's method starts from the most promising. */
const SCATTERED = 600;
const STARTS = 30;
/** In natural logarithms: six decades either side of what is typical. */
const REACH = 14;

/** Runs a move's chain on trial values. */
class Trial {
  readonly values: Map<string, number>;
  isLenient = false;
  /** Of the trials, and then of the chain. */
  private readonly facts: readonly SymbolFacts[];

  constructor(
    readonly topic: Topic,
    readonly move: Move,
    known: Values,
  ) {
    this.values = new Map(known);
    const names = [...move.trials, ...move.chain.map(({ name }) => name)];
    this.facts = names.map((name) => factsOf(topic, name));
  }

  /** The closing relations' residuals, or the first value that no drive could have. */
  at(trials: readonly number[], physical = true): number[] | string {
    const { values, move, facts } = this;
    for (let k = 0; k < facts.length; k++) {
      const { name } = facts[k];
      const value =
        k < trials.length ? trials[k] : valueOf(move.chain[k - trials.length].formula, values);
      values.set(name, value);
      const isHeld = physical && (!this.isLenient || move.finds.includes(name));
      const fault = isHeld ? outOfRange(facts[k], value) : undefined;
      if (fault) return name + fault;
    }
    return move.closing.map(({ equation }) => imbalance(equation, values));
  }
}

function alongOne(trial: Trial): number[][] {
  const { typical, mayBeZero = false } = factsOf(trial.topic, trial.move.trials[0]);
  const outcome = (x: number): number | string => {
    const found = trial.at([x]);
    return typeof found === "string" ? found : Number.isNaN(found[0]) ? "none" : found[0];
  };
  return allRoots(outcome, typical, mayBeZero).map((x) => [x]);
}

function amongSeveral(trial: Trial): number[][] {
  const centre = trial.move.trials.map((name) => Math.log(factsOf(trial.topic, name).typical));
  const residuals = (logs: readonly number[], physical = false): number[] => {
    const found = trial.at(logs.map(Math.exp), physical);
    return typeof found === "string" ? [NaN] : found;
  };
  const random = seededRandom(1);
  const starts = Array.from({ length: SCATTERED }, (_, k) => {
    const logs = centre.map((log) => log + (2 * random() - 1) * [1, 2.5, 6][k % 3]);
    // A start that is not physical may still lead to a root that is.
    const miss = Math.hypot(...residuals(logs, true)) || 2 + Math.hypot(...residuals(logs));
    return { logs, miss };
  })
    .filter(({ miss }) => miss >= 0)
    .sort((a, b) => a.miss - b.miss);

  // The best starts crowd round one root, so half are taken from all the way down the list.
  const stride = Math.ceil(starts.length / STARTS);
  const isNear = (logs: readonly number[]): boolean =>
    logs.every((log, k) => Math.abs(log - centre[k]) <= REACH);
  // Roots that crowd together along one equation's curve are usually far apart along another's.
  const curves = centre.map((_, spared) => new Curves(residuals, spared, isNear));
  const found = starts
    .filter((_, k) => k < STARTS / 2 || k % stride === 0)
    .flatMap(({ logs }) => {
      const direct = nearbyRoot(residuals, logs);
      const walked = curves.flatMap((each) => each.rootsFrom(direct ?? logs));
      return direct ? [direct, ...walked] : walked;
    })
    .filter((logs) => isNear(logs) && !Number.isNaN(residuals(logs, true)[0]));
  const isSame = (a: readonly number[], b: readonly number[]): boolean =>
    a.every((x, k) => Math.abs(x - b[k]) < 1e-5);
  const roots = found.filter((logs, k) => found.findIndex((other) => isSame(logs, other)) === k);
  return roots.sort((a, b) => a[0] - b[0]).map((logs) => logs.map(Math.exp));
}

function rootsFor(trial: Trial): Values[] {
  const { trials, finds } = trial.move;
  const roots =
    trials.length === 0 ? [[]] : trials.length === 1 ? alongOne(trial) : amongSeveral(trial);
  return roots.flatMap((root) =>
    typeof trial.at(root) === "string"
      ? []
      : new Map(finds.map((name) => [name, trial.values.get(name)!])),
  );
}

/** With nothing to solve and one symbol that cancels, any physical value of it will do. */
function anyValue(trial: Trial): Values[] {
  const [name] = trial.move.cancelled;
  const outcome = (x: number): number | string => {
    trial.values.set(name, x);
    const found = outOfRange(factsOf(trial.topic, name), x) ?? trial.at([]);
    return typeof found === "string" ? found : 0;
  };
  const physical = allRoots(outcome, factsOf(trial.topic, name).typical, false);
  if (physical.length === 0) return [];
  trial.values.set(name, physical[physical.length >> 1]);
  return rootsFor(trial);
}

/** For each physical root of a move, the values of what it finds. */
export function moveRoots(topic: Topic, move: Move, known: Values): Values[] {
  const { trials, cancelled } = move;
  const trial = new Trial(topic, move, known);
  if (cancelled.length === 0) return rootsFor(trial);
  if (cancelled.length === 1 && trials.length === 0) return anyValue(trial);

  const shifted = (shift: number): Values[] => {
    for (const name of cancelled) {
      const { typical, below = Infinity } = factsOf(topic, name);
      trial.values.set(name, Math.min(typical * 10 ** shift, 0.9 * below));
    }
    return rootsFor(trial);
  };
  for (const shift of SHIFTS) {
    const roots = shifted(shift);
    if (roots.length > 0) return roots;
  }
  // The physical values may lie between those tried, so only what is found is held to account.
  trial.isLenient = true;
  return shifted(0);
}
