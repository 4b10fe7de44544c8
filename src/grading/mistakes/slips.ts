import { say } from "../../analysis/construction/phrase";
import { DEGREE, TURN } from "../../math/angle";
import { scale } from "../../math/vector";
import type { Kind } from "../../units/units";
import type { Item } from "../item";
import { wordFor } from "../scheme";
import { times, type Mistake, type Outcome } from "./mistake";

export const WRONG_SENSE: Mistake = {
  name: "wrong-sense",
  title: "Wrong sense",
  advice(item) {
    if (item.vertex)
      return say`${wordFor(item)} is the right distance from the pole, but on the wrong side of it. Check which way the ${item.meaning} points.`;
    if (item.form !== "rotation") return say`The size is right, but it points the opposite way.`;
    return item.calculated
      ? say`The size is right, but the sense is not. An external mesh or a crossed belt reverses it.`
      : say`The size is right, but the sense is not. Put the vector at the end of the link, and see which way it turns the link.`;
  },
  inScene(scheme, item) {
    const { form, exact, vector } = item;
    if (form === "rotation" || form === "signed") return [{ value: -exact }];
    // A Coriolis part that points the other way has a diagnosis of its own.
    if (!vector || scheme.targetOf(item).measure === "coriolis") return [];
    return [{ value: exact, vector: scale(vector, -1) }];
  },
};

const RPM = 60 / TURN;

/** An rpm taken as rad/s multiplies every velocity by 9.55, and every acceleration by its square. */
const FACTORS: Partial<Record<Kind, readonly number[]>> = {
  velocity: [RPM, 100, 1000],
  angularVelocity: [RPM, 100, 1000],
  acceleration: [RPM ** 2, 100, 1000],
  angularAcceleration: [RPM, RPM ** 2, 100, 1000],
  length: [100, 1000],
  angle: [1 / DEGREE],
  ratio: [100],
  force: [1000],
  torque: [1000],
  power: [1000],
  stress: [1e6],
};

function inOtherUnits(_: unknown, item: Item): Outcome[] {
  // A drawing's units are in its scale.
  if (item.vertex || item.form === "bearing") return [];
  const factors = FACTORS[item.kind] ?? [];
  // The allowance of a small value, multiplied too, would take in almost any answer.
  if (Math.abs(item.exact) < 3 * item.allowance)
    return factors.map((factor) => ({ ...times(item, factor), factor: undefined }));
  return factors.flatMap((factor) => [times(item, factor), times(item, 1 / factor)]);
}

export const WRONG_UNIT: Mistake = {
  name: "wrong-unit",
  title: "Wrong unit",
  advice({ kind }) {
    const check = /[vV]elocity|[aA]cceleration/.test(kind)
      ? "Check rpm against rad/s (ω = 2πN/60), and mm or cm against m."
      : "Check each conversion, and write the unit beside the number.";
    return say`The figures are right for another unit. ${check}`;
  },
  inScene: inOtherUnits,
  inProblem: inOtherUnits,
};
