import { boxAround, centreOf, heightOf, widthOf, type Box } from "../math/box";
import { largest } from "../math/numbers";
import { root } from "../math/roots";
import {
  ORIGIN,
  add,
  subtract,
  toLocal,
  toWorld,
  type Placement,
  type Vector,
} from "../math/vector";
import { GROUND } from "../scene/scene";
import type { Axes, Axis } from "./axes";
import { pitchRadius } from "./discs";
import type { CarriedPair, Frames } from "./frames";
import { byName, groupsOf } from "./groups";
import { meshGroups } from "./tooth-forms";
import type { BevelSeat, CutGear } from "./train";

/** How far a bevel's pitch circle lies from its apex, along its axis. */
export const heightOfCone = (seat: BevelSeat): number =>
  seat.coneDistance * Math.cos(seat.pitchAngle);

/** The room behind a pitch circle for the gear's back and hub, in modules. */
export const BACKING = 3.2;

/** A far bevel faces the other way along its shaft. */
const facing = ({ reversed }: CutGear): number => (reversed ? Math.PI : 0);

/** Bevels that are joined by meshes and shafts, set out about an apex at the origin. */
class Cluster {
  readonly seats = new Map<CutGear, BevelSeat>();
  /** Each axis as a line, pointing at who sees its positive spin as counter-clockwise. */
  private readonly lines = new Map<Axis, Placement>();

  constructor(
    private readonly axes: Axes,
    gears: readonly CutGear[],
    private readonly pairs: readonly CarriedPair[],
  ) {
    const driven = axes.scene.drivers.map(({ body }) => body);
    const rank = (gear: CutGear): number =>
      (this.isPlanet(gear) ? 4 : this.matesOf(gear).some((mate) => this.isPlanet(mate)) ? 0 : 2) +
      (driven.includes(gear.name) ? 0 : 1);
    const waiting = meshGroups(gears, pairs)
      .map((group) => group.toSorted((a, b) => rank(a) - rank(b)))
      .sort(([a], [b]) => rank(a) - rank(b));
    while (waiting.length > 0) {
      const next = waiting.findIndex((group) => group.some((gear) => this.lineOf(gear)));
      const [group] = waiting.splice(Math.max(next, 0), 1);
      this.setOut(group.find((gear) => this.lineOf(gear)) ?? group[0], group);
    }
  }

  get box(): Box {
    return boxAround(
      [...this.seats].flatMap(([gear, seat]) => {
        const [end, radius] = [heightOfCone(seat) + 14 * gear.module, pitchRadius(gear)];
        const corners: Vector[] = [
          [heightOfCone(seat), radius],
          [heightOfCone(seat), -radius],
          [end, 0],
          [seat.orbit ? -end : 0, 0],
        ];
        return corners.map((corner) => toWorld(seat.cone, corner));
      }),
    );
  }

  private lineOf({ name }: CutGear): Placement | undefined {
    return this.lines.get(this.axes.of(name));
  }

  private isPlanet({ name }: CutGear): boolean {
    return this.axes.of(name).carrier !== GROUND;
  }

  private matesOf(gear: CutGear): CutGear[] {
    return this.pairs.flatMap(({ gears: [a, b] }) => (a === gear ? [b] : b === gear ? [a] : []));
  }

  /** Shafts are square to each other unless their directions, or a common axis, say otherwise. */
  private coneDistance(first: CutGear, group: readonly CutGear[]): number {
    const least = largest(group.map(pitchRadius));
    const mate = this.matesOf(first).find((gear) => this.lineOf(gear));
    if (mate && this.lineOf(first)) {
      const [a, b] = [first, mate].map((gear) => this.lineOf(gear)!.angle + facing(gear));
      const [r1, r2] = [first, mate].map(pitchRadius);
      const chord = Math.sqrt(r1 ** 2 + r2 ** 2 + 2 * r1 * r2 * Math.cos(a - b));
      return Math.max(least, chord / Math.max(Math.abs(Math.sin(a - b)), 0.2));
    }
    for (const idler of group) {
      const [a, b] = this.matesOf(idler);
      const isBetween =
        this.matesOf(idler).length > 1 && this.axes.of(a.name) === this.axes.of(b.name);
      if (!isBetween || a.reversed === b.reversed) continue;
      // The cones fill the half turn from one end of the shared axis to the other.
      const excess = (reach: number): number =>
        [a, idler, idler, b].reduce((sum, g) => sum + Math.asin(pitchRadius(g) / reach), -Math.PI);
      return root(excess, least, 2 * least);
    }
    const squares = group.flatMap((gear) =>
      this.matesOf(gear).map((other) => Math.hypot(pitchRadius(gear), pitchRadius(other))),
    );
    return largest(squares) || Math.SQRT2 * least;
  }

  /** The gears of one epicyclic set share an apex. Any other goes further along its shaft. */
  private apexFor(gear: CutGear, group: readonly CutGear[], height: number): Vector {
    const line = this.lineOf(gear);
    if (!line) return ORIGIN;
    if (group.some((each) => this.isPlanet(each))) return line.origin;
    const outward = { ...line, angle: line.angle + facing(gear) };
    const ends = [...this.seats].map(([other, seat]) => {
      const back = toWorld(seat.cone, [heightOfCone(seat) + BACKING * other.module, 0]);
      const across = Math.abs(Math.sin(seat.cone.angle - outward.angle)) * pitchRadius(other);
      return toLocal(outward, back)[0] + across;
    });
    const { members } = this.axes.shafts.get(gear.name)!;
    const isCrown = [...this.seats.values()].some(({ orbit }) =>
      members.includes(orbit?.carrier ?? ""),
    );
    const clear = largest(ends) + 5.5 * gear.module;
    return toWorld(outward, [isCrown ? clear - height : clear + height, 0]);
  }

  private setOut(first: CutGear, group: readonly CutGear[]): void {
    const coneDistance = this.coneDistance(first, group);
    const pitchAngleOf = (gear: CutGear): number => Math.asin(pitchRadius(gear) / coneDistance);
    const origin = this.apexFor(first, group, coneDistance * Math.cos(pitchAngleOf(first)));
    const seat = (gear: CutGear, proposed: number, side: number): void => {
      const axis = this.axes.of(gear.name);
      const line = this.lines.get(axis) ?? { origin, angle: proposed - facing(gear) };
      this.lines.set(axis, line);
      const { carrier } = axis;
      const hub = this.axes.has(carrier) ? this.lines.get(this.axes.of(carrier)) : undefined;
      const angle = line.angle + facing(gear);
      this.seats.set(gear, {
        cone: { origin, angle },
        coneDistance,
        pitchAngle: pitchAngleOf(gear),
        orbit: hub && { carrier, axis: { origin, angle: hub.angle } },
      });
      let way = side;
      for (const mate of this.matesOf(gear)) {
        if (this.seats.has(mate)) continue;
        seat(mate, angle + way * (pitchAngleOf(gear) + pitchAngleOf(mate)), way);
        way = -way;
      }
    };
    const isEpicyclic = group.some((gear) => this.isPlanet(gear));
    seat(first, Math.PI + facing(first), isEpicyclic ? -1 : 1);
  }
}

/** Where each bevel is drawn: at its stated place, or else beside the rest of the machine. */
export function seatBevels(
  axes: Axes,
  gears: ReadonlyMap<string, CutGear>,
  pairs: readonly CarriedPair[],
  frames: Frames,
): Map<string, BevelSeat> {
  const bevels = byName(gears.values()).filter(({ kind }) => kind === "bevel");
  const ties = [
    ...pairs.map((pair) => pair.gears),
    ...axes.all.map(({ members }) => members.flatMap((name) => gears.get(name) ?? [])),
  ];
  const seats = new Map<string, BevelSeat>();
  let taken = frames.extent;
  for (const group of groupsOf(bevels, ties)) {
    const cluster = new Cluster(axes, group, pairs);
    const { box } = cluster;
    const gap = Math.max(widthOf(box), heightOf(box)) / 10;
    const leads = axes.scene.drivers.some(({ body }) => group.some(({ name }) => name === body));
    const beside: Vector = [
      leads ? taken.left - gap - box.right : taken.right + gap - box.left,
      centreOf(taken)[1] - centreOf(box)[1],
    ];
    const stated = [...cluster.seats].flatMap(([{ name }, seat]) => {
      const axis = axes.of(name);
      if (!axis.place || frames.isFaceOn(axis)) return [];
      return [subtract(axis.place, toWorld(seat.cone, [heightOfCone(seat), 0]))];
    });
    const shift = stated.at(0) ?? (Number.isFinite(taken.left) ? beside : ORIGIN);
    const moved = (line: Placement): Placement => ({ ...line, origin: add(line.origin, shift) });
    for (const [{ name }, { cone, orbit, ...rest }] of cluster.seats) {
      seats.set(name, {
        ...rest,
        cone: moved(cone),
        orbit: orbit && { ...orbit, axis: moved(orbit.axis) },
      });
    }
    taken = boxAround([
      [taken.left, taken.bottom],
      [taken.right, taken.top],
      add([box.left, box.bottom], shift),
      add([box.right, box.top], shift),
    ]);
  }
  return seats;
}
