import { listOf } from "../text/words";
import { formatQuantity } from "../units/format";
import type { Axes } from "./axes";
import { gapBetween } from "./cut";
import { pitchRadius, standardDistance } from "./discs";
import { gather } from "./groups";
import { isFlat } from "./pairs";
import { DISTANCE_TOLERANCE } from "./tooth-counts";
import type { CutGear, SizedMesh } from "./train";

const namesOf = ({ gears: [a, b] }: SizedMesh): string => `${a.name} and ${b.name}`;

const differ = (a: number, b: number, { module }: CutGear): boolean =>
  Math.abs(a - b) > DISTANCE_TOLERANCE * module;

/** Profile shift takes up about a module and a half between two gears. */
const remedy = (misfit: number, { module }: CutGear): string =>
  Math.abs(misfit) <= 1.5 * module
    ? "The speeds hold, but the teeth need a profile shift."
    : "The speeds follow from the teeth, but such gears could not be built. " +
      "Check the teeth, modules and centres.";

/** For the meshes that lie between one pair of axes. */
function distanceWarning(axes: Axes, meshes: readonly SizedMesh[]): string[] {
  const show = (length: number): string => formatQuantity(length, axes.scene.units);
  const [{ centreDistance: laid = 0, gears }] = meshes;
  const needs = meshes.map((mesh) => standardDistance(mesh.gears));
  if (!needs.some((need) => differ(need, laid, gears[0]))) return [];
  const wants = listOf(meshes.map((mesh, i) => `${namesOf(mesh)} need ${show(needs[i])}`));
  const misfit = Math.max(...needs.map((need) => Math.abs(need - laid)));
  return [
    `The centre distances disagree: ${wants}, and their axes are ${show(laid)} apart. ` +
      remedy(misfit, gears[0]),
  ];
}

/** Two bevels on one axis that mesh with one mate on the same side of it would lie in one place. */
function sideWarnings(axes: Axes, meshes: readonly SizedMesh[]): string[] {
  const contacts = meshes
    .filter(({ gears }) => gears[0].kind === "bevel")
    .flatMap(({ gears }) => [gears, [gears[1], gears[0]]]);
  const places = gather(contacts, ([mate, { name, reversed }]) =>
    JSON.stringify([mate.name, axes.of(name).name, reversed]),
  );
  return [...places.values()]
    .filter((same) => same.length > 1)
    .map(
      (same) =>
        `${listOf(same.map(([, { name }]) => name))} mesh with ${same[0][0].name} on the same ` +
        'side, so they turn the same way. If they face each other, as in a differential, give only one "side: far".',
    );
}

export function meshWarnings(axes: Axes, meshes: readonly SizedMesh[]): string[] {
  const flat = meshes.filter(({ gears }) => gears.every(isFlat));
  const gaps = gather(flat, ({ gears }) => gapBetween(axes, gears));
  return [
    ...[...gaps.values()].flatMap((same) => distanceWarning(axes, same)),
    ...sideWarnings(axes, meshes),
    ...flat
      .filter(({ gears: [a, b] }) => a.kind !== b.kind)
      .map(
        (mesh) =>
          `Of ${namesOf(mesh)} only one is helical, so on parallel shafts their teeth would ` +
          'cross. Give both "kind: helical".',
      ),
  ];
}

export function rackWarning(axes: Axes, rack: string, pinion: CutGear, across: number): string[] {
  const [radius, apart] = [pitchRadius(pinion), Math.abs(across)];
  if (!differ(radius, apart, pinion)) return [];
  const show = (length: number): string => formatQuantity(length, axes.scene.units);
  return [
    `The centre distances disagree: ${pinion.name} has a pitch radius of ${show(radius)}, and its ` +
      `centre is ${show(apart)} from the pitch line of ${rack}. ${remedy(radius - apart, pinion)}`,
  ];
}
