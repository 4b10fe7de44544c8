import { DEGREE } from "../math/angle";
import type { Gear } from "../scene/gear-parts";
import { USUAL_HELIX_ANGLE } from "../scene/sections/gears";
import { LinkworkError } from "../text/error";
import { formatQuantity } from "../units/format";
import type { Axes } from "./axes";
import { byName, groupsOf } from "./groups";
import type { Pair } from "./pairs";

/** What gears must have in common to mesh. */
const SHARED = {
  module: { noun: "module", unit: "mm", usual: 0.002 },
  pressureAngle: { noun: "pressure angle", unit: "°", usual: 20 * DEGREE },
} as const;

type Shared = keyof typeof SHARED;

/** The gears that are joined by meshes alone. */
export const meshGroups = <Wheel extends Gear>(
  gears: Iterable<Wheel>,
  pairs: readonly Pair<Wheel>[],
): Wheel[][] =>
  groupsOf(
    byName(gears),
    pairs.map((pair) => pair.gears),
  );

function statedIn(group: readonly Gear[], key: Shared): number | undefined {
  const stating = group.filter((gear) => gear[key] !== undefined);
  const other = stating.find((gear) => Math.abs(gear[key]! / stating[0][key]! - 1) > 1e-6);
  if (!other) return stating.at(0)?.[key];
  const { noun, unit } = SHARED[key];
  const [a, b] = [stating[0], other].map((gear) => formatQuantity(gear[key]!, unit));
  throw new LinkworkError(
    `${stating[0].name} has a ${noun} of ${a} and ${other.name} one of ${b}, but gears that ` +
      `mesh, directly or through idlers, need the same ${noun}. Make them equal, or remove one.`,
    Math.max(stating[0].line, other.line),
  );
}

/** Each gear's value: its own or a mate's, else that of a gear on its shaft, else the usual one. */
export function shareOut(axes: Axes, pairs: readonly Pair[], key: Shared): Map<string, number> {
  const values = new Map<string, number>();
  const known = (names: readonly (string | undefined)[]): number | undefined =>
    names.map((name) => values.get(name!)).find((value) => value !== undefined);
  const fromShaft = (group: readonly Gear[]): number | undefined =>
    known(group.map(({ keyed }) => keyed)) ??
    known(group.flatMap(({ name }) => [...axes.shafts.get(name)!.members].sort()));

  let waiting = meshGroups(axes.scene.gears, pairs);
  let found = waiting.map((group) => statedIn(group, key));
  while (waiting.length > 0) {
    if (!found.some(Boolean)) found.fill(SHARED[key].usual);
    for (const [i, value] of found.entries()) {
      if (value !== undefined) for (const { name } of waiting[i]) values.set(name, value);
    }
    waiting = waiting.filter(([{ name }]) => !values.has(name));
    found = waiting.map(fromShaft);
  }
  return values;
}

/** External helical gears mesh with opposite hands, and a ring has the hand of its pinion. */
export function helixAngles(gears: readonly Gear[], pairs: readonly Pair[]): Map<string, number> {
  const helical = byName(gears.filter(({ kind }) => kind === "helical"));
  const angles = new Map<string, number>();
  const spread = (gear: Gear, angle: number): void => {
    if (gear.kind !== "helical" || angles.has(gear.name)) return;
    angles.set(gear.name, angle);
    for (const pair of pairs) {
      if (!pair.gears.includes(gear)) continue;
      const mate = pair.gears.find((other) => other !== gear)!;
      spread(mate, gear.internal || mate.internal ? angle : -angle);
    }
  };
  for (const gear of helical) if (gear.helixAngle !== undefined) spread(gear, gear.helixAngle);
  for (const gear of helical) spread(gear, USUAL_HELIX_ANGLE);
  return angles;
}

/** Planets that share an axis or mesh with one another are repeated together. */
export function planetCounts(axes: Axes, pairs: readonly Pair[]): Map<string, number> {
  const wheels = axes.scene.gears.filter(({ name }) => axes.has(name));
  const stated = new Map(wheels.map(({ name, count }) => [name, count]));
  const together = pairs
    .map(({ gears }) => gears.map(({ name }) => name))
    .filter((names) => names.every((name) => axes.has(name)))
    .filter(([a, b]) => axes.of(a).carrier === axes.of(b).carrier);
  const groups = groupsOf([...stated.keys()], [...together, ...axes.all.map((a) => a.members)]);
  return new Map(
    groups.flatMap((group) => {
      const count = Math.max(...group.map((name) => stated.get(name)!));
      return group.map((name) => [name, count] as const);
    }),
  );
}
