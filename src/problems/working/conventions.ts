import { leastBy } from "../../math/numbers";
import { LinkworkError } from "../../text/error";
import { symbolsIn, type Values } from "../algebra/term";
import { bestAtT0 } from "../models/belt-forces";
import { beltTerms } from "../models/belt-terms";
import type { Problem } from "../problem";
import { equationOf, type Relation, type Swaps } from "../relation";
import { rootsOf } from "../solver/solve";

/** A way in which books work differently, as a change to the problem or to its relations. */
export interface Convention {
  readonly label: string;
  /** Whether it bears on a relation that the working uses. */
  affects(relation: Relation, problem: Problem): boolean;
  swaps?(problem: Problem): Swaps;
  readonly neglect?: Problem["neglect"];
}

const mentions = ({ equation }: Relation, name: string): boolean =>
  symbolsIn(equation).includes(name);

const CONVENTIONS: readonly Convention[] = [
  {
    label: "by the books' series for the length",
    affects: ({ id }) => id === "length",
    swaps: ({ layout }) => ({
      length: equationOf(
        `L = 2 * C + pi / 2 * (d1 + d2) + (d1 ${layout === "crossed" ? "+" : "-"} d2)^2 / (4 * C)`,
      ),
    }),
  },
  {
    label: "with the thickness left out of speeds",
    affects: (relation) => relation.id !== "area" && !relation.line && mentions(relation, "t"),
    neglect: ["thickness"],
  },
  {
    label: "by books that leave Tc out of T0",
    affects: (relation) => relation.id === "initialTension" && mentions(relation, "Tc"),
    swaps: () => ({ initialTension: equationOf("T0 = (T1 + T2) / 2") }),
  },
  {
    label: "with T0 held in place of Tmax, so that Tc = T0/3",
    affects: (relation, { given }) =>
      given.has("T0") && relation.id === "bestSpeed" && mentions(relation, "Tmax"),
    swaps: (problem) =>
      Object.fromEntries(
        bestAtT0(beltTerms(problem, {})).map(({ id, equation }) => [id, equation]),
      ),
  },
  {
    label: "by the books' (E + √σ2)/(E + √σ1) in MPa, which is not dimensionally sound",
    affects: ({ id }) => id === "creep",
    swaps: () => ({
      creep: equationOf("creep = 1 - (E + sqrt(sigma2 * MPa)) / (E + sqrt(sigma1 * MPa))"),
    }),
  },
];

export interface Variant {
  readonly label: string;
  readonly values: Values;
}

/** The same solution under each convention that bears on its working. */
export function variantsOf(problem: Problem, used: readonly Relation[], exact: Values): Variant[] {
  const distance = ({ values }: { values: Values }): number =>
    problem.find.reduce(
      (sum, name) => sum + (Math.abs(values.get(name)! / exact.get(name)! - 1) || 0),
      0,
    );
  return CONVENTIONS.filter((each) =>
    used.some((relation) => each.affects(relation, problem)),
  ).flatMap((convention) => {
    const neglect = [...problem.neglect, ...(convention.neglect ?? [])];
    try {
      const nearest = leastBy(
        rootsOf({ ...problem, neglect }, convention.swaps?.(problem)),
        distance,
      );
      return nearest ? { label: convention.label, values: nearest.values } : [];
    } catch (error) {
      // The givens may leave a convention no solution, and then there is nothing to show.
      if (error instanceof LinkworkError) return [];
      throw error;
    }
  });
}
