import type { Box } from "../../math/box";
import type { Vector } from "../../math/vector";
import { polygon, type Label, type Shape, type Text } from "../figure";
import { placed, slab } from "../outlines";
import { widthOfText } from "../text";
import { leader } from "./leaders";

/** A term, and the place in a figure that it names. */
export interface Callout {
  readonly text: Text;
  readonly target: Vector;
  /** How far to the right of its target it would best be. */
  readonly aside?: number;
}

export interface Notes {
  readonly shapes: readonly Shape[];
  readonly labels: readonly Label[];
}

const GAP = 9;

export const term = (text: string): Text => ({ runs: [{ text, ink: "text" }], size: 12 });

/** Writes terms in a row, each as nearly over or under its target as the others allow. */
export function calloutRow(callouts: readonly Callout[], y: number, box: Box, dot?: number): Notes {
  const sorted = callouts.toSorted((a, b) => a.target[0] - b.target[0]);
  const halves = sorted.map(({ text }) => widthOfText(text) / 2);
  const middles = sorted.map(({ target, aside = 0 }) => target[0] + aside);
  let edge = box.left + GAP / 2;
  halves.forEach((half, k) => {
    middles[k] = Math.max(middles[k], edge + half);
    edge = middles[k] + half + GAP;
  });
  edge = box.right - GAP / 2;
  for (let k = halves.length - 1; k >= 0; k--) {
    middles[k] = Math.min(middles[k], edge - halves[k]);
    edge = middles[k] - halves[k] - GAP;
  }
  const labels = sorted.map(({ text }, k): Label => ({ ...text, at: [middles[k], y] }));
  const shapes = labels.flatMap((label, k) => leader(label, sorted[k].target, dot));
  return { shapes, labels };
}

/** A patch of the card's colour, for a centred label that teeth pass beneath. */
export function backing(label: Label): Shape {
  const half = 0.46 * widthOfText(label) + 4;
  const patch = slab(-half, half, 0.72 * label.size, 5);
  const frame = { origin: label.at, angle: label.angle ?? 0 };
  return polygon(placed(frame, patch), { fill: "card", opacity: 0.92 });
}

/** A name that is cut short to fit a row. */
export function shortened(name: string, most: number): string {
  const letters = Array.from(name);
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : name;
}
