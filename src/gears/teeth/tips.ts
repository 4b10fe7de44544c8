import { boundary } from "../../math/roots";
import type { Action } from "./action";
import { clearanceOf } from "./cutter";
import { outwards, type ToothForm } from "./form";
import { involute, involuteAt } from "./involute";

/** How far apart, in modules, the tips of an internal pair pass as they leave the mesh. */
const TIP_GAP = 0.02;

/** The pinion's and the mate's teeth, shortened as far as this mesh needs. */
export function shortenTips(action: Action): [ToothForm, ToothForm] {
  const { pair, pinion, mate } = action;
  if (action.jammed) {
    const overlap = pinion.tip - facing(action, mate, mate.tip);
    return [lowered(pinion, overlap / 2), lowered(mate, overlap / 2)];
  }
  const clear = [clearOfRoot(action, pinion, mate), clearOfRoot(action, mate, pinion)];
  const by = (amount: number): [ToothForm, ToothForm] => [
    lowered(clear[0], amount),
    lowered(clear[1], amount),
  ];
  const pass = (amount: number): boolean => tipsPass(action, ...by(amount));
  if (pair.toothing !== "internal" || pass(0)) return by(0);
  return by(boundary(pass, (clear[0].tip + pair.distance - clear[1].tip) / 2, 0));
}

/** A level of one gear as a level of the other, on the line of centres. */
function facing({ pair, mate }: Action, form: ToothForm, level: number): number {
  if (pair.toothing !== "internal") return pair.distance - level;
  return form === mate ? level - pair.distance : level + pair.distance;
}

/** A tip keeps the clearance from the other's root, and stops short of the other's fillet. */
function clearOfRoot(action: Action, form: ToothForm, other: ToothForm): ToothForm {
  const { cutter } = form;
  const way = outwards(form);
  const limits = [facing(action, other, other.root) - way * clearanceOf(cutter)];
  // A tooth that rolls as the cutter did lies inside the cutter's, so the undercut has room for it.
  const followsCutter =
    action.pair.toothing !== "internal" && action.pressureAngle === cutter.pressureAngle;
  if (!followsCutter) limits.push(action.levelAt(form, action.placeOf(other, other.foot)));
  return lowered(form, Math.max(...limits.map((limit) => way * (form.tip - limit))));
}

function lowered(form: ToothForm, amount: number): ToothForm {
  if (!(amount > 1e-9 * form.cutter.module)) return form;
  const way = outwards(form);
  return { ...form, tip: form.tip - way * Math.min(amount, way * (form.tip - form.root)) };
}

/** When the pinion's tip reaches the crossing of the tip circles, the ring's must be past it. */
function tipsPass(action: Action, pinion: ToothForm, ring: ToothForm): boolean {
  const { distance } = action.pair;
  const spread = ring.tip ** 2 - pinion.tip ** 2;
  const cosine = (spread - distance ** 2) / (2 * distance * pinion.tip);
  if (Math.abs(cosine) >= 1) return cosine > 0;
  const working = involute(action.pressureAngle);
  const pinionTurn = Math.acos(cosine) + involuteAt(pinion.base, pinion.tip) - working;
  const ringTurn = (pinionTurn * pinion.gear.teeth) / ring.gear.teeth;
  const ringTip = ringTurn + working - involuteAt(ring.base, ring.tip);
  const crossing = Math.acos((spread + distance ** 2) / (2 * distance * ring.tip));
  return (ringTip - crossing) * ring.tip >= TIP_GAP * ring.cutter.module;
}
