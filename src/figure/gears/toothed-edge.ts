import { circularPitch } from "../../gears/teeth/cutter";
import type { ToothForm } from "../../gears/teeth/form";
import { edgeOf } from "../../gears/teeth/outline";
import { clamp } from "../../math/numbers";
import { ORIGIN, scale, type Vector } from "../../math/vector";
import { ring } from "../outlines";

/** Teeth thinner than this many pixels are only a blur. */
const LEAST_TOOTH = 2;

export const showsTeeth = ({ cutter }: ToothForm, pixelsPerMetre: number): boolean =>
  (circularPitch(cutter) / 2) * pixelsPerMetre >= LEAST_TOOTH;

/** Enough chords on a flank to keep within about a twentieth of a pixel of it. */
export const chordsFor = ({ cutter }: ToothForm, pixelsPerMetre: number): number =>
  clamp(Math.ceil(1.5 * Math.sqrt(cutter.module * pixelsPerMetre)), 2, 24);

/** All of a gear's teeth in pixels, or its pitch circle or pitch line if they are too small to see. */
export function toothedEdge(form: ToothForm, pixelsPerMetre: number): Vector[] {
  if (showsTeeth(form, pixelsPerMetre)) {
    const edge = edgeOf(form, chordsFor(form, pixelsPerMetre));
    return edge.map((point) => scale(point, pixelsPerMetre));
  }
  if (form.toothing !== "rack") return ring({ at: ORIGIN, radius: form.pitch * pixelsPerMetre });
  const half = (form.gear.teeth * circularPitch(form.cutter) * pixelsPerMetre) / 2;
  return [
    [-half, 0],
    [half, 0],
  ];
}
