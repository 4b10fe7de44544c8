import { leastBy, range } from "../../math/numbers";
import {
  ORIGIN,
  add,
  distance,
  dot,
  heading,
  polar,
  subtract,
  toLocal,
  type Placement,
  type Vector,
} from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import { bodiesByPoint } from "../../mechanism/mobility";
import { GROUND } from "../../scene/scene";
import { GROUND_BODY, type Chain } from "../../solver/chain";
import { captionsOf } from "../captions";
import { jointBetween } from "../centres/numbering";
import type { NamedMachine, Role } from "./machines";
import { postureOf, seenFrom, type Posture } from "./posture";

export interface MemberPoint {
  readonly name: string;
  /** In the frame that the body had before. */
  readonly local: Vector;
}

/** One body as the inverted scene describes it. Nothing here depends on the pose. */
export interface Member {
  readonly name: string;
  readonly label: string | undefined;
  readonly shape: Role["shape"];
  readonly points: readonly MemberPoint[];
  /** Its new frame, in the frame that it had before. */
  readonly frame: Placement;
  /** The body that it slides on, when it is written as a slider. */
  readonly guide: number | undefined;
}

/** Every body of the chain, in its old order, for a scene in which `fixed` is the ground. */
export function membersOf(
  mechanism: Mechanism,
  fixed: number,
  machine: NamedMachine | undefined,
): Member[] {
  return new Casting(mechanism, fixed, machine?.roles ?? new Map()).members;
}

class Casting {
  readonly members: Member[];
  private readonly chain: Chain;
  private readonly start: Posture;
  private readonly guides = new Map<number, number | undefined>();
  private readonly pointNames: Set<string>;

  constructor(
    private readonly mechanism: Mechanism,
    private readonly fixed: number,
    private readonly roles: ReadonlyMap<number, Role>,
  ) {
    this.chain = mechanism.chain;
    this.start = postureOf(mechanism.poseAt(0));
    this.pointNames = new Set(this.chain.points.map(({ name }) => name));
    const bodies = range(this.chain.bodies.length);
    // A scene gives each slider one guide, and the ground none. So slides are read outwards from the
    // fixed body, which turns some of them round.
    const guiding = bodies.filter((body) => roles.get(body)?.guides);
    const links = bodies.filter((body) => !this.chain.bodies[body].slide);
    for (const root of [fixed, ...guiding, ...links]) this.hang(root, undefined);
    this.members = bodies.map((body) => this.memberOf(body));
  }

  private hang(body: number, guide: number | undefined): void {
    if (this.guides.has(body)) return;
    this.guides.set(body, guide);
    for (const other of this.slidingOn(body)) this.hang(other, body);
  }

  private slidingOn(body: number): number[] {
    return range(this.chain.bodies.length).filter(
      (other) => jointBetween(this.chain, body, other)?.slider !== undefined,
    );
  }

  private memberOf(body: number): Member {
    const guide = this.guides.get(body);
    const points = this.pointsOf(body);
    if (body === this.fixed) {
      const frame = seenFrom(this.start[body], { origin: ORIGIN, angle: 0 });
      return { name: GROUND, label: undefined, shape: undefined, points, frame, guide };
    }
    const role = this.roles.get(body);
    if (points.length === 0) points.push({ name: this.freeLetter(), local: ORIGIN });
    const bare = points.every(({ local }) => distance(local, points[0].local) === 0);
    if (role?.reach || (bare && guide === undefined))
      points.splice(1, 0, this.tip(body, points[0]));

    const origin = points[0].local;
    const angle =
      guide === undefined ? heading(subtract(points[1].local, origin)) : this.axisOf(body, guide);
    const names = this.chain.bodies.map(({ name }) => name);
    const { name, noun } = captionsOf(this.mechanism)[body];
    const plain = noun === "link" || noun === "slider" || noun === name ? undefined : noun;
    return {
      name: body === GROUND_BODY ? unused("frame", (each) => names.includes(each)) : name,
      label: role?.label ?? (body === GROUND_BODY ? "Old frame" : plain),
      shape: role ? role.shape : this.keptShape(body),
      points,
      frame: { origin, angle },
      guide,
    };
  }

  /** A link keeps its order. A slider is placed by its first point, so that must be a pin. */
  private pointsOf(body: number): MemberPoint[] {
    const { chain } = this;
    const carriers = bodiesByPoint(chain);
    const rank = (point: number): number => {
      const others = carriers[point].filter((other) => other !== body);
      if (others.includes(this.fixed)) return 0;
      if (others.some((other) => this.guides.get(other) !== undefined)) return 1;
      return others.length > 0 ? 2 : 3;
    };
    const wasLink = body !== GROUND_BODY && !chain.bodies[body].slide;
    const points = chain.bodies[body].points.filter(
      ({ point }) => carriers[point].length > 1 || !this.onlyShapes(body, chain.points[point].name),
    );
    const kept = wasLink && this.guides.get(body) === undefined;
    const ordered = kept ? points : points.toSorted((a, b) => rank(a.point) - rank(b.point));
    return ordered.map(({ point, local }) => ({ name: chain.points[point].name, local }));
  }

  /** A piston's head or a wheel's rim is no part of the chain, and would not suit a new role. */
  private onlyShapes(body: number, point: string): boolean {
    const { traces, pins } = this.mechanism.scene;
    const watched = traces?.includes(point) ?? false;
    const shaped = this.roles.size > 0 && this.shapeOf(body) !== undefined;
    return shaped && !watched && pins.every(({ name }) => name !== point);
  }

  /** The shape that the scene gives a body, unless it is a plain bar or block. */
  private shapeOf(body: number): Role["shape"] {
    if (body === GROUND_BODY) return undefined;
    const { links, sliders } = this.mechanism.scene;
    const { shape } = [...links, ...sliders][body - 1];
    return shape === "bar" || shape === "block" ? undefined : shape;
  }

  /** The angle of the slide between two bodies, in the first one's old frame. */
  private slideAngle(body: number, other: number): number {
    const { slide } = this.chain.bodies[other];
    return slide?.guide === body ? slide.angle : 0;
  }

  /** A cylinder is drawn closed at its +x end, so it must face away from its piston rod's pin. */
  private axisOf(body: number, guide: number): number {
    const angle = this.slideAngle(body, guide);
    if (this.roles.get(body)?.shape !== "cylinder") return angle;
    const [, far] = this.travelOf(body, guide);
    return far > 0 ? angle + Math.PI : angle;
  }

  /** How near and how far the first point of a body's partner comes to its own, along their slide. */
  private travelOf(body: number, other: number): [near: number, far: number] {
    const { mechanism } = this;
    const [own, theirs] = [body, other].map((each) => this.pointsOf(each).at(0)?.local ?? ORIGIN);
    const axis = polar(1, this.slideAngle(body, other));
    const places = range(37).map((k) => {
      const pose = mechanism.poseAt(mechanism.cycle.travelAt(k / 36));
      const frame = seenFrom(pose.placement(other), pose.placement(body));
      return dot(subtract(toLocal(frame, theirs), own), axis);
    });
    return [leastBy(places, Math.abs)!, leastBy(places, (place) => -Math.abs(place))!];
  }

  /** A new second point: a link needs two, a piston rod a head, and a flange a rim. */
  private tip(body: number, from: MemberPoint): MemberPoint {
    const { size } = this.chain;
    const other = this.slidingOn(body).at(0);
    const [near, far] = other === undefined ? [0, 0] : this.travelOf(body, other);
    const wanted = this.roles.get(body)?.reach?.(near, far) ?? 1.15 * far;
    const reach = Math.abs(wanted) > 0.01 * size ? Number(wanted.toPrecision(2)) : size / 4;
    const angle = other === undefined ? 0 : this.slideAngle(body, other);
    return { name: this.freeLetter(), local: add(from.local, polar(reach, angle)) };
  }

  private freeLetter(): string {
    const taken = (name: string): boolean => this.pointNames.has(name);
    const name = ["T", "U", "W", "Z"].find((letter) => !taken(letter)) ?? unused("T", taken);
    this.pointNames.add(name);
    return name;
  }

  /** A shape is kept only where the body still does the same job. */
  private keptShape(body: number): Role["shape"] {
    const [shape, guide] = [this.shapeOf(body), this.guides.get(body)];
    if (guide !== this.chain.bodies[body].slide?.guide || guide === GROUND_BODY) return undefined;
    return guide === this.fixed && shape !== "piston" ? undefined : shape;
  }
}

function unused(stem: string, taken: (name: string) => boolean): string {
  let name = stem;
  for (let count = 2; taken(name); count++) name = `${stem}${count}`;
  return name;
}
