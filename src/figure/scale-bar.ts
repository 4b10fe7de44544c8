import { roundDown } from "../math/numbers";
import { add, type Vector } from "../math/vector";
import { plain } from "../units/format";
import { sizeOf } from "../units/units";
import { polygon, type Part } from "./figure";
import type { Lettering } from "./lettering";
import { quiet } from "./text";

/** The height at which a scale bar lies, in the strip along the bottom of a figure. */
export const FOOT = 18;

const LONGEST = 100;

/** A bar of a round length, half solid, that starts at `at` and has its length written after it. */
export function scaleBar(
  at: Vector,
  pixelsPerUnit: number,
  symbol: string,
  lettering: Lettering,
): Part {
  const amount = roundDown(LONGEST / (pixelsPerUnit * sizeOf(symbol)));
  const length = amount * sizeOf(symbol) * pixelsPerUnit;
  const strip = (to: number): Vector[] =>
    (
      [
        [0, -2],
        [to, -2],
        [to, 2],
        [0, 2],
      ] as const
    ).map((corner) => add(at, corner));
  const end = add(at, [length, 0]);
  lettering.reserve({ from: at, to: end, radius: 5 });
  lettering.pin({
    runs: [quiet(`${plain(amount)} ${symbol}`)],
    size: 12,
    at: add(end, [8, 0]),
    align: "start",
  });
  return {
    shapes: [
      polygon(strip(length), { fill: "card", stroke: "quiet", width: 1 }),
      polygon(strip(length / 2), { fill: "quiet" }),
    ],
  };
}
