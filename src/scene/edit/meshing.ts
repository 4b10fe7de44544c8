import { add, direction, distance, scale, subtract, type Vector } from "../../math/vector";
import { LinkworkError } from "../../text/error";
import { GROUND } from "../scene";
import { bodyPath, isFixed, named, type Desk, type Wheel } from "./parts";
import { MODULE, NUMBER, setPlace, setQuantity } from "./quantities";

/** A change to some wheels, after which their mates must be brought back into mesh. */
export type Changed = ReadonlyMap<string, Partial<Wheel>>;

const isSamePlace = (a: Vector, b: Vector): boolean => distance(a, b) < 1e-9;

/** The wheels that stand on one axis with this one, itself included. */
export const stackOf = ({ posture }: Pick<Desk, "posture">, wheel: string): string[] =>
  [...posture.wheels]
    .filter(([, { centre }]) => isSamePlace(centre, posture.frame(wheel).origin))
    .map(([name]) => name);

/** Moves an axis, wherever the file states its place. Returns whether it states one. */
function placeAxis(desk: Desk, wheel: string, to: Vector, grain: number): boolean {
  const { draft } = desk;
  const { scene } = draft;
  const stack = stackOf(desk, wheel);
  const paths = [...scene.pulleys, ...scene.gears, ...scene.arms].flatMap(({ name, at }) => {
    if (!stack.includes(name) || at === undefined) return [];
    if (typeof at !== "string") return [[...bodyPath(scene, name), "at"]];
    return isFixed(scene, at) ? [["ground", at]] : [];
  });
  for (const path of paths) setPlace(draft, path, to, grain);
  return paths.length > 0;
}

/**
 * Moves each gear that has a stated place to its standard distance from its mate, working outwards
 * from the gears in `held` and then from the first of each train. A ring is cut to fit its planets.
 */
export function remesh(desk: Desk, changed: Changed, held: readonly string[] = []): void {
  const { draft, posture } = desk;
  const { scene } = draft;
  const now = new Map(
    [...posture.wheels].map(([name, wheel]) => [name, { ...wheel, ...changed.get(name) }]),
  );
  const gearOf = (name: string): (typeof scene.gears)[number] => named(scene.gears, name)!;
  const isFlat = (name: string): boolean => ["spur", "helical"].includes(gearOf(name).kind);
  const pairs = scene.meshes
    .map(({ gears }) => gears)
    .filter((gears) => gears.every((name) => now.has(name) && isFlat(name)));
  const settled = new Set<string>();
  const settle = (wheel: string, centre: Vector): void => {
    for (const name of stackOf(desk, wheel)) {
      now.set(name, { ...now.get(name)!, centre });
      settled.add(name);
    }
  };

  const external = scene.gears.filter(({ internal }) => !internal).map(({ name }) => name);
  for (const root of [...held, ...external, ...pairs.flat()]) {
    if (settled.has(root) || !now.has(root)) continue;
    settle(root, now.get(root)!.centre);
    for (const from of settled) {
      const ordered = pairs.toSorted(
        (a, b) =>
          Number(a.some((n) => gearOf(n).internal)) - Number(b.some((n) => gearOf(n).internal)),
      );
      for (const pair of ordered.filter((gears) => gears.includes(from))) {
        const mate = pair[0] === from ? pair[1] : pair[0];
        const isPlanetOfRing =
          gearOf(from).internal && pairs.filter((p) => p.includes(mate)).length > 1;
        if (settled.has(mate) || isPlanetOfRing) continue;
        const [a, b] = [now.get(from)!, now.get(mate)!];
        const inside = gearOf(from).internal || gearOf(mate).internal;
        const apart = inside ? Math.abs(a.radius - b.radius) : a.radius + b.radius;
        const start = changed.get(mate)?.centre ? a.centre : posture.frame(from).origin;
        const centre = add(a.centre, scale(direction(subtract(b.centre, start)), apart));
        placeAxis(desk, mate, centre, draft.grain / 100);
        settle(mate, centre);
      }
    }
  }
  for (const pair of pairs) {
    const ring = pair.find((name) => gearOf(name).internal);
    if (ring === undefined || changed.get(ring)?.radius !== undefined) continue;
    const { teeth } = gearOf(ring);
    if (teeth === undefined) continue;
    const pinion = pair[0] === ring ? pair[1] : pair[0];
    const teethIn = (wheels: ReadonlyMap<string, Wheel>): number => {
      const { centre, radius, cut } = wheels.get(pinion)!;
      return (2 * (distance(centre, wheels.get(ring)!.centre) + radius)) / cut!.module;
    };
    // A ring that did not fit before was cut with shifted teeth, and is left alone.
    if (Math.abs(teethIn(posture.wheels) - teeth) > 0.01) continue;
    setQuantity(draft, ["gears", ring, "teeth"], Math.round(teethIn(now)), NUMBER);
  }
}

const resized = (teeth: number, module: number): Partial<Wheel> => ({
  radius: (teeth * module) / 2,
  cut: { teeth, module },
});

export function setTeeth(desk: Desk, gear: string, teeth: number): void {
  setQuantity(desk.draft, ["gears", gear, "teeth"], teeth, NUMBER);
  const cut = desk.posture.wheels.get(gear)?.cut;
  if (cut) remesh(desk, new Map([[gear, resized(teeth, cut.module)]]));
}

/** The gears that are joined to one by meshes, itself included. */
export function trainOf({ draft }: Desk, gear: string): string[] {
  const train = new Set([gear]);
  for (const name of train) {
    for (const { gears } of draft.scene.meshes) {
      if (gears.includes(name)) for (const mate of gears) train.add(mate);
    }
  }
  return [...train];
}

/** Gears that mesh have one module, so they all take it. Returns their new sizes. */
function recut(desk: Desk, gear: string, module: number): Changed {
  const { draft, posture } = desk;
  const train = trainOf(desk, gear);
  const stating = train.filter((name) => named(draft.scene.gears, name)!.module !== undefined);
  for (const name of stating.length > 0 ? stating : [gear]) {
    draft.remove(["gears", name, "diametralPitch"]);
    setQuantity(draft, ["gears", name, "module"], module, MODULE);
  }
  return new Map(
    train.flatMap((name) => {
      const cut = posture.wheels.get(name)?.cut;
      return cut ? [[name, resized(cut.teeth, module)] as const] : [];
    }),
  );
}

export function setModule(desk: Desk, gear: string, module: number): void {
  remesh(desk, recut(desk, gear, module));
}

/** Puts two gears in mesh. The second takes the module of the first, and moves up to it. */
export function addMesh(desk: Desk, first: string, second: string): void {
  const { draft, posture } = desk;
  if (draft.scene.meshes.some(({ gears }) => gears.includes(first) && gears.includes(second))) {
    throw new LinkworkError(`${first} and ${second} are in mesh already.`);
  }
  if (stackOf(desk, first).includes(second)) {
    throw new LinkworkError(`${first} and ${second} are on one axis. Put a planet between them.`);
  }
  const [own, other] = [first, second].map((name) => posture.wheels.get(name)?.cut?.module);
  const changed = own && other && own !== other ? recut(desk, second, own) : new Map();
  draft.append(["meshes"], [first, second]);
  remesh(desk, changed, [first]);
}

/** Moves a wheel's axis. A gear rolls round the mate that comes before it, and its others follow. */
export function moveWheel(desk: Desk, wheel: string, to: Vector): void {
  const { draft, posture } = desk;
  const stack = stackOf(desk, wheel);
  if (!placeAxis(desk, wheel, to, draft.grain)) {
    const free = posture.wheels.get(wheel)!.carrier === GROUND ? stack[0] : wheel;
    draft.set([...bodyPath(draft.scene, free), "at"], draft.counts(to));
  }
  remesh(desk, new Map(stack.map((name) => [name, { centre: to }])));
}
