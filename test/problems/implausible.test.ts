import { describe, expect, it } from "vitest";
import { belt, DEGREE, gears } from "./support/solve";

describe("a given that no real drive has", () => {
  it("is used as written, and remarked on", () => {
    const { values, notes } = belt("mu: 30, theta: 20, T1: 1 kN", "T2");
    expect(values.T2).toBeCloseTo(1000 / Math.exp(30 * 20 * DEGREE), 10);
    expect(notes).toEqual([
      "mu = 30 is unlikely: the coefficient of friction is usually 0.05 to 1. Check its decimal point.",
    ]);
  });

  it.each([
    ["mu: 0.3, theta: 2.8, T1: 1 kN", "T2", "A bare angle is in degrees"],
    ["mu: 0.3, theta: 160, groove: 19, T1: 1 kN", "T2", "Give the whole angle"],
    ["d1: 0.3, d2: 600, N1: 200 rpm", "N2", "d1 = 0.3 mm is unlikely"],
    ["d1: 300, d2: 600, N1: 200 rpm, s: 0.5", "N2", "A percentage needs its % sign"],
    ["rho: 1 kg/m3, b: 100, t: 10", "m", "Check its unit"],
  ])("has its likely cause named: %s", (given, find, cause) => {
    expect(belt(given, find).notes.join()).toContain(cause);
  });

  it("shows in an answer when each given could be right alone", () => {
    const { notes } = belt("T1: 5 kN, T2: 100 N, theta: 90", "mu");
    // ln 50 ÷ (π/2)
    expect(notes.join()).toContain("mu = 2.49 is unlikely");
  });

  it("is noticed among gears too", () => {
    expect(gears("m: 4 m, T1: 20", "d1").notes.join()).toContain("the module is usually");
    expect(gears("m: 4, T1: 20", "d1").notes).toEqual([]);
  });
});
