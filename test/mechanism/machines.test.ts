import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { load } from "../../src/index";

const RPM = Math.PI / 30;

const scene = (parts) => load(JSON.stringify({ linkwork: 1, ...parts }));

/** An in-line slider-crank of 50 and 200 mm, sketched exactly at 90°. */
const pump = ({ crank = {}, piston = {} } = {}) => ({
  ground: { O: [0, 0] },
  points: { B: [0, 50], P: [Math.sqrt(200 ** 2 - 50 ** 2), 0] },
  links: {
    crank: { points: ["O", "B"], length: 50, ...crank },
    rod: { points: ["B", "P"], length: 200 },
  },
  sliders: { piston: { point: "P", ...piston } },
});

/** How far that piston moves for a radian of the crank. */
const pistonRatio = (angle) =>
  -0.05 *
  Math.sin(angle) *
  (1 + (0.05 * Math.cos(angle)) / Math.sqrt(0.2 ** 2 - (0.05 * Math.sin(angle)) ** 2));

describe("efforts", () => {
  it("give a crank's torque through the cycle", () => {
    const cycle = scene({
      ...pump({ piston: { load: "2 kN" } }),
      drivers: [{ body: "crank", speed: "120 rpm cw" }],
    }).sweep({ steps: 48 });
    const angles = cycle.column("angle(crank)");
    cycle.column("effort(crank)").forEach((effort, frame) => {
      expect(effort).toBeCloseTo(-2000 * Math.abs(pistonRatio(angles[frame])), 8);
    });
  });

  it("are left out with no load, and say what they need", () => {
    const mechanism = scene({ ...pump(), drivers: [{ body: "crank", speed: "1 rad/s" }] });
    expect(mechanism.solve()).not.toHaveProperty("efforts");
    expect(() => mechanism.sweep().column("effort(crank)")).toThrow(/needs a load/);
  });

  it("act against the way that a driver at rest is about to go", () => {
    const { efforts } = scene({
      ...pump({ piston: { load: "1 kN" } }),
      drivers: [{ body: "crank", speed: 0, acceleration: "3 rad/s2 cw" }],
    }).solve();
    expect(efforts.crank).toBeCloseTo(-50, 9);
  });

  it("have no finite value where a piston must turn a loaded crank at dead centre", () => {
    const mechanism = scene({
      ...pump({ crank: { load: "10 N m" } }),
      drivers: [{ body: "piston", speed: "-0.2 m/s" }],
    });
    expect(mechanism.solve().efforts.piston).toBeCloseTo(-10 / 0.05, 8);
    expect(mechanism.solve({ at: 250 }).efforts.piston).toBeNull();
  });

  it("pass smoothly through a parallelogram's flat pose", () => {
    const mechanism = scene({
      ground: { A: [0, 0], D: [100, 0] },
      points: { B: [0, 30], C: [100, 30] },
      links: {
        AB: { points: ["A", "B"] },
        BC: { points: ["B", "C"] },
        CD: { points: ["D", "C"], load: "7 N m" },
      },
      drivers: [{ body: "AB", speed: "1 rad/s" }],
    });
    for (const at of [0, 1e-4, 90, 180])
      expect(mechanism.solve({ at }).efforts.AB).toBeCloseTo(7, 5);
  });

  it("balance in any planetary set: ΣT = 0 and ΣTω = 0", () => {
    const sets = fc.record({
      sun: fc.integer({ min: 14, max: 60 }),
      planet: fc.integer({ min: 14, max: 60 }),
      roles: fc.shuffledSubarray(["sun", "ring", "arm"], { minLength: 3 }),
      speed: fc.constantFrom(-300, 450),
    });
    fc.assert(
      fc.property(sets, ({ sun, planet, roles: [driven, held, loaded], speed }) => {
        const members = {
          sun: { teeth: sun },
          ring: { teeth: sun + 2 * planet, internal: true, coaxial: "sun" },
          arm: { coaxial: "sun" },
        };
        members[held].keyed = "ground";
        members[loaded].load = "80 N m";
        const { efforts, bodies } = scene({
          gears: {
            sun: members.sun,
            planet: { teeth: planet, carrier: "arm" },
            ring: members.ring,
          },
          arms: { arm: members.arm },
          meshes: [
            ["sun", "planet"],
            ["planet", "ring"],
          ],
          drivers: [{ body: driven, speed: `${speed} rpm` }],
        }).solve();
        const resisting = -80 * Math.sign(bodies[loaded].omega);
        expect(efforts[driven] + efforts[held] + resisting).toBeCloseTo(0, 8);
        expect(efforts[driven] * speed * RPM + resisting * bodies[loaded].omega).toBeCloseTo(0, 7);
      }),
      { seed: 3, numRuns: 40 },
    );
  });
});

describe("a machine of belt, gears and linkage", () => {
  const machine = (belt = {}, force = "2 kN") =>
    scene({
      ...pump({ crank: { keyed: "bull" }, piston: { load: force } }),
      pulleys: { motor: { at: [-700, 0], diameter: 100 }, wheel: { at: [-150, 0], diameter: 300 } },
      belts: { flat: { over: ["motor", "wheel"], ...belt } },
      gears: { pinion: { teeth: 20, module: 3, keyed: "wheel" }, bull: { teeth: 80, at: "O" } },
      meshes: [["pinion", "bull"]],
      drivers: [{ body: "motor", angle: 25, speed: "1200 rpm" }],
    });

  it("starts its crank as sketched, and takes one turn of it as the cycle", () => {
    const mechanism = machine({ slip: "4%" });
    const { bodies, mobility } = mechanism.solve();
    expect(bodies.crank.angle).toBeCloseTo(Math.PI / 2, 12);
    expect(bodies.crank.omega).toBeCloseTo((-1200 * RPM * 0.96) / 12, 10);
    expect(mobility).toEqual({ kutzbach: 1, actual: 1 });
    expect(mechanism.sweep().summary.travel).toBeCloseTo((2 * Math.PI * 12) / 0.96, 9);
  });

  it("loses speed in the belt, but no force", () => {
    expect(machine({ slip: "4%" }).solve().efforts.motor).toBeCloseTo((2000 * 0.05) / 12, 9);
  });

  it("tensions the belt by the mean torque of the cycle", () => {
    // The work of a turn is the force times two strokes.
    const meanTorque = (2000 * 0.2) / (2 * Math.PI) / 4;
    const { tight, slack } = machine({ initialTension: "600 N", friction: 0.3 }).solve().belts.flat;
    expect((tight - slack) / (meanTorque / 0.15)).toBeCloseTo(1, 3);
  });

  it("stalls behind a belt that slips, while the motor drags on", () => {
    const { belts, bodies, efforts } = machine(
      { initialTension: "50 N", friction: 0.3 },
      "20 kN",
    ).solve();
    const wrap = Math.PI - 2 * Math.asin(100 / 550);
    expect(belts.flat.slipping).toBe(true);
    expect(bodies.crank.omega).toBe(0);
    expect(efforts.motor).toBeCloseTo(100 * Math.tanh((0.3 * wrap) / 2) * 0.05, 9);
  });
});

describe("belts in stages", () => {
  const line = (second) =>
    scene({
      pulleys: {
        motor: { at: [0, 0], diameter: 200 },
        lineIn: { at: [1000, 0], diameter: 200 },
        lineOut: { keyed: "lineIn", diameter: 100 },
        mill: { at: [2000, 0], diameter: 100, load: "30 N m" },
      },
      belts: {
        second: { over: ["mill", "lineOut"], friction: 0.3, initialTension: second },
        first: { over: ["lineIn", "motor"], friction: 0.3, initialTension: "1 kN" },
      },
      drivers: [{ body: "motor", speed: "600 rpm cw" }],
    }).solve();

  it("carry a load back through each", () => {
    const { belts } = line("2 kN");
    expect(belts.second.tight - belts.second.slack).toBeCloseTo(30 / 0.05, 8);
    expect(belts.first.tight - belts.first.slack).toBeCloseTo(30 / 0.1, 8);
  });

  it("carry back only what a slipping one can pull", () => {
    const { belts, bodies } = line("100 N");
    const pull = 200 * Math.tanh((0.3 * Math.PI) / 2);
    expect([belts.first.slipping, belts.second.slipping]).toEqual([false, true]);
    expect(belts.first.tight - belts.first.slack).toBeCloseTo(pull / 2, 8);
    expect(bodies.lineOut.omega).toBeCloseTo(-600 * RPM, 10);
  });
});

describe("gears and links together", () => {
  it("carry a crank pin on the face of a gear", () => {
    const mechanism = scene({
      points: { B: { link: "bull", distance: 50, angle: 90 }, P: [190, 0] },
      links: { rod: { points: ["B", "P"], length: 200 } },
      sliders: { piston: { point: "P" } },
      gears: { pinion: { teeth: 20 }, bull: { teeth: 60, at: [0, 0] } },
      meshes: [["pinion", "bull"]],
      drivers: [{ body: "pinion", speed: "3 rad/s cw" }],
    });
    const { points, sliders } = mechanism.solve({ at: -90 });
    expect(Object.keys(points)).toEqual(["B", "P"]);
    expect(sliders.piston.velocity).toBeCloseTo(pistonRatio((2 * Math.PI) / 3), 10);
    expect(mechanism.sweep().summary.sliders.piston.stroke).toBeCloseTo(0.1, 10);
  });

  it("draw a straight line from a planet of half its ring's size", () => {
    const cycle = scene({
      points: { Q: [30, 0], P: [60, 0] },
      links: { pen: { points: ["Q", "P"], keyed: "planet" } },
      gears: {
        ring: { teeth: 60, internal: true, at: [0, 0], keyed: "ground" },
        planet: { teeth: 30, carrier: "arm" },
      },
      arms: { arm: { coaxial: "ring" } },
      meshes: [["planet", "ring"]],
      drivers: [{ body: "arm", speed: "1 rad/s" }],
    }).sweep({ steps: 12 });
    for (const y of cycle.column("y(P)")) expect(y).toBeCloseTo(0, 12);
    cycle
      .column("x(P)")
      .forEach((x, frame) => expect(x).toBeCloseTo(0.06 * Math.cos((frame * Math.PI) / 6), 12));
  });

  it("keep two cranks on one shaft at their sketched angle, wherever the driver starts", () => {
    const { bodies } = scene({
      ground: { O: [0, 0] },
      points: { A: [50, 0], B: [0, 40] },
      links: { first: { points: ["O", "A"] }, second: { points: ["O", "B"], keyed: "first" } },
      drivers: [{ body: "first", angle: 20, speed: "1 rad/s" }],
    }).solve();
    expect(bodies.second.angle).toBeCloseTo((110 * Math.PI) / 180, 12);
  });

  it("rub on a shared pin by the gear's own speed", () => {
    const { pins } = scene({
      ground: { O: [0, 0] },
      gears: { small: { teeth: 20 }, large: { teeth: 50, at: "O" } },
      meshes: [["small", "large"]],
      pins: { O: { radius: 10 } },
      drivers: [{ body: "small", speed: "10 rad/s" }],
    }).solve();
    expect(pins.O.rubbing).toBeCloseTo(0.01 * 4, 12);
  });

  it("stop at the ends of a rack, which are no dead centres", () => {
    const cycle = scene({
      gears: { pinion: { teeth: 20, module: 2 }, rack: { kind: "rack", teeth: 30 } },
      meshes: [["pinion", "rack"]],
      drivers: [{ body: "pinion", speed: "1 rad/s" }],
    }).sweep({ steps: 3 });
    const { limits, sliders } = cycle.summary;
    expect(limits[0]).toBeCloseTo(-limits[1], 10);
    expect(sliders.rack.stroke).toBeCloseTo(0.02 * (limits[1] - limits[0]), 10);
    expect(sliders.rack.stroke).toBeLessThanOrEqual(30 * Math.PI * 0.002 + 1e-12);
    expect(sliders.rack.stroke).toBeGreaterThan(26 * Math.PI * 0.002);
    expect([...cycle.frames()].map(({ status }) => status)).toEqual(["ok", "ok", "ok"]);
  });

  it("are refused with a remedy when an epicyclic train has nothing held", () => {
    const free = () =>
      scene({
        gears: { sun: { teeth: 20 }, planet: { teeth: 20, carrier: "arm" } },
        arms: { arm: { coaxial: "sun" } },
        meshes: [["sun", "planet"]],
        drivers: [{ body: "sun", speed: "1 rad/s" }],
      });
    expect(free).toThrow(/2 degrees of freedom and 1 driver.*key a body to ground/);
  });
});

it("stops a carriage at the ends of the held rack that its pinion rolls along", () => {
  const mechanism = scene({
    points: { P: [0, 20] },
    sliders: { saddle: { point: "P", through: [0, 20] } },
    gears: {
      pinion: { teeth: 20, module: 2, at: "P" },
      rack: { kind: "rack", teeth: 30, keyed: "ground" },
    },
    meshes: [["pinion", "rack"]],
    drivers: [{ body: "pinion", speed: "1 rad/s cw" }],
  });
  const { sliders, warnings } = mechanism.solve();
  expect(sliders.saddle.velocity).toBeCloseTo(0.02, 12);
  expect(warnings).toEqual([]);
  expect(mechanism.sweep().summary.sliders.saddle.stroke).toBeCloseTo(30 * Math.PI * 0.002, 9);
});
