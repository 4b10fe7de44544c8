import { Kit } from "../../../figure/linkage/kit";
import { tracedPoints } from "../../../figure/linkage/paths";
import { distance } from "../../../math/vector";
import { addDriver, keyTo, removeDrivers, reverseDriver } from "../../../scene/edit/drivers";
import { detach, fixPoint, leavable, releasePoint } from "../../../scene/edit/joints";
import { addSlider } from "../../../scene/edit/linkage";
import { remesh } from "../../../scene/edit/meshing";
import { carriersOf, isFixed, named, type Part } from "../../../scene/edit/parts";
import { GROUND } from "../../../scene/scene";
import { bodiesOf } from "../../../scene/shafts";
import type { Path } from "../../../scene/tree";
import type { Sheet } from "./sheet";
import type { Board, Edit } from "./tool";

/** Something about a part that is either so or not. */
export interface Option {
  readonly label: string;
  readonly on: boolean;
  readonly toggle: Edit;
}

const flag = (label: string, on: boolean, path: Path): Option => ({
  label,
  on,
  toggle: ({ draft }) => draft.set(path, on ? undefined : true),
});

/** Whether a name is in a list. An empty list is written only if `keepEmpty`. */
function member(
  label: string,
  name: string,
  list: readonly string[],
  path: Path,
  keepEmpty = false,
): Option {
  const on = list.includes(name);
  const next = on ? list.filter((each) => each !== name) : [...list, name];
  return {
    label,
    on,
    toggle: ({ draft }) => draft.set(path, next.length > 0 || keepEmpty ? next : undefined),
  };
}

function pointOptions({ scene, simulation }: Sheet, name: string): Option[] {
  const fixed = isFixed(scene, name);
  const toggle = (board: Board): void => (fixed ? releasePoint : fixPoint)(board, name);
  const pivot = { label: "Fixed", on: fixed, toggle };
  if (fixed) return carriersOf(scene, name).length > 1 ? [pivot] : [];
  const usual = simulation
    ? tracedPoints(new Kit(simulation.overview, 1, 1)).map(
        (k) => simulation.mechanism.points[k].name,
      )
    : [];
  const trace = member("Trace its path", name, scene.traces ?? usual, ["traces"], true);
  const host = leavable(scene, name);
  if (host === undefined) return [pivot, trace];
  const slide = (board: Board): Part => {
    const at = board.posture.place(name);
    return addSlider(board, { at, point: name }, { at, body: host });
  };
  return [
    pivot,
    trace,
    { label: `Pinned to ${host}`, on: true, toggle: (board) => detach(board, name) },
    { label: `Slides in ${host}`, on: false, toggle: slide },
  ];
}

function beltOptions({ scene }: Sheet, name: string): Option[] {
  const { over, outside, crossed, quarterTurn, pitch, capstan } = named(scene.belts, name)!;
  if (quarterTurn || capstan) return [];
  if (over.length > 2) {
    const path = ["belts", name, "outside"];
    return over.map((pulley) => member(`${pulley} on its back`, pulley, outside, path));
  }
  return pitch === undefined ? [flag("Crossed", crossed, ["belts", name, "crossed"])] : [];
}

function driveOptions({ scene }: Sheet, name: string): Option[] {
  const index = scene.drivers.findIndex(({ body }) => body === name);
  const driver = index < 0 ? undefined : scene.drivers[index];
  const driven: Option = {
    label: "Driver",
    on: driver !== undefined,
    toggle: (board) => (driver ? removeDrivers(board.draft, name) : addDriver(board, name)),
  };
  if (!driver) return [driven];
  const label = driver.moves === "angle" ? "Clockwise" : "Backwards";
  return [
    driven,
    { label, on: driver.speed < 0, toggle: ({ draft }) => reverseDriver(draft, index) },
  ];
}

/** It can be keyed to the ground, or to any other body that turns about its axis. */
function keyOptions({ scene, posture }: Sheet, { kind, name }: Part): Option[] {
  if (kind === "slider") return [];
  const { keyed } = named(bodiesOf(scene), name)!;
  const option = (label: string, other: string): Option => ({
    label,
    on: keyed === other,
    toggle: (board) => keyTo(board, name, keyed === other ? undefined : other),
  });
  const mates = [...scene.links, ...scene.pulleys, ...scene.gears, ...scene.arms].filter(
    (other) =>
      other.name !== name &&
      other.keyed !== name &&
      (kind !== "link" || posture.wheels.has(other.name) || other.name === keyed) &&
      distance(posture.frame(other.name).origin, posture.frame(name).origin) < 1e-9,
  );
  return [
    ...(kind === "link" && keyed !== GROUND ? [] : [option("Held still", GROUND)]),
    ...mates.map((other) => option(`Keyed to ${other.name}`, other.name)),
  ];
}

function gearOptions({ scene, posture }: Sheet, name: string): Option[] {
  const { internal, kind } = named(scene.gears, name)!;
  const meshes = scene.meshes.flatMap(({ gears }, index): Option[] => {
    if (!gears.includes(name)) return [];
    const label = `Meshes with ${gears[0] === name ? gears[1] : gears[0]}`;
    return [{ label, on: true, toggle: ({ draft }) => draft.remove(["meshes", index]) }];
  });
  if (kind !== "spur" && kind !== "helical") return meshes;
  const toggle = (board: Board): void => {
    board.draft.set(["gears", name, "internal"], internal ? undefined : true);
    remesh(board, new Map([[name, { radius: posture.wheels.get(name)?.radius }]]), [name]);
  };
  return [{ label: "Internal", on: internal, toggle }, ...meshes];
}

export function optionsOf(sheet: Sheet, part: Part): Option[] {
  const { kind, name } = part;
  if (kind === "point") return pointOptions(sheet, name);
  if (kind === "belt") return beltOptions(sheet, name);
  const own = kind === "gear" ? gearOptions(sheet, name) : [];
  return [...driveOptions(sheet, name), ...keyOptions(sheet, part), ...own];
}
