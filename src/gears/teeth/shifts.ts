import { clamp } from "../../math/numbers";
import { minimum } from "../../math/roots";
import type { SizedGear } from "../train";
import { workingAngle } from "./action";
import type { Cutter } from "./cutter";
import { shiftAgainstUndercut, toothingOf } from "./form";
import { involute } from "./involute";
import { teethAcross, type GearSet, type Pair } from "./pairs";

/** Beyond this a tooth is all fillet. */
const GREATEST_SHIFT = 1.5;
/** How much worse undercutting is than shifting, when it is to be avoided. */
const UNDERCUT_WEIGHT = 200;

/** x₁ + x₂ for no backlash: ±(inv φw − inv φ)(T₂ ± T₁) ÷ 2 tan φ, with minus for an internal mate. */
export function shiftSum(pair: Pair, cutter: Cutter): number {
  const { module, pressureAngle } = cutter;
  if (pair.toothing === "rack") return pair.distance / module - pair.pinion.teeth / 2;
  const opened = involute(workingAngle(pair, cutter) || 0) - involute(pressureAngle);
  const sum = (opened * teethAcross(pair)) / (2 * Math.tan(pressureAngle));
  return pair.toothing === "internal" ? -sum : sum;
}

/**
 * Each gear's profile shift. Every mesh fixes a sum, which leaves one choice in the whole set: the
 * least shifts, or with `relieve` those that best avoid undercutting.
 */
export function shiftsOf(set: GearSet, cutter: Cutter, relieve: boolean): Map<string, number> {
  // With the first gear's shift as t, each is start + sense × t.
  const lines = new Map([[set.gears[0].name, { start: 0, sense: 1 }]]);
  for (const { pair, from, to } of set.steps) {
    const { start, sense } = lines.get(from.name)!;
    lines.set(to.name, { start: shiftSum(pair, cutter) - start, sense: -sense });
  }
  const shiftAt = ({ name }: SizedGear, t: number): number =>
    lines.get(name)!.start + lines.get(name)!.sense * t;
  const cost = (t: number): number =>
    set.gears.reduce((sum, gear) => {
      const shift = shiftAt(gear, t);
      const external = toothingOf(gear) === "external";
      const lacking = external ? Math.max(0, shiftAgainstUndercut(gear.teeth, cutter) - shift) : 0;
      return sum + shift ** 2 + UNDERCUT_WEIGHT * lacking ** 2;
    }, 0);
  const mean = [...lines.values()].reduce((sum, { start, sense }) => sum - start * sense, 0);
  const t = relieve ? minimum(cost, -3, 3) : mean / lines.size;

  const shifts = new Map(
    set.gears.map((gear) => [gear.name, clamp(shiftAt(gear, t), leastShift(gear), GREATEST_SHIFT)]),
  );
  for (const pair of set.pairs) easeOff(shifts, pair, shiftSum(pair, cutter));
  return shifts;
}

/** A loop of meshes, or a limit, can leave a pair too thick. Both give way, as far as they can. */
function easeOff(shifts: Map<string, number>, { pinion, mate }: Pair, sum: number): void {
  const giveWay = (gear: SizedGear, share: number): void => {
    const excess = shifts.get(pinion.name)! + shifts.get(mate.name)! - sum;
    if (excess < 1e-9) return;
    shifts.set(gear.name, Math.max(leastShift(gear), shifts.get(gear.name)! - share * excess));
  };
  giveWay(pinion, 0.5);
  giveWay(mate, 1);
  giveWay(pinion, 1);
}

/** Below this, the undercuts on the two sides of a small pinion's tooth would nearly meet. */
function leastShift(gear: SizedGear): number {
  if (toothingOf(gear) !== "external") return -GREATEST_SHIFT;
  return Math.max(-GREATEST_SHIFT, (5 - gear.teeth) * (gear.teeth < 5 ? 0.25 : 0.1));
}
