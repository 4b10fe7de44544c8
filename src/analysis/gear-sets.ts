import { Fraction } from "../gears/fraction";
import { gather, groupsOf } from "../gears/groups";
import { leadWith } from "../gears/pairs";
import { meshSign } from "../gears/terms";
import type { SizedGear, SizedMesh } from "../gears/train";
import type { Mechanism } from "../mechanism/mechanism";
import { Pose } from "../mechanism/pose";
import { GROUND } from "../scene/scene";
import { shaftsOf, type Shaft } from "../scene/shafts";

/** One shaft of an epicyclic set, and how it turns while the carrier is fixed. */
export interface SetMember {
  readonly gear: SizedGear;
  readonly shaft: Shaft;
  /** Whether it turns about the carrier's own axis. */
  readonly central: boolean;
  /** Its turns for one turn of the set's first member. */
  readonly turns: Fraction;
  /** The driving and driven gears on the way from there, idlers left out. */
  readonly stages: readonly (readonly [driving: SizedGear, driven: SizedGear])[];
}

/** A carrier, its planets, and the gears that they mesh with. */
export interface EpicyclicSet {
  readonly carrier: string;
  readonly members: readonly SetMember[];
  readonly meshes: readonly SizedMesh[];
}

/** A few poses spread over the cycle, to tell a steady speed from one that changes. */
export function samplePoses({ motion, cycle }: Mechanism): Pose[] {
  const run = motion.posesAt([0.13, 0.41, 0.77].map((share) => cycle.travelAt(share)));
  return [0, 1, 2].map((index) => new Pose(motion.skeleton, run, index));
}

/** The one value that they all have, if they agree. */
export function steady(values: readonly number[]): number | undefined {
  const [first] = values;
  const agree = values.every((value) => Math.abs(value - first) <= 1e-9 * Math.abs(first));
  return agree ? first : undefined;
}

function isCentral({ train, scene }: Mechanism, gear: SizedGear, carrier: string): boolean {
  const mount = train.mounts.get(gear.name)!;
  const link = scene.links.find(({ name }) => name === carrier);
  if (!link || mount.point === undefined) return mount.carrier !== carrier;
  return mount.carrier === GROUND || mount.point === link.points[0];
}

/** Follows the meshes out from the first gear. A loop that disagrees locks the set into one block. */
function membersOf(
  first: SetMember,
  meshes: readonly SizedMesh[],
  describe: (gear: SizedGear) => Pick<SetMember, "gear" | "shaft" | "central">,
): SetMember[] | undefined {
  const members = [first];
  for (const { shaft, turns, stages } of members) {
    for (const { gears } of meshes) {
      const [near, far] = leadWith(gears, ({ name }) => shaft.members.includes(name)) ?? [];
      if (!near || !far) continue;
      const next = turns.times(-meshSign(gears) * near.teeth, far.teeth);
      const known = members.find((member) => member.shaft.members.includes(far.name));
      if (known && known.turns.plus(next.times(-1)).top !== 0n) return undefined;
      if (known) continue;
      const last = stages.at(-1);
      members.push({
        ...describe(far),
        turns: next,
        stages:
          last?.[1] === near ? [...stages.slice(0, -1), [last[0], far]] : [...stages, [near, far]],
      });
    }
  }
  return members;
}

export function epicyclicSets(mechanism: Mechanism): EpicyclicSet[] {
  const { scene, train } = mechanism;
  const shafts = shaftsOf(scene);
  const shaftOf = ({ name }: SizedGear): Shaft => shafts.get(name)!;
  const carried = train.meshes.filter(
    ({ carrier, gears }) => carrier !== GROUND && gears.every(({ kind }) => kind !== "rack"),
  );
  const isDriven = (gear: SizedGear): boolean =>
    scene.drivers.some(({ body }) => shaftOf(gear).members.includes(body));
  // The books start from a sun, and from the driving one if there is a choice.
  const rank = (gear: SizedGear): number =>
    (gear.internal ? 4 : 0) + (isDriven(gear) ? 0 : 2) + Number(gear.reversed);

  return [...gather(carried, ({ carrier }) => carrier)].flatMap(([carrier, all]) => {
    const ties = all.map(({ gears }) => gears.map(shaftOf));
    const describe = (gear: SizedGear): Pick<SetMember, "gear" | "shaft" | "central"> => ({
      gear,
      shaft: shaftOf(gear),
      central: isCentral(mechanism, gear, carrier),
    });
    return groupsOf([...new Set(ties.flat())], ties).flatMap((group) => {
      const meshes = all.filter(({ gears }) => group.includes(shaftOf(gears[0])));
      const [first] = meshes
        .flatMap(({ gears }) => gears.map(describe))
        .sort((a, b) => Number(b.central) - Number(a.central) || rank(a.gear) - rank(b.gear));
      const members = membersOf({ ...first, turns: new Fraction(1), stages: [] }, meshes, describe);
      return members && first.central ? [{ carrier, members, meshes }] : [];
    });
  });
}
