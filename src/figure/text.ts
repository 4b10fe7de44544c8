import type { Capsule } from "../math/capsule";
import { range } from "../math/numbers";
import { add, polar, type Vector } from "../math/vector";
import type { Label, Run, Text } from "./figure";

export const strong = (text: string): Run => ({ text, ink: "text", bold: true });

export const quiet = (text: string): Run => ({ text, ink: "quiet" });

/** A label with its answers, which are the numbers in bold, hidden for a class to work out. */
export const conceal = <Words extends Text>(label: Words): Words => ({
  ...label,
  runs: label.runs.map((run) =>
    run.bold ? { ...run, text: run.text.replace(/−?\d[\d.]*/g, "?") } : run,
  ),
});

/** A generous width in ems for any common sans face, since no font can be measured here. */
function advanceOf(character: string): number {
  if (/[ .,:;'′|!iljI()/]/.test(character)) return 0.32;
  if (/[frt²°]/.test(character)) return 0.42;
  if (/[mwMW]/.test(character)) return 0.93;
  if (/[A-Z⊥∥×]/.test(character)) return 0.72;
  return character.codePointAt(0)! > 0x2e7f ? 1.05 : 0.61;
}

/** Labels are measured in every frame, and nearly all of their characters are these. */
const LATIN_ADVANCES = range(256).map((code) => advanceOf(String.fromCharCode(code)));

export function widthOfText({ runs, size }: Text): number {
  let ems = 0;
  for (const { text, bold } of runs) {
    for (const character of text) {
      const advance = LATIN_ADVANCES.at(character.charCodeAt(0)) ?? advanceOf(character);
      ems += advance * (bold ? 1.06 : 1);
    }
  }
  return ems * size;
}

/** The room that a label takes. */
export function capsuleOf(label: Label, width = widthOfText(label)): Capsule {
  const { at, angle = 0, align, size } = label;
  const middle = align === undefined ? 0 : align === "start" ? width / 2 : -width / 2;
  const half = Math.max(0, width / 2 - 0.25 * size);
  const along = (distance: number): Vector => add(at, polar(distance, angle));
  return { from: along(middle - half), to: along(middle + half), radius: 0.6 * size };
}

/** The angle of a line, or its reverse if text along it would be upside down. */
export const upright = (angle: number): number =>
  angle - Math.PI * Math.round(angle / Math.PI - 1e-9);
