import type { EpicyclicSet } from "./gear-sets";
import { isFlat, leadWith } from "../gears/pairs";
import type { SizedGear } from "../gears/train";
import type { Mechanism } from "../mechanism/mechanism";

/** Where a planet touches a central gear, along the radius through that planet's centre. */
export interface Contact {
  readonly central: SizedGear;
  readonly planet: SizedGear;
  /** The planet's centre and the pitch point, from the carrier's axis. */
  readonly centre: number;
  readonly radius: number;
}

/** The pitch point divides the centre distance in the ratio of the teeth, shifted or not. */
export function contactsOf({ train }: Mechanism, { members, meshes }: EpicyclicSet): Contact[] {
  const isCentral = ({ name }: SizedGear): boolean =>
    members.some(({ central, shaft }) => central && shaft.members.includes(name));
  return meshes.flatMap(({ gears, centreDistance: centre }) => {
    const [central, planet] = leadWith(gears, isCentral) ?? [];
    if (!central || !planet || !centre || !gears.every(isFlat)) return [];
    if (isCentral(planet) || train.crosswise.has(planet.name)) return [];
    const across = central.teeth + (central.internal || planet.internal ? -1 : 1) * planet.teeth;
    return { central, planet, centre, radius: (centre * central.teeth) / across };
  });
}
