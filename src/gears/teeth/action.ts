import { basePitch, type Cutter } from "./cutter";
import type { ToothForm } from "./form";
import { rollAt } from "./involute";
import { teethAcross, type Pair } from "./pairs";

/** cos φw = (rb₂ ± rb₁) ÷ C. It is NaN where the base circles have no common tangent. */
export function workingAngle(pair: Pair, { module, pressureAngle }: Cutter): number {
  if (pair.toothing === "rack") return pressureAngle;
  const standard = (module * teethAcross(pair)) / 2;
  if (Math.abs(pair.distance - standard) < 1e-7 * module) return pressureAngle;
  return Math.acos((standard * Math.cos(pressureAngle)) / pair.distance);
}

/**
 * How two gears' teeth act on each other. Places on the line of action are distances from the
 * pitch point, positive towards the pinion's tip.
 */
export class Action {
  readonly pressureAngle: number;

  constructor(
    readonly pair: Pair,
    readonly pinion: ToothForm,
    readonly mate: ToothForm,
    /** Whether the gears stand so close that no teeth fit between them. */
    readonly jammed = false,
  ) {
    this.pressureAngle = workingAngle(pair, pinion.cutter) || 0;
  }

  /** The path of contact: the part of the line of action that lies on both involutes. */
  get path(): readonly [from: number, to: number] {
    const { pinion, mate } = this;
    return [
      Math.max(this.placeOf(pinion, pinion.foot), this.placeOf(mate, mate.tip)),
      Math.min(this.placeOf(pinion, pinion.tip), this.placeOf(mate, mate.foot)),
    ];
  }

  /** The path of contact ÷ the base pitch: the mean number of pairs of teeth in contact. */
  get contactRatio(): number {
    const [from, to] = this.path;
    return this.jammed ? 0 : Math.max(0, to - from) / basePitch(this.pinion.cutter);
  }

  /** The level at which a gear rolls on the other without slipping. */
  rollingLevel(form: ToothForm): number {
    if (form.toothing === "rack") return this.pair.distance - this.pinion.pitch;
    return form.base / Math.cos(this.pressureAngle);
  }

  /** Where the line of action crosses a level of one of the two gears. */
  placeOf(form: ToothForm, level: number): number {
    const { pressureAngle } = this;
    if (form.toothing === "rack")
      return (this.rollingLevel(form) - level) / Math.sin(pressureAngle);
    return this.senseOf(form) * (rollAt(form.base, level) - form.base * Math.tan(pressureAngle));
  }

  /** The inverse of `placeOf`. */
  levelAt(form: ToothForm, place: number): number {
    const { pressureAngle } = this;
    if (form.toothing === "rack") return this.rollingLevel(form) - place * Math.sin(pressureAngle);
    const roll = form.base * Math.tan(pressureAngle) + this.senseOf(form) * place;
    return Math.hypot(form.base, Math.max(0, roll));
  }

  /** An external mate's base circle touches the line on the other side of the pitch point. */
  private senseOf(form: ToothForm): 1 | -1 {
    return form === this.mate && form.toothing === "external" ? -1 : 1;
  }
}
