import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { load } from "../../src/index";
import { asShown } from "../../src/mechanism/as-shown";
import { Mechanism } from "../../src/mechanism/mechanism";
import { readScene } from "../../src/scene/read";

const read = (file: string): string => readFileSync(`scenes/${file}`, "utf8");
const LINKAGES = readdirSync("scenes").filter(
  (file) => /^points:/m.test(read(file)) && !/^free: true/m.test(read(file)),
);

describe("a scene as it is shown", () => {
  it("takes settings into its params, each in its own unit, and nothing else changes", () => {
    const text = `# Mine\n${read("slotted-lever.yaml")}`;
    expect(asShown(text, { set: "crank=13 cm, speed=90" })).toBe(
      text.replace("value: 120", "value: 130").replace("value: 60 rpm", "value: 90 rpm"),
    );
    expect(asShown(text, {})).toBe(text);
  });

  it("keeps its sketch for a pose nearby", () => {
    const text = read("slotted-lever.yaml");
    expect(asShown(text, { at: "40 deg" })).toBe(text.replace("angle: 30", "angle: 40"));
  });

  it.each(LINKAGES)("opens %s in the same pose and motion", (file) => {
    const text = read(file);
    const { cycle, chain } = new Mechanism(readScene(text));
    const [{ start, moves }] = chain.drives;
    for (const share of [0.37, 0.81]) {
      const at = `${start + cycle.travelAt(share)} ${moves === "angle" ? "rad" : "m"}`;
      const [wanted, got] = [load(text).solve({ at }), load(asShown(text, { at })).solve()];
      expect(got.warnings).toEqual(wanted.warnings);
      for (const [name, { position, velocity }] of Object.entries(wanted.points)) {
        for (const axis of [0, 1]) {
          expect(got.points[name].position[axis]).toBeCloseTo(position[axis], 7);
          expect(got.points[name].velocity[axis]).toBeCloseTo(velocity[axis]!, 5);
        }
      }
    }
  });
});
