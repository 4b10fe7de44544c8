import type { Poses } from "./poses";
import type { Arm, LinearEquation, Skeleton } from "./skeleton";

export interface Misfit {
  readonly body: number;
  /** As a share of the chain's size. */
  readonly gap: number;
}

/** The arm, coupling or drive that fits pose `i` worst. A pose with a NaN in it fits nothing. */
export function worstMisfit(skeleton: Skeleton, poses: Poses, i: number): Misfit {
  let worst: Misfit = { body: 0, gap: 0 };
  const note = (body: number, gap: number): void => {
    if (!(gap <= worst.gap)) worst = { body, gap: Number.isNaN(gap) ? Infinity : gap };
  };
  for (const arm of skeleton.arms) note(arm.body, gapInArm(arm, poses, i) / skeleton.chain.size);
  for (const equation of [...skeleton.couplings, ...skeleton.driveEquations]) {
    const { body } = skeleton.coordinates[equation.terms.at(-1)!.coordinate];
    note(body, gapInEquation(skeleton, equation, poses, i));
  }
  return worst;
}

function gapInArm({ from, to, angle, fixed, slide }: Arm, poses: Poses, i: number): number {
  const { points, coordinates } = poses;
  let [x, y] = fixed;
  if (slide) {
    x += coordinates[slide.position].value[i] * slide.direction[0];
    y += coordinates[slide.position].value[i] * slide.direction[1];
  }
  const cos = Math.cos(coordinates[angle].value[i]);
  const sin = Math.sin(coordinates[angle].value[i]);
  const gapX = points[from].x[i] + cos * x - sin * y - points[to].x[i];
  const gapY = points[from].y[i] + sin * x + cos * y - points[to].y[i];
  return Math.sqrt(gapX * gapX + gapY * gapY);
}

function gapInEquation(
  skeleton: Skeleton,
  { terms, constant }: LinearEquation,
  poses: Poses,
  i: number,
): number {
  let sum = -constant;
  let squares = 0;
  for (const { coordinate, factor } of terms) {
    sum += factor * poses.coordinates[coordinate].value[i];
    squares += (factor * skeleton.coordinates[coordinate].scale) ** 2;
  }
  return Math.abs(sum) / Math.sqrt(squares);
}
