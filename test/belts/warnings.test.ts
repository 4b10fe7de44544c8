import { describe, expect, it } from "vitest";
import { load } from "../../src/index";
import { lay, PUMP_BELT, PUMP_PULLEYS, RPM, sceneText } from "./support";

describe("a belt's density", () => {
  const DRIVER = "\ndrivers: [{ body: motor, speed: 1440 rpm }]";
  const solve = (section: object) =>
    load(sceneText(PUMP_PULLEYS, { density: "1000 kg/m3", ...section }) + DRIVER).solve();

  it("gives Tc = ρAv² with a section", () => {
    const { belts, warnings } = solve({ area: "1200 mm2" });
    expect(belts.b.centrifugal).toBeCloseTo(1.2 * (1440 * RPM * 0.15) ** 2, 8);
    expect(warnings).toEqual([]);
  });

  it.each([{}, { width: 240 }, { thickness: 5 }])("is said to do nothing with %o", (section) => {
    const { belts, warnings } = solve(section);
    expect(belts.b.centrifugal).toBeUndefined();
    expect(warnings).toEqual([expect.stringContaining("has a density but no section")]);
  });
});

describe("a value that no real drive has", () => {
  it.each([
    [{ slip: 0.5 }, "is 50%, but is usually under 20%"],
    [{ groove: 19 }, 'whole groove angle of belt "b" is 19°'],
    [{ density: "1.1 kg/m3" }, "is 1.1 kg/m³"],
    [{ modulus: "100 Pa" }, "is 0.0001 MPa"],
  ])("is remarked on: %o", (slip, words) => {
    const { warnings } = lay(PUMP_PULLEYS, { ...PUMP_BELT, ...slip });
    expect(warnings).toEqual([expect.stringContaining(words)]);
  });
});
