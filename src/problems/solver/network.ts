import { isolate } from "../algebra/isolate";
import { symbolsIn, type Term } from "../algebra/term";
import type { Relation } from "../relation";

/** A relation rearranged to give one symbol. */
export interface Substitution {
  readonly relation: Relation;
  readonly name: string;
  readonly formula: Term;
}

export interface Spread {
  readonly found: Substitution[];
  /** The relations that were not needed, though all their symbols became known. */
  readonly spare: Relation[];
}

/** Relations, by the symbols that they share. */
export class Network {
  private readonly bySymbol = new Map<string, Relation[]>();
  private readonly order: ReadonlyMap<Relation, number>;

  constructor(readonly relations: readonly Relation[]) {
    this.order = new Map(relations.map((relation, k) => [relation, k]));
    for (const relation of relations) {
      for (const name of symbolsIn(relation.equation)) {
        const sharing = this.bySymbol.get(name);
        if (sharing) sharing.push(relation);
        else this.bySymbol.set(name, [relation]);
      }
    }
  }

  get symbols(): string[] {
    return [...this.bySymbol.keys()];
  }

  has(name: string): boolean {
    return this.bySymbol.has(name);
  }

  /**
   * All that follows by substitution once `fresh` joins what is known, or without it from every
   * relation. It goes in rounds, so that each symbol is reached by a shortest chain.
   */
  spread(known: ReadonlySet<string>, fresh?: readonly string[]): Spread {
    const reached = new Set(fresh);
    const settled = new Set<Relation>();
    const spread: Spread = { found: [], spare: [] };
    let waiting = fresh ? this.touching(fresh) : this.relations;
    while (waiting.length > 0) {
      const round = new Set<string>();
      for (const relation of waiting) {
        if (settled.has(relation)) continue;
        const { equation, line } = relation;
        const open = symbolsIn(equation).filter((name) => !known.has(name) && !reached.has(name));
        if (open.length === 0) {
          settled.add(relation);
          spread.spare.push(relation);
        }
        if (open.length !== 1 || round.has(open[0])) continue;
        const formula = isolate(equation, open[0], line === undefined);
        if (!formula) continue;
        settled.add(relation);
        round.add(open[0]);
        spread.found.push({ relation, name: open[0], formula });
      }
      for (const name of round) reached.add(name);
      waiting = this.touching([...round]);
    }
    return spread;
  }

  private touching(names: readonly string[]): Relation[] {
    const relations = new Set<Relation>();
    for (const name of names) for (const each of this.bySymbol.get(name) ?? []) relations.add(each);
    return [...relations].sort((a, b) => this.order.get(a)! - this.order.get(b)!);
  }
}

/** Those of the substitutions, in their order, that the wanted symbols rest on. */
export function leadingTo(wanted: Iterable<string>, all: readonly Substitution[]): Substitution[] {
  const needed = new Set(wanted);
  const kept: Substitution[] = [];
  for (const each of all.toReversed()) {
    if (!needed.has(each.name)) continue;
    kept.push(each);
    for (const name of symbolsIn(each.relation.equation)) needed.add(name);
  }
  return kept.reverse();
}
