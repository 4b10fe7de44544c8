import type { Polygon, Side } from "../analysis/polygon";
import { add, type Vector } from "../math/vector";
import { listOf } from "../text/words";
import { line, polygon, type Run, type Shape, type Style } from "./figure";
import type { Lettering } from "./lettering";
import { slab } from "./outlines";
import type { Colour } from "./palette";
import { quiet, strong, widthOfText } from "./text";

/** Parts differ by their dashes, so that colour is free to say which link they belong to. */
export const DASHES: Record<Side["role"], Style["dash"]> = {
  whole: undefined,
  sliding: undefined,
  radial: [7, 5],
  tangential: [0.1, 4.5],
  coriolis: [12, 5],
};

const ROW = 19;
const SIZE = 12;
const MOST_IMAGES = 3;

interface Entry {
  readonly runs: readonly Run[];
  /** A sample, 20 pixels wide, that starts at a place. */
  readonly sample?: (at: Vector) => Shape;
}

/** The key above a polygon: its line styles, its images, and what a primed letter means. */
export class PolygonKey {
  readonly height: number;
  private readonly placed: { entry: Entry; at: Vector }[] = [];

  constructor(subject: Polygon, colours: readonly Colour[], width: number, top: number) {
    let [x, rows] = [Infinity, 0];
    for (const entry of entriesOf(subject, colours)) {
      const length = widthOfText({ runs: entry.runs, size: SIZE }) + (entry.sample ? 26 : 0);
      if (x + length > width - 12) [x, rows] = [20, rows + 1];
      this.placed.push({ entry, at: [x, top - rows * ROW] });
      x += length + 12;
    }
    this.height = rows * ROW;
  }

  draw(lettering: Lettering): Shape[] {
    return this.placed.flatMap(({ entry: { runs, sample }, at }) => {
      lettering.pin({ runs, size: SIZE, at: add(at, [sample ? 26 : 0, 0]), align: "start" });
      lettering.reserve({ from: at, to: add(at, [20, 0]), radius: 6 });
      return sample ? [sample(at)] : [];
    });
  }
}

function entriesOf({ sides, images, coincident }: Polygon, colours: readonly Colour[]): Entry[] {
  const NAMES = { radial: "radial", tangential: "tangential", coriolis: "Coriolis" } as const;
  const styles = (["radial", "tangential", "coriolis"] as const)
    .filter((role) => sides.some((side) => side.role === role))
    .map((role): Entry => ({
      runs: [quiet(NAMES[role])],
      sample: (at) =>
        line([at, add(at, [20, 0])], { stroke: "quiet", width: 2, dash: DASHES[role] }),
    }));
  const swatches = images
    .filter(({ flat }) => !flat)
    .map(({ body, letters }): Entry => ({
      runs: [quiet(`image of ${letters}`)],
      sample: (at) =>
        polygon(
          slab(8, 20, 6, 2.5).map((corner) => add(at, corner)),
          { fill: `${colours[body]} wash`, stroke: colours[body], width: 1.2 },
        ),
    }));
  const meaning =
    coincident.length === 1 ? coincident[0].meaning : "lie on the guides, under their pins";
  const letters = listOf(coincident.map(({ label }) => label));
  const primes = letters
    ? [{ runs: [{ ...strong(letters), italic: true }, quiet(` ${meaning}`)] }]
    : [];
  return [...styles, ...swatches.slice(0, MOST_IMAGES), ...primes];
}
