import type { Belt } from "../scene/belt-parts";
import { quoted } from "../text/nearest";
import { listOf } from "../text/words";
import { formatQuantity } from "../units/format";
import type { BeltState, Contact, Passage } from "./belt";
import { isWithin, rangeText, USUAL, type Range } from "./usual";

/** In m/s. */
export const FASTEST_CROSSED = 15;
/** In belt widths, since a quarter-turn belt leaves each pulley at a slant. */
const QUARTER_TURN_FACE = 1.4;

/** Data that do nothing without the area of the section. */
function sectionWarnings({ name, area, density, modulus }: Belt): string[] {
  if (area !== undefined) return [];
  const lost = (given: string, effect: string): string =>
    `Belt ${quoted(name)} has a ${given} but no section, so its ${effect} is left out. ` +
    'Give its sizes, or its "area".';
  return [
    ...(density === undefined ? [] : [lost("density", "centrifugal tension")]),
    ...(modulus === undefined ? [] : [lost("modulus", "creep")]),
  ];
}

/** Values that no real drive has. */
function unlikelyWarnings(belt: Belt): string[] {
  const remark = (
    what: string,
    value: number | undefined,
    range: Range,
    unit: string,
  ): string[] => {
    if (!value || isWithin(range, value)) return [];
    const show = (each: number): string => formatQuantity(each, unit);
    return [
      `The ${what} of belt ${quoted(belt.name)} is ${show(value)}, but is usually ` +
        `${rangeText(range, show)}. Check it.`,
    ];
  };
  return [
    ...remark("whole groove angle", belt.groove, USUAL.groove, "°"),
    ...remark("slip", belt.slip, USUAL.slip, "%"),
    ...remark("density", belt.density, USUAL.density, "kg/m³"),
    ...remark("modulus", belt.modulus, USUAL.modulus, "MPa"),
  ];
}

function faceWarnings(belt: Belt, contacts: readonly Contact[], unit: string): string[] {
  const name = quoted(belt.name);
  const least = (belt.width ?? 0) * belt.count * (belt.quarterTurn ? QUARTER_TURN_FACE : 1);
  const narrow = contacts.filter(({ pulley }) => (pulley.face ?? Infinity) < least * (1 - 1e-9));
  return narrow.map(
    ({ pulley }) =>
      `The face of pulley ${quoted(pulley.name)} is too narrow for belt ${name}. Make it at least ` +
      `${formatQuantity(least, unit)}${belt.quarterTurn ? ", or 1.4 belt widths" : ""}.`,
  );
}

/** What is doubtful about a belt, whatever it drives. */
export const layoutWarnings = (
  belt: Belt,
  contacts: readonly Contact[],
  unit: string,
): string[] => [
  ...unlikelyWarnings(belt),
  ...sectionWarnings(belt),
  ...faceWarnings(belt, contacts, unit),
];

function slipWarning(belt: Belt, passages: readonly Passage[], state: BeltState): string {
  const name = quoted(belt.name);
  const names = (some: readonly Passage[]): string =>
    listOf(some.map(({ contact }) => quoted(contact.pulley.name)));
  const { centrifugal = 0, tight = 0 } = state;
  if (tight <= centrifugal) {
    return (
      `Belt ${name} slips: its centrifugal tension of ${formatQuantity(centrifugal, "N")} lifts ` +
      "it off. Run it slower, or tighten it."
    );
  }
  if (belt.capstan) {
    return (
      `Rope ${name} slips on ${names(passages)}: it can haul only ` +
      `${formatQuantity(tight, "N")}. Add a turn, or hold it harder.`
    );
  }
  const sliding = passages.filter(({ slides }) => slides);
  const stalled = passages[0].slides ? passages.slice(1) : sliding;
  const who = passages[0].slides ? `so ${names(stalled)}` : "which";
  return (
    `Belt ${name} slips on ${names(sliding)}, ${who} ${stalled.length > 1 ? "stall" : "stalls"}. ` +
    "Lighten the load, or raise the initial tension."
  );
}

/** What is doubtful about a belt under its duty. */
export function runningWarnings(
  belt: Belt,
  passages: readonly Passage[],
  state: BeltState,
): string[] {
  const name = quoted(belt.name);
  const warnings = state.slipping ? [slipWarning(belt, passages, state)] : [];
  if (belt.crossed && state.speed > FASTEST_CROSSED) {
    warnings.push(
      `Crossed belt ${name} runs at ${formatQuantity(state.speed, "m/s")}. It rubs on itself, ` +
        `so keep it under ${FASTEST_CROSSED} m/s.`,
    );
  }
  return warnings;
}
