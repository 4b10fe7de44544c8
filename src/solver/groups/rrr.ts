import { magnitude } from "../../math/vector";
import type { Poses } from "../poses";
import { anglesFromDirections } from "../turning";
import { gapOf, type Group, type Span, type TurningPart } from "./step";
import { passingTolerance } from "./tolerance";

/**
 * Two pinned links p and q bridge a gap e = p + q, so ω₁ × p + ω₂ × q = ė.
 * Dotting with q removes ω₂, and dotting with p removes ω₁. The determinant is p × q.
 */
export function rrr(span: Span, first: TurningPart, second: TurningPart, size: number): Group {
  const a = magnitude(first.vector);
  const b = magnitude(second.vector);
  return {
    kind: "RRR",
    slot: span.slot,
    loops: [span.loop],
    coordinates: [first.angle, second.angle],
    solve: (poses) => close(span, first, second, poses),
    tolerance: (poses) => passingTolerance(span, Math.abs(a - b), size, poses),
    shortfall(poses) {
      const gap = magnitude(gapOf(span, poses));
      return gap > Math.max(a, b)
        ? { ends: "far", by: gap - a - b }
        : { ends: "close", by: Math.abs(a - b) - gap };
    },
  };
}

function close(span: Span, first: TurningPart, second: TurningPart, poses: Poses): void {
  const { points, coordinates, groups, count } = poses;
  const a = magnitude(first.vector);
  const b = magnitude(second.vector);
  const firstX = first.vector[0] / (a * a);
  const firstY = first.vector[1] / (a * a);
  const secondX = second.vector[0] / (b * b);
  const secondY = second.vector[1] / (b * b);
  const folded = (a - b) ** 2;
  const stretched = (a + b) ** 2;
  const excess = (a - b) * (a + b);
  const perArea = 1 / (2 * a * b) ** 2;
  const from = points[span.from];
  const to = points[span.to];
  const one = coordinates[first.angle];
  const two = coordinates[second.angle];
  const { margin, branch } = groups[span.slot];
  for (let i = 0; i < count; i++) {
    const ex = to.x[i] - from.x[i];
    const ey = to.y[i] - from.y[i];
    const gap = ex * ex + ey * ey;
    // The square of the sine of the angle between the links, by Heron's formula.
    margin[i] = (gap - folded) * (stretched - gap) * perArea;
    const determinant = branch[i] * a * b * Math.sqrt(margin[i] < 0 ? 0 : margin[i]);
    const perGap = 1 / gap;
    const perDeterminant = 1 / determinant;
    let along = 0.5 * (excess + gap) * perGap;
    // Past a limit by rounding alone, the links lie in line and keep their lengths.
    if (margin[i] < 0) along = Math.sign(along) * a * Math.sqrt(perGap);
    const across = determinant * perGap;
    const px = along * ex + across * ey;
    const py = along * ey - across * ex;
    const qx = ex - px;
    const qy = ey - py;
    one.cos[i] = firstX * px + firstY * py;
    one.sin[i] = firstX * py - firstY * px;
    two.cos[i] = secondX * qx + secondY * qy;
    two.sin[i] = secondX * qy - secondY * qx;

    const vx = to.vx[i] - from.vx[i];
    const vy = to.vy[i] - from.vy[i];
    const omega1 = (vx * qx + vy * qy) * perDeterminant;
    const omega2 = -(vx * px + vy * py) * perDeterminant;
    one.rate[i] = omega1;
    two.rate[i] = omega2;

    // What is left for the tangential parts once the radial ones are taken away.
    const tx = to.ax[i] - from.ax[i] + omega1 * omega1 * px + omega2 * omega2 * qx;
    const ty = to.ay[i] - from.ay[i] + omega1 * omega1 * py + omega2 * omega2 * qy;
    one.acceleration[i] = (tx * qx + ty * qy) * perDeterminant;
    two.acceleration[i] = -(tx * px + ty * py) * perDeterminant;
  }
  anglesFromDirections(one);
  anglesFromDirections(two);
}
