import { ORIGIN, add, type Vector } from "../../math/vector";
import type { Figure } from "../figure";

/** A figure's parts and labels, moved to their place in a larger one. */
export const shifted = (
  { parts, labels }: Figure,
  by: Vector,
): Pick<Figure, "parts" | "labels"> => ({
  parts: parts.map(({ shapes, place }) => ({
    shapes,
    place: { origin: add(place?.origin ?? ORIGIN, by), angle: place?.angle ?? 0 },
  })),
  labels: labels.map((label) => ({ ...label, at: add(label.at, by) })),
});
