import { add, type Vector } from "../../math/vector";
import { rounded } from "../../scene/param-values";
import type { DraftSlider } from "./draft";
import { choiceField, offsetField } from "./fields";
import type { Context, Section } from "./form";
import { strokeOf, type Stroke } from "./geometry";
import type { Reader } from "./reader";

export interface StrokeLayout {
  readonly vertical: boolean;
  /** Upwards from the pivot, or to its right when the stroke is vertical. */
  readonly offset: number;
  readonly stroke: Stroke;
  /** The same line, as a slider states it. */
  readonly line: Pick<DraftSlider, "through" | "angle">;
}

/** The fields for a line of stroke that usually runs level through a fixed pivot. */
export function strokeLayout(context: Context, pivot: string): Section {
  const hint =
    context.answers.stroke === "vertical"
      ? `To the right of ${pivot}; negative to its left.`
      : `Above ${pivot}; negative below it.`;
  const directions = { horizontal: "Horizontal", vertical: "Vertical" };
  return {
    title: "Line of stroke and its offset",
    fields: [
      { ...offsetField(context, "offset", `Offset from ${pivot}`, hint), wide: true },
      { ...choiceField("stroke", "The line of stroke is", directions), wide: true },
    ],
  };
}

export function readStrokeLayout(read: Reader, pivot: string, at: Vector): StrokeLayout {
  const vertical = read.text("stroke") === "vertical";
  const offset = read.offset("offset");
  const [x, y] = add(at, vertical ? [offset, 0] : [0, offset]).map(rounded);
  return {
    vertical,
    offset,
    stroke: strokeOf([x, y], vertical),
    line: { through: offset === 0 ? pivot : [x, y], angle: vertical ? 90 : 0 },
  };
}
