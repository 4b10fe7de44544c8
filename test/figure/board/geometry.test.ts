import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Camera } from "../../../src/figure/board/camera";
import { crossingsOf, gapTo, meet } from "../../../src/figure/board/geometry";
import { diagramOf, readSketch, sketchOf } from "../../../src/figure/board/sketch";
import { snap } from "../../../src/figure/board/snap";

const line = (x, y, angle) => ({ through: [x, y], angle, note: "" });
const arc = (x, y, radius) => ({ centre: [x, y], radius });
const near = (...places) => places.map((place) => place.map((each) => expect.closeTo(each, 9)));

describe("crossings", () => {
  it("are those of the closed forms", () => {
    expect(meet(line(0, 0, 45), line(4, 0, 135))).toEqual(near([2, 2]));
    expect(meet(line(0, 3, 0), arc(0, 0, 5))).toEqual(near([4, 3], [-4, 3]));
    expect(meet(arc(0, 0, 3), arc(5, 0, 4))).toEqual(near([1.8, 2.4], [1.8, -2.4]));
  });

  it("do not exist between parallel lines, or circles that are apart, nested or concentric", () => {
    expect(meet(line(0, 0, 0), line(0, 1, 179.9999))).toEqual([]);
    expect(meet(line(0, 6, 0), arc(0, 0, 5))).toEqual([]);
    for (const other of [arc(9, 0, 3), arc(1, 0, 1), arc(0, 0, 5)])
      expect(meet(arc(0, 0, 5), other)).toEqual([]);
  });

  it("are one place where radii that were rounded just fail to touch", () => {
    expect(meet(arc(0, 0, 3.33), arc(10, 0, 6.66))).toEqual(near([3.33, 0]));
    expect(meet(arc(0, 0, 2), arc(3, 0, 5.01))).toEqual(near([-2, 0]));
  });

  it("lie on both curves", () => {
    const number = (min, max) => fc.double({ min, max, noNaN: true });
    const curve = fc.oneof(
      fc.tuple(number(-9, 9), number(-9, 9), number(0, 180)).map((each) => line(...each)),
      fc.tuple(number(-9, 9), number(-9, 9), number(0.5, 12)).map((each) => arc(...each)),
    );
    const onBoth = (first, second) =>
      meet(first, second).every((at) => Math.max(gapTo(first, at), gapTo(second, at)) < 0.021);
    fc.assert(fc.property(curve, curve, onBoth), { numRuns: 2000 });
  });

  it("are no longer offered once they are marked", () => {
    const curves = [arc(0, 0, 3), arc(5, 0, 4)];
    const left = crossingsOf({ points: [{ at: [1.8, 2.4], label: "f" }], curves });
    expect(left.map(({ at }) => at)).toEqual(near([1.8, -2.4]));
  });
});

describe("a snap", () => {
  const sketch = {
    points: [{ at: [0.03, 0.04], label: "o" }],
    curves: [line(0.03, 0.04, 0), line(5.07, 9, 90)],
  };
  const landing = (place) => {
    const { kind, at } = snap(sketch, place, 0.3);
    return [kind, at];
  };

  it("prefers points and crossings to a curve that is nearer, and any of them to the grid", () => {
    expect(landing([0.2, 0.04])).toEqual(["point", ...near([0.03, 0.04])]);
    expect(landing([4.9, 0.04])).toEqual(["crossing", ...near([5.07, 0.04])]);
    expect(landing([2.01, 0.2])).toEqual(["curve", ...near([2.03, 0.04])]);
    expect(landing([2.01, 1.26])).toEqual(["grid", ...near([2, 1.3])]);
  });
});

describe("a stored sketch", () => {
  const sketch = {
    scale: "0.1 m/s",
    points: [{ at: [1, 2], label: "__proto__" }],
    curves: [line(1, 2, 30), arc(1, 2, 3)],
  };

  it("comes back from JSON as it was", () => {
    expect(readSketch(JSON.parse(JSON.stringify(sketch)))).toEqual(sketch);
    expect(sketchOf(diagramOf(sketch))).toEqual({ ...sketch, curves: [] });
  });

  it.each([
    null,
    "sketch",
    { points: [] },
    { ...sketch, points: [{ at: [1, null], label: "b" }] },
    { ...sketch, curves: [arc(0, 0, -1)] },
    { ...sketch, curves: Array(201).fill(arc(0, 0, 1)) },
  ])("is refused when it is not one (%#)", (stored) => {
    expect(readSketch(stored)).toBeUndefined();
  });

  it("leaves out vertices that could not be read", () => {
    const vertices = new Map(Object.entries({ o: [0, 0], b: [NaN, 1] }));
    expect(sketchOf({ vertices }).points).toEqual([{ at: [0, 0], label: "o" }]);
  });
});

describe("the camera", () => {
  const cameraOf = (card = { width: 0, height: 0 }) =>
    Object.assign(new Camera(), { size: { width: 800, height: 600 }, card });

  it("zooms about the pointer", () => {
    const camera = cameraOf();
    const under = camera.viewport.fromFigure([100, 450]);
    camera.zoom(2.5, [100, 450]);
    expect([camera.viewport.toFigure(under)]).toEqual(near([100, 450]));
  });

  it("stays still for a place that is in view, and widens for one that is not", () => {
    const camera = cameraOf();
    camera.fit([[0, 0]], true);
    const { viewport } = camera;
    camera.reveal([[3, 3]], [[0, 0]]);
    expect(camera.viewport).toBe(viewport);
    camera.reveal([[0, 40]], [[0, 0]]);
    expect(camera.viewport.toFigure([0, 0])[1]).toBeGreaterThan(0);
    expect(camera.viewport.toFigure([0, 40])[1]).toBeLessThan(600);
  });

  it("keeps a drawing from under the card", () => {
    const camera = cameraOf({ width: 380, height: 300 });
    const corner = [10, 10];
    camera.fit([[0, 0], corner], false);
    expect(camera.viewport.toFigure(corner)[0]).toBeLessThan(800 - 380);
  });
});
