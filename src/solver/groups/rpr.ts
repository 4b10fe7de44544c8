import { cross, dot, magnitude } from "../../math/vector";
import type { Poses } from "../poses";
import { anglesFromDirections } from "../turning";
import { gapOf, type Group, type SlidingPart, type Span, type TurningPart } from "./step";
import { passingTolerance } from "./tolerance";

/**
 * A block in a swinging slot bridges a gap e = R(θ)(c + s u), so ω × e + ṡ u = ė.
 * Across the slot the sliding drops out, and along e the turning does.
 */
export function rpr(span: Span, lever: TurningPart, block: SlidingPart, size: number): Group {
  const offset = cross(block.direction, lever.vector);
  return {
    kind: "RPR",
    slot: span.slot,
    loops: [span.loop],
    coordinates: [lever.angle, block.position],
    solve: (poses) => close(span, lever, block, size, poses),
    tolerance: (poses) => passingTolerance(span, Math.abs(offset), size, poses),
    shortfall: (poses) => ({ ends: "close", by: Math.abs(offset) - magnitude(gapOf(span, poses)) }),
  };
}

function close(
  span: Span,
  lever: TurningPart,
  block: SlidingPart,
  size: number,
  poses: Poses,
): void {
  const { points, coordinates, groups, count } = poses;
  const [dx, dy] = block.direction;
  const offset = cross(block.direction, lever.vector);
  const headStart = dot(block.direction, lever.vector);
  const from = points[span.from];
  const to = points[span.to];
  const turn = coordinates[lever.angle];
  const slide = coordinates[block.position];
  const { margin, branch } = groups[span.slot];
  for (let i = 0; i < count; i++) {
    const ex = to.x[i] - from.x[i];
    const ey = to.y[i] - from.y[i];
    const gap = ex * ex + ey * ey;
    margin[i] = (gap - offset * offset) / (size * size);
    const along = branch[i] * size * Math.sqrt(Math.max(margin[i], 0));
    // Past a limit by rounding alone, u must still be a unit vector.
    const norm = margin[i] < 0 ? Math.abs(offset) * Math.sqrt(gap) : gap;
    const ux = (along * ex + offset * ey) / norm;
    const uy = (along * ey - offset * ex) / norm;
    turn.cos[i] = dx * ux + dy * uy;
    turn.sin[i] = dx * uy - dy * ux;
    slide.value[i] = along - headStart;

    const vx = to.vx[i] - from.vx[i];
    const vy = to.vy[i] - from.vy[i];
    const omega = (ux * vy - uy * vx) / along;
    const sliding = (ex * vx + ey * vy) / along;
    turn.rate[i] = omega;
    slide.rate[i] = sliding;

    const ax = to.ax[i] - from.ax[i];
    const ay = to.ay[i] - from.ay[i];
    const coriolis = 2 * omega * sliding;
    turn.acceleration[i] = (ux * ay - uy * ax + omega * omega * offset - coriolis) / along;
    slide.acceleration[i] = (ex * ax + ey * ay + omega * omega * gap - coriolis * offset) / along;
  }
  anglesFromDirections(turn);
}
