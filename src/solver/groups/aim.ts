import { direction } from "../../math/vector";
import type { Poses } from "../poses";
import { anglesFromDirections } from "../turning";
import type { Group, Span, TurningPart } from "./step";

/**
 * A redundant link takes its angle from the gap e between two solved points: ω = e × ė ÷ e².
 * Whether its length fits is checked over the whole cycle.
 */
export function aim(span: Span, link: TurningPart): Group {
  return {
    kind: "aim",
    slot: span.slot,
    loops: [span.loop],
    coordinates: [link.angle],
    solve: (poses) => close(span, link, poses),
  };
}

function close(span: Span, link: TurningPart, poses: Poses): void {
  const { points, coordinates, groups, count } = poses;
  const [dx, dy] = direction(link.vector);
  const from = points[span.from];
  const to = points[span.to];
  const turn = coordinates[link.angle];
  groups[span.slot].margin.fill(1);
  groups[span.slot].branch.fill(1);
  for (let i = 0; i < count; i++) {
    const ex = to.x[i] - from.x[i];
    const ey = to.y[i] - from.y[i];
    const gap = ex * ex + ey * ey;
    const length = Math.sqrt(gap);
    turn.cos[i] = (dx * ex + dy * ey) / length;
    turn.sin[i] = (dx * ey - dy * ex) / length;
    turn.rate[i] = (ex * (to.vy[i] - from.vy[i]) - ey * (to.vx[i] - from.vx[i])) / gap;
    turn.acceleration[i] = (ex * (to.ay[i] - from.ay[i]) - ey * (to.ax[i] - from.ax[i])) / gap;
  }
  anglesFromDirections(turn);
}
