import { circularPitch } from "../../gears/teeth/cutter";
import { middleOf, edgeOf, placeOn } from "../../gears/teeth/outline";
import { spacingOf, type ToothForm } from "../../gears/teeth/form";
import { TURN } from "../../math/angle";
import { cornersOf, heightOf, widthOf, type Box } from "../../math/box";
import { range } from "../../math/numbers";
import { heading, ORIGIN, toLocal, toWorld, type Placement, type Vector } from "../../math/vector";
import { line, lines, polygon, type Shape, type Style } from "../figure";
import type { Ink } from "../palette";
import type { Viewport } from "../viewport";
import { clipPath, clipPolygon } from "../../math/clip";
import { chordsFor } from "./toothed-edge";

/** A window on a mesh. Its plane is in metres, with the pitch point at the origin. */
export class CloseUp {
  /** Nothing farther than this from the pitch point can be seen. */
  private readonly sight: number;

  constructor(
    readonly box: Box,
    readonly viewport: Viewport,
  ) {
    this.sight = Math.hypot(widthOf(box), heightOf(box)) / viewport.scale;
  }

  /** The teeth in sight and the body behind them. */
  gear(form: ToothForm, frame: Placement, fill: Ink, stroke: Ink): Shape[] {
    const { teeth } = form.gear;
    const chords = chordsFor(form, this.viewport.scale);
    const nearest = Math.round((alongOf(form, frame) - middleOf(form, 0)) / spacingOf(form));
    const count = Math.min(teeth, 2 * Math.ceil(this.sight / circularPitch(form.cutter)));
    const shown = range(form.toothing === "rack" ? 2 * count : count)
      .map((k, _, all) => nearest + k - Math.floor(all.length / 2))
      .filter((tooth) => form.toothing !== "rack" || (tooth >= 0 && tooth < teeth));
    if (shown.length === 0) return [];

    const [from, to] = [shown[0] - 0.5, shown[shown.length - 1] + 0.5].map((k) =>
      middleOf(form, k),
    );
    const edge = [...edgeOf(form, chords, shown), placeOn(form, form.root, to)];
    const depth = { external: 0, internal: form.root + this.sight, rack: -this.sight };
    const back = range(17).map((k) =>
      placeOn(form, depth[form.toothing], to + ((from - to) * k) / 16),
    );
    const outline = form.toothing === "rack" ? [back[16], ...edge, back[0]] : edge;
    return [
      ...this.area(frame, [...edge, ...back], { fill }),
      ...this.path(frame, outline, { stroke, width: 1.5 }),
    ];
  }

  /** The circle, or for a rack the line, at one of a gear's levels. */
  level(form: ToothForm, frame: Placement, level: number, style: Style): Shape[] {
    const middle = alongOf(form, frame);
    const half = form.toothing === "rack" ? this.sight : Math.min(TURN / 2, this.sight / level);
    const points = range(97).map((k) => placeOn(form, level, middle + half * (k / 48 - 1)));
    return this.path(frame, points, style);
  }

  path(frame: Placement, points: readonly Vector[], style: Style): Shape[] {
    const runs = clipPath(this.box, this.pixels(frame, points));
    return style.dash ? runs.map((run) => line(run, style)) : [lines(runs, style)];
  }

  area(frame: Placement, corners: readonly Vector[], style: Style): Shape[] {
    const kept = clipPolygon(this.box, this.pixels(frame, corners));
    return kept.length > 2 ? [polygon(kept, style)] : [];
  }

  pixels(frame: Placement, points: readonly Vector[]): Vector[] {
    return points.map((point) => this.viewport.toFigure(toWorld(frame, point)));
  }

  /** The window's edge. */
  border(): Shape {
    return polygon(cornersOf(this.box), { stroke: "rule", width: 1 });
  }
}

/** How far round a wheel, or along a rack, the pitch point lies. */
function alongOf({ toothing }: ToothForm, frame: Placement): number {
  const local = toLocal(frame, ORIGIN);
  return toothing === "rack" ? local[0] : heading(local);
}

export const PITCH_DASH = [9, 4] as const;
