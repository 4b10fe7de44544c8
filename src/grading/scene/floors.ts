import { largest, leastBy } from "../../math/numbers";
import { distance, magnitude } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import { bodiesByPoint } from "../../mechanism/mobility";
import type { RubbingPair, SizedPin } from "../../mechanism/pins";
import type { Pose } from "../../mechanism/pose";
import { Subject } from "../../mechanism/subjects";
import { GROUND_BODY } from "../../solver/chain";
import { drivesAlone, overLoads } from "./loads";
import type { Target } from "./target";

/** The pin of a rubbing velocity, and the pairs of bodies that it is the largest over. */
export function rubbingOf(
  mechanism: Mechanism,
  { subject: text }: Target,
): { pin: SizedPin; pairs: readonly RubbingPair[] } {
  const subject = new Subject(mechanism, text);
  const bodies = subject.pair()?.map((name) => subject.body(name));
  if (!bodies) return { pin: subject.pin(), pairs: subject.pin().pairs };
  const isNamed = (pair: RubbingPair): boolean => bodies.every((b) => pair.bodies.includes(b));
  const pin = mechanism.pins.find(({ pairs }) => pairs.some(isNamed))!;
  return { pin, pairs: pin.pairs.filter(isNamed) };
}

/** A drawing's error does not shrink with the line being measured, so small values get a floor. */
export class Floors {
  private readonly velocity: number;
  private readonly acceleration: number;

  constructor(
    private readonly mechanism: Mechanism,
    private readonly pose: Pose,
  ) {
    const most = (key: "velocity" | "acceleration"): number =>
      largest(mechanism.points.map((_, point) => magnitude(pose[key](point)) || 0));
    this.velocity = most("velocity") / 2;
    this.acceleration = most("acceleration");
  }

  of(target: Target): number {
    const { measure, body, quantity } = target;
    if (measure === "omega") return this.velocity / this.lengthOf(body!);
    if (measure === "alpha") return this.acceleration / this.lengthOf(body!);
    if (measure === "rubbing") {
      const { pin, pairs } = rubbingOf(this.mechanism, target);
      const { bodies } = leastBy(pairs, (pair) => -this.pose.rubbing(1, ...pair.bodies))!;
      return (pin.radius * this.velocity) / Math.min(...bodies.map((b) => this.lengthOf(b)));
    }
    if (measure === "effort" && drivesAlone(this.mechanism, body)) {
      const { bodies, drives } = this.mechanism.chain;
      const floorOf = (b: number): number =>
        this.velocity / (bodies[b].slide ? 1 : this.lengthOf(b));
      return overLoads(this.mechanism, floorOf) / Math.abs(drives[0].speed);
    }
    if (quantity.kind === "velocity") return this.velocity;
    return quantity.kind === "acceleration" ? this.acceleration : 0;
  }

  /** What a side is divided by for a body's ω. For a slotted link, from its pivot to the block. */
  private lengthOf(body: number): number {
    const { chain, linkage } = this.mechanism;
    const { slide, points } = chain.bodies[body];
    if (!linkage.includes(body)) return Infinity;
    if (slide) return this.lengthOf(slide.guide);

    const block = chain.bodies.find((each) => each.slide?.guide === body);
    const carriers = bodiesByPoint(chain);
    const pivot = leastBy(points, ({ point }) =>
      carriers[point].includes(GROUND_BODY) ? 0 : carriers[point].length > 1 ? 1 : 2,
    )!;
    const reach = block
      ? distance(this.pose.position(pivot.point), this.pose.position(block.points[0].point))
      : 0;
    return reach > 1e-6 * chain.size ? reach : distance(points[0].local, points[1].local);
  }
}
