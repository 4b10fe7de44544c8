import { TURN } from "../../math/angle";
import { heading, subtract, toLocal, type Placement } from "../../math/vector";
import type { SizedGear } from "../train";
import type { GearSet, Pair } from "./pairs";

/** Where a body lies in the world, in the file's pose. */
export type FrameOf = (body: string) => Placement;

export interface Phasing {
  /** How far each gear's teeth are moved on from their place in its frame, in pitches. */
  readonly phases: ReadonlyMap<string, number>;
  /** The most that each gear is still out of step with a mate, in pitches. Only a loop leaves any. */
  readonly misfits: ReadonlyMap<string, number>;
}

const SWEEPS = 200;

const fraction = (pitches: number): number => pitches - Math.round(pitches);

/** A rack's frame, turned if need be so that its teeth point up at a pinion. */
export function facingFrame(rack: Placement, pinion: Placement): Placement {
  return toLocal(rack, pinion.origin)[1] >= 0 ? rack : { ...rack, angle: rack.angle + TURN / 2 };
}

/**
 * Puts a tooth of each gear in a gap of its mate. The mesh's own relation then keeps it there.
 * A rack's frame must be the one that faces its pinion.
 */
export function phaseTeeth({ gears, pairs, steps }: GearSet, frameOf: FrameOf): Phasing {
  const phases = new Map(gears.map(({ name }) => [name, 0]));
  const leads = new Map(pairs.map((pair) => [pair, leadOf(pair, frameOf)]));
  const senseOf = (pair: Pair, gear: SizedGear): number =>
    gear.name === pair.pinion.name || pair.toothing === "external" ? 1 : -1;
  const errorOf = (pair: Pair): number =>
    fraction(
      pair.mesh.gears.reduce(
        (error, gear) => error - senseOf(pair, gear) * phases.get(gear.name)!,
        leads.get(pair)!,
      ),
    );
  const advance = (pair: Pair, gear: SizedGear, by: number): void => {
    phases.set(gear.name, phases.get(gear.name)! + senseOf(pair, gear) * by);
  };
  for (const { pair, to } of steps) advance(pair, to, errorOf(pair));

  // What a loop lacks of a whole number of teeth is shared among its meshes.
  const misfitOf = (pair: Pair): number => Math.abs(errorOf(pair));
  const misfits = new Map<string, number>();
  if (pairs.every((pair) => misfitOf(pair) < 1e-4)) return { phases, misfits };
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const pair of pairs) {
      const error = errorOf(pair);
      for (const gear of pair.mesh.gears) advance(pair, gear, 0.05 * error);
    }
  }
  for (const pair of pairs) {
    for (const { name } of pair.mesh.gears)
      misfits.set(name, Math.max(misfits.get(name) ?? 0, misfitOf(pair)));
  }
  return { phases, misfits };
}

/**
 * Let n be the pitches from a gear's tooth 0 to the pitch point. A tooth faces a gap when
 * n₁ ± n₂ − ½ is whole, with plus for an external mate. This is that number before any phasing.
 */
function leadOf({ pinion, mate, toothing }: Pair, frameOf: FrameOf): number {
  const [own, other] = [frameOf(pinion.name), frameOf(mate.name)];
  const pitches = (gear: SizedGear, frame: Placement, towards: number): number =>
    ((towards - frame.angle) * gear.teeth) / TURN;
  if (toothing === "rack") {
    const along = toLocal(other, own.origin)[0] / (Math.PI * mate.module) + (mate.teeth - 1) / 2;
    return pitches(pinion, own, other.angle - TURN / 4) - along - 0.5;
  }
  const outward = heading(subtract(own.origin, other.origin));
  if (toothing === "internal")
    return pitches(pinion, own, outward) - pitches(mate, other, outward) - 0.5;
  return pitches(pinion, own, outward + TURN / 2) + pitches(mate, other, outward) - 0.5;
}
