import { describe, expect, it } from "vitest";
import { Sitting } from "./sitting";
import { layUnder, scaleTool } from "../../../src/lab/drafting/model/underlay";

describe("a picture that was traced before it had a scale", () => {
  it("takes the drawing along, there and back", () => {
    const sitting = new Sitting();
    const { bench, history } = sitting;
    const width = () => bench.underlay!.box.right - bench.underlay!.box.left;
    layUnder(bench, { width: 800, height: 600, close() {} });
    const before = width();
    sitting.use("Link").drag([0, 0], [40, 0]);
    bench.take(scaleTool(bench));
    sitting.drag("A", "B");
    expect(bench.prompt!.enter("0")).toBe(false);
    bench.prompt!.enter("1.2 m");
    expect(sitting.text).toContain("length: 1200");
    expect(width()).toBeCloseTo(30 * before, 9);
    bench.load(history.undo());
    expect(width()).toBeCloseTo(before, 9);
  });
});

describe("a picture whose scale is set first", () => {
  const measured = (from: [number, number], to: [number, number]) => {
    const sitting = new Sitting();
    layUnder(sitting.bench, { width: 800, height: 600, close() {} });
    const place = (pixel: [number, number]) => {
      const [x, y] = sitting.bench.camera.viewport.fromFigure(pixel);
      return [1000 * x, 1000 * y] as const;
    };
    return { sitting: sitting.drag(place(from), place(to)), place };
  };

  it.each([100, 660])("is not hidden by the prompt beside a line at height %d", (y) => {
    const [, height] = measured([120, y], [300, y]).sitting.bench.prompt!.at;
    expect(Math.abs(height - y)).toBeGreaterThan(70);
    expect(Math.abs(height - 350)).toBeLessThan(350 - 84);
  });

  it.each([0, 1, 2, 3, 4, 5])("gives level pivots their true distance, %d pixels on", (k) => {
    const { sitting, place } = measured([123 + k, 163 + k], [305 + k, 163 + k]);
    sitting.bench.prompt!.enter("120");
    const at = (x: number, y: number) => place([x + k, y + k]);
    sitting.drag(at(123, 163), at(152, 213)).drag("B", at(327, 294)).drag("C", at(305, 163));
    sitting.use("Fix").tap("D");
    const [a, d] = [sitting.place("A"), sitting.place("D")];
    expect(d[0] - a[0]).toBeCloseTo(120, 9);
    expect(d[1]).toBeCloseTo(a[1], 9);
  });
});
