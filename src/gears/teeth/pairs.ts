import { toLocal } from "../../math/vector";
import type { SizedGear, SizedMesh, Train } from "../train";
import { toothingOf, type Toothing } from "./form";

/** A mesh on parallel axes. */
export interface Pair {
  readonly mesh: SizedMesh;
  /** External, and the smaller if both are. */
  readonly pinion: SizedGear;
  readonly mate: SizedGear;
  /** The mate's. */
  readonly toothing: Toothing;
  /** Between the axes, or from the pinion's axis to a rack's pitch line. */
  readonly distance: number;
}

/** Gears that are joined by meshes, and so must have teeth of one size. */
export interface GearSet {
  /** The first is the one that the others are reached from. */
  readonly gears: readonly SizedGear[];
  readonly pairs: readonly Pair[];
  /** How each gear after the first is reached. Any pair that is not here closes a loop. */
  readonly steps: readonly { pair: Pair; from: SizedGear; to: SizedGear }[];
}

/** Whether its teeth show in the plane of the drawing. */
export const liesFlat = ({ kind }: SizedGear): boolean => kind !== "worm" && kind !== "bevel";

const byName = (a: SizedGear, b: SizedGear): number => (a.name < b.name ? -1 : 1);

/** In the order of the file. */
export function pairsOf(train: Train): Pair[] {
  return train.meshes.flatMap((mesh) => {
    if (!mesh.gears.every(liesFlat)) return [];
    const rank = (gear: SizedGear): number => (toothingOf(gear) === "external" ? gear.teeth : 1e9);
    const [pinion, mate] = mesh.gears.toSorted((a, b) => rank(a) - rank(b) || byName(a, b));
    const toothing = toothingOf(mate);
    const pair = { mesh, pinion, mate, toothing };
    const laidOut = toothing === "rack" ? heightAbove(train, pinion, mate) : mesh.centreDistance;
    return [{ ...pair, distance: laidOut ?? (pinion.module * teethAcross(pair)) / 2 }];
  });
}

/** T₂ ± T₁: the standard centre distance in half modules. */
export function teethAcross({ pinion, mate, toothing }: Omit<Pair, "distance">): number {
  if (toothing === "rack") return pinion.teeth;
  return mate.teeth + (toothing === "internal" ? -pinion.teeth : pinion.teeth);
}

/** Every flat gear is in one set. Gears are taken by name, so the order of the file changes nothing. */
export function setsOf(train: Train): GearSet[] {
  const gears = [...train.gears.values()].filter(liesFlat).sort(byName);
  const meshing = new Map<string, Pair[]>(gears.map(({ name }) => [name, []]));
  const sorted = pairsOf(train).sort((a, b) =>
    a.pinion.name === b.pinion.name ? byName(a.mate, b.mate) : byName(a.pinion, b.pinion),
  );
  for (const pair of sorted) {
    for (const { name } of pair.mesh.gears) meshing.get(name)!.push(pair);
  }

  // The first of a set keeps its teeth where they are, which matters to a rack and to a worm's wheel.
  const crossed = train.meshes.flatMap((mesh) => (mesh.gears.every(liesFlat) ? [] : mesh.gears));
  const racks = gears.filter(({ kind }) => kind === "rack");
  const reached = new Set<string>();
  return [...crossed.filter(liesFlat).sort(byName), ...racks, ...gears].flatMap((first) => {
    if (reached.has(first.name)) return [];
    reached.add(first.name);
    const members = [first];
    const steps: GearSet["steps"][number][] = [];
    for (const from of members) {
      for (const pair of meshing.get(from.name)!) {
        const to = pair.pinion.name === from.name ? pair.mate : pair.pinion;
        if (reached.has(to.name)) continue;
        reached.add(to.name);
        members.push(to);
        steps.push({ pair, from, to });
      }
    }
    const pairs = [...new Set(members.flatMap(({ name }) => meshing.get(name)!))];
    return [{ gears: members, pairs, steps }];
  });
}

function heightAbove(train: Train, pinion: SizedGear, rack: SizedGear): number | undefined {
  const [mount, track] = [train.mounts.get(pinion.name), train.racks.get(rack.name)];
  if (!mount || mount.carrier !== track?.guide) return undefined;
  return Math.abs(toLocal({ origin: track.through, angle: track.angle }, mount.local)[1]);
}
