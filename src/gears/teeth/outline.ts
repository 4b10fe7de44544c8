import { TURN } from "../../math/angle";
import { clamp, range } from "../../math/numbers";
import { between, polar, type Vector } from "../../math/vector";
import { clearanceOf } from "./cutter";
import {
  footNormal,
  halfWidthAt,
  outwards,
  spacingOf,
  trochoidAt,
  type FlankPoint,
  type ToothForm,
} from "./form";
import { rollAt } from "./involute";

/** One flank from the root to the tip, with so many chords on the involute and as many on the fillet. */
export function flankOf(form: ToothForm, chords: number): FlankPoint[] {
  const way = outwards(form);
  const fillet = filletOf(form, chords).filter(([level]) => way * (form.tip - level) > 0);
  const points = way * (form.tip - form.foot) > 0 ? [...fillet, ...workOf(form, chords)] : fillet;
  if (points.length === 0) return [[form.root, spacingOf(form) / 4]];
  return points.map(([level, half]) => [level, clamp(half, 0, spacingOf(form) / 2)]);
}

/** The middle of a tooth, in the gear's frame: tooth 0 of a wheel lies on the x axis. */
export const middleOf = (form: ToothForm, tooth: number): number =>
  spacingOf(form) * (form.toothing === "rack" ? tooth - (form.gear.teeth - 1) / 2 : tooth);

/** A place at a level and an angle, or for a rack a distance along it. A rack's teeth point up. */
export const placeOn = ({ toothing }: ToothForm, level: number, along: number): Vector =>
  toothing === "rack" ? [along, level] : polar(level, along);

/** The edge of a run of teeth, counter-clockwise or from left to right, in metres. */
export function edgeOf(form: ToothForm, chords: number, teeth = range(form.gear.teeth)): Vector[] {
  const flank = flankOf(form, chords);
  const [foot, top] = [flank[0], flank[flank.length - 1]];
  // The lands are arcs, which a chord or two follow closely enough.
  const side: FlankPoint[] = [...flank, [top[0], top[1] / 3]];
  const tooth: FlankPoint[] = [
    [foot[0], -spacingOf(form) / 2],
    ...side.map(([level, half]): FlankPoint => [level, -half]),
    ...side.toReversed(),
  ];
  return teeth.flatMap((index) =>
    tooth.map(([level, half]) => placeOn(form, level, middleOf(form, index) + half)),
  );
}

/** The part that can touch a mate. Equal steps of roll keep every chord about as close to it. */
function workOf(form: ToothForm, chords: number): FlankPoint[] {
  const { toothing, base, foot, tip } = form;
  const [from, to] = [rollAt(base, foot), rollAt(base, tip)];
  const levels =
    toothing === "rack"
      ? [foot, tip]
      : range(chords + 1).map((k) => Math.hypot(base, from + ((to - from) * k) / chords));
  return levels.map((level) => [level, halfWidthAt(form, level)]);
}

/** From the root up to the foot of the involute, which is left out. */
function filletOf(form: ToothForm, chords: number): FlankPoint[] {
  const { toothing, cutter, root, foot, pitch } = form;
  const shares = range(chords).map((k) => k / chords);
  if (toothing === "external") {
    // The corner moves by cot(normal), so most of the trochoid's length comes at the end.
    const last = footNormal(form);
    return shares.map((share) => trochoidAt(form, last + (TURN / 4 - last) * (1 - share) ** 1.5));
  }
  // A parabola that touches the root and the flank, within the clearance.
  const corner: Vector = [root, halfWidthAt(form, root)];
  const spread = Math.min(spacingOf(form) / 2, corner[1] + clearanceOf(cutter) / (pitch || 1));
  const end: Vector = [foot, halfWidthAt(form, foot)];
  return shares.map((share) =>
    between(between([root, spread], corner, share), between(corner, end, share), share),
  );
}
