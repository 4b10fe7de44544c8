import { senseOf } from "../../analysis/construction/wording";
import type { Problem } from "../../problems/problem";
import { factsOf } from "../../problems/symbols";
import { arrangementOf } from "../../problems/working/arrangement";
import { equationText } from "../../problems/working/notation";
import { unitOf } from "../../problems/working/shown-units";
import { amountIn, type Facts } from "./data";

const NEGLECTED = { thickness: "the belt's thickness", centrifugal: "centrifugal tension" };

/** A problem's givens, and the conditions that go with them. */
export function problemFacts(problem: Problem): Facts {
  const { topic, given, equations, neglect } = problem;
  const data = [...given].map(([name, { value, sense }]) => ({
    name,
    value:
      amountIn(value, unitOf(problem, name)) +
      (sense ? ` ${senseOf(sense === "cw" ? -1 : 1)}` : ""),
    meaning: factsOf(topic, name).meaning,
  }));
  return {
    notes: [
      ...arrangementOf(problem),
      ...equations.map(({ equation }) => `${equationText(topic, equation)}.`),
      ...neglect.map((what) => `Neglect ${NEGLECTED[what]}.`),
    ],
    groups: [{ heading: "Given", data }],
  };
}
