import type { Poses } from "../poses";
import type { Group, SlidingPart, Span } from "./step";

/**
 * Two sliders on known guides u and w bridge a gap e = s u + t w: the PRP and RPP dyads.
 * Crossing with w removes t, and crossing with u removes s. There is only one assembly.
 */
export function pp(span: Span, first: SlidingPart, second: SlidingPart): Group {
  return {
    kind: "PP",
    slot: span.slot,
    loops: [span.loop],
    coordinates: [first.position, second.position],
    solve: (poses) => close(span, first, second, poses),
  };
}

function close(span: Span, first: SlidingPart, second: SlidingPart, poses: Poses): void {
  const { points, coordinates, groups, count } = poses;
  const [firstX, firstY] = first.direction;
  const [secondX, secondY] = second.direction;
  const from = points[span.from];
  const to = points[span.to];
  const guide1 = coordinates[first.angle];
  const guide2 = coordinates[second.angle];
  const one = coordinates[first.position];
  const two = coordinates[second.position];
  const { margin, branch } = groups[span.slot];
  for (let i = 0; i < count; i++) {
    const ux = guide1.cos[i] * firstX - guide1.sin[i] * firstY;
    const uy = guide1.sin[i] * firstX + guide1.cos[i] * firstY;
    const wx = guide2.cos[i] * secondX - guide2.sin[i] * secondY;
    const wy = guide2.sin[i] * secondX + guide2.cos[i] * secondY;
    const determinant = ux * wy - uy * wx;
    margin[i] = determinant * determinant;
    branch[i] = determinant < 0 ? -1 : 1;

    const ex = to.x[i] - from.x[i];
    const ey = to.y[i] - from.y[i];
    const s = (ex * wy - ey * wx) / determinant;
    const t = (ux * ey - uy * ex) / determinant;
    one.value[i] = s;
    two.value[i] = t;

    const omega1 = guide1.rate[i];
    const omega2 = guide2.rate[i];
    const vx = to.vx[i] - from.vx[i] + omega1 * s * uy + omega2 * t * wy;
    const vy = to.vy[i] - from.vy[i] - omega1 * s * ux - omega2 * t * wx;
    one.rate[i] = (vx * wy - vy * wx) / determinant;
    two.rate[i] = (ux * vy - uy * vx) / determinant;

    // Each guide's turning adds a part across it (tangential and Coriolis), and a radial one.
    const across1 = guide1.acceleration[i] * s + 2 * omega1 * one.rate[i];
    const across2 = guide2.acceleration[i] * t + 2 * omega2 * two.rate[i];
    const ax = to.ax[i] - from.ax[i] + across1 * uy + across2 * wy;
    const ay = to.ay[i] - from.ay[i] - across1 * ux - across2 * wx;
    one.acceleration[i] = (ax * wy - ay * wx) / determinant + omega1 * omega1 * s;
    two.acceleration[i] = (ux * ay - uy * ax) / determinant + omega2 * omega2 * t;
  }
}
