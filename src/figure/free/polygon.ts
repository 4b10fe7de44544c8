import { largest, roundUp } from "../../math/numbers";
import type { Pose } from "../../mechanism/pose";
import type { DiagramExtras } from "../diagram";
import { PolygonView } from "../polygon-view";
import type { Viewport } from "../viewport";

/** The share of the greatest reach that is remembered from one frame to the next. */
const MEMORY = 0.988;

/**
 * A polygon whose sizes cannot be foreseen. In motion its pole stays in the middle, and its scale
 * changes by round steps: at once to hold a longer side, and slowly as the motion dies away.
 */
export class FreePolygonView extends PolygonView {
  private reach = 0;

  override viewportFor(pose: Pose, fit: DiagramExtras["fit"]): Viewport {
    const needed = largest(this.placesIn(pose).flat().map(Math.abs));
    if (fit === "pose" && needed > 0) return super.viewportFor(pose, fit);
    this.reach = Math.max(needed, MEMORY * this.reach);
    const half = roundUp(this.reach || 1, [1, 1.5, 2, 3, 5, 7]);
    return this.fitted(
      [
        [-half, -half],
        [half, half],
      ],
      14,
    );
  }
}
