import { TURN } from "../math/angle";
import { range } from "../math/numbers";
import { distance, rotate, type Vector } from "../math/vector";
import { GROUND } from "../scene/scene";
import { listOf } from "../text/words";
import type { Axes, Axis } from "./axes";
import { depthOfOverlap, discOf } from "./discs";
import { Fraction } from "./fraction";
import { byName } from "./groups";
import { isFlat, leadWith } from "./pairs";
import { meshSign } from "./terms";
import type { Mount, SizedGear, SizedMesh } from "./train";

/** A way from one gear on a carrier's axis, through planets, to another. */
interface Route {
  readonly from: SizedGear;
  readonly to: SizedGear;
  readonly planets: readonly SizedGear[];
  /** The counts that can be evenly spaced are those that divide this. */
  readonly divisible: bigint;
}

/**
 * The next planet's place is this one's with every central gear turned 1/n of a turn. Each mesh
 * then needs T₁x₁ ± T₂x₂ to be whole, so a planet's turn is `turn`/n plus any multiple of `step`.
 */
function routesFrom(axes: Axes, from: SizedGear, meshes: readonly SizedMesh[]): Route[] {
  const shaftOf = ({ name }: SizedGear): unknown => axes.shafts.get(name);
  const hub = axes.of(from.name);
  const seen = new Set<Axis>();
  const follow = (last: SizedGear, turn: Fraction, step: Fraction, planets: SizedGear[]): Route[] =>
    meshes.flatMap(({ gears }) => {
      const [near, far] =
        leadWith(gears, (gear) =>
          planets.length === 0 ? gear === from : shaftOf(gear) === shaftOf(last),
        ) ?? [];
      if (!near || !far || far === from || seen.has(axes.of(far.name))) return [];
      const teeth = meshSign(gears) * far.teeth;
      const grain = step.times(near.teeth).bottom;
      if (axes.of(far.name) === hub) {
        const misfit = turn.times(near.teeth).plus(new Fraction(teeth)).times(grain);
        return { from, to: far, planets, divisible: misfit.top };
      }
      seen.add(axes.of(far.name));
      const next = new Fraction(1, grain * BigInt(far.teeth));
      return follow(far, turn.times(-near.teeth, teeth), next, [...planets, far]);
    });
  return follow(from, new Fraction(1), new Fraction(0), []);
}

function spacingWarnings(axes: Axes, carrier: string, meshes: readonly SizedMesh[]): string[] {
  const wheels = new Set(meshes.flatMap(({ gears }) => gears));
  const central = byName(wheels).filter(({ name }) => axes.of(name) === axes.of(carrier));
  return central
    .flatMap((gear) => routesFrom(axes, gear, meshes))
    .flatMap(({ from, to, planets: [{ name, count }], divisible }) => {
      if (from.name > to.name || divisible % BigInt(count) === 0n) return [];
      const fitting = range(7).filter((n) => n > 0 && divisible % BigInt(n) === 0n);
      return (
        `${count} planets like ${name} cannot be evenly spaced: their teeth would not meet those ` +
        `of both ${from.name} and ${to.name}. Make the count ${listOf(fitting.map(String), "or")}, ` +
        "or change the teeth."
      );
    });
}

/** Planets against the copies of themselves, and of the planets that they mesh with. */
function touchWarning(gears: readonly [SizedGear, SizedGear], places: readonly Vector[]): string[] {
  const [a, b] = gears;
  const touches = range(a.count).some((copy) => {
    const apart = distance(places[0], rotate(places[1], (copy * TURN) / a.count));
    return copy > 0 && depthOfOverlap(discOf(a), discOf(b), apart) > -1e-9 * a.module;
  });
  if (!touches) return [];
  const names = a === b ? a.name : `${a.name} and ${b.name}`;
  return [`${a.count} planets like ${names} would touch each other. Use fewer, or smaller ones.`];
}

export function planetWarnings(
  axes: Axes,
  gears: Iterable<SizedGear>,
  meshes: readonly SizedMesh[],
  mounts: ReadonlyMap<string, Mount>,
): string[] {
  const isRepeated = (gear: SizedGear): boolean => gear.count > 1 && isFlat(gear);
  const neighbours = [
    ...byName(gears).map((gear) => [gear, gear] as const),
    ...meshes.map((mesh) => mesh.gears),
  ].filter((pair) => pair.every(isRepeated));
  const wheels = meshes.filter((mesh) => mesh.gears.every(({ kind }) => kind !== "rack"));
  const carriers = new Set(wheels.map(({ carrier }) => carrier));
  return [
    ...[...carriers]
      .filter((carrier) => carrier !== GROUND && axes.has(carrier))
      .flatMap((carrier) =>
        spacingWarnings(
          axes,
          carrier,
          wheels.filter((mesh) => mesh.carrier === carrier),
        ),
      ),
    ...neighbours.flatMap((pair) =>
      touchWarning(
        pair,
        pair.map(({ name }) => mounts.get(name)!.local),
      ),
    ),
  ];
}
