import { describe, expect, it } from "vitest";
import { defaultUnits } from "../../src/analysis/display-units";
import { Overview } from "../../src/analysis/overview";
import { RUBBING_DIAGRAM } from "../../src/figure/rubbing-view";
import { mechanismOf } from "../scenes/bundled";

function wordsAt(scene, pin, at, concealed = false) {
  const mechanism = mechanismOf(scene);
  const subject = RUBBING_DIAGRAM.subjects(mechanism).indexOf(pin);
  const options = { width: 330, height: 300, units: defaultUnits(mechanism.scene), subject };
  const pose = mechanism.poseAt(mechanism.travelFor({ at }));
  const { labels } = RUBBING_DIAGRAM.view(new Overview(mechanism), options).figure(pose, {
    fit: "pose",
    concealed,
  });
  return labels.map(({ runs }) => runs.map(({ text }) => text).join("")).join("\n");
}

// At a dead centre the engine's rod turns at ω r / l = 31.42 × 60 / 200 = 9.425 rad/s.
describe("a pin's close-up", () => {
  it("adds the speeds of links that turn opposite ways", () => {
    const words = wordsAt("engine", "A", 0);
    expect(words).toContain("speeds add");
    expect(words).toContain("30 mm × (31.42 + 9.425) rad/s = 1225 mm/s");
  });

  it("subtracts those that turn the same way", () => {
    const words = wordsAt("engine", "A", 180);
    expect(words).toContain("speeds subtract");
    expect(words).toContain("30 mm × (31.42 − 9.425) rad/s = 659.7 mm/s");
  });

  it("counts one alone against the frame", () => {
    expect(wordsAt("engine", "O", 10)).toContain("25 mm × 31.42 rad/s = 785.4 mm/s");
  });

  it("offers each pair on a shared pin", () => {
    const subjects = RUBBING_DIAGRAM.subjects(mechanismOf("toggle"));
    expect(subjects.filter((each) => each.startsWith("B"))).toEqual([
      "B: AB/QB",
      "B: AB/BD",
      "B: QB/BD",
    ]);
  });

  it("hides its answers when asked", () => {
    expect(wordsAt("engine", "A", 0, true)).not.toMatch(/31\.42|1225/);
  });
});
