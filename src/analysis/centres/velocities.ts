import {
  ORIGIN,
  cross,
  distance,
  dot,
  magnitude,
  perpendicular,
  polar,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { GROUND_BODY, type Chain } from "../../solver/chain";
import type { CentresInPose, InstantCentres, Located } from "./centres";
import { centreName, subscript } from "./numbering";
import { length, speed, spin, unlessTiny, type WorkingLine } from "./working";

/** A link either turns about its centre with the frame, or moves with every point alike. */
type Movement =
  | { readonly omega: number; readonly centre: Vector }
  | { readonly omega: 0; readonly centre?: undefined; readonly velocity: Vector; from: string };

/** An arm shorter than this share of the mechanism is too short to divide by. */
const SHORTEST_ARM = 1e-6;

/**
 * Velocities by instant centres, from the driver's speed and measured distances alone.
 * A link that the method cannot reach in this pose, as at a dead centre, has no line.
 */
export function velocitiesByCentres(
  centres: InstantCentres,
  located: CentresInPose,
  pose: Pose,
): WorkingLine[] {
  return new Method(centres, located, pose).lines;
}

class Method {
  readonly lines: WorkingLine[] = [];
  private readonly chain: Chain;
  private readonly links: readonly number[];
  private readonly known = new Map<number, Movement>();

  constructor(
    private readonly centres: InstantCentres,
    private readonly located: CentresInPose,
    private readonly pose: Pose,
  ) {
    this.chain = centres.mechanism.chain;
    this.links = centres.links;
    this.start();
    // A joint is the plainest way from one link to the next, so other centres are a last resort.
    while (this.advance(true) || this.advance(false));
  }

  private start(): void {
    const { chain, links, pose } = this;
    for (const { body, moves } of chain.drives) {
      const link = links.indexOf(body);
      if (link < 0 || this.known.has(link)) continue;
      if (moves === "angle") this.given(link, "given");
      else if (chain.bodies[body].slide!.guide === GROUND_BODY) this.givenSliding(link, "given");
      else this.fromSliding(link);
    }
    if (chain.drives.some(({ body }) => links.includes(body))) return;
    // Belts or gears drive the linkage, through a link that is joined to the frame.
    const coupled = (body: number): boolean =>
      chain.couplings.some(({ terms }) => terms.some((term) => term.body === body));
    const fixed = this.located.all.filter(({ kind }) => kind === "fixed");
    const first = fixed.find(({ pair }) => coupled(links[pair[1]])) ?? fixed.at(0);
    if (!first || !Number.isFinite(pose.omega(links[first.pair[1]]))) return;
    if (first.joint?.pin === undefined) this.givenSliding(first.pair[1], "from the drive");
    else this.given(first.pair[1], "from the drive");
  }

  private given(link: number, formula: string): void {
    const centre = this.located.of(0, link).place?.at;
    if (centre) this.turn(link, centre, this.pose.omega(this.links[link]), formula, []);
  }

  private givenSliding(link: number, formula: string): void {
    const body = this.links[link];
    const { point } = this.chain.bodies[body].points[0];
    const found = this.pose.velocity(point);
    const symbol = `v(${this.chain.points[point].name})`;
    this.lines.push({
      symbol,
      formula,
      arithmetic: [],
      body,
      kind: "velocity",
      found,
      exact: found,
    });
    this.settle(link, { omega: 0, velocity: found, from: symbol });
  }

  /** A ram and its guide turn alike, so their sliding speed is ω × the gap between their centres. */
  private fromSliding(link: number): void {
    const body = this.links[link];
    const guide = this.links.indexOf(this.chain.bodies[body].slide!.guide);
    const [own, other] = [link, guide].map((each) => this.located.of(0, each).place?.at);
    if (!own || !other || distance(own, other) < SHORTEST_ARM * this.chain.size) return;
    const sliding = polar(this.pose.sliding(body).velocity, this.pose.angle(body));
    this.turn(
      link,
      own,
      omegaFor(subtract(other, own), sliding),
      `sliding speed ÷ ${centreName(0, link)}${centreName(0, guide)}`,
      [speed(magnitude(sliding)), " ÷ ", length(distance(own, other))],
    );
  }

  /** Settles one more link, if any can be. */
  private advance(jointsOnly: boolean): boolean {
    return this.links.some(
      (_, link) =>
        link > 0 &&
        !this.known.has(link) &&
        [...this.known.keys()].some((from) => {
          const common = this.located.of(from, link);
          return (!jointsOnly || common.joint !== undefined) && this.carry(from, link, common);
        }),
    );
  }

  /** Two links have one velocity at their common centre. */
  private carry(from: number, link: number, common: Located): boolean {
    const own = this.located.of(0, link).place;
    if (!own || !common.place) return false;
    const { at } = common.place;
    if (!at) {
      const { omega } = this.known.get(from)!;
      const reason = `${common.name} is at infinity`;
      if (own.at) this.turn(link, own.at, omega, `ω${subscript(from)}`, [reason]);
      return own.at !== undefined;
    }
    if (own.at && distance(own.at, at) < SHORTEST_ARM * this.chain.size) return false;

    const pin = common.joint?.pin;
    const name = pin === undefined ? common.name : this.chain.points[pin].name;
    const velocity = this.velocityAt(from, name, at);
    if (own.at) {
      const arm = subtract(at, own.at);
      this.turn(
        link,
        own.at,
        omegaFor(arm, velocity),
        `v(${name}) ÷ ${centreName(0, link)}${name}`,
        [speed(magnitude(velocity)), " ÷ ", length(magnitude(arm))],
      );
      return true;
    }
    const reason = `${centreName(0, link)} is at infinity`;
    if (!this.located.of(0, link).joint) this.noteOmega(link, 0, "0", [reason]);
    this.settle(link, { omega: 0, velocity, from: `v(${name})` });
    return true;
  }

  private turn(
    link: number,
    centre: Vector,
    omega: number,
    formula: string,
    arithmetic: WorkingLine["arithmetic"],
  ): void {
    this.noteOmega(link, omega, formula, arithmetic);
    this.settle(link, { omega, centre });
  }

  private noteOmega(
    link: number,
    found: number,
    formula: string,
    arithmetic: WorkingLine["arithmetic"],
  ): void {
    const body = this.links[link];
    const [symbol, exact] = [`ω${subscript(link)}`, this.pose.omega(body)];
    this.lines.push({ symbol, formula, arithmetic, body, kind: "angularVelocity", found, exact });
  }

  /** Records how a link moves, and with that the velocities of its points. */
  private settle(link: number, movement: Movement): void {
    this.known.set(link, movement);
    const { fixedPoints } = this.centres.mechanism.motion.skeleton;
    for (const { point } of this.chain.bodies[this.links[link]].points) {
      const { name, hidden } = this.chain.points[point];
      if (!hidden && !fixedPoints.has(point))
        this.velocityAt(link, name, this.pose.position(point));
    }
  }

  /** The velocity of the point of a known link that lies at a place. It is written down once. */
  private velocityAt(link: number, name: string, at: Vector): Vector {
    const movement = this.known.get(link)!;
    const arm = movement.centre ? subtract(at, movement.centre) : ORIGIN;
    const reach = unlessTiny(magnitude(arm), this.chain.size);
    const found = movement.centre
      ? scale(perpendicular(arm), reach && movement.omega)
      : movement.velocity;
    const symbol = `v(${name})`;
    if (this.lines.some((line) => line.symbol === symbol)) return found;

    const body = this.links[link];
    const working = movement.centre
      ? {
          formula: `ω${subscript(link)} × ${centreName(0, link)}${name}`,
          arithmetic: [spin(movement.omega), " × ", length(reach)],
        }
      : { formula: movement.from, arithmetic: [`link ${link + 1} is not turning`] };
    const exact = this.exactVelocity(body, at);
    this.lines.push({ symbol, ...working, body, kind: "velocity", found, exact });
    return found;
  }

  private exactVelocity(body: number, at: Vector): Vector {
    const { pose } = this;
    const { points } = this.chain.bodies[body];
    const own = points.find(({ point }) => distance(pose.position(point), at) === 0);
    if (own) return pose.velocity(own.point);
    const [vx, vy] = pose.velocity(points[0].point);
    const [x, y] = subtract(at, pose.position(points[0].point));
    return [vx - pose.omega(body) * y, vy + pose.omega(body) * x];
  }
}

/** v = ω × r, solved for ω. */
const omegaFor = (arm: Vector, velocity: Vector): number => cross(arm, velocity) / dot(arm, arm);
