import { isWithin, rangeText, USUAL, type Range } from "../../belts/usual";
import { TURN } from "../../math/angle";
import type { Values } from "../algebra/term";
import type { Problem } from "../problem";
import { factsOf, type Topic } from "../symbols";
import { shown } from "./shown-units";

const SHAFT_SPEED: Range = [0, (200_000 * TURN) / 60];

/** By a symbol's letters, so that `d` serves d1, d2 and so on. */
const RANGES: Record<Topic, Readonly<Partial<Record<string, Range>>>> = {
  belt: {
    d: [0.005, 10],
    C: [0.01, 50],
    L: [0.05, 150],
    b: [0.002, 3],
    t: [0.0001, 0.1],
    A: [1e-6, 0.1],
    N: SHAFT_SPEED,
    v: USUAL.speed,
    s: USUAL.slip,
    creep: USUAL.slip,
    eta: [0.5, 1],
    mu: USUAL.friction,
    theta: [TURN / 24, 20 * TURN],
    groove: USUAL.groove,
    rho: USUAL.density,
    m: USUAL.massPerLength,
    E: USUAL.modulus,
    sigma: [1e4, 2e9],
    Tw: [100, 2e6],
    n: [0, 100],
  },
  gears: {
    d: [0.001, 20],
    C: [0.001, 20],
    N: SHAFT_SPEED,
    m: [0.00005, 0.1],
    pc: [0.00015, 0.3],
    Pd: [10, 20_000],
  },
};

/** The slip of the pen that most often puts a given out of its range. */
function likelyCause(problem: Problem, name: string): string {
  const { kind } = factsOf(problem.topic, name);
  if (name === "groove") return "Give the whole angle, not half of it.";
  if (kind === "angle" && problem.given.get(name)?.unit === undefined) {
    return "A bare angle is in degrees: if you meant rad or turns, write that.";
  }
  if (kind === "ratio") return "A percentage needs its % sign, and a fraction has none.";
  return kind === "number" ? "Check its decimal point." : "Check its unit.";
}

/** Givens that no real drive has. If there are none, answers that no real drive has. */
export function implausibleNotes(
  problem: Problem,
  values: Values,
  answered: readonly string[],
): string[] {
  const remark = (name: string, value = 0): string | undefined => {
    const range = RANGES[problem.topic][name.replace(/\d+$/, "")];
    if (!range || value === 0 || isWithin(range, value)) return undefined;
    const show = (each: number): string => shown(problem, name, each);
    const { meaning } = factsOf(problem.topic, name);
    return `${name} = ${show(value)} is unlikely: the ${meaning} is usually ${rangeText(range, show)}.`;
  };
  const ofGivens = [...problem.given].flatMap(([name, { value }]) => {
    const said = remark(name, value);
    return said ? `${said} ${likelyCause(problem, name)}` : [];
  });
  if (ofGivens.length > 0) return ofGivens;
  // One wrong given spoils many answers, so the first speaks for them all.
  const [first] = [...answered, "v"].flatMap((name) => remark(name, values.get(name)) ?? []);
  return first ? [`${first} Check the givens and their units.`] : [];
}
