import { leastBy } from "../math/numbers";
import { cross, dot, polar, subtract, type Vector } from "../math/vector";
import { GROUND_BODY } from "../solver/chain";
import type { Plan } from "../solver/plan";
import { bodiesByPoint } from "./mobility";
import type { Pose } from "./pose";

/** A pin between two moving bodies, where force passes from one to the other. */
export interface Transmission {
  readonly point: number;
  /** Whether the two are solved together, as a coupler and its rocker are. These are reported. */
  readonly inDyad: boolean;
  /**
   * The angle between two links, from 0 to π. Between a link and a slider it is measured from the
   * normal to the guide, from 0 to π/2. Either way a right angle is best.
   */
  angle(pose: Pose): number;
}

export function transmissionsOf({ skeleton, steps }: Plan): Transmission[] {
  const { chain } = skeleton;
  const carriers = bodiesByPoint(chain);
  const stepOfCoordinate = new Map(
    steps.flatMap(({ coordinates }, index) => coordinates.map((each) => [each, index] as const)),
  );
  const stepOfPoint = new Map(steps.map(({ point }, index) => [point, index]));
  const placedAt = (point: number): number => stepOfPoint.get(point) ?? -1;
  const solvedAt = (body: number): number => {
    const own = chain.bodies[body].slide
      ? skeleton.positionOf(body)
      : skeleton.angleOf(body).coordinate;
    return stepOfCoordinate.get(own) ?? -1;
  };

  /** The direction in which a body can take force at the pin, without friction. */
  const lineOf = (body: number, pin: number): ((pose: Pose) => Vector) => {
    const { slide, points } = chain.bodies[body];
    if (slide) return (pose) => polar(1, pose.angle(body) + Math.PI / 2);
    const others = points.map(({ point }) => point).filter((point) => point !== pin);
    const joints = others.filter((point) => carriers[point].length > 1);
    // The joint that the body is solved from, or failing that the first that it lists.
    const far = leastBy(joints, (point) => Math.min(placedAt(point), solvedAt(body))) ?? others[0];
    return (pose) => subtract(pose.position(far), pose.position(pin));
  };

  return carriers.flatMap((bodies, point) => {
    if (bodies.length < 2 || bodies.includes(GROUND_BODY)) return [];
    const [first, second] = bodies.toSorted((a, b) => solvedAt(a) - solvedAt(b));
    const lines = [lineOf(first, point), lineOf(second, point)];
    const slides = [first, second].filter((body) => chain.bodies[body].slide).length;
    const angle = (pose: Pose): number => {
      const [a, b] = lines.map((line) => line(pose));
      return Math.atan2(Math.abs(cross(a, b)), slides > 0 ? Math.abs(dot(a, b)) : dot(a, b));
    };
    const together = solvedAt(first) === solvedAt(second);
    const inDyad = slides < 2 && together && steps.at(solvedAt(first))?.coordinates.length === 2;
    return [{ point, inDyad, angle }];
  });
}
