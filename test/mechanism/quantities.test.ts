import { describe, expect, it } from "vitest";
import { DEGREE } from "../../src/math/angle";
import {
  bar,
  expectNear,
  fourBar,
  open,
  read,
  sliderCrank,
  slottedLever,
  turning,
} from "./support/examples";

// Crank 3 upright and rod 5, at 2 rad/s gaining 1 rad/s². A moves at (−6, 0), with (−3, −12).
// The rod does not turn at that instant, and 4α = 12 keeps B on its line.
const engine = open(sliderCrank(3, 5, 90), turning("crank", 90, 2, 1), {
  pins: { O: { radius: 0.1 }, A: { diameter: 0.4 } },
});

describe("the names of quantities", () => {
  it.each<[string, number]>([
    ["x(B)", 4],
    ["y(A)", 3],
    ["v(A)", 6],
    ["vx(B)", -6],
    ["vy(A)", 0],
    ["a(A)", Math.hypot(3, 12)],
    ["ax(B)", 6],
    ["ay(A)", -12],
    ["v(B/A)", 0],
    ["v(A/O)", 6],
    ["a(B/A)", 15],
    ["radial(A/O)", 12],
    ["tangential(A/O)", 3],
    ["radial(B/A)", 0],
    ["tangential(B/A)", 15],
    ["angle(rod)", 2 * Math.PI - Math.asin(0.6)],
    ["omega(crank)", 2],
    ["ω(rod)", 0],
    ["alpha(rod)", 3],
    [" α ( crank ) ", 1],
    ["rubbing(O)", 0.2],
    ["rubbing(A)", 0.4],
    ["rubbing(rod/crank)", 0.4],
    ["rubbing(crank/ground)", 0.2],
    ["transmission(B)", Math.acos(0.6)],
    ["position(piston)", 4],
    ["sliding(piston)", -6],
    ["coriolis(piston)", 0],
    ["stroke(piston)", 6],
    ["timeRatio(piston)", 1],
  ])("%s is %d", (name, value) => {
    expectNear(read(engine, name), value);
    expectNear(engine.sweep({ steps: 4 }).column(name)[0], value);
  });

  it.each([
    ["speed", /not the name of a quantity/],
    ["omga(rod)", /omega/],
    ["v(Z)", /Z/],
    ["position(rod)", /piston/],
    ["radial(B)", /needs two points/],
    ["rubbing(B)", /needs the size of its pin/],
    ["rubbing(crank/piston)", /share no pin/],
    ["transmission(O)", /no transmission angle/],
    ["constructor(A)", /constructor/],
  ])("%s is refused", (name, message) => {
    expect(() => engine.quantity(name)).toThrow(message);
  });
});

describe("rubbing", () => {
  it("adds the speeds of links that turn opposite ways, for each pair on a pin", () => {
    // With the crank along the frame, a rod to a point at rest turns at −crank ÷ its reach.
    const { pins } = open(sliderCrank(1, 4, 0), {
      points: { C: [-1, 0] },
      links: { back: bar("A", "C", 2) },
      sliders: { second: { point: "C" } },
      pins: { A: { radius: 0.1 } },
    }).solve();
    expect(Object.keys(pins.A.pairs)).toEqual(["crank/rod", "crank/back", "rod/back"]);
    expectNear(Object.values(pins.A.pairs), [0.125, 0.05, 0.075]);
    expectNear(pins.A.rubbing, 0.125);
  });

  it("takes a block's turning from its guide", () => {
    const mechanism = open(slottedLever(1, 2, 0), { pins: { A: { radius: 0.3 } } });
    expectNear(read(mechanism, "rubbing(A)"), 0.3 * (1 - 1 / 3));
  });
});

describe("the Coriolis part", () => {
  it.each([1, -1])(
    "is 2ωv, turned from the sliding in the sense of ω (crank at %d rad/s)",
    (speed) => {
      // Crank 3 upright, centres 4: the slot is along (0.8, 0.6), ω = 9/25 and v = −12/5.
      const { sliders, bodies } = open(slottedLever(3, 4, 90), turning("crank", 90, speed)).solve();
      expectNear([bodies.lever.omega, sliders.block.velocity], [0.36 * speed, -2.4 * speed]);
      expectNear(sliders.block.coriolis, [1.728 * 0.6, -1.728 * 0.8]);
    },
  );
});

describe("a driver with no speed", () => {
  it("still has a cycle, in which nothing has a velocity", () => {
    const sweep = open(fourBar([4, 2, 2.5, 3], 45), turning("AB", 45, 0)).sweep({ steps: 5 });
    expect([...sweep.column("v(C)"), ...sweep.column("a(C)")]).toEqual(Array(10).fill(0));
  });

  it("sets out the way of its acceleration", () => {
    const mechanism = open(sliderCrank(3, 5, 90), turning("crank", 90, 0, -2));
    expectNear(mechanism.solve().points.B.acceleration, [6, 0]);
    expectNear([...mechanism.sweep({ steps: 3 }).frames()][1].at, -30 * DEGREE);
  });
});
