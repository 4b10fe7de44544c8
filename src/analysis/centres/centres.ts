import { largest } from "../../math/numbers";
import { perpendicular, polar } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { GROUND_BODY } from "../../solver/chain";
import { choicesFor, crossing, kennedyOrder } from "./kennedy";
import { centreName, jointBetween, numberLinks, type Joint } from "./numbering";
import {
  Plane,
  difference,
  normalised,
  sizeOfTriple,
  type Homogeneous,
  type Place,
} from "./projective";
import { PairTable, pairsAmong, type Pair } from "./table";

/** Beyond this, the centres are too many to draw or to list. */
export const MOST_LINKS = 20;

/** Shares of the cycle at which no mechanism is likely to be in a special pose. */
const ORDINARY = [0.137, 0.419, 0.773];
/** A relative motion this small beside the fastest link's is rounding. */
const AT_REST = 1e-7;

export interface Centre {
  readonly name: string;
  readonly pair: Pair;
  /** A joint with the frame is fixed, and any other joint is permanent. */
  readonly kind: "fixed" | "permanent" | "neither";
  readonly joint: Joint | undefined;
  /** The third links whose Kennedy lines pass through it: two, unless the theorem cannot find it. */
  readonly thirds: readonly number[];
}

/** A centre in one pose. */
export interface Located extends Centre {
  /** It has none where the two links have no relative motion, or none that is finite. */
  readonly point: Homogeneous | undefined;
  readonly place: Place | undefined;
  /** What placed it. The solver's velocities do so only where no two Kennedy lines cross. */
  readonly by: "joint" | "lines" | "velocities";
}

/** All the centres of one pose, in the order in which they are found. */
export interface CentresInPose {
  readonly all: readonly Located[];
  readonly of: (first: number, second: number) => Located;
}

export function hasCentres({ linkage, chain }: Mechanism): boolean {
  return linkage.length > 0 && numberLinks(chain).length <= MOST_LINKS;
}

/** A linkage's instant centres, and the order in which they are found by hand. */
export class InstantCentres {
  /** The body that each link is. The first is the frame. */
  readonly links: readonly number[];
  /** The fixed ones, the permanent ones, and then the rest in Kennedy's order. */
  readonly centres: readonly Centre[];
  private readonly plane: Plane;

  constructor(readonly mechanism: Mechanism) {
    const { chain, cycle } = mechanism;
    const links = (this.links = numberLinks(chain));
    this.plane = new Plane(chain.points[0].sketch, chain.size);
    const jointOf = ([i, j]: Pair): Joint | undefined => jointBetween(chain, links[i], links[j]);
    const pairs = pairsAmong(links.length);
    const joints = pairs.filter(jointOf);

    const samples = ORDINARY.map((share) => {
      const pose = mechanism.poseAt(cycle.travelAt(share));
      mechanism.motion.solve(pose.poses, "unit");
      const sample = new PairTable<Homogeneous>(links.length);
      for (const pair of pairs) {
        const joint = jointOf(pair);
        sample.set(pair, joint ? this.atJoint(pose, joint) : this.byVelocities(pose, pair));
      }
      return sample;
    });
    // The centre of two cranks follows from their speed ratio, so it is the natural one to be given.
    const isCrank = (body: number): boolean =>
      jointBetween(chain, GROUND_BODY, body)?.pin !== undefined;
    const reluctance = (pair: Pair): number => pair.filter((link) => !isCrank(links[link])).length;

    const steps = [
      ...joints.map((pair) => ({ pair, thirds: [] })),
      ...kennedyOrder(joints, samples, reluctance),
    ];
    this.centres = steps.map(({ pair, thirds }) => {
      const joint = jointOf(pair);
      const kind = !joint ? "neither" : pair[0] === 0 ? "fixed" : "permanent";
      return { name: centreName(...pair), pair, kind, joint, thirds };
    });
  }

  locate(pose: Pose): CentresInPose {
    const known = new PairTable<Homogeneous>(this.links.length);
    const located = new PairTable<Located>(this.links.length);
    const all = this.centres.map((centre): Located => {
      const found = this.find(centre, pose, known);
      const entry = { ...centre, ...found, place: found.point && this.plane.placeOf(found.point) };
      known.set(centre.pair, found.point);
      located.set(centre.pair, entry);
      return entry;
    });
    return { all, of: (first, second) => located.get(first, second)! };
  }

  private find(
    { pair, joint, thirds }: Centre,
    pose: Pose,
    known: PairTable<Homogeneous>,
  ): Pick<Located, "point" | "by" | "thirds"> {
    if (joint) return { point: this.atJoint(pose, joint), by: "joint", thirds };
    if (thirds.length === 2) {
      const usual = crossing(known, pair, [thirds[0], thirds[1]]);
      if (usual) return { point: usual, by: "lines", thirds };
      for (const others of choicesFor(known, pair)) {
        const point = crossing(known, pair, others);
        if (point) return { point, by: "lines", thirds: others };
      }
    }
    return { point: this.byVelocities(pose, pair), by: "velocities", thirds };
  }

  /** A pin is its own centre. A slide's lies at infinity, square to the guide. */
  private atJoint(pose: Pose, joint: Joint): Homogeneous {
    if (joint.pin !== undefined) return this.plane.point(pose.position(joint.pin));
    return [...perpendicular(polar(1, pose.angle(joint.slider))), 0];
  }

  /** The centre of the relative turn. Where that is passing through zero, its rate has the same centre. */
  private byVelocities(pose: Pose, [i, j]: Pair): Homogeneous | undefined {
    for (const order of [1, 2] as const) {
      const turns = this.links.map((body) => this.turnOf(pose, body, order));
      const relative = difference(turns[j], turns[i]);
      const size = sizeOfTriple(relative);
      if (Number.isNaN(size)) return undefined;
      if (size > AT_REST * largest(turns.map(sizeOfTriple))) return normalised(relative);
    }
    return undefined;
  }

  /** ω(C, 1) for a body that turns about C (order 1), or its rate of change (2). */
  private turnOf(pose: Pose, body: number, order: 1 | 2): Homogeneous {
    if (body === GROUND_BODY) return [0, 0, 0];
    const { plane } = this;
    const { point } = this.mechanism.chain.bodies[body].points[0];
    const [at, velocity, omega] = [pose.position(point), pose.velocity(point), pose.omega(body)];
    if (order === 1) return plane.turnOf(at, velocity, omega);
    const [x, y, w] = plane.turnOf(at, pose.acceleration(point), pose.alpha(body));
    return [x + (omega * velocity[0]) / plane.size, y + (omega * velocity[1]) / plane.size, w];
  }
}
