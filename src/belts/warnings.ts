import type { Belt } from "../scene/belt-parts";
import { quoted } from "../text/nearest";
import { listOf } from "../text/words";
import { formatQuantity } from "../units/format";
import type { BeltState, Contact, Passage } from "./belt";

/** In m/s. */
export const FASTEST_CROSSED = 15;
/** In belt widths, since a quarter-turn belt leaves each pulley at a slant. */
const QUARTER_TURN_FACE = 1.4;

/** What is doubtful about a belt, whatever it drives. */
export function layoutWarnings(belt: Belt, contacts: readonly Contact[], unit: string): string[] {
  const name = quoted(belt.name);
  const least = (belt.width ?? 0) * belt.count * (belt.quarterTurn ? QUARTER_TURN_FACE : 1);
  const narrow = contacts.filter(({ pulley }) => (pulley.face ?? Infinity) < least * (1 - 1e-9));
  return narrow.map(
    ({ pulley }) =>
      `The face of pulley ${quoted(pulley.name)} is too narrow for belt ${name}. Make it at least ` +
      `${formatQuantity(least, unit)}${belt.quarterTurn ? ", or 1.4 belt widths" : ""}.`,
  );
}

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
  if (belt.modulus !== undefined && belt.area === undefined) {
    warnings.push(
      `Belt ${name} has a modulus but no section, so its creep is left out. Give its sizes, or its "area".`,
    );
  }
  return warnings;
}
