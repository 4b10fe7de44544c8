import { leastBy } from "../../math/numbers";
import { Span } from "../algebra/span";
import { symbolsIn } from "../algebra/term";
import type { Relation } from "../relation";
import { leadingTo, Network, type Substitution } from "./network";
import type { Structure } from "./structure";

/**
 * Relations that are solved together. With trial values for a few symbols the chain gives the
 * rest, and the trials are right when the closing relations hold. A plain substitution is a chain
 * of one, with no trials.
 */
export interface Move {
  readonly trials: readonly string[];
  /** Symbols that stay unknown, and cancel whatever values they take. */
  readonly cancelled: readonly string[];
  readonly chain: readonly Substitution[];
  readonly closing: readonly Relation[];
  readonly finds: readonly string[];
}

/** Past so many unknowns, the first workable choice of trials is taken, not the neatest. */
const FEW = 48;

export const relationsOf = ({ chain, closing }: Move): Relation[] => [
  ...chain.map(({ relation }) => relation),
  ...closing,
];

/** The symbols that must be known before a move. */
export function inputsOf(move: Move): string[] {
  const own = [...move.trials, ...move.cancelled, ...move.chain.map(({ name }) => name)];
  const names = new Set(relationsOf(move).flatMap(({ equation }) => symbolsIn(equation)));
  return [...names].filter((name) => !own.includes(name));
}

/** The moves that find every fixed symbol: by substitution wherever that works. */
export class Plan {
  /** Those planned so far. A case that fails early is planned no further. */
  readonly moves: Move[] = [];
  private readonly network: Network;
  private readonly known: Set<string>;
  private isComplete = false;

  constructor(
    private readonly structure: Structure,
    private readonly asked: readonly string[],
  ) {
    this.network = new Network([...structure.equations, ...structure.model.relations]);
    this.known = new Set(structure.used);
  }

  moveAt(index: number): Move | undefined {
    if (index === this.moves.length && !this.isComplete) this.extend();
    return this.moves.at(index);
  }

  private extend(): void {
    const { known, network, structure, moves } = this;
    const { found } = network.spread(known);
    for (const each of found) {
      moves.push({ trials: [], cancelled: [], chain: [each], closing: [], finds: [each.name] });
      known.add(each.name);
    }
    if (found.length > 0) return;

    const unknown = network.symbols.filter((name) => !known.has(name));
    const fixed = unknown.filter((name) => structure.fixed.has(name));
    const open = unknown.filter((name) => !structure.fixed.has(name));
    const move = fixed.length > 0 ? this.together([...fixed, ...open]) : undefined;
    this.isComplete = !move;
    if (move) moves.push(move);
    for (const name of move?.finds ?? []) known.add(name);
  }

  /** The move with the fewest trials, since along one every root can be found. */
  private together(unknown: readonly string[]): Move | undefined {
    if (unknown.length > FEW) {
      for (const name of unknown) {
        const move = this.attempt([name]);
        if (move) return move;
      }
      return this.greedy(unknown);
    }
    const neatest = (choices: string[][]): Move | undefined =>
      leastBy(
        choices.flatMap((seeds) => this.attempt(seeds) ?? []),
        (move) => this.costOf(move),
      );
    return (
      neatest(unknown.map((name) => [name])) ??
      neatest(unknown.flatMap((name, k) => unknown.slice(0, k).map((other) => [other, name]))) ??
      this.greedy(unknown)
    );
  }

  private costOf({ trials, cancelled, chain, finds }: Move): number {
    const isAsked = (name: string): boolean => this.asked.includes(name);
    const wanted = Number(trials.some(isAsked)) * 1.5 + Number(finds.some(isAsked));
    return 100 * Math.max(0, trials.length - 1) + 20 * cancelled.length + chain.length - wanted;
  }

  /** Adds the seed that reaches furthest until something is found, then drops those not needed. */
  private greedy(unknown: readonly string[]): Move | undefined {
    let seeds: string[] = [];
    let move: Move | undefined;
    while (!move) {
      const reached = this.network.spread(this.known, seeds).found.map(({ name }) => name);
      const taken = new Set([...seeds, ...reached]);
      const next = leastBy(
        unknown.filter((name) => !taken.has(name)).slice(0, FEW),
        (name) => -this.network.spread(this.known, [...seeds, name]).found.length,
      );
      if (next === undefined) return undefined;
      seeds.push(next);
      move = this.attempt(seeds);
    }
    for (const seed of [...seeds]) {
      const fewer = seeds.filter((name) => name !== seed);
      const simpler = this.attempt(fewer);
      if (simpler) [seeds, move] = [fewer, simpler];
    }
    return move;
  }

  /** What can be found by treating these symbols as known for a while. */
  private attempt(seeds: readonly string[]): Move | undefined {
    const { specimen, fixed } = this.structure;
    const { found, spare } = this.network.spread(this.known, seeds);
    const reached = [...seeds, ...found.map(({ name }) => name)].filter((name) => fixed.has(name));
    if (reached.length === 0) return undefined;

    const tangents = specimen.tangents(seeds, found);
    const span = new Span();
    const closing = spare.filter((each) =>
      span.add(specimen.driftOf(each, tangents, seeds.length)),
    );
    const settled = reached.filter((name) => span.has(tangents.get(name)!));
    if (settled.length === 0) return undefined;

    const needed = [settled[0], ...closing.flatMap(({ equation }) => symbolsIn(equation))];
    const chain = leadingTo(needed, found);
    const trials = span.pivots.map((k) => seeds[k]);
    return {
      trials,
      cancelled: seeds.filter((name) => !trials.includes(name)),
      chain,
      closing,
      finds: settled.filter((name) => seeds.includes(name) || chain.some((s) => s.name === name)),
    };
  }
}
