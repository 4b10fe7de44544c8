import { lagrangeWeights, weightedSum } from "../math/interpolation";
import { leastBy, range } from "../math/numbers";
import { SINGULAR } from "./groups/tolerance";
import type { Column, Poses, SolveRegular } from "./poses";
import type { Limit } from "./walk";

/** A ladder's poses lie at these multiples of its first u. */
const RUNGS = [1, 2, 3, 4, 5, 6, 7, 8];
const AT_ZERO = lagrangeWeights(RUNGS, 0);
const LADDERS = 14;
/** A number is finite when two ladders agree to this share of it, or of its natural size. */
const AGREEMENT = 3e-5;
const ROUNDING = 1e-11;

/** What one number tends to, and the ladder that tells it best. */
interface Trend {
  readonly ladder: number;
  /** NaN when it grows without bound. */
  readonly limit: number;
  /** How far out it may be, as a share of its size. */
  readonly doubt: number;
  readonly size: number;
}

/**
 * At a dead centre every number is a power series in u = √(distance to the limit), perhaps with
 * negative powers. Ladders of regular poses, each half as long as the last, extrapolate to u = 0.
 * A long one errs by truncation and a short one by rounding, so each number takes its own best.
 */
export class DeadCentre {
  /** Every ladder in turn, and then the limit as the plan alone solves it. */
  readonly nodes: Poses;
  private readonly trends: Trend[];
  private readonly travel: number;
  /** The signed travel from the limit to each ladder's first pose. */
  private readonly feet: number[];
  private readonly power: number;

  /**
   * `room` is the signed travel in which the motion leaves the limit. `briskness` is the size of an
   * ordinary angular speed, and tells rounding from growth.
   */
  constructor(
    { travel, tolerance = SINGULAR }: Limit,
    room: number,
    private readonly briskness: number,
    solve: SolveRegular,
  ) {
    const { reach, power } = seriesAt(travel, room, tolerance, solve);
    this.travel = travel;
    this.power = power;
    // Ladders that are lost in the rounding of the travel would agree, and tell nothing.
    this.feet = range(LADDERS)
      .map((ladder) => reach / 2 ** ladder / RUNGS.length ** power)
      .filter((foot, ladder) => ladder < 2 || travel + foot !== travel);
    const travels = this.feet.flatMap((foot) => RUNGS.map((rung) => travel + foot * rung ** power));
    this.nodes = solve([...travels, travel]);
    this.trends = this.nodes.columns.map((column) => this.trendOf(column));
  }

  /** What a number that is read from each of `nodes` tends to, or NaN. */
  limitOf(column: Column): number {
    return this.trendOf(column).limit;
  }

  /** Gives pose `i` the numbers that the plan alone finds at the limit. */
  place(poses: Poses, i: number): void {
    poses.columns.forEach(({ values }, column) => {
      values[i] = this.nodes.columns[column].values.at(-1)!;
    });
  }

  /** Makes pose `i` the dead centre itself. */
  fill(poses: Poses, i: number): void {
    poses.deadCentres.set(i, this);
    this.trends.forEach((trend, column) => {
      const plain = this.nodes.columns[column].values.at(-1)!;
      poses.columns[column].values[i] = preferring(plain, trend.limit, trend);
    });
  }

  /** Close to the limit, a finite number is the small difference of large ones. Its series is not. */
  refine(poses: Poses, i: number): void {
    const weights = this.feet.map((foot) => {
      const rung = ((poses.travel[i] - this.travel) / foot) ** (1 / this.power);
      return rung < 1 ? lagrangeWeights(RUNGS, rung) : undefined;
    });
    this.trends.forEach((trend, column) => {
      const own = weights[trend.ladder];
      if (!own || Number.isNaN(trend.limit)) return;
      const { values } = poses.columns[column];
      const series = weightedSum(
        own,
        this.nodes.columns[column].values,
        trend.ladder * RUNGS.length,
      );
      values[i] = preferring(values[i], series, trend);
    });
  }

  private trendOf(column: Column): Trend {
    const natural = column.scale * this.briskness ** column.order;
    const limits = this.feet.map((_, ladder) =>
      weightedSum(AT_ZERO, column.values, ladder * RUNGS.length),
    );
    const gapAt = (ladder: number): number => Math.abs(limits[ladder] - limits[ladder - 1]);
    const ladder = leastBy(range(limits.length).slice(1), gapAt) ?? 1;
    const size = Math.abs(limits[ladder]) + natural;
    const doubt = gapAt(ladder) && gapAt(ladder) / size;
    const finite = column.order === 0 || doubt <= AGREEMENT;
    const zero = Math.abs(limits[ladder]) <= (doubt + ROUNDING) * size;
    return { ladder, doubt, size, limit: !finite ? NaN : zero ? 0 : limits[ladder] };
  }
}

/** What does not hang on the stalled group is exact as the plan solves it, and is kept. */
const preferring = (plain: number, series: number, { doubt, size }: Trend): number =>
  Math.abs(plain - series) <= (doubt + ROUNDING) * size ? plain : series;

/**
 * How far from the limit the series holds: while every margin grows as one power of the
 * distance. That soon ends when another singular pose is near, as across a narrow gap.
 * A group that is stalled by one that has itself stalled needs a fourth root in place of u.
 */
function seriesAt(
  travel: number,
  room: number,
  tolerance: number,
  solve: SolveRegular,
): { reach: number; power: number } {
  const offsets = range(48).map((k) => room / 2 ** (48 - k));
  const margins = solve(offsets.map((offset) => travel + offset)).groups.map(
    ({ margin }) => margin,
  );
  const least = offsets.map((_, k) => Math.min(...margins.map((margin) => margin[k])));
  const first = Math.min(
    least.findLastIndex((margin) => !(margin > tolerance)) + 1,
    offsets.length - 2,
  );
  const growth = (values: Float64Array, k: number): number => values[k + 1] / values[k];
  const steadyAt = (k: number): boolean =>
    margins.every((margin) => Math.abs(growth(margin, k) / growth(margin, first) - 1) < 0.25);
  let last = first + 1;
  while (last < offsets.length - 1 && steadyAt(last)) last++;
  const nested = margins.some(
    (margin) => margin[first] < 1e-4 && Math.abs(growth(margin, first) - Math.SQRT2) < 0.05,
  );
  return { reach: offsets[last], power: nested ? 4 : 2 };
}
