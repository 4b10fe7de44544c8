import type { Vector } from "../../../math/vector";
import type { Part } from "../../../scene/edit/parts";
import type { Scene } from "../../../scene/scene";
import { formatQuantity } from "../../../units/format";
import type { Workbench } from "../model/workbench";

/** What can be done next on the sheet. */
export function hintOf({ tool, anchors, running, sheet, prompt, unreadable }: Workbench): string {
  if (unreadable) return "This is the last drawing that could be read.";
  if (prompt) return "Type a number. A unit may follow it.";
  if (tool) return tool.asks[anchors.length].hint;
  if (running) return "";
  if (sheet.isEmpty) return "Choose Link, Pulley or Gear to begin, or Picture to trace a figure.";
  return sheet.scene.points.length === 0 && sheet.posture.wheels.size > 0
    ? "Drag a wheel to move it, or its rim to size it. Tap a dimension to type it."
    : "Drag a joint, or tap a dimension to type it.";
}

export function spokenPlace(place: Part | Vector | undefined, { units }: Scene): string {
  if (!place) return "";
  if ("kind" in place) return `On ${place.kind} ${place.name}`;
  return place.map((length) => formatQuantity(length, units)).join(", ");
}
