import { heightOfCone } from "../../gears/bevels";
import { gather } from "../../gears/groups";
import type { SizedGear } from "../../gears/train";
import { TURN } from "../../math/angle";
import { largest, leastBy } from "../../math/numbers";
import { distance, scale, toLocal, toWorld, type Vector } from "../../math/vector";

import { backOf, bevelOf, inPixels, type Fitting } from "./bevel";
import { cageOf, hollowOf, type Hollow, type Seated } from "./cage";
import type { Element, Kit } from "./element";
import { wormOf } from "./worm";

/** The length of shaft beyond the last thing on it, in modules. */
const OVERHANG = 9;

/** Turns each bevel so that at the start a tooth of one lies in a gap of its mate. */
function phasesOf({ mechanism }: Kit, bevels: readonly Seated[]): Map<SizedGear, number> {
  const start = mechanism.poseAt(0);
  const { meshes, bevels: seats } = mechanism.train;
  const angleOf = (name: string): number => start.angle(mechanism.bodyNamed(name));
  /** The angle, about its own cone, from where a gear's angle is measured to the pitch point. */
  const toPitchPoint = (gear: SizedGear, mate: SizedGear): number => {
    const [own, other] = [gear, mate].map(({ name }) => seats.get(name)!);
    const side = Math.sin(other.cone.angle - own.cone.angle) > 0 ? 0 : Math.PI;
    const swing = other.orbit && !own.orbit ? angleOf(other.orbit.carrier) : 0;
    return side + (gear.reversed ? -1 : 1) * (swing - angleOf(gear.name));
  };
  const phases = new Map<SizedGear, number>();
  const spread = (gear: SizedGear, phase: number): void => {
    phases.set(gear, phase);
    for (const { gears } of meshes.filter((mesh) => mesh.gears.includes(gear))) {
      const mate = gears.find((other) => other !== gear)!;
      const pitches = ((toPitchPoint(gear, mate) - phase) * gear.teeth) / TURN;
      if (phases.has(mate)) continue;
      spread(mate, toPitchPoint(mate, gear) - ((0.5 - pitches) * TURN) / mate.teeth);
    }
  };
  for (const [gear] of bevels) if (!phases.has(gear)) spread(gear, 0);
  return phases;
}

/** A shaft runs out from its gear's back: to the next gear on it, or clear of all on its axis. */
function shaftOf(
  kit: Kit,
  [gear, seat]: Seated,
  bevels: readonly Seated[],
  hollows: ReadonlyMap<string, Hollow>,
  mates: readonly string[],
): Omit<Fitting, "phase"> {
  const axis = inPixels(seat.cone, kit.scale);
  if (seat.orbit) {
    const { axis: hub, radius, wall } = hollows.get(seat.orbit.carrier)!;
    const side = Math.cos(hub.angle) < 0 ? -1 : 1;
    const at = toWorld(hub, [0, side * (radius + wall + 8)]);
    return { shaft: undefined, ends: false, tag: { at, towards: hub.angle + (side * TURN) / 4 } };
  }
  /** How far along this axis a place is, if it is on it. */
  const along = (place: Vector): number[] => {
    const [x, y] = toLocal(axis, place);
    return Math.abs(y) < 1e-3 ? [x] : [];
  };
  const backAlong = (other: Seated): number[] =>
    along(scale(toWorld(other[1].cone, [backOf(...other), 0]), kit.scale));
  const wallsOf = ({ axis: hub, from, to, wall }: Hollow): number[] =>
    [from - wall, to + wall].flatMap((x) => along(toWorld(hub, [x, 0])));

  const own = heightOfCone(seat) * kit.scale;
  const cage = [...hollows].find(([name]) => mates.includes(name));
  if (cage) {
    const wall = leastBy(wallsOf(cage[1]), (x) => Math.abs(x - own)) ?? own;
    return { shaft: [wall, own], ends: false, hollow: true };
  }
  const keyed = bevels.filter(([other]) => other !== gear && mates.includes(other.name));
  const next = keyed.flatMap(backAlong).filter((x) => x > own);
  if (next.length > 0) return { shaft: [own, Math.min(...next)], ends: false };
  const last = largest([
    ...bevels.filter(([, { orbit }]) => !orbit).flatMap(backAlong),
    ...[...hollows.values()].flatMap(wallsOf).map((x) => x + 3 * gear.module * kit.scale),
  ]);
  const from = Math.min(own, ...keyed.flatMap(backAlong));
  // Of two shafts that leave one way, the outer is a sleeve round the inner.
  const hollow = bevels
    .filter(([other, { orbit }]) => !orbit && !mates.includes(other.name))
    .filter(([, { cone }]) => distance(cone.origin, seat.cone.origin) === 0)
    .flatMap(backAlong)
    .some((x) => x > 0 && x < backOf(gear, seat) * kit.scale);
  const overhang = (hollow ? 0.2 : 1) * OVERHANG * gear.module * kit.scale;
  return { shaft: [from, last + overhang], ends: true, hollow };
}

/** Every worm, bevel and cage of a mechanism. */
export function elementsOf(kit: Kit): Element[] {
  const { train } = kit.mechanism;
  const bevels = [...train.bevels].map(([name, seat]): Seated => [train.gears.get(name)!, seat]);
  const orbiting = bevels.filter(([, { orbit }]) => orbit);
  const cages = [...gather(orbiting, ([, { orbit }]) => orbit!.carrier)].map(([name, planets]) => {
    const meshed = train.meshes.flatMap((mesh) => (mesh.carrier === name ? mesh.gears : []));
    const inside = bevels.filter(([gear]) => meshed.includes(gear));
    const hollow = hollowOf(kit, planets[0][1].orbit!.axis, [...planets, ...inside]);
    return { name, planets, hollow };
  });
  const hollows = new Map(cages.map(({ name, hollow }) => [name, hollow]));
  const phases = phasesOf(kit, bevels);
  return [
    ...[...train.worms].map(([name, seat]) => wormOf(kit, train.gears.get(name)!, seat)),
    ...bevels.map((bevel) =>
      bevelOf(kit, ...bevel, {
        phase: phases.get(bevel[0])!,
        ...shaftOf(kit, bevel, bevels, hollows, kit.shafts.get(bevel[0].name)!.members),
      }),
    ),
    ...cages.map(({ name, hollow, planets }) => cageOf(kit, name, hollow, planets)),
  ];
}
