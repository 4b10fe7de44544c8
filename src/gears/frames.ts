import { boxAround, centreOf, heightOf, widthOf, type Box } from "../math/box";
import { largest } from "../math/numbers";
import {
  ORIGIN,
  add,
  distance,
  heading,
  magnitude,
  subtract,
  toLocal,
  toWorld,
  type Placement,
  type Vector,
} from "../math/vector";
import { GROUND } from "../scene/scene";
import { arrange } from "./arrange";
import type { Axes, Axis } from "./axes";
import { discOf, pitchRadius, standardDistance, wormLength, wormRadius } from "./discs";
import { byName, gather, groupsOf } from "./groups";
import { isFlat, leadWith, type Pair } from "./pairs";
import type { RackPlan } from "./racks";
import { boxOfStations, reachOf, type Footprint, type Station, type Tie } from "./stations";
import { meshGroups } from "./tooth-forms";
import type { CutGear, WormSeat } from "./train";

export interface CarriedPair extends Pair<CutGear> {
  readonly carrier: string;
}

const isWorm = ({ kind }: CutGear): boolean => kind === "worm";

/** Lays out the axes that each carrier holds, in that carrier's frame. */
export class Frames {
  readonly worms = new Map<string, WormSeat>();
  private readonly layouts = new Map<string, Map<Station, Vector>>();
  private readonly locals = new Map<Axis, Vector>();
  private readonly footprints = new Map<string, Footprint>();

  constructor(
    private readonly axes: Axes,
    private readonly gears: ReadonlyMap<string, CutGear>,
    private readonly pairs: readonly CarriedPair[],
    private readonly racks: readonly RackPlan[],
  ) {
    for (const group of meshGroups(gears.values(), pairs)) {
      for (const gear of group.filter((each) => isFlat(each) || isWorm(each))) {
        const { name } = gear;
        const own = pairs.filter((pair) => pair.gears.includes(gear));
        const mates = own.flatMap((pair) => pair.gears.map((mate) => mate.name));
        const disc = isWorm(gear) ? { inner: 0, outer: 0.6 * wormLength(gear) } : discOf(gear);
        this.footprints.set(name, { ...disc, name, mates, layer: group[0].name });
      }
    }
    for (const { name, diameter = 0 } of axes.scene.pulleys) {
      this.footprints.set(name, { inner: 0, outer: diameter / 2, name, mates: [], layer: name });
    }
    for (const { carrier } of [{ carrier: GROUND }, ...axes.all]) this.layOut(carrier);
  }

  /** Where a body's axis lies in the frame of one of that axis's holders. */
  local(body: string, holder: string): Vector {
    const axis = this.axes.of(body);
    return this.axes.seat(axis, holder) ?? this.locals.get(axis) ?? ORIGIN;
  }

  /** Round all that is placed on the ground, with the sketch of the linkage. */
  get extent(): Box {
    return this.boxRound(this.layOut(GROUND), GROUND);
  }

  /** Whether anything on this axis is drawn face on. */
  isFaceOn({ members }: Axis): boolean {
    const bevelled = (arm: string): boolean =>
      this.pairs.some(({ carrier, gears }) => carrier === arm && gears[0].kind === "bevel");
    return members.some((name) => {
      const gear = this.gears.get(name);
      return gear ? isFlat(gear) : !this.axes.arms.has(name) || !bevelled(name);
    });
  }

  private boxRound(places: ReadonlyMap<Station, Vector>, carrier: string): Box {
    const { scene, sketch } = this.axes;
    const points = carrier === GROUND ? [...scene.ground, ...scene.points] : [];
    const { left, bottom, right, top } = boxOfStations(places);
    const corners: Vector[] = [
      [left, bottom],
      [right, top],
    ];
    return boxAround([...corners, ...points.map(({ name }) => sketch.place(name))]);
  }

  /** The rings that an arm's planets sweep. */
  private sweptBy(arm: string): Footprint[] {
    return [...this.layOut(arm)].flatMap(([{ footprints }, place]) =>
      magnitude(place) === 0
        ? []
        : footprints.map((each) => ({ ...each, inner: 0, outer: magnitude(place) + each.outer })),
    );
  }

  private railOf(axis: Axis, carrier: string): Placement | undefined {
    for (const { line, start, guide, pinions } of this.racks) {
      const pinion = pinions.find(({ name }) => axis.members.includes(name));
      if (!line || !pinion || guide !== carrier) continue;
      const radius = pitchRadius(this.gears.get(pinion.name)!);
      const shift = 3 * radius * (pinions.indexOf(pinion) - (pinions.length - 1) / 2);
      return { origin: toWorld(line, [start + shift, radius]), angle: line.angle };
    }
    return undefined;
  }

  private stationOf(axis: Axis, carrier: string): Station {
    const { axes } = this;
    const { name, members, point } = axis;
    const wheels = members.filter((member) => this.gears.get(member)?.kind !== "worm");
    const arms = axis.carrier === carrier ? members.filter((body) => axes.arms.has(body)) : [];
    // A planet's `at` and a sketched point are measured from an arm at the origin.
    const isDatum = axes.all.some(
      (other) => arms.includes(other.carrier) && (other.place ?? other.point) !== undefined,
    );
    const sketched = point === undefined ? undefined : axes.sketch.place(point);
    return {
      name,
      footprints: [
        ...wheels.flatMap((member) => this.footprints.get(member) ?? []),
        ...arms.flatMap((arm) => this.sweptBy(arm)),
      ],
      seat: axes.seat(axis, carrier) ?? (isDatum && carrier === GROUND ? ORIGIN : undefined),
      hint: sketched && toLocal(axes.frameOf(carrier), sketched),
      rail: this.railOf(axis, carrier),
    };
  }

  /** A worm is drawn from the side, so it has a place apart from the wheels on its shaft. */
  private wormStation({ name }: CutGear, carrier: string): Station {
    const axis = this.axes.of(name);
    const seat = this.isFaceOn(axis) ? undefined : this.axes.seat(axis, carrier);
    const footprints = [this.footprints.get(name)!];
    return { name, footprints, seat, hint: undefined, rail: undefined };
  }

  private tiesIn(carrier: string, stationOf: (gear: string) => Station | undefined): Tie[] {
    const ties = this.pairs
      .filter((pair) => pair.carrier === carrier && pair.gears[0].kind !== "bevel")
      .map(({ gears }): Tie => {
        const [worm, wheel] = leadWith(gears, isWorm) ?? [];
        if (worm && wheel) {
          const ends = [stationOf(wheel.name)!, stationOf(worm.name)!] as const;
          return { ends, length: pitchRadius(wheel) + wormRadius(worm), heading: Math.PI / 2 };
        }
        const [a, b] = byName(gears.map(({ name }) => stationOf(name)!));
        return { ends: [a, b], length: standardDistance(gears), heading: undefined };
      });
    // Meshes between the same two axes split any difference.
    const parallel = gather(ties, ({ ends: [a, b], heading }) =>
      JSON.stringify([a.name, b.name, heading]),
    );
    return [...parallel.values()].map((same) => {
      const lengths = same.map(({ length }) => length);
      return { ...same[0], length: (Math.min(...lengths) + Math.max(...lengths)) / 2 };
    });
  }

  /** Pinions that only a rack joins stand side by side on it. */
  private rackTies(carrier: string, groups: readonly Station[][], of: Map<Axis, Station>): Tie[] {
    const groupOf = (station: Station): Station[] => groups.find((g) => g.includes(station))!;
    return this.racks
      .filter(({ line, guide }) => !line && guide === carrier)
      .flatMap(({ pinions }) => {
        const own = pinions.filter(({ carriage }) => !carriage).map(({ name }) => name);
        return own.slice(1).flatMap((name, i) => {
          const [a, b] = [own[i], name].map((gear) => of.get(this.axes.of(gear))!);
          const [first, second] = [groupOf(a), groupOf(b)];
          if (first === second || [first, second].every((g) => g.some((s) => s.seat))) return [];
          const rise = pitchRadius(this.gears.get(name)!) - pitchRadius(this.gears.get(own[i])!);
          const step: Vector = [1.2 * (reachOf(a) + reachOf(b)), rise];
          return { ends: [a, b] as const, length: magnitude(step), heading: heading(step) };
        });
      });
  }

  private layOut(carrier: string): Map<Station, Vector> {
    const known = this.layouts.get(carrier);
    if (known) return known;
    const { axes } = this;
    const held = axes.all.filter(({ holders }) => holders.includes(carrier));
    const ofAxis = new Map(held.map((axis) => [axis, this.stationOf(axis, carrier)]));
    const worms = byName(this.gears.values()).filter(
      (gear) => isWorm(gear) && this.wormFrame(gear) === carrier,
    );
    const ofWorm = new Map(worms.map((worm) => [worm.name, this.wormStation(worm, carrier)]));
    const stationOf = (body: string): Station | undefined =>
      ofWorm.get(body) ?? ofAxis.get(axes.of(body));

    const driven = axes.scene.drivers.map(({ body }) => stationOf(body));
    const stations = [...ofAxis.values(), ...ofWorm.values()]
      .filter(({ footprints, seat, hint }) => footprints.length > 0 || (seat ?? hint))
      .sort((a, b) => Number(driven.includes(b)) - Number(driven.includes(a)));
    const ties = this.tiesIn(carrier, stationOf);
    const joined = (): Station[][] =>
      groupsOf(
        stations,
        ties.map(({ ends }) => ends),
      );
    ties.push(...this.rackTies(carrier, joined(), ofAxis));
    const places = this.placeGroups(joined(), ties, carrier);

    for (const [axis, station] of ofAxis) {
      const place = places.get(station);
      if (place && axis.carrier === carrier) this.locals.set(axis, place);
    }
    for (const worm of worms) this.seatWorm(worm, carrier, (gear) => places.get(stationOf(gear)!)!);
    this.layouts.set(carrier, places);
    return places;
  }

  /** Trains that the file pins down are placed together. Each of the rest goes to their right. */
  private placeGroups(groups: Station[][], ties: Tie[], carrier: string): Map<Station, Vector> {
    const flow = carrier === GROUND || !this.axes.arms.has(carrier) ? 0 : Math.PI / 2;
    const place = (stations: Station[]): Map<Station, Vector> =>
      arrange(
        stations,
        ties.filter(({ ends }) => stations.includes(ends[0])),
        flow,
      );
    const isPinned = (group: Station[]): boolean => group.some((s) => s.seat ?? s.rail ?? s.hint);
    const places = place(groups.filter(isPinned).flat());
    for (const group of groups.filter((each) => !isPinned(each))) {
      const own = place(group);
      const [taken, box] = [this.boxRound(places, carrier), boxOfStations(own)];
      const gap = largest([box, taken].flatMap((each) => [widthOf(each), heightOf(each)])) / 8;
      const shift: Vector = Number.isFinite(taken.right)
        ? [taken.right + gap - box.left, centreOf(taken)[1] - centreOf(box)[1]]
        : ORIGIN;
      for (const [station, at] of own) places.set(station, add(at, shift));
    }
    return places;
  }

  private wormFrame(worm: CutGear): string {
    return (this.pairs.find(({ gears }) => gears.includes(worm)) ?? this.axes.of(worm.name))
      .carrier;
  }

  private seatWorm(worm: CutGear, carrier: string, placeOf: (gear: string) => Vector): void {
    const centre = placeOf(worm.name);
    const pair = this.pairs.find(({ gears }) => gears.includes(worm));
    const wheel = pair?.gears.find((gear) => gear !== worm);
    const hub = wheel ? placeOf(wheel.name) : add(centre, [0, -1]);
    const room = wheel ? distance(centre, hub) - pitchRadius(wheel) : wormRadius(worm);
    this.worms.set(worm.name, {
      carrier,
      centre,
      angle: heading(subtract(hub, centre)) - Math.PI / 2,
      radius: Math.max(room, 2 * worm.module),
      length: wormLength(worm),
    });
    const axis = this.axes.of(worm.name);
    if (!this.isFaceOn(axis) && axis.carrier === carrier) this.locals.set(axis, centre);
  }
}
