import type { Scene } from "../scene/scene";
import { formatQuantity, plain } from "../units/format";
import { sizeOf } from "../units/units";

/** A length in the file's own unit, for messages. */
export const formatLength = (scene: Scene, length: number): string =>
  formatQuantity(length, scene.units);

/** A value of the first driver, as it would be written in the file. */
export function formatDriverValue(scene: Scene, value: number, digits = 4): string {
  const unit = scene.drivers[0].moves === "angle" ? "°" : scene.units;
  return `${plain(value / sizeOf(unit), digits)}${unit === "°" ? "" : " "}${unit}`;
}
