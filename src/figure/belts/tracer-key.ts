import type { Box } from "../../math/box";
import type { Vector } from "../../math/vector";
import { plain } from "../../units/format";
import type { Label, Shape } from "../figure";
import { FOOT } from "../scale-bar";
import { quiet, widthOfText } from "../text";
import { bead } from "./creep";
import type { BeltDrawing } from "./drawing";
import type { Placer } from "./placer";

/** Owns up to the magnified stretch in a free corner, since a phone or a sheet shows no slider. */
export function noteExaggeration(
  times: number,
  placer: Placer,
  { left, bottom, right, top }: Box,
): void {
  const text = { runs: [quiet(`stretch drawn × ${plain(times)}`)], size: 11 };
  const corners = [bottom + FOOT + 19, top - 10].flatMap((y): Label[] => [
    { ...text, at: [left + 20, y], align: "start" },
    { ...text, at: [right - 12, y], align: "end" },
  ]);
  placer.place(corners.map((label) => ({ labels: [label] })));
}

/** What the two kinds of dot are, written leftwards from a place. */
export function tracerKey(
  { faces, traced, kit }: BeltDrawing,
  placer: Placer,
  end: Vector,
): Shape[] {
  if (!traced) return [];
  const entries = [
    {
      text: kit.small ? "rim" : "rides on the rim",
      colours: faces.slice(0, 2).map(({ colour }) => colour),
    },
    { text: kit.small ? "belt" : "rides on the belt", colours: [undefined] },
  ];
  const labels: Label[] = [];
  const beads: Vector[] = [];
  let [x] = end;
  for (const { text, colours } of entries) {
    const words = { runs: [quiet(text)], size: 12 };
    x -= widthOfText(words);
    labels.push({ ...words, at: [x, end[1]], align: "start" });
    beads.push(...colours.map((_, k): Vector => [x - 10 - 12 * k, end[1]]));
    x -= 12 * colours.length + 14;
  }
  if (!placer.place([{ labels }])) return [];
  placer.avoid(beads.map((at) => ({ from: at, to: at, radius: 5 })));
  return entries.flatMap(({ colours }) => colours).map((colour, k) => bead(beads[k], 4.5, colour));
}
