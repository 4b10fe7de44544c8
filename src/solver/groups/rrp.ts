import { cross, magnitude, rotate } from "../../math/vector";
import type { Poses } from "../poses";
import { anglesFromDirections } from "../turning";
import { gapOf, type Group, type SlidingPart, type Span, type TurningPart } from "./step";

/**
 * A rod p and a slider on a known guide u bridge a gap e = p + s u.
 * Across the guide the slider drops out, which gives the rod; along it follows the slider.
 */
export function rrp(span: Span, rod: TurningPart, slider: SlidingPart): Group {
  const length = magnitude(rod.vector);
  return {
    kind: "RRP",
    slot: span.slot,
    loops: [span.loop],
    coordinates: [rod.angle, slider.position],
    solve: (poses) => close(span, rod, slider, poses),
    shortfall(poses) {
      const guide = rotate(slider.direction, poses.coordinates[slider.angle].value[0]);
      return { ends: "far", by: Math.abs(cross(guide, gapOf(span, poses))) - length };
    },
  };
}

function close(span: Span, rod: TurningPart, slider: SlidingPart, poses: Poses): void {
  const { points, coordinates, groups, count } = poses;
  const length = magnitude(rod.vector);
  const rodX = rod.vector[0] / (length * length);
  const rodY = rod.vector[1] / (length * length);
  const [dx, dy] = slider.direction;
  const from = points[span.from];
  const to = points[span.to];
  const turn = coordinates[rod.angle];
  const guide = coordinates[slider.angle];
  const slide = coordinates[slider.position];
  const { margin, branch } = groups[span.slot];
  for (let i = 0; i < count; i++) {
    const ux = guide.cos[i] * dx - guide.sin[i] * dy;
    const uy = guide.sin[i] * dx + guide.cos[i] * dy;
    const ex = to.x[i] - from.x[i];
    const ey = to.y[i] - from.y[i];
    const across = ux * ey - uy * ex;
    margin[i] = ((length - across) * (length + across)) / (length * length);
    const along = branch[i] * length * Math.sqrt(Math.max(margin[i], 0));
    const px = along * ux - across * uy;
    const py = along * uy + across * ux;
    const position = ex * ux + ey * uy - along;
    turn.cos[i] = rodX * px + rodY * py;
    turn.sin[i] = rodX * py - rodY * px;
    slide.value[i] = position;

    const vx = to.vx[i] - from.vx[i];
    const vy = to.vy[i] - from.vy[i];
    const guideOmega = guide.rate[i];
    const omega = (ux * vy - uy * vx - position * guideOmega) / along;
    const sliding = ux * vx + uy * vy + omega * across;
    turn.rate[i] = omega;
    slide.rate[i] = sliding;

    const ax = to.ax[i] - from.ax[i];
    const ay = to.ay[i] - from.ay[i];
    const carried = 2 * sliding * guideOmega + position * guide.acceleration[i];
    const alpha = (ux * ay - uy * ax + omega * omega * across - carried) / along;
    const radial = omega * omega * along + guideOmega * guideOmega * position;
    turn.acceleration[i] = alpha;
    slide.acceleration[i] = ux * ax + uy * ay + alpha * across + radial;
  }
  anglesFromDirections(turn);
}
