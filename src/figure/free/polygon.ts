import { heightOf, inset, widthOf } from "../../math/box";
import { largest, roundUp } from "../../math/numbers";
import type { Pose } from "../../mechanism/pose";
import type { DiagramExtras } from "../diagram";
import { PolygonView } from "../polygon-view";
import type { Viewport } from "../viewport";

/**
 * The share of the greatest reach that is remembered from one frame to the next: less while the
 * polygon is `SMALL` beside that reach, but enough to ride out the pause at the end of a swing.
 */
const MEMORY = { usual: 0.988, small: 0.95 };
const SMALL = 0.4;
const STEPS = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8];
const MARGIN = 14;

/**
 * A polygon whose sizes cannot be foreseen. In motion its pole stays in the middle, and its scale
 * changes by round steps: at once to hold a longer side, and gradually as the motion dies away.
 */
export class FreePolygonView extends PolygonView {
  protected override readonly speck = 18;
  private reach = 0;

  override viewportFor(pose: Pose, fit: DiagramExtras["fit"]): Viewport {
    const area = inset(this.sheet, MARGIN);
    const aspect = Math.max(1, widthOf(area)) / Math.max(1, heightOf(area));
    const needed = largest(
      this.placesIn(pose).map(([x, y]) => Math.max(Math.abs(x) / aspect, Math.abs(y))),
    );
    if (fit === "pose" && needed > 0) return super.viewportFor(pose, fit);
    const memory = needed < SMALL * this.reach ? MEMORY.small : MEMORY.usual;
    // At rest there is nothing to enlarge.
    if (needed > 0) this.reach = Math.max(needed, memory * this.reach);
    const half = roundUp(this.reach || 1, STEPS);
    return this.fitted(
      [
        [-aspect * half, -half],
        [aspect * half, half],
      ],
      MARGIN,
    );
  }
}
