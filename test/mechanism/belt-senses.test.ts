import { describe, expect, it } from "vitest";
import { load } from "../../src/index";
import { drive, meshes, RPM, sceneOf } from "../gears/support";

/**
 * One motor turns a 60-tooth ring by an open belt and a 20-tooth sun by a crossed one, so that
 * 80 ω_arm = 60 ω_ring + 20 ω_sun. A ring pulley of 300 mm leaves the arm at rest.
 */
const solve = (ringPulley: number, belt: object) =>
  load(
    sceneOf({
      pulleys: {
        motor: { at: [-600, 0], diameter: 100 },
        second: { keyed: "motor", diameter: 200 },
        onRing: { at: [0, 0], diameter: ringPulley, keyed: "ring" },
        onSun: { keyed: "sun", diameter: 200 },
      },
      belts: {
        open: { over: ["motor", "onRing"], ...belt },
        crossed: { over: ["second", "onSun"], crossed: true },
      },
      gears: {
        sun: { teeth: 20, coaxial: "ring" },
        planet: { teeth: 20, carrier: "arm" },
        ring: { teeth: 60, internal: true },
      },
      arms: { arm: { coaxial: "sun", load: "80 N m" } },
      meshes: meshes("sun-planet planet-ring"),
      drivers: [drive("motor", 300)],
    }),
  ).solve();

describe("belts into a differential", () => {
  it.each([
    { is: "runs as it would without slip", diameter: 280, slip: 0.02 },
    { is: "is reversed by slip", diameter: 297, slip: 0.02 },
    { is: "moves only because of slip", diameter: 300, slip: 0.02 },
  ])("carry the load of an arm that $is", ({ diameter, slip }) => {
    const { bodies, belts, efforts, warnings } = solve(diameter, { slip });
    const ratio = 100 / diameter;
    const arm = (60 * 300 * ratio * (1 - slip) - 20 * 300) / 80;
    expect(bodies.arm.omega! / RPM).toBeCloseTo(arm, 9);
    // The ring and the sun share the arm's 80 N m as their teeth do, and push the way that it goes.
    const [open, crossed] = [60 * ratio, -20].map((torque) => Math.sign(arm) * torque * 300 * RPM);
    expect(belts.open.power).toBeCloseTo(open, 6);
    expect(belts.crossed.power).toBeCloseTo(crossed, 6);
    expect(efforts!.motor! * 300 * RPM).toBeCloseTo(open + crossed, 6);
    expect(warnings).toEqual([]);
  });

  it("say when creep would stop the arm whichever way it turned", () => {
    // 400 N on EA = 20 kN loses about 2%, and the arm runs on a difference of 1%.
    const elastic = { area: "200 mm2", modulus: "100 MPa", initialTension: "1 kN" };
    expect(solve(297, elastic).warnings.join()).toContain('enough to stop "arm"');
    expect(solve(280, elastic).warnings).toEqual([]);
  });
});
