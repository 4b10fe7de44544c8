import { perpendicular, polar, type Placement, type Vector } from "../math/vector";
import { GROUND_BODY } from "../solver/chain";
import type { CoordinateTrack, Poses } from "../solver/poses";
import type { Skeleton } from "../solver/skeleton";

/**
 * One of a run of solved poses, read by the chain's indices of points and bodies.
 * At a dead centre, a rate with no finite value is NaN.
 */
export class Pose {
  constructor(
    readonly skeleton: Skeleton,
    readonly poses: Poses,
    /** Which pose of the run is read. Moving it is how a run is walked without allocating. */
    public index = 0,
  ) {}

  get travel(): number {
    return this.poses.travel[this.index];
  }

  /** The first driver's angle or position. */
  get at(): number {
    return this.skeleton.chain.drives[0].start + this.travel;
  }

  get deadCentre(): boolean {
    return this.poses.deadCentres.has(this.index);
  }

  position(point: number): Vector {
    const { x, y } = this.poses.points[point];
    return [x[this.index], y[this.index]];
  }

  velocity(point: number): Vector {
    const { vx, vy } = this.poses.points[point];
    return [vx[this.index], vy[this.index]];
  }

  acceleration(point: number): Vector {
    const { ax, ay } = this.poses.points[point];
    return [ax[this.index], ay[this.index]];
  }

  /** Unwrapped: it grows by 2π with every turn. */
  angle(body: number): number {
    const { coordinate, offset } = this.skeleton.angleOf(body);
    return this.poses.coordinates[coordinate].value[this.index] + offset;
  }

  omega(body: number): number {
    return this.turning(body).rate[this.index];
  }

  alpha(body: number): number {
    return this.turning(body).acceleration[this.index];
  }

  placement(body: number): Placement {
    const { skeleton } = this;
    const origin =
      body === GROUND_BODY ? skeleton.origin : skeleton.chain.bodies[body].points[0].point;
    return { origin: this.position(origin), angle: this.angle(body) };
  }

  /** A slider's motion along its guide. */
  sliding(slider: number): { position: number; velocity: number; acceleration: number } {
    const { value, rate, acceleration } = this.poses.coordinates[this.skeleton.positionOf(slider)];
    const { index } = this;
    return { position: value[index], velocity: rate[index], acceleration: acceleration[index] };
  }

  /** 2ωv: the sliding velocity, turned 90° in the sense of the guide's ω. */
  coriolis(slider: number): Vector {
    const part = (axis: 0 | 1): number =>
      this.derive(2, (pose) => {
        const across = perpendicular(polar(1, pose.angle(slider)));
        return 2 * pose.omega(slider) * pose.sliding(slider).velocity * across[axis];
      });
    return [part(0), part(1)];
  }

  /** r × |ω₁ − ω₂|, with signed speeds. */
  rubbing(radius: number, first: number, second: number): number {
    const slip = this.derive(1, (pose) => pose.omega(first) - pose.omega(second), 1);
    return radius * Math.abs(slip);
  }

  /**
   * A velocity (order 1) or acceleration (2) that is worked out from others. At a dead centre it is
   * the limit of `read`, which can be finite although the rates that it reads are not.
   */
  derive(order: 1 | 2, read: (pose: Pose) => number, scale = this.skeleton.chain.size): number {
    const value = read(this);
    const deadCentre = Number.isNaN(value) && this.poses.deadCentres.get(this.index);
    if (!deadCentre) return value;
    const { nodes } = deadCentre;
    const values = nodes.travel.map((_, index) => read(new Pose(this.skeleton, nodes, index)));
    return deadCentre.limitOf({ values, order, scale });
  }

  private turning(body: number): CoordinateTrack {
    return this.poses.coordinates[this.skeleton.angleOf(body).coordinate];
  }
}
