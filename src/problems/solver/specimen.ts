import { range } from "../../math/numbers";
import { seededRandom } from "../../math/random";
import { nearbyRoot } from "../algebra/newton";
import { constant, gradientOf, imbalance, joined, sizeOfSides, valueOf } from "../algebra/term";
import type { Values } from "../algebra/term";
import type { Model } from "../models/model";
import type { Relation } from "../relation";
import { factsOf, type Topic } from "../symbols";
import { Network, type Substitution } from "./network";

/** How each symbol varies, in proportion to its size, with each of some chosen ones. */
export type Tangents = Map<string, Float64Array>;

const MOST_LEVERS = 12;

/**
 * A made-up drive with no special proportions, which obeys every relation of a model. Whether
 * some symbols fix another does not depend on their values, so it is settled here, by rank.
 */
export class Specimen {
  readonly free: string[] = [];
  readonly chain: Substitution[] = [];
  private values: Values;
  private logs: readonly number[];
  private readonly gradients = new Map<Relation, Map<string, number>>();

  constructor(
    private readonly topic: Topic,
    model: Model,
  ) {
    const network = new Network(model.relations);
    const known = new Set<string>();
    const follow = (fresh?: string[]): void => {
      const { found } = network.spread(known, fresh);
      for (const name of [...(fresh ?? []), ...found.map((each) => each.name)]) known.add(name);
      this.chain.push(...found);
    };
    follow();
    for (const name of [...model.free, ...network.symbols]) {
      if (known.has(name) || !network.has(name)) continue;
      this.free.push(name);
      follow([name]);
    }
    const random = seededRandom(7);
    this.logs = this.free.map((name) => Math.log(factsOf(topic, name).typical) + 0.4 * random());
    this.values = this.valuesAt(this.logs);
  }

  valueOf(name: string): number {
    return this.values.get(name) ?? factsOf(this.topic, name).typical;
  }

  imbalanceOf({ equation }: Relation): number {
    return imbalance(equation, this.values);
  }

  /** Reshapes it to obey these equations too, if that can be done. */
  obey(equations: readonly Relation[]): void {
    const levers = this.leversFor(equations);
    const from = (start: readonly number[]): number[] | undefined => {
      const moved = (logs: readonly number[]): number[] => {
        const all = [...start];
        levers.forEach((lever, k) => (all[lever] = logs[k]));
        return all;
      };
      const residuals = (logs: readonly number[]): number[] => {
        const values = this.valuesAt(moved(logs));
        if (![...values.values()].every(Number.isFinite)) return [NaN];
        // The hyperbolic arctangent makes the residual of a = b into ½ ln(a/b).
        return equations.map(({ equation }) => Math.atanh(0.999999 * imbalance(equation, values)));
      };
      const root = nearbyRoot(
        residuals,
        levers.map((lever) => start[lever]),
      );
      return root && moved(root);
    };
    // An equation for a large drive may need the centres to move apart first.
    const roomy = this.logs.map((log, k) => (this.free[k] === "C" ? log + 4 : log));
    this.logs = from(this.logs) ?? from(roomy) ?? this.logs;
    this.values = this.valuesAt(this.logs);
    this.gradients.clear();
  }

  /** The free symbols that move each equation most, since a long train has too many to try all. */
  private leversFor(equations: readonly Relation[]): number[] {
    const tangents = this.tangents();
    const strongest = equations.flatMap((equation) => {
      const drift = this.driftOf(equation, tangents, this.free.length).map(Math.abs);
      const moving = range(drift.length).filter((k) => drift[k] > 1e-9);
      return moving.sort((a, b) => drift[b] - drift[a]).slice(0, MOST_LEVERS);
    });
    return [...new Set(strongest)];
  }

  /** An equation that it does not obey, scaled so that it does. That of a = 2b is parallel to a = 3b. */
  balanced(relation: Relation): Relation {
    const { left, right } = relation.equation;
    const ratio = valueOf(left, this.values) / valueOf(right, this.values);
    if (!(ratio > 0 && ratio < Infinity) || Math.abs(this.imbalanceOf(relation)) < 1e-9)
      return relation;
    return { ...relation, equation: { left, right: joined(constant(ratio), "*", right) } };
  }

  /** Tangents with respect to `seeds`, carried down a chain of substitutions. */
  tangents(seeds: readonly string[] = this.free, chain = this.chain): Tangents {
    const tangents: Tangents = new Map();
    seeds.forEach((name, k) =>
      tangents.set(name, new Float64Array(seeds.length).fill(1, k, k + 1)),
    );
    for (const { relation, name } of chain) {
      const slope = this.gradientOf(relation).get(name) ?? NaN;
      const drift = this.driftOf(relation, tangents, seeds.length);
      tangents.set(
        name,
        drift.map((entry) => -entry / slope),
      );
    }
    return tangents;
  }

  /** How fast a relation goes out of balance along the tangents. */
  driftOf(relation: Relation, tangents: Tangents, size: number): Float64Array {
    const drift = new Float64Array(size);
    for (const [name, slope] of this.gradientOf(relation)) {
      const tangent = tangents.get(name);
      if (tangent) for (let k = 0; k < size; k++) drift[k] += slope * tangent[k];
    }
    return drift;
  }

  private gradientOf(relation: Relation): Map<string, number> {
    let slopes = this.gradients.get(relation);
    if (slopes) return slopes;
    slopes = gradientOf(relation.equation, this.values);
    const size = sizeOfSides(relation.equation, this.values);
    for (const [name, slope] of slopes) {
      const value = Math.abs(this.valueOf(name));
      const { typical, mayBeZero } = factsOf(this.topic, name);
      const scale = mayBeZero ? Math.max(value, typical / 10) : value;
      slopes.set(name, (slope * scale) / (size > 1e-12 ? size : 1));
    }
    this.gradients.set(relation, slopes);
    return slopes;
  }

  private valuesAt(logs: readonly number[]): Values {
    const values = new Map(this.free.map((name, k) => [name, Math.exp(logs[k])]));
    for (const { name, formula } of this.chain) values.set(name, valueOf(formula, values));
    return values;
  }
}
