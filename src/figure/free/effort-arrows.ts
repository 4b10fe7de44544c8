import type { DisplayUnits } from "../../analysis/display-units";
import { between, heading, subtract } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import type { Freedom } from "../../solver/chain";
import { formatQuantity } from "../../units/format";
import { arrow } from "../arrows";
import type { Shape } from "../figure";
import type { Lettering } from "../lettering";
import { DriveArrows } from "../linkage/drive-arrows";

/** A signed torque on a link, or force along a slider's guide. */
export interface Applied extends Freedom {
  readonly size: number;
}

/** An arrow by each motor and thrust, the way that it acts, with its size. */
export class EffortArrows extends DriveArrows {
  drawApplied(
    pose: Pose,
    applied: readonly Applied[],
    units: DisplayUnits,
    lettering: Lettering,
  ): Shape[] {
    const { kit } = this.drawing;
    return this.drives.flatMap(({ body, moves }, index) => {
      const size = applied.reduce((sum, each) => sum + (each.body === body ? each.size : 0), 0);
      if (size === 0) return [];
      const path = this.courses[index](pose);
      const [from, to] = [path[0], path[path.length - 1]];
      lettering.avoid([{ from, to, radius: 6 }]);
      const ink = kit.colours[body];
      const text = formatQuantity(Math.abs(size), moves === "angle" ? units.torque : units.force);
      const outwards = heading(subtract(to, from)) + (moves === "angle" ? -1 : 1) * (Math.PI / 2);
      const label = { runs: [{ text, ink: "text", bold: true } as const], size: 12 };
      lettering.near(`effort ${body}`, between(from, to, 0.5), 12, label, outwards);
      const style = { ink, width: 1.4 * kit.outline, head: 7 + 0.22 * kit.bar };
      return arrow(size > 0 ? path : path.toReversed(), style);
    });
  }
}
