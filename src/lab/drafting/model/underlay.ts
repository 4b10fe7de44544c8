import { boxAround, centreOf, heightOf, widthOf, type Box } from "../../../math/box";
import { add, distance, scale, subtract, between, type Vector } from "../../../math/vector";
import { lengthIn, quantityOf } from "../../../scene/edit/quantities";
import { rescale } from "../../../scene/edit/rescale";
import { LinkworkError } from "../../../text/error";
import { LINK } from "./linkage-tools";
import { only, type Tool } from "./tool";
import type { Workbench } from "./workbench";

/** A picture that lies under the sheet, to be traced. It is no part of the scene. */
export interface Underlay {
  readonly image: ImageBitmap;
  /** Where it lies, in metres. */
  readonly box: Box;
  /** Whether the drawing was begun on it, and so shares its scale. */
  readonly traced: boolean;
  /** The edits that scaled the drawing with it, so that it can follow when they are undone. */
  readonly scalings: readonly { before: string; after: string; factor: number }[];
}

/** From a measured line to the middle of the box that asks for its length, in pixels. */
const CLEARANCE = 80;

function mapped(underlay: Underlay, move: (corner: Vector) => Vector): Underlay {
  const { left, bottom, right, top } = underlay.box;
  return { ...underlay, box: boxAround([move([left, bottom]), move([right, top])]) };
}

/** Lays a picture over as much of the sheet as it can cover. */
export function layUnder(bench: Workbench, image: ImageBitmap): void {
  const { frame, viewport, pixel } = bench.camera;
  const fitted = 0.96 * Math.min(widthOf(frame) / image.width, heightOf(frame) / image.height);
  const half = scale([image.width, image.height], (fitted * pixel) / 2);
  const middle = viewport.fromFigure(centreOf(frame));
  const box = boxAround([subtract(middle, half), add(middle, half)]);
  bench.underlay?.image.close();
  bench.underlay = { image, box, traced: bench.sheet.isEmpty, scalings: [] };
  bench.snaps = false;
  bench.take(scaleTool(bench));
}

/** Puts back a picture that was laid under this drawing before. */
export function layAgain(bench: Workbench, underlay: Underlay): void {
  bench.underlay = underlay;
  bench.snaps = false;
  if (underlay.traced) bench.camera.fit(underlay.box, 12);
}

export function takeAway(bench: Workbench): void {
  bench.underlay?.image.close();
  bench.underlay = undefined;
  bench.snaps = true;
  bench.take(undefined);
}

/** Enlarges the picture about the origin, and leaves it where it is on the screen. */
function enlarge(bench: Workbench, underlay: Underlay, factor: number): void {
  bench.camera.follow(factor);
  bench.underlay = mapped(underlay, (corner) => scale(corner, factor));
}

/** Keeps the picture under the drawing when a change of scale is undone or redone. */
export function followScale(bench: Workbench, previous: string): void {
  const { underlay, sheet } = bench;
  for (const { before, after, factor } of underlay?.scalings ?? []) {
    if (before === after) continue;
    if (previous === before && sheet.text === after) enlarge(bench, underlay!, factor);
    if (previous === after && sheet.text === before) enlarge(bench, underlay!, 1 / factor);
  }
}

/** Gives a line on the picture its true length. What was traced from the picture grows with it. */
function setScale(bench: Workbench, from: Vector, to: Vector, typed: string): boolean {
  const underlay = bench.underlay!;
  const before = bench.sheet.text;
  let factor = 1;
  const measured = bench.apply(({ draft }) => {
    factor = quantityOf(draft, typed, lengthIn(draft)).value / distance(from, to);
    if (!(factor > 1e-6 && factor < 1e6)) {
      throw new LinkworkError("that cannot be its length. Type one such as 150 mm.");
    }
    if (underlay.traced) rescale(draft, factor);
  });
  if (!measured) return false;
  if (underlay.traced) {
    const scalings = [...underlay.scalings, { before, after: bench.sheet.text, factor }];
    enlarge(bench, { ...underlay, scalings }, factor);
  } else {
    bench.underlay = mapped(underlay, (corner) => between(from, corner, factor));
  }
  bench.take(bench.sheet.isEmpty ? LINK : undefined);
  return true;
}

/** Above a line or else below it, so that the box does not hide the dimension to be typed into it. */
function clearOf({ camera }: Workbench, from: Vector, to: Vector): Vector {
  const box = boxAround([from, to].map((end) => camera.viewport.toFigure(end)));
  const fitsAbove = box.top + 2 * CLEARANCE < camera.size.height;
  return [centreOf(box)[0], fitsAbove ? box.top + CLEARANCE : box.bottom - CLEARANCE];
}

export const SET_SCALE = "Set scale";
export const SHIFT = "Shift";

export const scaleTool = (bench: Workbench): Tool => ({
  name: SET_SCALE,
  key: "",
  asks: [
    {
      hint: "To set the scale, drag along a length that you know. Or choose Link and trace.",
      snap: "free",
      among: only("point"),
    },
    { hint: "Tap the other end of that length.", snap: "free", among: only("point") },
  ],
  ghost: (_, anchors) => ({ shape: "line", through: anchors.map(({ at }) => at) }),
  draw({ draft }, [from, to]) {
    bench.prompt = {
      title: "Its true length",
      text: "",
      unit: draft.lengthUnit,
      at: clearOf(bench, from.at, to.at),
      enter: (typed) => setScale(bench, from.at, to.at, typed),
    };
    return undefined;
  },
});

export const shiftTool = (bench: Workbench): Tool => ({
  name: SHIFT,
  key: "",
  asks: [
    { hint: "Drag a place in the picture to where it belongs.", snap: "free", among: only() },
    { hint: "Tap where it belongs.", snap: "free", among: only("point") },
  ],
  ghost: (_, anchors) => ({ shape: "line", through: anchors.map(({ at }) => at) }),
  draw(_, [from, to]) {
    bench.underlay = mapped(bench.underlay!, (corner) => add(corner, subtract(to.at, from.at)));
    return undefined;
  },
});
