import type { Inversion } from "../../analysis/inversion/inversion";
import { postureOf, type Posture } from "../../analysis/inversion/posture";
import type { Overview } from "../../analysis/overview";
import type { Vector } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { shifted } from "../centres/shift";
import type { Figure, Size } from "../figure";
import { InversionView } from "./view";

/** The grid of the gallery, in pixels. The foot of each cell is left clear for its caption. */
export const GRID = { columns: 2, gap: 8, padding: 6, caption: 50 };

/** A chain's inversions in a grid, all in one posture. A cell with none is left empty. */
export class Gallery {
  private readonly cells: { inversion: Inversion; view: InversionView; pose: Pose; at: Vector }[];

  constructor(
    overview: Overview,
    inversions: readonly (Inversion | undefined)[],
    private readonly size: Size,
  ) {
    const { columns, gap, padding, caption } = GRID;
    const across = (size.width + gap) / columns;
    const down = (size.height + gap) / Math.ceil(inversions.length / columns);
    const [width, height] = [across - gap - 2 * padding, down - gap - padding - caption];
    const stride = Math.ceil(overview.poses.length / 48);
    const postures = overview.poses.filter((_, k) => k % stride === 0).map(postureOf);
    this.cells = inversions.flatMap((inversion, index) => {
      if (!inversion) return [];
      const framed = postures.map((posture) => inversion.poseFor(posture));
      const [row, column] = [Math.floor(index / columns), index % columns];
      return {
        inversion,
        view: new InversionView(inversion, { width, height, detail: "thumbnail", framed }),
        pose: inversion.mechanism.poseAt(0),
        at: [column * across + padding, size.height - row * down - padding - height] as const,
      };
    });
  }

  figure(posture: Posture): Figure {
    const drawn = this.cells.map(({ inversion, view, pose, at }) =>
      shifted(view.figure(inversion.poseFor(posture, pose)), at),
    );
    return {
      ...this.size,
      parts: drawn.flatMap(({ parts }) => parts),
      labels: drawn.flatMap(({ labels }) => labels),
    };
  }
}
