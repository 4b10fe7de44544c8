import type { BeltRun, Passage } from "../belts/belt";
import { leastInitialTension, pitchesOf, powerCurve } from "../belts/curves";
import type { PosedBelt } from "../mechanism/belt-state";
import { isPositive, type BeltKind } from "../scene/belt-parts";
import { inSentence } from "./captions";
import { digitsIn, type DisplayUnits } from "./display-units";

export interface BeltRow {
  readonly label: string;
  readonly digits: string;
  readonly unit: string;
  /** Its name in plots, columns and exercises, such as "tight(flat)". */
  readonly quantity?: string;
}

export const BELT_NOUNS: Record<BeltKind, string> = {
  flat: "Belt",
  v: "Belt",
  rope: "Rope",
  chain: "Chain",
  toothed: "Belt",
};

/** A row for a value that is known, and none for one that is not. */
function row(
  label: string,
  value: number | null | undefined,
  unit: string,
  quantity?: string,
): BeltRow[] {
  if (value === undefined || value === null) return [];
  return [{ label, digits: digitsIn(value, unit), unit, ...(quantity && { quantity }) }];
}

/** A pulley's name in the middle of a sentence. */
export const pulleyNoun = ({ contact: { pulley } }: Passage): string =>
  inSentence(pulley.label ?? pulley.name);

function tensionRows(run: BeltRun, { force }: DisplayUnits): BeltRow[] {
  const { name, count, capstan } = run.path.belt;
  const { tight, slack, centrifugal } = run.state;
  const each = count > 1 ? ", each" : "";
  return [
    ...row(capstan ? "Hauling tension" : `Tight side${each}`, tight, force, `tight(${name})`),
    ...row(capstan ? "Holding tension" : `Slack side${each}`, slack, force, `slack(${name})`),
    ...row(`Centrifugal tension${each}`, centrifugal, force),
    ...row("Least initial tension", leastInitialTension(run), force),
  ];
}

function lossRows({ path: { belt }, state }: BeltRun): BeltRow[] {
  if (state.slipping) return [{ label: "Speed lost to slip", digits: "100", unit: "%" }];
  if (isPositive(belt.kind)) return [];
  return [
    ...row("Speed lost to creep", state.creep, "%", `creep(${belt.name})`),
    ...row("Stated slip", belt.slip || undefined, "%"),
  ];
}

function lengthRows(run: BeltRun, units: DisplayUnits): BeltRow[] {
  const { belt, length } = run.path;
  const pitches = pitchesOf(run);
  const label = belt.capstan ? "Rope on the drum" : `${BELT_NOUNS[belt.kind]} length`;
  const counted = belt.kind === "chain" ? "Links needed" : "Teeth needed";
  return [
    ...row(label, length, units.length, `length(${belt.name})`),
    ...(pitches === undefined ? [] : [{ label: counted, digits: String(pitches), unit: "" }]),
  ];
}

/** A belt's numbers, the most wanted first. */
export function beltRows(
  run: BeltRun,
  units: DisplayUnits,
  state: PosedBelt = run.state,
): BeltRow[] {
  const { path, passages } = run;
  const { belt } = path;
  const power = state.slipping ? "Power into the belt" : "Power";
  return [
    ...row(`${BELT_NOUNS[belt.kind]} speed`, state.speed, units.velocity),
    ...row(power, state.power, units.power, `power(${belt.name})`),
    ...row("Power at the point of slip", powerCurve(run)?.at(state.speed ?? NaN), units.power),
    ...lossRows(run),
    ...tensionRows(run, units),
    ...passages.flatMap((passage) => {
      const { wrap, pulley } = passage.contact;
      return row(`Wrap on ${pulleyNoun(passage)}`, wrap, "deg", `wrap(${pulley.name})`);
    }),
    ...passages.flatMap((passage) =>
      row(`Creep arc on ${pulleyNoun(passage)}`, passage.creepArc || undefined, "deg"),
    ),
    ...lengthRows(run, units),
  ];
}
