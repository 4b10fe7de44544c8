import { LinkworkError } from "../../../text/error";
import { readQuantity } from "../../../units/quantity";
import type { Size } from "../../figure";

/** The shorter and the longer side, in centimetres. */
const PAPERS: readonly (readonly [string, number, number])[] = [
  ["A4", 21, 29.7],
  ["Letter", 21.59, 27.94],
  ["A3", 29.7, 42],
  ["A5", 14.8, 21],
  ["Legal", 21.59, 35.56],
];

/** Each paper both ways round, since a slanted photo can make the longer side look the shorter. */
export function papersFor(looksWide: boolean): (Size & { readonly name: string })[] {
  return PAPERS.flatMap(([name, shorter, longer]) => {
    const portrait = { name: `${name} portrait`, width: shorter, height: longer };
    const landscape = { name: `${name} landscape`, width: longer, height: shorter };
    return looksWide ? [landscape, portrait] : [portrait, landscape];
  });
}

/** In centimetres, from "210 × 297" in millimetres, or "8.5 x 11 in". */
export function readPaper(text: string): Size {
  const sides = text.split(/[x×*]|by/i);
  if (sides.length !== 2)
    throw new LinkworkError("Type the top edge and then the side, such as 210 x 297.");
  const bareUnit = /(?:cm|in)(?=\s*$)/.exec(sides[1])?.[0] ?? "mm";
  const [width, height] = sides.map((side) => 100 * readQuantity(side, "length", { bareUnit }));
  if ([width, height].every((side) => side >= 5 && side <= 150)) return { width, height };
  throw new LinkworkError("Each side of the paper must be from 50 to 1500 mm. Check the unit.");
}
