import {
  ORIGIN,
  distance,
  heading,
  subtract,
  toLocal,
  toWorld,
  type Placement,
  type Vector,
} from "../math/vector";
import {
  GROUND,
  type BodyEntry,
  type Entry,
  type GroundPoint,
  type Link,
  type MovingPoint,
  type Scene,
  type Slider,
  type TriangulatedPoint,
} from "../scene/scene";
import { bodiesOf, shaftsOf } from "../scene/shafts";
import { LinkworkError } from "../text/error";
import { listOf } from "../text/words";
import { formatLength } from "./lengths";

/** The scene as it is sketched: where each point and body lies, and each body's true shape. */
export class Sketch {
  private readonly points: Map<string, GroundPoint | MovingPoint>;
  private readonly bodies: Map<string, BodyEntry | Link | Slider>;
  private readonly attached = new Map<string, string[]>();
  private readonly frames = new Map<string, Placement>([[GROUND, { origin: ORIGIN, angle: 0 }]]);
  private readonly pending: Entry[] = [];

  constructor(private readonly scene: Scene) {
    this.points = new Map([...scene.ground, ...scene.points].map((each) => [each.name, each]));
    this.bodies = new Map(bodiesOf(scene).map((each) => [each.name, each]));
    for (const point of scene.points) {
      if (!("body" in point)) continue;
      this.attached.set(point.body, [...(this.attached.get(point.body) ?? []), point.name]);
    }
  }

  place(name: string): Vector {
    const point = this.points.get(name)!;
    return "at" in point ? point.at : toWorld(this.frame(point.body), this.local(point.body, name));
  }

  frame(name: string): Placement {
    const known = this.frames.get(name);
    if (known) return known;
    const body = this.bodies.get(name)!;
    if (this.pending.includes(body)) throw this.circular(body);
    this.pending.push(body);
    const frame =
      "guide" in body
        ? this.sliderFrame(body)
        : "points" in body
          ? this.linkFrame(body)
          : this.wheelFrame(body);
    this.pending.pop();
    this.frames.set(name, frame);
    return frame;
  }

  /** The names of a body's points: those it lists, then those attached to it. */
  pointsOf(name: string): string[] {
    const body = this.bodies.get(name);
    const listed = !body
      ? this.scene.ground.map((point) => point.name)
      : "guide" in body
        ? [body.point]
        : "points" in body
          ? body.points
          : [];
    return [...new Set([...listed, ...(this.attached.get(name) ?? [])])];
  }

  /** Where one of a body's points lies in that body's frame. */
  local(bodyName: string, name: string): Vector {
    const point = this.points.get(name)!;
    const body = this.bodies.get(bodyName);
    const frame = this.frame(bodyName);
    if (body && "points" in body && body.points[1] === name) return [this.length(body), 0];
    if (!("body" in point) || point.body !== bodyName) return toLocal(frame, this.place(name));
    return point.kind === "attached" ? point.local : this.triangulate(point, body as Link);
  }

  /** A wheel starts at angle 0, unless a driver starts it elsewhere. */
  startAngle(wheel: string): number {
    return this.scene.drivers.find(({ body }) => body === wheel)?.start ?? 0;
  }

  /** Points are placed before trains are laid out, so a wheel that carries one needs a stated place. */
  private wheelFrame({ name, line }: BodyEntry): Placement {
    const shafts = shaftsOf(this.scene);
    const mates = new Set([name]);
    for (const mate of mates) {
      const body = this.bodies.get(mate)!;
      const at =
        "points" in body
          ? body.points[0]
          : "at" in body
            ? (body.at as Vector | string | undefined)
            : undefined;
      if (at !== undefined)
        return {
          origin: typeof at === "string" ? this.place(at) : at,
          angle: this.startAngle(name),
        };
      for (const member of shafts.get(mate)!.members) mates.add(member);
      if ("coaxial" in body && this.bodies.has(body.coaxial as string))
        mates.add(body.coaxial as string);
    }
    throw new LinkworkError(
      `${name} carries a point or a slider, so it needs a place of its own. Give it one, such as at: [0, 0].`,
      line,
    );
  }

  private length(link: Link): number {
    return link.length ?? distance(this.place(link.points[0]), this.place(link.points[1]));
  }

  private sliderFrame({ point, guide, angle }: Slider): Placement {
    return { origin: this.place(point), angle: this.frame(guide).angle + angle };
  }

  private linkFrame({ name, line, points: [first, second], length }: Link): Placement {
    const [origin, end] = [this.place(first), this.place(second)];
    if (length === undefined && distance(origin, end) === 0) {
      throw new LinkworkError(
        `${name} has no length, because ${first} and ${second} are sketched in one place. ` +
          `Move one of them, or give ${name} a length.`,
        line,
      );
    }
    return { origin, angle: heading(subtract(end, origin)) };
  }

  private triangulate(point: TriangulatedPoint, link: Link): Vector {
    const [a, b] = point.distances;
    const base = this.length(link);
    const slack = Math.min(a + b - base, base - Math.abs(a - b));
    if (slack < -1e-12 * base) {
      const show = (length: number): string => formatLength(this.scene, length);
      const [first, second] = link.points;
      const fault = a + b < base ? "add up to less than that" : "differ by more than that";
      throw new LinkworkError(
        `${point.name} cannot be ${show(a)} from ${first} and ${show(b)} from ${second}. ` +
          `${first} and ${second} are ${show(base)} apart, and the two distances ${fault}, ` +
          `by ${show(-slack)}. Change one of the three.`,
        point.line,
      );
    }
    const along = (a * a - b * b + base * base) / (2 * base);
    // The root would magnify the rounding in a triangle that is meant to be flat.
    const across = slack < 1e-12 * base ? 0 : Math.sqrt((a - along) * (a + along));
    return [along, point.side === "left" ? across : -across];
  }

  private circular(body: Entry): LinkworkError {
    const ring = this.pending.slice(this.pending.indexOf(body)).map(({ name }) => name);
    const cause =
      ring.length === 1
        ? `${body.name} is placed from itself`
        : `${listOf(ring)} are each placed from another of them`;
    return new LinkworkError(
      `${cause}, so there is nowhere to start. Sketch a link's first two points as [x, y], ` +
        "and guide at least one slider on a link or on the ground.",
      body.line,
    );
  }
}
