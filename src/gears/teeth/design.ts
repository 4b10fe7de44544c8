import { DEGREE } from "../../math/angle";
import { largest } from "../../math/numbers";
import { Action, workingAngle } from "./action";
import { circularPitch, cutterOf, type Cutter } from "./cutter";
import { cutTeeth, type ToothForm } from "./form";
import { teethAcross, type GearSet, type Pair } from "./pairs";
import { shiftsOf, shiftSum } from "./shifts";
import { shortenTips } from "./tips";

/** The teeth of a set of gears. */
export interface Design {
  readonly cutter: Cutter;
  readonly forms: ReadonlyMap<string, ToothForm>;
  readonly actions: readonly Action[];
}

const STEEPER_ANGLES = [20, 25, 30, 35, 40].map((degrees) => degrees * DEGREE);
/** A remedy that still leaves the contact ratio under 1 must raise it by this much to be used. */
const WORTHWHILE = 0.1;

/**
 * Teeth that never collide. They are standard if that keeps a pair always in contact; if not they
 * are shifted, then sized to the centre distances, then made steeper, until they do.
 * `misfits` gives the share of a pitch by which a gear is out of step with a mate.
 */
export function designTeeth(set: GearSet, misfits?: ReadonlyMap<string, number>): Design {
  let best: { design: Design; merit: number } | undefined;
  for (const cutter of cuttersFor(set)) {
    for (const relieve of [false, true]) {
      const design = cutSet(set, cutter, shiftsOf(set, cutter, relieve), misfits);
      const merits = design.actions.map(meritOf);
      if (merits.every((each) => each === 1)) return design;
      const merit = merits.reduce((sum, each) => sum + each, 0);
      if (!best || merit > best.merit + WORTHWHILE) best = { design, merit };
    }
  }
  return best!.design;
}

/** 1 for teeth that always touch. Backlash counts against them, since it shows as a gap. */
function meritOf({ pair, pinion, mate, contactRatio }: Action): number {
  const backlash = shiftSum(pair, pinion.cutter) - pinion.shift - mate.shift;
  return Math.min(contactRatio, 1) * (backlash > 1e-3 ? 0.5 : 1);
}

/** Mates need one base pitch, so a set is cut at the largest of its pressure angles. */
function* cuttersFor({ gears, pairs }: GearSet): Generator<Cutter> {
  const { module } = gears[0];
  const stated = largest(gears.map(({ pressureAngle }) => pressureAngle));
  const sum = (term: (pair: Pair) => number): number =>
    pairs.reduce((total, pair) => total + term(pair), 0);
  const fitted = (2 * sum(({ distance }) => distance)) / sum(teethAcross);
  // A rack's travel for each turn of its pinion depends on the module, so that must stay.
  const resizable =
    Math.abs(fitted / module - 1) > 1e-3 &&
    fitted > 0 &&
    gears.every(({ kind }) => kind !== "rack");
  for (const angle of [stated, ...STEEPER_ANGLES.filter((each) => each > stated + DEGREE)]) {
    yield cutterOf(module, angle);
    if (resizable) yield cutterOf(fitted, angle);
  }
}

function cutSet(
  { gears, pairs }: GearSet,
  cutter: Cutter,
  shifts: ReadonlyMap<string, number>,
  misfits: ReadonlyMap<string, number> | undefined,
): Design {
  const forms = new Map(
    gears.map((gear) => {
      const thinning = (misfits?.get(gear.name) ?? 0) * circularPitch(cutter);
      return [gear.name, cutTeeth(gear, cutter, shifts.get(gear.name), thinning)];
    }),
  );
  const actionOf = (pair: Pair): Action => {
    const [pinion, mate] = [forms.get(pair.pinion.name)!, forms.get(pair.mate.name)!];
    const tooThick = pinion.shift + mate.shift > shiftSum(pair, cutter) + 1e-6;
    return new Action(pair, pinion, mate, tooThick || !(workingAngle(pair, cutter) > 0));
  };
  for (const pair of pairs) {
    for (const form of shortenTips(actionOf(pair))) forms.set(form.gear.name, form);
  }
  return { cutter, forms, actions: pairs.map(actionOf) };
}
