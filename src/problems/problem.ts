import type { Param } from "../scene/scene";
import type { Sense } from "../units/sense";
import type { LengthUnit } from "../units/units";
import { symbolsIn } from "./algebra/term";
import type { Relation } from "./relation";
import { numberIn, type Topic } from "./symbols";

export interface Given {
  /** In SI. A speed is a magnitude. */
  readonly value: number;
  /** The unit that it was written in. */
  readonly unit?: string | undefined;
  readonly sense?: Sense | undefined;
  /** Half a unit of its last written figure, in SI. */
  readonly rounding?: number;
  readonly line?: number;
}

export const LAYOUTS = ["open", "crossed"] as const;
export const NEGLECTS = ["thickness", "centrifugal"] as const;
export const TRAINS = ["pair", "compound", "reverted"] as const;

export interface ConeDesign {
  readonly type: "cone";
  /** The driven cone's speed on each step. */
  readonly speeds: readonly number[];
  readonly line: number;
}

export interface TeethDesign {
  readonly type: (typeof TRAINS)[number];
  readonly stages: number;
  readonly fewest: number;
  readonly most: number;
  readonly line: number;
}

/** A problem as plain data, in SI. */
export interface Problem {
  readonly topic: Topic;
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  readonly units: LengthUnit;
  readonly params: readonly Param[];
  readonly layout: (typeof LAYOUTS)[number] | undefined;
  readonly given: ReadonlyMap<string, Given>;
  readonly equations: readonly Relation[];
  /** For each wheel that shares a shaft with an earlier one, the number of that one. */
  readonly keyed: ReadonlyMap<number, number>;
  /** The least number of wheels, where no symbol names the last. */
  readonly wheels?: number;
  readonly neglect: readonly (typeof NEGLECTS)[number][];
  /** Empty for everything that follows. */
  readonly find: readonly string[];
  readonly design?: ConeDesign | TeethDesign | undefined;
  /** Where a fault of the givens as a whole, or of what is asked, is reported. */
  readonly lines: { readonly given?: number; readonly find?: number };
}

/** The symbols that are given, or that stand in the user's equations. */
export const statedIn = ({ given, equations }: Problem): Set<string> =>
  new Set([...given.keys(), ...equations.flatMap(({ equation }) => symbolsIn(equation))]);

/** As many wheels as the highest number that is mentioned. Pulleys come in pairs. */
export function wheelsIn(problem: Problem): number {
  const isBelt = problem.topic === "belt";
  const wheelOf = (name: string): number => {
    if (/^[Cm]\d/.test(name)) return numberIn(name) + 1;
    if (/^s\d/.test(name)) return numberIn(name) > 2 ? 2 * numberIn(name) : 0;
    return numberIn(name);
  };
  const names = [...statedIn(problem), ...problem.find];
  const highest = Math.max(problem.wheels ?? 2, ...names.map(wheelOf), ...problem.keyed.keys());
  return isBelt ? highest + (highest % 2) : highest;
}
