import { FASTEST_CROSSED } from "../../belts/warnings";
import { listOf } from "../../text/words";
import { plain } from "../../units/format";
import type { Problem } from "../problem";
import { gapText, sourcesOf } from "../solver/faults";
import type { Root } from "../solver/solve";
import { implausibleNotes } from "./implausible";
import { senseNotes } from "./senses";
import { shown } from "./shown-units";

export const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6;

/** Givens that say the same thing twice, and agree only to a book's rounding. */
function roundingNotes(problem: Problem, { branch }: Root): string[] {
  return branch.structure.surplus.flatMap((name) => {
    const [stated, found] = [problem.given.get(name)!.value, branch.values.get(name)];
    if (found === undefined || Math.abs(stated - found) <= 5e-5 * found) return [];
    return (
      `${name} is given as ${shown(problem, name, stated)}, and follows from ` +
      `${listOf(sourcesOf(problem, branch, [name]).named)} as ${shown(problem, name, found)}. ` +
      `The gap of ${gapText(stated, found)} is taken for rounding, and the second value is used.`
    );
  });
}

function wrapNotes(problem: Problem, { values }: Root): string[] {
  const stated = problem.given.get("theta")?.value;
  const [first, second] = ["theta1", "theta2"].map((name) => values.get(name));
  if (stated === undefined || first === undefined || second === undefined) return [];
  const grip = (pulley: number, wrap: number): number => (values.get(`mu${pulley}`) ?? 1) * wrap;
  const wrap = grip(1, first) <= grip(2, second) ? first : second;
  const [given, drawn] = [stated, wrap].map((value) => shown(problem, "theta", value));
  if (given === drawn) return [];
  return [`The given wrap of ${given} is used, though the diameters and centres give ${drawn}.`];
}

function teethNotes({ topic, keyed }: Problem, { values }: Root): string[] {
  const broken = [...values].filter(([name, value]) => /^T\d/.test(name) && !isWhole(value));
  if (topic !== "gears" || broken.length === 0) return [];
  const counts = listOf(broken.map(([name, value]) => `${name} = ${plain(value, 6)}`));
  const train = keyed.size > 0 ? "compound" : "pair";
  return [
    `A wheel needs whole teeth, so ${counts} cannot be cut. Change a given, ` +
      `or add "design: { train: ${train} }" for the nearest that can.`,
  ];
}

function speedNotes({ layout }: Problem, { values }: Root): string[] {
  if (layout !== "crossed" || !(values.get("v")! > FASTEST_CROSSED)) return [];
  return [`A crossed belt rubs on itself, so it should run under ${FASTEST_CROSSED} m/s.`];
}

/** What a marker would add beneath the working. */
export const notesOn = (problem: Problem, root: Root, answered: readonly string[]): string[] => [
  ...implausibleNotes(problem, root.values, answered),
  ...roundingNotes(problem, root),
  ...wrapNotes(problem, root),
  ...teethNotes(problem, root),
  ...speedNotes(problem, root),
  ...senseNotes(problem, answered),
];
