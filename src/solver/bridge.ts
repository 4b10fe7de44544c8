import { lagrangeWeights, weightedSum } from "../math/interpolation";
import type { Poses, SolveRegular } from "./poses";

const EITHER_SIDE = [-1, 1, -2, 2, -3, 3, -4, 4, -5, 5];
/** A bridge serves this far from its centre, as a share of its spacing. */
export const BRIDGE_REACH = 1 / 3;
/** The widest spacing that is tried, in radians of the fastest link. */
export const WIDEST_SPACING = 0.05;

const FINE = lagrangeWeights(EITHER_SIDE, BRIDGE_REACH);
const COARSE = lagrangeWeights(EITHER_SIDE.slice(0, -2), BRIDGE_REACH);

/**
 * Near a change point the closed forms divide one small number by another. The motion is smooth
 * there, so a polynomial through regular poses on either side gives the limits along the branch.
 */
export class Bridge {
  private readonly nodes: Poses;

  constructor(
    readonly centre: number,
    private readonly spacing: number,
    solve: SolveRegular,
  ) {
    this.nodes = solve(EITHER_SIDE.map((k) => centre + k * spacing));
  }

  fill(poses: Poses, i: number): void {
    const weights = lagrangeWeights(EITHER_SIDE, (poses.travel[i] - this.centre) / this.spacing);
    poses.columns.forEach(({ values }, column) => {
      values[i] = weightedSum(weights, this.nodes.columns[column].values);
    });
  }

  /** How much the outermost two poses change the answer, with rates taken by travel. */
  doubt(pace: number): number {
    return this.nodes.columns.reduce((most, { values, order, scale }) => {
      const change = weightedSum(FINE, values) - weightedSum(COARSE, values);
      return Math.max(most, (Math.abs(change) * pace ** order) / scale);
    }, 0);
  }
}

/**
 * The spacing with the least doubt. Too wide a bridge misses a quick turn or runs past a limit, and
 * too narrow a one stands in the rounding of its own change point or a neighbouring one.
 */
export function bestSpacing(centre: number, pace: number, solve: SolveRegular): number {
  let best = { spacing: 0, doubt: Infinity };
  for (let share = WIDEST_SPACING; share > 1e-5 && best.doubt > 1e-11; share *= 0.7) {
    const doubt = new Bridge(centre, share * pace, solve).doubt(pace);
    if (doubt < best.doubt) best = { spacing: share * pace, doubt };
  }
  return best.spacing;
}
