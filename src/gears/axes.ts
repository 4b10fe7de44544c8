import { ORIGIN, distance, magnitude, toLocal, type Placement, type Vector } from "../math/vector";
import { GROUND, type Entry, type Scene } from "../scene/scene";
import { shaftsOf, type Shaft } from "../scene/shafts";
import { LinkworkError } from "../text/error";
import { formatQuantity } from "../units/format";
import { byName, compareNames, gather, groupsOf } from "./groups";
import type { LinkageSketch } from "./train";

/** A body that turns, with what it states of its axis. A link's is at its first point. */
interface Rotor extends Entry {
  readonly keyed: string | undefined;
  readonly at: Vector | string | undefined;
  readonly coaxial?: string | undefined;
  readonly carrier?: string | undefined;
}

/** A line about which one or more shafts turn. */
export interface Axis {
  /** That of its first member. */
  readonly name: string;
  readonly members: readonly string[];
  /** The ground, arm, link or slider in whose frame it is laid out. */
  readonly carrier: string;
  /** Every body in which it stands still, the carrier first. */
  readonly holders: readonly string[];
  readonly point: string | undefined;
  /** Where the file puts it in the world, if it does so exactly. */
  readonly place: Vector | undefined;
}

export const coincide = (a: Vector, b: Vector): boolean =>
  distance(a, b) <= 1e-9 * (magnitude(a) + magnitude(b)) + 1e-15;

/** Which bodies share an axis, and what holds each axis, as `keyed`, `coaxial`, `carrier` and `at` say. */
export class Axes {
  readonly shafts: ReadonlyMap<string, Shaft>;
  readonly arms: ReadonlySet<string>;
  private readonly rotors: ReadonlyMap<string, Rotor>;
  private readonly fixed: ReadonlyMap<string, Vector>;
  /** The links and sliders that have each point. */
  private readonly owners: ReadonlyMap<string, readonly (readonly [string, string])[]>;
  private readonly axes = new Map<string, Axis>();

  constructor(
    readonly scene: Scene,
    readonly sketch: LinkageSketch,
  ) {
    const rotors: Rotor[] = byName([
      ...scene.links.map((link) => ({ ...link, at: link.points[0] })),
      ...scene.pulleys,
      ...scene.gears.filter(({ kind }) => kind !== "rack"),
      ...scene.arms,
    ]);
    this.rotors = new Map(rotors.map((rotor) => [rotor.name, rotor]));
    this.shafts = shaftsOf(scene);
    this.arms = new Set(scene.arms.map(({ name }) => name));
    this.fixed = new Map(scene.ground.map(({ name, at }) => [name, at]));
    this.owners = gather(
      byName([...scene.links, ...scene.sliders]).flatMap(({ name }) =>
        sketch.pointsOf(name).map((point) => [point, name] as const),
      ),
      ([point]) => point,
    );

    const names = [...this.rotors.keys()];
    const ties = rotors.map(({ name, keyed, coaxial }) => [name, keyed ?? name, coaxial ?? name]);
    const stated = groupsOf(names, ties);
    for (const members of groupsOf(names, [...stated, ...this.atOnePlace(stated)])) {
      this.join(members);
    }
  }

  get all(): Axis[] {
    return byName(new Set(this.axes.values()));
  }

  of(body: string): Axis {
    return this.axes.get(body)!;
  }

  has(body: string): boolean {
    return this.axes.has(body);
  }

  lineOf(body: string): number {
    return this.rotors.get(body)!.line;
  }

  /** The links and sliders that have this point. */
  ownersOf(point: string | undefined): string[] {
    return point === undefined ? [] : (this.owners.get(point) ?? []).map(([, body]) => body);
  }

  /** Where a carrier lies in the file's pose. An arm that nothing places is at the origin. */
  frameOf(body: string): Placement {
    if (!this.arms.has(body)) return this.sketch.frame(body);
    const { place, point } = this.of(body);
    return {
      origin: place ?? (point === undefined ? ORIGIN : this.sketch.place(point)),
      angle: this.scene.drivers.find((driver) => driver.body === body)?.start ?? 0,
    };
  }

  /** Where an axis lies in the frame of one of its holders, if the file fixes that. */
  seat(axis: Axis, holder: string): Vector | undefined {
    const { members, point, place } = axis;
    if (members.includes(holder)) return ORIGIN;
    if (this.ownersOf(point).includes(holder)) return this.sketch.local(holder, point!);
    return place && toLocal(this.frameOf(holder), place);
  }

  /** Puts these bodies on one axis, at `pivot` if that is given. */
  join(bodies: readonly string[], pivot?: string): void {
    const members = [...new Set(bodies)].sort(compareNames);
    const rotors = members.map((name) => this.rotors.get(name)!);
    const ats = [...this.agreedPlaces(rotors), ...(pivot === undefined ? [] : [pivot])];
    const point = ats.find((at) => typeof at === "string");
    const place = ats.map((at) => this.exact(at)).find(Boolean);
    const carrier = this.carrierOf(rotors, point);
    const arms = members.filter((name) => this.arms.has(name));
    const holders = [...new Set([carrier, ...arms, ...this.ownersOf(point)])];
    const axis = { name: members[0], members, carrier, holders, point, place };
    for (const name of members) this.axes.set(name, axis);
  }

  private exact(at: Vector | string): Vector | undefined {
    return typeof at === "string" ? this.fixed.get(at) : at;
  }

  /** Bodies at one moving point, or at one place in one carrier, share an axis without saying so. */
  private atOnePlace(groups: readonly string[][]): string[][] {
    const sites = groups.flatMap((members) => {
      const rotors = members.map((name) => this.rotors.get(name)!);
      const carrier = rotors.find((rotor) => rotor.carrier !== undefined)?.carrier ?? GROUND;
      return rotors.flatMap(({ name, at }) => {
        if (at === undefined) return [];
        const place = this.exact(at)?.map((value) => Math.round(value * 1e12));
        const frame = typeof at === "string" ? GROUND : carrier;
        return { name, key: JSON.stringify(place ? [frame, place] : at) };
      });
    });
    return [...gather(sites, ({ key }) => key).values()].map((site) =>
      site.map(({ name }) => name),
    );
  }

  private agreedPlaces(rotors: readonly Rotor[]): (Vector | string)[] {
    const placed = rotors.filter(({ at }) => at !== undefined);
    for (const other of placed.slice(1)) {
      const [a, b] = [this.exact(placed[0].at!), this.exact(other.at!)];
      if (a && b ? coincide(a, b) : placed[0].at === other.at) continue;
      const hasLink = this.scene.links.some(({ name }) =>
        [placed[0].name, other.name].includes(name),
      );
      const fix = hasLink
        ? "A link's axis is its first point, so list the shared point first, or remove the key."
        : 'Remove one "at".';
      throw new LinkworkError(
        `${placed[0].name} and ${other.name} share an axis, being keyed or coaxial, but ` +
          `${this.describe(placed[0])} and ${this.describe(other)}. ${fix}`,
        Math.max(placed[0].line, other.line),
      );
    }
    return placed.map(({ at }) => at!);
  }

  private describe({ name, at }: Rotor): string {
    if (typeof at === "string") return `${name} turns about ${at}`;
    const place = at!.map((value) => formatQuantity(value, this.scene.units));
    return `${name} turns about [${place.join(", ")}]`;
  }

  private carrierOf(rotors: readonly Rotor[], point: string | undefined): string {
    const owners = this.ownersOf(point);
    const isMember = (body: string): boolean => rotors.some(({ name }) => name === body);
    const shaftOf = (body: string): readonly string[] => this.shafts.get(body)?.members ?? [];
    // A carrier that has the point already, or turns on this very axis, adds nothing.
    const planets = rotors.filter(
      ({ carrier }) =>
        carrier !== undefined &&
        !isMember(carrier) &&
        !shaftOf(carrier).some((body) => owners.includes(body)),
    );
    const locked = rotors.find(({ name, carrier }) => carrier && shaftOf(name).includes(carrier));
    if (locked) {
      throw new LinkworkError(
        `${locked.name} is keyed to its own carrier, ${locked.carrier!}, so it cannot be a ` +
          'planet. Remove "carrier" or the key.',
        locked.line,
      );
    }
    const first = planets.at(0);
    const other = planets.find(({ carrier }) => carrier !== first?.carrier);
    if (first && other) {
      throw new LinkworkError(
        `${first.name} and ${other.name} share an axis, but one is carried by ${first.carrier!} ` +
          `and the other by ${other.carrier!}. Give them one carrier.`,
        Math.max(first.line, other.line),
      );
    }
    if (point === undefined) return first?.carrier ?? GROUND;

    const isFixed = this.fixed.has(point);
    if (first && isFixed !== (first.carrier === GROUND)) {
      throw new LinkworkError(
        `${first.name} is carried by ${first.carrier!}, but its axis is the ` +
          `${isFixed ? "fixed" : "moving"} point ${point}. Remove "carrier", or use another point.`,
        first.line,
      );
    }
    if (isFixed) return GROUND;
    const named = rotors.map(({ carrier }) => carrier).find((body) => owners.includes(body!));
    const carrier =
      first?.carrier ?? named ?? owners.find((body) => !isMember(body)) ?? owners.at(0);
    if (carrier !== undefined) return carrier;
    throw new LinkworkError(
      `${rotors[0].name} is at ${point}, which no link or slider holds. ` +
        `Move ${point} to "ground", or name a "carrier".`,
      rotors[0].line,
    );
  }
}
