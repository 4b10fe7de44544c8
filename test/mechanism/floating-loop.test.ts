import { expect, it } from "vitest";
import { load } from "../../src/index";

/** A crank and slotted lever whose frame slides, so that its loop is solved before any of its points. */
const RAM_FIXED = `linkwork: 1
ground: { R: [345, 600] }
points:
  A: [0, 0]
  C: { link: frame, offset: 300 }
  B: [104, 360]
  P: [166, 576]
links:
  crank: { points: [C, B], length: 120 }
  lever: { points: [A, P], length: 600 }
  PR: { points: [P, R], length: 180 }
sliders:
  frame: { point: A }
  block: { point: B, guide: lever }
drivers: [{ body: crank, angle: 30, speed: 60 rpm cw }]`;

it("solves a loop that hangs from no solved point", () => {
  const { fullRotation, sliders } = load(RAM_FIXED).sweep().summary;
  const returnAngle = 2 * Math.acos(120 / 300);
  expect(fullRotation).toBe(true);
  expect(sliders.frame.stroke).toBeCloseTo((2 * 0.6 * 120) / 300, 10);
  expect(sliders.frame.timeRatio).toBeCloseTo((2 * Math.PI - returnAngle) / returnAngle, 8);
});
