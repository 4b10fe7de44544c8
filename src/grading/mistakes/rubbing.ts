import { say } from "../../analysis/construction/phrase";
import { leastBy } from "../../math/numbers";
import { rubbingOf } from "../scene/floors";
import type { Mistake } from "./mistake";

export const RUBBING_SIGN: Mistake = {
  name: "rubbing-sign",
  title: "Speeds combined wrongly",
  advice: () =>
    say`The two angular velocities are combined the wrong way. They add when the links turn in opposite senses, and subtract when they turn in the same sense.`,
  inScene(scheme, item) {
    const [{ mechanism, pose }, target] = [scheme, scheme.targetOf(item)];
    if (target.measure !== "rubbing") return [];
    const { pin, pairs } = rubbingOf(mechanism, target);
    const [first, second] = leastBy(pairs, ({ bodies }) => -pose.rubbing(1, ...bodies))!.bodies;
    return [{ value: pin.radius * Math.abs(pose.omega(first) + pose.omega(second)) }];
  },
};

export const DIAMETER_FOR_RADIUS: Mistake = {
  name: "diameter-for-radius",
  title: "Diameter for radius",
  advice: () =>
    say`This uses the pin's diameter. Rubbing velocity is the relative angular velocity times the radius.`,
  inScene: (scheme, item) =>
    scheme.targetOf(item).measure === "rubbing" ? [{ value: 2 * item.exact }] : [],
};
