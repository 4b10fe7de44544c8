import type { Gear, Mesh } from "../scene/gear-parts";
import type { Scene } from "../scene/scene";
import { LinkworkError } from "../text/error";
import { byName, compareNames } from "./groups";

/** A mesh, with its gears in order of name. */
export interface Pair<Wheel = Gear> {
  readonly line: number;
  readonly gears: readonly [Wheel, Wheel];
}

/** Whether it is a wheel whose mates turn on parallel axes. */
export const isFlat = ({ kind }: Gear): boolean => kind === "spur" || kind === "helical";

/** The pair with a gear that passes the test put first, if either does. */
export function leadWith<Wheel>(
  [a, b]: readonly [Wheel, Wheel],
  test: (gear: Wheel) => boolean,
): readonly [Wheel, Wheel] | undefined {
  return test(a) ? [a, b] : test(b) ? [b, a] : undefined;
}

function whyNot(a: Gear, b: Gear): string | undefined {
  if (a === b) return "a gear cannot drive itself. Name its mate";
  if (a.internal && b.internal) return 'both are internal. Remove "internal" from the smaller';
  if (a.kind === "bevel" && b.kind !== "bevel") {
    return `a bevel meshes only with another bevel. Give ${b.name} "kind: bevel"`;
  }
  if (b.kind === "bevel" || (isFlat(b) && !b.internal)) return undefined;
  if (a.kind === "worm") {
    return `a worm drives only a wheel with external teeth. Put one between them`;
  }
  if (a.kind === "rack") {
    return `a rack meshes only with a pinion with external teeth. Put one between them`;
  }
  return undefined;
}

function pairOf({ line, gears: names }: Mesh, gears: ReadonlyMap<string, Gear>): Pair {
  const [a, b] = byName(names.map((name) => gears.get(name)!));
  const cause = whyNot(a, b) ?? whyNot(b, a);
  if (cause) throw new LinkworkError(`${names.join(" and ")} cannot mesh: ${cause}.`, line);
  return { line, gears: [a, b] };
}

/** The scene's meshes in order of name, each once. Refuses kinds that cannot mesh. */
export function pairsOf(scene: Scene): Pair[] {
  const gears = new Map(scene.gears.map((gear) => [gear.name, gear]));
  const order = ({ gears: a }: Pair, { gears: b }: Pair): number =>
    compareNames(a[0].name, b[0].name) || compareNames(a[1].name, b[1].name);
  return scene.meshes
    .map((mesh) => pairOf(mesh, gears))
    .sort(order)
    .filter((pair, i, pairs) => i === 0 || order(pairs[i - 1], pair) !== 0);
}
