import { cornersOf, heightOf, inset, widthOf } from "../../../math/box";
import { distanceToSegment } from "../../../math/capsule";
import { convexHull } from "../../../math/hull";
import { leastBy, range } from "../../../math/numbers";
import { cross, direction, distance, subtract, type Vector } from "../../../math/vector";
import { LinkworkError } from "../../../text/error";
import type { Size } from "../../figure";
import { BLANK } from "../sketch";
import type { Ask, Choice, Outcome } from "../tools/ask";
import { askScale } from "../tools/setup";
import { LOUPE_HELP } from "../tools/trace";
import { paperText } from "../wording";
import { flatten } from "./flatten";
import type { Corners } from "./homography";
import { papersFor, readPaper } from "./paper";
import type { Picture, Raster } from "./picture";

/** The longer side of a photo on the board, in centimetres, which sets the cursor's stride. */
const LAID = 30;
/** The sine of the flattest corner that a sheet may seem to have. */
const FLATTEST = 0.1;

const EDGES = ["Upper edge", "Left edge", "Lower edge", "Right edge"];

function placeText({ box }: Picture, [x, y]: Vector): string {
  const shares = [(x - box.left) / widthOf(box), (box.top - y) / heightOf(box)];
  const [across, down] = shares.map((share) => (100 * share).toFixed(1));
  return `${across}% across, ${down}% down`;
}

/** Four places in any order, as a ring that runs counter-clockwise and starts along the upper edge. */
export function ringOf(places: readonly Vector[]): Vector[] {
  const hull = convexHull(places, (place) => place);
  const wayOf = (k: number): Vector => direction(subtract(hull[(k + 1) % 4], hull[k % 4]));
  if (hull.length < 4 || range(4).some((k) => cross(wayOf(k), wayOf(k + 1)) < FLATTEST)) {
    throw new LinkworkError(
      "Those four places are not the corners of a sheet. Tap beside a wrong one to move it.",
    );
  }
  const upper = leastBy(range(4), (k) => wayOf(k)[0])!;
  return range(4).map((k) => hull[(upper + k) % 4]);
}

function askPaper(picture: Picture, corners: Corners): Ask {
  const [bottomLeft, bottomRight, topRight, topLeft] = corners;
  const looksWide =
    distance(bottomLeft, bottomRight) + distance(topLeft, topRight) >
    distance(bottomLeft, topLeft) + distance(bottomRight, topRight);
  const choiceOf = (paper: Size, name?: string): Choice => {
    const sides = `${paperText(paper.width)} along the top, ${paperText(paper.height)} down`;
    const take = (): Outcome => ({
      sketch: BLANK,
      picture: flatten(picture, corners, paper),
      said: "The sheet is straightened.",
      next: askScale,
    });
    return name ? { name, detail: sides, take } : { name: sides, take };
  };
  return {
    prompt: "The paper is",
    choices: papersFor(looksWide).map((paper) => choiceOf(paper, paper.name)),
    field: {
      label: "Another size: the top edge by the side",
      example: "210 x 297",
      units: ["mm"],
      numeric: false,
      read: (text) => choiceOf(readPaper(text)),
    },
    held: { outline: corners, edge: [topLeft, topRight] },
    picture,
  };
}

function askTop(picture: Picture, ring: readonly Vector[]): Ask {
  const at = (k: number): Vector => ring[k % 4];
  const choices = EDGES.map((name, k): Choice => ({
    name,
    angle: 90 * (k + 1),
    sensed: true,
    ghost: { edge: [at(k), at(k + 1)] },
    take: () => ({ next: () => askPaper(picture, [at(k + 2), at(k + 3), at(k), at(k + 1)]) }),
  }));
  return {
    prompt: "Which edge is the top of your drawing?",
    choices,
    held: { outline: ring },
    aim: (place) => choices[leastBy(range(4), (k) => distanceToSegment(place, at(k), at(k + 1)))!],
    picture,
  };
}

/** Asks for corners until there are four, and then lets any be moved. */
function askCorner(picture: Picture, places: readonly Vector[]): Ask {
  const done = places.length === 4;
  const onward = (name: string, corners: readonly Vector[]): Choice => ({
    name,
    ghost: { outline: convexHull(corners, (place) => place) },
    take: () => ({ next: () => askTop(picture, ringOf(corners)) }),
  });
  const scanned =
    places.length === 0 ? [onward("The scan is the whole sheet", cornersOf(picture.box))] : [];
  return {
    prompt: done
      ? "Tap by a corner to move it"
      : `Tap the paper's corners: ${places.length + 1} of 4`,
    help: LOUPE_HELP,
    choices: done ? [onward("The corners are right", places)] : scanned,
    held: { points: places, ...(done && { outline: convexHull(places, (place) => place) }) },
    ...(!done && { cursor: cornersOf(inset(picture.box, LAID / 10))[places.length] }),
    picture,
    aim(place) {
      const k = done ? leastBy(range(4), (each) => distance(places[each], place))! : places.length;
      const moved = places.toSpliced(k, 1, place);
      return {
        name: `Corner ${k + 1}`,
        detail: placeText(picture, place),
        ghost: { points: [place] },
        take: () => ({ said: `Marked corner ${k + 1}.`, next: () => askCorner(picture, moved) }),
      };
    },
  };
}

/** The first question about a photo that has just been opened. */
export function askCorners(raster: Raster): Ask {
  const size = LAID / Math.max(raster.width, raster.height);
  const box = { left: 0, bottom: 0, right: raster.width * size, top: raster.height * size };
  return askCorner({ raster, box }, []);
}
