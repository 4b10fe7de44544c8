import type { DeadCentre } from "./dead-centre";
import { GROUND_ANGLE, type Skeleton } from "./skeleton";

/** One coordinate through a run of poses. An angle is unwrapped, and keeps its cosine and sine. */
export interface CoordinateTrack {
  readonly value: Float64Array;
  readonly rate: Float64Array;
  readonly acceleration: Float64Array;
  readonly cos: Float64Array;
  readonly sin: Float64Array;
}

export interface PointTrack {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly vx: Float64Array;
  readonly vy: Float64Array;
  readonly ax: Float64Array;
  readonly ay: Float64Array;
}

export interface GroupTrack {
  /** The square of the group's determinant, about 1 at best. Below 0 the group cannot close. */
  readonly margin: Float64Array;
  /** The sign of that determinant: which of its two assemblies the group is in. */
  readonly branch: Int8Array;
}

/** A column with the number of times that it is differentiated, and its natural size. */
export interface Column {
  readonly values: Float64Array;
  readonly order: 0 | 1 | 2;
  readonly scale: number;
}

export interface Layout {
  readonly skeleton: Skeleton;
  /** The skeleton's points, and those that the plan adds. */
  readonly pointCount: number;
  readonly groupCount: number;
}

/** Solves regular poses at these travels, by the plan alone. */
export type SolveRegular = (travels: readonly number[]) => Poses;

/** How many numbers one pose takes. */
export const numbersPerPose = ({ skeleton, pointCount, groupCount }: Layout): number =>
  5 * skeleton.coordinates.length + 6 * pointCount + groupCount;

/** A run of poses, held as one column for each number. One frame is a run of one. */
export class Poses {
  /** How far the first driver is from the file's pose. */
  readonly travel: Float64Array;
  /** The poses that are dead centres, by their index. */
  readonly deadCentres = new Map<number, DeadCentre>();
  readonly coordinates: CoordinateTrack[];
  readonly points: PointTrack[];
  readonly groups: GroupTrack[];
  readonly fixedPoints: Skeleton["fixedPoints"];
  /** Every column of the coordinates and points. */
  readonly columns: Column[] = [];

  constructor(
    layout: Layout,
    readonly count: number,
  ) {
    const { skeleton, pointCount, groupCount } = layout;
    const { size } = skeleton.chain;
    const store = new Float64Array(count * numbersPerPose(layout));
    let used = 0;
    const take = (): Float64Array => store.subarray(used, (used += count));
    const column = (order: Column["order"], scale: number): Float64Array => {
      const values = take();
      this.columns.push({ values, order, scale });
      return values;
    };

    this.travel = new Float64Array(count);
    this.coordinates = skeleton.coordinates.map(({ scale }) => ({
      value: column(0, scale),
      rate: column(1, scale),
      acceleration: column(2, scale),
      cos: column(0, 1),
      sin: column(0, 1),
    }));
    this.points = Array.from({ length: pointCount }, () => ({
      x: column(0, size),
      y: column(0, size),
      vx: column(1, size),
      vy: column(1, size),
      ax: column(2, size),
      ay: column(2, size),
    }));
    this.groups = Array.from({ length: groupCount }, () => ({
      margin: take(),
      branch: new Int8Array(count),
    }));

    this.fixedPoints = skeleton.fixedPoints;
    this.coordinates[GROUND_ANGLE].cos.fill(1);
    for (const [point, [x, y]] of skeleton.fixedPoints) {
      this.points[point].x.fill(x);
      this.points[point].y.fill(y);
    }
  }
}

/** Naming the key outright keeps the inner loops free of look-ups by string. */
export const ratesOf = (track: CoordinateTrack, order: "rate" | "acceleration"): Float64Array =>
  order === "rate" ? track.rate : track.acceleration;

export function setAngle(track: CoordinateTrack, i: number, angle: number): void {
  track.value[i] = angle;
  track.cos[i] = Math.cos(angle);
  track.sin[i] = Math.sin(angle);
}
