import { ChainFault } from "./fault";
import { carry } from "./groups/carry";
import { dyadFor, type Dyad } from "./groups/dyad";
import { linearSteps } from "./groups/linear";
import { NewtonGroup } from "./groups/newton";
import { isGroup, type Group, type Step } from "./groups/step";
import { endOf, legsByPoint, shortLoops, type Leg, type Loop } from "./loops";
import type { Layout, Poses } from "./poses";
import { ordinaryPose, smallestClosure } from "./rank";
import { GROUND_ANGLE, coordinatesOf, type LinearEquation, type Skeleton } from "./skeleton";

/** The order in which a pose is solved, which is also the order of the hand construction. */
export interface Plan extends Layout {
  readonly steps: readonly Step[];
  readonly groups: readonly Group[];
  /** Whether there are more equations than unknowns, so that some must be checked. */
  readonly redundant: boolean;
}

export const makePlan = (skeleton: Skeleton): Plan => new Planner(skeleton).plan();

class Planner {
  private readonly steps: Step[] = [];
  private readonly groups: Group[] = [];
  private readonly known: { points: Set<number>; coordinates: Set<number> };
  private readonly equations: LinearEquation[];
  private readonly leaving: Map<number, Leg[]>;
  private pointCount: number;
  private pose: Poses | undefined;

  constructor(private readonly skeleton: Skeleton) {
    this.known = {
      points: new Set(skeleton.fixedPoints.keys()),
      coordinates: new Set([GROUND_ANGLE, ...skeleton.inputs]),
    };
    this.equations = [...skeleton.driveEquations, ...skeleton.couplings];
    this.leaving = legsByPoint(skeleton.arms);
    this.pointCount = skeleton.origin + 1;
  }

  plan(): Plan {
    const { skeleton, steps, groups, known, equations } = this;
    do {
      for (const step of linearSteps(skeleton, equations, known.coordinates)) this.add(step);
      this.carryPoints();
    } while (this.addDyad() || this.addNewtonGroup());

    const loose = this.looseBodies();
    if (loose.length > 0) throw new ChainFault({ kind: "loose", bodies: loose });

    const movingPoints = skeleton.origin + 1 - skeleton.fixedPoints.size;
    const equationCount = 2 * skeleton.arms.length + equations.length;
    const redundant = equationCount > skeleton.unknowns.length + 2 * movingPoints;
    const { pointCount } = this;
    return { skeleton, steps, groups, redundant, pointCount, groupCount: groups.length };
  }

  private add(step: Step): void {
    this.steps.push(step);
    if (isGroup(step)) this.groups.push(step);
    for (const coordinate of step.coordinates) this.known.coordinates.add(coordinate);
  }

  /** Places every point that known arms lead to. The set grows as it is walked. */
  private carryPoints(): void {
    const { points, coordinates } = this.known;
    for (const point of points) {
      for (const leg of this.leaving.get(point) ?? []) {
        if (points.has(endOf(leg))) continue;
        if (!coordinatesOf(leg.arm).every((each) => coordinates.has(each))) continue;
        this.add(carry(point, leg, endOf(leg)));
        points.add(endOf(leg));
      }
    }
  }

  /** A link whose two ends are already placed goes first, lest a dyad give it a second place. */
  private addDyad(): boolean {
    const chosen = this.firstDyad(1) ?? this.firstDyad(2);
    if (!chosen) return false;

    const [loop, dyad] = chosen;
    let from = loop.from;
    for (const leg of dyad.knownLegs) {
      this.add(carry(from, leg, this.pointCount));
      from = this.pointCount++;
    }
    this.add(dyad.build({ slot: this.groups.length, loop, from, to: loop.to }));
    return true;
  }

  private firstDyad(unknowns: 1 | 2): [Loop, Dyad] | undefined {
    for (const loop of shortLoops(this.leaving, this.known, unknowns)) {
      const dyad = dyadFor(loop, this.skeleton.chain.size);
      if (dyad) return [loop, dyad];
    }
    return undefined;
  }

  private addNewtonGroup(): boolean {
    const { skeleton, known } = this;
    if (known.coordinates.size === skeleton.coordinates.length) return false;
    this.pose ??= ordinaryPose(skeleton);
    // A good shake may settle where two pivots coincide, and a link spins freely about them.
    const closure =
      smallestClosure(skeleton, this.equations, known, this.pose) ??
      smallestClosure(skeleton, this.equations, known, ordinaryPose(skeleton, 0.002));
    if (closure) this.add(new NewtonGroup(this.groups.length, skeleton, closure));
    return closure !== undefined;
  }

  private looseBodies(): number[] {
    const { skeleton, known } = this;
    const unsolved = skeleton.unknowns.filter((each) => !known.coordinates.has(each));
    const unplaced = skeleton.arms.filter(({ from, to }) =>
      [from, to].every((point) => !known.points.has(point)),
    );
    const bodies = [...unsolved.map((each) => skeleton.coordinates[each]), ...unplaced];
    return [...new Set(bodies.map(({ body }) => body))].sort((a, b) => a - b);
  }
}
