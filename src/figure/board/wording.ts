import { distance, subtract, type Vector } from "../../math/vector";
import { formatQuantity, plain } from "../../units/format";
import type { Brief } from "./brief";
import { SAME, bearingOf, pointAt } from "./geometry";
import { isLine, nameOf, type Curve, type Sketch } from "./sketch";

const COMPASS = [
  "right",
  "up and right",
  "up",
  "up and left",
  "left",
  "down and left",
  "down",
  "down and right",
];

/** "up and left". */
export const compassOf = (way: Vector): string => COMPASS[Math.round(bearingOf(way) / 45) % 8];

export const degreesText = (degrees: number): string => `${(Math.round(10 * degrees) / 10) % 360}°`;

export const paperText = (length: number): string =>
  `${plain(Math.round(100 * length) / 100, 5)} cm`;

/** Signs in words, which screen readers do not know them by. */
export const spoken = (text: string): string =>
  text
    .replaceAll("⊥", "perpendicular to")
    .replaceAll("∥", "parallel to")
    .replaceAll(" × ", " and ");

/** "5.25 cm = 0.525 m/s". */
export function lengthText(brief: Brief, sketch: Sketch, length: number): string {
  const size = brief.scaleOf(sketch);
  return size
    ? `${paperText(length)} = ${formatQuantity(length * size, brief.unit)}`
    : paperText(length);
}

/** "4.9 cm from o at 182°". */
export function placeText(brief: Brief, sketch: Sketch, place: Vector): string {
  const pole = brief.lettered(sketch, brief.poleLabel);
  if (!pole) return `${paperText(place[0])} across, ${paperText(place[1])} up`;
  const length = distance(pole.at, place);
  if (length < SAME) return "at the pole";
  const angle = degreesText(bearingOf(subtract(place, pole.at)));
  return `${paperText(length)} from ${nameOf(pole)} at ${angle}`;
}

/** "⊥ BC", or "arc about b". */
export function curveName(sketch: Sketch, curve: Curve): string {
  if (isLine(curve)) return curve.note;
  const centre = pointAt(sketch, curve.centre);
  return centre ? `arc about ${nameOf(centre)}` : "arc";
}

/** "line ⊥ BC through b", or "arc about b, radius 4.6 cm". */
export function curveText(sketch: Sketch, curve: Curve): string {
  if (!isLine(curve)) return `${curveName(sketch, curve)}, radius ${paperText(curve.radius)}`;
  const through = pointAt(sketch, curve.through);
  return `line ${curve.note}${through ? ` through ${nameOf(through)}` : ""}`;
}
