import { reduceRows } from "../math/matrix";
import { range } from "../math/numbers";
import type { Chain, Freedom } from "./chain";
import { Closure } from "./closure";
import { loopBasis } from "./loops";
import type { Poses } from "./poses";
import { Skeleton } from "./skeleton";

/** A signed torque on an angle, or force on a position. */
export interface Force extends Freedom {
  readonly size: number;
}

/** What the drivers and couplings must exert. It is NaN in a singular pose. */
export interface Reactions {
  ofDrive(index: number): number;
  ofCoupling(index: number, on: Freedom): number;
}

/**
 * Equilibrium with no friction or inertia. By virtual work, the applied forces Q and the
 * constraints' multipliers λ satisfy Jᵀλ + Q = 0.
 */
export class Statics {
  private readonly skeleton: Skeleton;
  private readonly closure: Closure;

  /** Its couplings say how force is passed on, so a belt's are those without slip. */
  constructor(readonly chain: Chain) {
    const skeleton = (this.skeleton = new Skeleton(chain));
    const { loops } = loopBasis(skeleton.arms, new Set(skeleton.fixedPoints.keys()));
    const equations = [...skeleton.couplings, ...skeleton.driveEquations];
    this.closure = new Closure(skeleton, loops, equations, skeleton.unknowns);
  }

  /** The poses may be those of any chain with the same bodies. */
  balance(poses: Poses, i: number, forces: readonly Force[]): Reactions {
    const { closure, chain } = this;
    closure.measurePosition(poses, i);
    const { jacobian, rowCount } = closure;
    const rows = closure.unknowns.map((_, column) =>
      Float64Array.from(range(rowCount + 1), (row) => (row < rowCount ? jacobian[row][column] : 0)),
    );
    for (const force of forces) {
      const { column, scale } = this.columnOf(force);
      if (column >= 0) rows[column][rowCount] -= force.size * scale;
    }

    const reduced = reduceRows(rows, range(rowCount), 1e-7);
    // A motion that no constraint resists is left over only in a singular pose.
    const regular = reduced.length === rows.length;
    const multipliers = new Float64Array(rowCount).fill(regular ? 0 : NaN);
    if (regular) for (const { pivot, entries } of reduced) multipliers[pivot] = entries[rowCount];

    const slopes = jacobian.slice(2 * closure.loops.length).map((row) => row.slice());
    const reaction = (equation: number, on: Freedom): number => {
      const { column, scale } = this.columnOf(on);
      return (multipliers[2 * closure.loops.length + equation] * slopes[equation][column]) / scale;
    };
    return {
      ofCoupling: reaction,
      ofDrive: (index) => reaction(chain.couplings.length + index, chain.drives[index]),
    };
  }

  private columnOf({ body, moves }: Freedom): { column: number; scale: number } {
    const { skeleton } = this;
    const coordinate =
      moves === "angle" ? skeleton.angleOf(body).coordinate : skeleton.positionOf(body);
    return {
      column: this.closure.unknowns.indexOf(coordinate),
      scale: skeleton.coordinates[coordinate].scale,
    };
  }
}
