import { add, direction, scale, subtract, type Vector } from "../../math/vector";

/** The point (x/w, y/w). With w = 0 it lies at infinity, along (x, y). Any multiple is the same point. */
export type Homogeneous = readonly [x: number, y: number, w: number];

/** Where a point is in the world, or which way it lies when it is at infinity. */
export type Place =
  | { readonly at: Vector; readonly towards?: undefined }
  | { readonly towards: Vector; readonly at?: undefined };

/** Farther off than this many times the mechanism's size, a point is at infinity. */
const HORIZON = 1e8;

export const sizeOfTriple = ([x, y, w]: Homogeneous): number => Math.hypot(x, y, w);

export const difference = (a: Homogeneous, b: Homogeneous): Homogeneous => [
  a[0] - b[0],
  a[1] - b[1],
  a[2] - b[2],
];

export function normalised(point: Homogeneous): Homogeneous {
  const size = sizeOfTriple(point);
  return [point[0] / size, point[1] / size, point[2] / size];
}

/** The line through two points, or the point on two lines: in both cases their cross product. */
export const join = (a: Homogeneous, b: Homogeneous): Homogeneous => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Homogeneous coordinates about a mechanism's own origin and size, so that tolerances suit any. */
export class Plane {
  constructor(
    private readonly origin: Vector,
    readonly size: number,
  ) {}

  point(at: Vector): Homogeneous {
    return normalised([...this.reduced(at), 1]);
  }

  /** A turn about C moves P at v = ω × (P − C), so ω(C, 1) = (ωP + k × v, ω). It holds at ω = 0 too. */
  turnOf(at: Vector, velocity: Vector, omega: number): Homogeneous {
    const [x, y] = this.reduced(at);
    return [omega * x - velocity[1] / this.size, omega * y + velocity[0] / this.size, omega];
  }

  placeOf([x, y, w]: Homogeneous): Place {
    if (Math.abs(w) * HORIZON > Math.hypot(x, y))
      return { at: add(this.origin, scale([x, y], this.size / w)) };
    // Both ways along a line reach the same point at infinity. Take the upper, or else the right.
    const towards = direction([x, y]);
    const flipped = Math.abs(towards[1]) > 1e-9 ? towards[1] < 0 : towards[0] < 0;
    return { towards: scale(towards, flipped ? -1 : 1) };
  }

  private reduced(at: Vector): Vector {
    return scale(subtract(at, this.origin), 1 / this.size);
  }
}
