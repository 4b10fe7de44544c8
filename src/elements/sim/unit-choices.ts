// The units that a reader may choose, and the `units` attribute, which states a choice of them.
import type { DisplayUnits } from "../../analysis/display-units";
import { unknownName } from "../../text/nearest";

type Kind = keyof DisplayUnits;

const SPEEDS = ["m/s", "cm/s", "mm/s", "in/s", "ft/s"];

export const UNIT_CHOICES: Record<Kind, readonly string[]> = {
  length: ["mm", "cm", "m", "in", "ft"],
  velocity: SPEEDS,
  rubbing: SPEEDS,
  acceleration: SPEEDS.map((unit) => `${unit}²`),
  angularVelocity: ["rad/s", "rpm"],
  angularAcceleration: ["rad/s²"],
  shaftSpeed: ["rpm", "rad/s"],
  force: ["N", "kN", "lbf"],
  torque: ["N m", "lbf ft"],
  power: ["kW", "W", "hp"],
};

const wordFor = (kind: string): string => kind.replace(/[A-Z]/g, "-$&").toLowerCase();

const KINDS = new Map(Object.keys(UNIT_CHOICES).map((kind) => [wordFor(kind), kind as Kind]));

/** Reads "velocity=mm/s, angular-velocity=rpm". A fault spoils only its own part. */
export function readUnits(text: string | undefined): {
  units: Partial<DisplayUnits>;
  faults: string[];
} {
  const units: Partial<Record<Kind, string>> = {};
  const faults = [];
  for (const part of (text ?? "").split(",").filter((each) => each.trim())) {
    const [word, typed = ""] = part.split("=").map((side) => side.trim());
    const kind = KINDS.get(word.toLowerCase());
    const unit = typed.replace(/\^?2$/, "²");
    if (!kind) faults.push(`units: ${unknownName("quantity", word, new Set(KINDS.keys()))}`);
    else if (UNIT_CHOICES[kind].includes(unit)) units[kind] = unit;
    else faults.push(`units: ${word} takes one of ${UNIT_CHOICES[kind].join(", ")}.`);
  }
  return { units, faults };
}

export const writeUnits = (units: Partial<DisplayUnits>): string | undefined =>
  Object.entries(units)
    .map(([kind, unit]) => `${wordFor(kind)}=${unit}`)
    .join(", ") || undefined;
