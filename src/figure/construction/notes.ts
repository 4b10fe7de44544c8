import { spell } from "../../analysis/captions";
import { digitsIn } from "../../analysis/display-units";
import { distance, heading, subtract } from "../../math/vector";
import type { Run } from "../figure";
import type { Lettering } from "../lettering";
import { quiet, strong } from "../text";
import { isGuide, type Placed } from "./strokes";

/** Beside an earlier side shorter than this many pixels, a note could be taken for another's. */
const SHORTEST = 56;

export interface Sizes {
  readonly unit: string;
  /** Pixels for one SI unit. */
  readonly scale: number;
  /** Whether the earlier sides get theirs too. */
  readonly all: boolean;
}

/** Writes directions and sizes beside strokes. The step's own have the first choice of room. */
export function writeNotes(
  current: readonly Placed[],
  before: readonly Placed[],
  sizes: Sizes | undefined,
  lettering: Lettering,
): void {
  const said = new Set<string>();
  const sidesFirst = before.toSorted((a, b) => Number(isGuide(a)) - Number(isGuide(b)));
  for (const placed of [...current, ...sidesFirst]) {
    const { stroke, from, to, colour } = placed;
    const ends = [stroke.from, stroke.to].sort().join(" ");
    if (said.has(ends) || stroke.role === "edge" || stroke.role === "ray") continue;
    said.add(ends);
    const now = current.includes(placed);
    if (!now && distance(from, to) < SHORTEST) continue;
    const note: Run[] = stroke.note ? [{ text: stroke.note, ink: colour, bold: now }] : [];
    const measured = sizes && (now || sizes.all) && stroke.role !== "line";
    const wordings = [...(measured ? withSize(placed, sizes, note) : []), note];
    const texts = wordings.filter((runs) => runs.length > 0).map((runs) => ({ runs, size: 12 }));
    const count = lettering.labels.length;
    lettering.along(from, to, texts);
    if (now && stroke.role === "line" && lettering.labels.length === count) {
      lettering.near("line", to, 4, texts[0], heading(subtract(to, from)));
    }
  }
}

/** "bc 0.3399 m/s, ⊥ BC", and shorter ways to say it. */
function withSize({ stroke, from, to, colour }: Placed, sizes: Sizes, note: Run[]): Run[][] {
  const name = {
    text: `${spell([stroke.from, stroke.to])} `,
    ink: colour,
    bold: true,
    italic: true,
  };
  const figures = [name, strong(digitsIn(distance(from, to) / sizes.scale, sizes.unit))];
  const sized = [...figures, quiet(` ${sizes.unit}`)];
  const noted = note.map(({ text }) => [...sized, quiet(`, ${text}`)]);
  return [...noted, sized, figures];
}
