import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { distance } from "../../src/math/vector";
import { Mechanism } from "../../src/mechanism/mechanism";
import { parseScene, resolveScene } from "../../src/scene/read";
import { ALL_NAMES, LINKAGE_NAMES, mechanismOf, SCENE_NAMES, SCENES, textOf } from "./bundled";

/** In how many moves a slider is taken to an end of its range. */
const MOVES = 16;

it("lists every scene in the gallery once, and opens with one of them", () => {
  const gallery: { opensWith: string; topics: { scenes: { scene: string }[] }[] } = JSON.parse(
    readFileSync(join(SCENES, "gallery.json"), "utf8"),
  );
  const listed = gallery.topics.flatMap(({ scenes }) => scenes.map(({ scene }) => scene));
  expect(listed.toSorted()).toEqual(ALL_NAMES.toSorted());
  expect(listed).toContain(gallery.opensWith);
});

describe.each(SCENE_NAMES)("%s", (name) => {
  it("loads with no warning, a title, and a description of two or three sentences", () => {
    const { scene, warnings } = mechanismOf(name);
    expect(warnings).toEqual([]);
    expect(scene.title).toBeTruthy();
    expect(scene.description?.match(/[.?!](?=\s|$)/g)?.length).toBeOneOf([2, 3]);
  });

  it("has sliders that start on one of their own steps", () => {
    const ranged = mechanismOf(name).scene.params.filter(({ range }) => range);
    expect(ranged.length).toBeGreaterThan(0);
    for (const { name: param, value, range } of ranged) {
      const steps = (value - range!.min) / range!.step;
      expect(steps, param).toBeCloseTo(Math.round(steps), 9);
    }
  });

  it("assembles all the way to each end of each range, with no leap to another assembly", () => {
    const file = parseScene(textOf(name));
    const written = mechanismOf(name);
    for (const { name: param, value, range } of written.scene.params) {
      if (!range) continue;
      for (const end of [range.min, range.max]) {
        let before = written;
        for (let move = 1; move <= MOVES; move++) {
          const steps = Math.round(((move / MOVES) * (end - value)) / range.step);
          const to = value + steps * range.step;
          const resized = new Mechanism(resolveScene(file, { [param]: to }));
          // A belt's sliders are meant to reach the point of slip.
          const slipping = resized.belts
            .filter(({ state }) => state.slipping)
            .flatMap((run) => run.warnings);
          const warnings = resized.warnings.filter((warning) => !slipping.includes(warning));
          expect(warnings, `${param}=${to}`).toEqual([]);
          expect(leapBetween(before, resized), `${param}=${to}`).toBeLessThan(0.1);
          before = resized;
        }
      }
    }
  });
});

it.each(LINKAGE_NAMES)("%s has pin radii", (name) => {
  expect(mechanismOf(name).pins.length).toBeGreaterThan(0);
});

/** How far any point of a link moves between two files' poses, beside the size of the chain. */
function leapBetween(before: Mechanism, after: Mechanism): number {
  const [from, to] = [before.solve().points, after.solve().points];
  const moves = before.scene.links
    .flatMap(({ points }) => points)
    .map((point) => distance(from[point].position, to[point].position));
  return Math.max(0, ...moves) / before.chain.size;
}
