import { describe, expect, it } from "vitest";
import { quickReturnOf } from "../../src/analysis/quick-return";
import { Mechanism } from "../../src/mechanism/mechanism";
import { readScene } from "../../src/scene/read";
import { mechanismOf } from "../scenes/bundled";

const TURN = 2 * Math.PI;

describe("a quick return's dial", () => {
  it.each([
    ["slotted-lever", { crank: 120, centres: 300 }, 120 / 300],
    ["slotted-lever", { crank: 60, centres: 250 }, 60 / 250],
    ["whitworth", { crank: 120, centres: 55 }, 55 / 120],
    ["oscillating-cylinder", { crank: 60, centres: 240 }, 60 / 240],
  ])("of %s with %o has a return angle of 2 acos of the ratio", (name, sizes, ratio) => {
    const { cuttingAngle, extremes, crank } = quickReturnOf(mechanismOf(name, sizes));
    expect(TURN - cuttingAngle).toBeCloseTo(2 * Math.acos(ratio), 9);
    const [from, to] = extremes.map((pose) => pose.angle(crank));
    expect(Math.sin((to - from - cuttingAngle) / 2)).toBeCloseTo(0, 9);
  });

  it("appears on an engine once its cylinder is offset", () => {
    expect(quickReturnOf(mechanismOf("engine"))).toBeUndefined();
    const { cuttingAngle } = quickReturnOf(
      mechanismOf("engine", { crank: 60, rod: 200, offset: 50 }),
    );
    expect(cuttingAngle).toBeCloseTo(Math.PI + Math.asin(50 / 140) - Math.asin(50 / 260), 9);
  });

  it("is left off a slotted bar that turns right round with no ram", () => {
    const scene = readScene(`linkwork: 1
ground: { D: [0, 0], C: [0, 50] }
points: { A: [75, 50], T: [120, 80] }
links: { crank: { points: [C, A] }, bar: { points: [D, T] } }
sliders: { block: { point: A, guide: bar } }
drivers: [{ body: crank, speed: 45 rpm cw }]`);
    expect(quickReturnOf(new Mechanism(scene))).toBeUndefined();
  });
});
