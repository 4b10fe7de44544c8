import { KINDS, type Kind } from "../../units/dimension";
import { formatQuantity } from "../../units/format";
import type { Problem } from "../problem";
import { factsOf } from "../symbols";

const METRIC: Partial<Record<Kind, string>> = {
  angle: "°",
  angularVelocity: "rpm",
  ratio: "%",
  area: "mm²",
  power: "kW",
  stress: "MPa",
  forcePerLength: "N/mm",
  perLength: "mm⁻¹",
};

const IMPERIAL: Partial<Record<Kind, string>> = {
  ...METRIC,
  area: "in²",
  velocity: "ft/min",
  force: "lbf",
  torque: "lbf·ft",
  power: "hp",
  stress: "psi",
  density: "lbm/in³",
  massPerLength: "lbm/ft",
  forcePerLength: "lbf/in",
  perLength: "in⁻¹",
};

/** The unit that a symbol is shown in: as it was given, else as its like were, else the books'. */
export function unitOf({ topic, given, units }: Problem, name: string): string {
  const own = given.get(name)?.unit;
  if (own !== undefined) return own;
  const { kind, family } = factsOf(topic, name);
  let isImperial = units === "in" || units === "ft";
  for (const [other, { unit }] of given) {
    const facts = factsOf(topic, other);
    const isAlike = facts.kind === kind && facts.family === family;
    // A slack side of 138 N reads badly in kN, and a wrap in turns.
    if (unit !== undefined && isAlike && unit !== "kN" && kind !== "angle") return unit;
    isImperial ||= /^(?:in|ft)(?:⁻¹)?$/.test(unit ?? "");
  }
  if (kind !== "length") return (isImperial ? IMPERIAL : METRIC)[kind] ?? KINDS[kind].si;
  if (topic === "gears" && name.startsWith("m")) return "mm";
  if (isImperial) return units === "ft" && family !== "section" ? "ft" : "in";
  return family === "section" ? "mm" : units;
}

/** A value of a symbol with its unit, for a sentence. */
export const shown = (problem: Problem, name: string, value: number): string =>
  formatQuantity(value, unitOf(problem, name));
