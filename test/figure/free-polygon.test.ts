import { describe, expect, it } from "vitest";
import { Overview } from "../../src/analysis/overview";
import { FreePolygonView } from "../../src/figure/free/polygon";
import { range } from "../../src/math/numbers";
import { mechanismOf } from "../scenes/bundled";

describe("a free chain's polygon, when the chain slows to a twentieth", () => {
  const [fast, slow] = [200, 10].map((speed) => mechanismOf("crank-rocker", { speed }));
  const slowed = (frames: number) => {
    const options = { width: 342, height: 289, kind: "velocity", unit: "m/s" } as const;
    const view = new FreePolygonView(new Overview(fast), options);
    const before = view.viewportFor(fast.poseAt(0), "cycle").scale;
    const scales = range(frames).map(() => view.viewportFor(slow.poseAt(0), "cycle").scale);
    const { labels } = view.figure(slow.poseAt(0), { fit: "cycle" });
    const letters = labels.filter(({ runs }) => runs[0].italic).map(({ runs }) => runs[0].text);
    return { growth: scales.at(-1)! / before, letters };
  };

  it("at first keeps its scale, and letters only its pole", () => {
    const { growth, letters } = slowed(1);
    expect(growth).toBeLessThan(1.4);
    expect(letters).toEqual([expect.stringMatching(/^o/)]);
  });

  it("is back to over a third of its size within a second, with its letters", () => {
    const { growth, letters } = slowed(60);
    expect(growth / 20).toBeGreaterThan(1 / 3);
    expect(letters).toEqual(expect.arrayContaining(["b", "c"]));
  });
});
