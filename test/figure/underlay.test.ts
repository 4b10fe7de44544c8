import { expect, it } from "vitest";
import { pointsOf, polygon } from "../../src/figure/figure";
import { ring, slab } from "../../src/figure/outlines";
import { quickened } from "../../src/figure/underlay";
import { magnitude } from "../../src/math/vector";

const EDGE = { stroke: "text", width: 4, underlay: true } as const;
const DISC = ring({ at: [0, 0], radius: 30 });

it("fills a disc out to where its stroke would reach", () => {
  const shape = quickened(polygon(DISC, EDGE));
  expect([shape.fill, shape.stroke]).toEqual(["text", undefined]);
  for (const point of pointsOf(shape)) expect(magnitude(point)).toBeCloseTo(32, 1);
});

it.each([
  ["is not covered", polygon(DISC, { ...EDGE, underlay: false })],
  ["runs clockwise", polygon(DISC.toReversed(), EDGE)],
  ["has a dent", polygon(DISC.with(0, [29, 0]), EDGE)],
  ["has sharp corners", polygon(slab(0, 40, 10, 0), EDGE)],
])("still strokes an outline that %s", (_, shape) => {
  expect(quickened(shape)).toBe(shape);
});
