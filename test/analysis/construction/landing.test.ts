import { describe, expect, it } from "vitest";
import { construct } from "../../../src/analysis/construction/construct";
import { defaultUnits } from "../../../src/analysis/display-units";
import { DEGREE } from "../../../src/math/angle";
import { range } from "../../../src/math/numbers";
import { seededRandom } from "../../../src/math/random";
import { Mechanism } from "../../../src/mechanism/mechanism";
import { readScene } from "../../../src/scene/read";
import { LinkworkError } from "../../../src/text/error";
import { Draughtsman, FAMILIES } from "../../mechanism/support/families";
import { LINKAGE_NAMES, mechanismOf, posesOf } from "../../scenes/bundled";
import { borrows, checkArithmetic, checkLanding } from "./checks";

const hasTriad = ({ motion }: Mechanism): boolean =>
  motion.plan.groups.some(({ loops }) => loops.length > 1);

describe.each(LINKAGE_NAMES)("the construction of %s", (name) => {
  const mechanism = mechanismOf(name);

  it("lands on the solver's values by lines, lengths and crossings", () => {
    for (const pose of posesOf(mechanism, 24)) {
      const made = construct(mechanism, pose);
      expect(borrows(made)).toBe(hasTriad(mechanism));
      checkLanding(mechanism, pose, made);
      checkArithmetic(mechanism, pose, made);
    }
  });

  it("holds at the round angles where sides vanish and lines are parallel", () => {
    const { limits } = mechanism.cycle;
    const travels = range(8)
      .map((k) => 45 * k * DEGREE - mechanism.chain.drives[0].start)
      .filter((travel) => !limits || (travel > limits[0] + 1e-6 && travel < limits[1] - 1e-6));
    for (const pose of travels.map((travel) => mechanism.poseAt(travel))) {
      const made = construct(mechanism, pose);
      checkLanding(mechanism, pose, made);
      checkArithmetic(mechanism, pose, made);
    }
  });

  it("adds up in any units", () => {
    const units = { velocity: "in/s", acceleration: "ft/s²", rubbing: "cm/s" };
    const [pose] = posesOf(mechanism, 5);
    const made = construct(mechanism, pose, { ...defaultUnits(mechanism.scene), ...units });
    checkArithmetic(mechanism, pose, made);
  });
});

/** A random mechanism whose drivers accelerate, or none if the drawing cannot move. */
function drawn(family: string, seed: number): Mechanism | undefined {
  const random = seededRandom(seed);
  const draughtsman = new Draughtsman((count) => Math.floor(random() * count));
  FAMILIES[family](draughtsman);
  try {
    return new Mechanism(readScene(draughtsman.text()));
  } catch (error) {
    if (error instanceof LinkworkError) return undefined;
    throw error;
  }
}

it.each(Object.keys(FAMILIES))("constructs random %s", (family) => {
  const mechanisms = range(12).flatMap((seed) => drawn(family, 7919 * (seed + 1)) ?? []);
  expect(mechanisms.length).toBeGreaterThan(6);
  for (const mechanism of mechanisms) {
    for (const pose of posesOf(mechanism, 3)) {
      const made = construct(mechanism, pose);
      expect(borrows(made)).toBe(hasTriad(mechanism));
      checkLanding(mechanism, pose, made);
      checkArithmetic(mechanism, pose, made);
    }
  }
});
