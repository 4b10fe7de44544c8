import { ORIGIN, magnitude, polar, rotate, type Vector } from "../math/vector";
import { GROUND_BODY, type Chain, type Coupling } from "./chain";

/** One scalar of a pose. A slider turns with its guide, so the two share one angle. */
export interface Coordinate {
  readonly kind: "angle" | "position" | "input";
  readonly body: number;
  readonly sketch: number;
  /** How much of it counts as one radian does: 1, or the chain's size. */
  readonly scale: number;
}

/** The vector from one point to another: R(angle) × (fixed + position × direction). */
export interface Arm {
  readonly body: number;
  readonly from: number;
  readonly to: number;
  readonly angle: number;
  readonly fixed: Vector;
  readonly slide?: { readonly position: number; readonly direction: Vector };
}

export interface Term {
  readonly coordinate: number;
  readonly factor: number;
}

/** Σ factor × coordinate = constant. */
export interface LinearEquation {
  readonly terms: readonly Term[];
  readonly constant: number;
}

/** A body's angle is a coordinate plus a constant. */
export interface AngleReading {
  readonly coordinate: number;
  readonly offset: number;
}

/** The ground's angle, which is always zero. */
export const GROUND_ANGLE = 0;

/** A chain in the form of vector loops: arms between points, and linear equations. */
export class Skeleton {
  readonly coordinates: Coordinate[] = [];
  readonly arms: Arm[];
  readonly couplings: LinearEquation[];
  /** For each drive, the coordinate that is fed to the solver. */
  readonly inputs: number[];
  /** For each drive: its freedom equals its input. */
  readonly driveEquations: LinearEquation[];
  /** An extra fixed point at (0, 0), from which guides in the ground are measured. */
  readonly origin: number;
  readonly fixedPoints: ReadonlyMap<number, Vector>;
  /** The coordinates that move some point, as opposed to the mere spin of a wheel. */
  readonly shaping: number[];
  /** Those of them that are angles. */
  readonly linkAngles: number[];

  private readonly angles: (AngleReading | undefined)[] = [];
  private readonly positions: (number | undefined)[] = [];

  constructor(readonly chain: Chain) {
    this.origin = chain.points.length;
    this.fixedPoints = new Map([
      [this.origin, ORIGIN],
      ...chain.bodies[GROUND_BODY].points.map(({ point, local }) => [point, local] as const),
    ]);
    chain.bodies.forEach((_, body) => this.addFreedomsOf(body));
    this.arms = chain.bodies.flatMap((_, body) => this.armsOf(body));
    this.shaping = [...new Set(this.arms.flatMap(coordinatesOf))];
    this.linkAngles = this.shaping.filter((each) => this.coordinates[each].kind === "angle");
    this.couplings = chain.couplings.map((coupling) => this.equationOf(coupling));
    this.inputs = chain.drives.map(({ body, moves, start }) =>
      this.addCoordinate("input", body, start, moves === "angle" ? 1 : chain.size),
    );
    this.driveEquations = chain.drives.map((drive, index) => {
      const { terms, constant } = this.equationOf({
        terms: [{ ...drive, factor: 1 }],
        constant: 0,
      });
      return { terms: [...terms, { coordinate: this.inputs[index], factor: -1 }], constant };
    });
  }

  angleOf(body: number): AngleReading {
    return this.angles[body]!;
  }

  /** The coordinate that is a slider's position. */
  positionOf(slider: number): number {
    return this.positions[slider]!;
  }

  /** The coordinates that the solver has to find. */
  get unknowns(): number[] {
    return this.coordinates.flatMap(({ kind }, index) =>
      kind === "input" || index === GROUND_ANGLE ? [] : [index],
    );
  }

  private addCoordinate(kind: Coordinate["kind"], body: number, sketch: number, scale = 1): number {
    return this.coordinates.push({ kind, body, sketch, scale }) - 1;
  }

  private addFreedomsOf(body: number): void {
    if (this.angles[body]) return;
    const { slide, sketchAngle } = this.chain.bodies[body];
    if (!slide) {
      const coordinate = this.addCoordinate("angle", body, sketchAngle);
      this.angles[body] = { coordinate, offset: 0 };
      return;
    }
    this.addFreedomsOf(slide.guide);
    const guide = this.angleOf(slide.guide);
    this.angles[body] = { coordinate: guide.coordinate, offset: guide.offset + slide.angle };
    const coordinate = this.addCoordinate("position", body, slide.sketchPosition, this.chain.size);
    this.positions[body] = coordinate;
  }

  private armsOf(body: number): Arm[] {
    const { points, slide } = this.chain.bodies[body];
    if (body === GROUND_BODY || points.length === 0) return [];
    const { coordinate, offset } = this.angleOf(body);
    const first = points[0].point;
    const arms: Arm[] = points.slice(1).map(({ point, local }) => ({
      body,
      from: first,
      to: point,
      // A point that lies on the origin follows it, whatever the angle.
      angle: magnitude(local) > 0 ? coordinate : GROUND_ANGLE,
      fixed: rotate(local, offset),
    }));
    if (!slide) return arms;
    const guide = this.chain.bodies[slide.guide];
    const slideArm: Arm = {
      body,
      from: slide.guide === GROUND_BODY ? this.origin : guide.points[0].point,
      to: first,
      angle: coordinate,
      fixed: rotate(slide.through, offset - slide.angle),
      slide: { position: this.positionOf(body), direction: polar(1, offset) },
    };
    return [slideArm, ...arms];
  }

  private equationOf(coupling: Coupling): LinearEquation {
    let constant = coupling.constant;
    const terms = coupling.terms.map(({ body, moves, factor }) => {
      if (moves === "position") return { coordinate: this.positionOf(body), factor };
      const { coordinate, offset } = this.angleOf(body);
      constant -= factor * offset;
      return { coordinate, factor };
    });
    return { terms, constant };
  }
}

/** The coordinates on which an arm depends. */
export function coordinatesOf(arm: Arm): number[] {
  const turning = arm.angle === GROUND_ANGLE ? [] : [arm.angle];
  return arm.slide ? [...turning, arm.slide.position] : turning;
}
