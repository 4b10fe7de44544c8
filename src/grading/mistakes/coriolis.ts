import { say } from "../../analysis/construction/phrase";
import { scale } from "../../math/vector";
import type { Mistake } from "./mistake";

/** The construction again, with every Coriolis part multiplied. */
const withCoriolis =
  (factor: 0 | -1): NonNullable<Mistake["inScene"]> =>
  (scheme, item) => {
    if (scheme.targetOf(item).measure === "coriolis")
      return [{ value: item.exact * Math.abs(factor), vector: scale(item.vector!, factor) }];
    const { rework } = scheme;
    const changes = rework
      .stepsLaying("coriolis")
      .flatMap((step) => rework.layPart(step, (part) => scale(part, factor)));
    return changes.length > 0 ? [scheme.valueAfter(item, changes)] : [];
  };

export const NO_CORIOLIS: Mistake = {
  name: "no-coriolis",
  title: "Coriolis part left out",
  advice: () =>
    say`A block that slides along a turning link also has a Coriolis acceleration of 2ωv across it.`,
  inScene: withCoriolis(0),
};

export const CORIOLIS_REVERSED: Mistake = {
  name: "coriolis-reversed",
  title: "Coriolis part reversed",
  advice: () =>
    say`The Coriolis part points the wrong way. Turn the block's sliding velocity through 90° in the sense of the guide's ω.`,
  inScene: withCoriolis(-1),
};
