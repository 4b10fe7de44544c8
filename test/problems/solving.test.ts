import { describe, expect, it } from "vitest";
import { load, loadProblem } from "../../src/index";
import { readProblem } from "../../src/problems/file/read";
import { equationOf } from "../../src/problems/relation";
import { solveProblem } from "../../src/problems/solution";
import { belt, DEGREE, exactLength, fileOf, gears, refusalOf, RPM } from "./support/solve";

const near = (value: number): unknown => expect.closeTo(value, 8 - Math.ceil(Math.log10(value)));

describe("assumptions", () => {
  const PULLEYS = "d1: 300, d2: 600, N1: 200 rpm";

  it("counts slip and thickness only when they are given or asked for", () => {
    expect(belt(PULLEYS, "N2").values.N2).toEqual(near(100 * RPM));
    expect(belt(`${PULLEYS}, N2: 96 rpm`, "s").values.s).toEqual(near(0.04));
    expect(belt(`${PULLEYS}, N2: 96 rpm`, "eta").values.eta).toEqual(near(0.96));
    expect(belt(PULLEYS, "eta").values.eta).toBe(1);
    expect(belt(`${PULLEYS}, N2: 101 rpm`, "t").values.t).toEqual(near(0.6 / 99));
    expect(belt(`${PULLEYS}, t: 9`, "N2", "neglect: [thickness]").values.N2).toEqual(
      near(100 * RPM),
    );
  });

  it("adds the slips of two pulleys, and multiplies those of stages", () => {
    expect(belt(`${PULLEYS}, s1: 2%, s2: 1%`, "N2").values.N2).toEqual(near(97 * RPM));
    const compound = belt(`${PULLEYS}, d3: 400, d4: 200, s1: 2%, s2: 1%`, "N4", "keyed: [[2, 3]]");
    expect(compound.values.N4).toEqual(near(200 * 0.98 * 0.99 * RPM));
  });

  it("lets a given wrap win over the geometry, and says so", () => {
    const { values, notes } = belt("d1: 300, d2: 600, C: 1 m, theta: 150, mu: 0.3, T1: 1 kN", "T2");
    expect(values.T2).toEqual(near(1000 / Math.exp(0.3 * 150 * DEGREE)));
    expect(notes.join()).toContain("162.7°");
  });

  it("finds C from a given wrap only when C is asked for", () => {
    const given = "d1: 300, d2: 600, theta: 160";
    expect(belt(given, "C").values.C).toEqual(near(0.15 / Math.sin(10 * DEGREE)));
    expect(refusalOf(() => belt(given, "L")).message).toMatch(/too little.*\bC\b/);
  });

  it("knows the wrap of equal pulleys without their centres", () => {
    const { values } = belt("N1: 300 rpm, N2: 300 rpm, mu: 0.3, T1: 1 kN", "T2");
    expect(values.T2).toEqual(near(1000 / Math.exp(0.3 * Math.PI)));
  });

  it("takes a given area over width times thickness", () => {
    expect(belt("A: 600 mm2, b: 30, t: 25, sigma: 2 MPa", "Tmax").values.Tmax).toEqual(near(1200));
    expect(belt("A: 600 mm2, b: 30", "t").values.t).toEqual(near(0.02));
  });

  it("gives a later pair of gears the first one's module unless it has its own", () => {
    const train = "T1: 20, T2: 40, T3: 15, T4: 45, m: 2";
    expect(gears(train, "d4", "keyed: [[2, 3]]").values.d4).toEqual(near(0.09));
    expect(gears(`${train}, d3: 45`, "d4", "keyed: [[2, 3]]").values.d4).toEqual(near(0.135));
  });
});

describe("a rope on a drum", () => {
  const PULLS = "T1: 5 kN, T2: 150 N, mu: 0.25";

  it("takes as many turns as the tensions need", () => {
    expect(belt(PULLS, "theta").values.theta).toEqual(near(Math.log(5000 / 150) / 0.25));
    const { values } = belt("T1: 5 kN, mu: 0.25", "T2", "equations: [theta = 2 turns]");
    expect(values.T2).toEqual(near(5000 / Math.exp(Math.PI)));
  });

  it.each(["layout: open", "d1: 300, d2: 600"])("is no excuse for a drive with %s", (drive) => {
    expect(refusalOf(() => belt(`${PULLS}, ${drive}`, "theta")).message).toContain("180°");
  });
});

describe("the greatest power", () => {
  const BELT = "m: 0.6 kg/m, mu: 0.3, theta: 3 rad";
  const speed = Math.sqrt(500 / 1.8);

  it("comes at Tc = T0/3 when only the initial tension is fixed", () => {
    const { values } = belt(`${BELT}, T0: 500 N, n: 2`, "vopt, Pmax");
    expect(values.vopt).toEqual(near(speed));
    expect(values.Pmax).toEqual(near(2 * (2000 / 3) * Math.tanh(0.45) * speed));
  });

  it("holds that initial tension when the belt is told to run at that speed", () => {
    const { values } = belt(`${BELT}, T0: 500 N, d1: 400`, "N1, P", "equations: [v = vopt]");
    expect(values.N1).toEqual(near(speed / 0.2));
    expect(values.P).toEqual(near((2000 / 3) * Math.tanh(0.45) * speed));
  });

  it("holds a stated Tmax even so", () => {
    const given = "m: 0.6 kg/m, theta: 3 rad, T0: 800 N, Tmax: 1 kN";
    expect(belt(given, "v", "equations: [v = vopt]").values.v).toEqual(near(Math.sqrt(1000 / 1.8)));
  });

  it("shows that value beside the one at a fixed Tmax", () => {
    const [{ value, beside }] = belt(`${BELT}, T0: 500 N, v: 10 m/s`, "vopt").answers;
    expect(value).toEqual(near(Math.sqrt((880 / (1 + Math.exp(-0.9)) + 60) / 1.8)));
    expect(beside.map((aside) => aside.value)).toContainEqual(near(speed));
  });

  it("says how to ask for the tensions at that speed", () => {
    expect(refusalOf(() => belt(`${BELT}, Tmax: 1 kN`, "Pmax, T1")).message).toContain("v = vopt");
  });
});

it("reads teeth by name, and queries a ratio with a colon or a tiny bare wrap", () => {
  expect(gears("T1: 20 teeth, T2: 40", "VR").values.VR).toEqual(near(0.5));
  expect(refusalOf(() => gears("T1: 20, VR: 1:4", "T2")).message).toContain("driven ÷ driver");
  expect(belt("T1: 1 kN, mu: 0.3, theta: 2.8", "T2").notes.join()).toContain("rad or turns");
});

describe("roots", () => {
  it("gives both diameters that have one wrap", () => {
    const { values, others, notes } = belt("d1: 600, C: 1 m, theta: 160", "d2");
    const step = 2 * Math.sin(10 * DEGREE);
    expect([values.d2, others[0].values.d2]).toEqual([near(0.6 + step), near(0.6 - step)]);
    expect(notes[0]).toContain("two physical solutions");
  });

  it("drops the one that would be negative", () => {
    expect(belt("d1: 200, C: 1 m, theta: 160", "d2").others).toEqual([]);
  });

  it("tells two speeds apart just under the greatest power, and finds none above it", () => {
    const best = 1000 * (1 - Math.exp(-0.9)) * 25;
    const at = (power: number): string =>
      `P: ${power} W, Tmax: 1500 N, m: 0.8 kg/m, mu: 0.3, theta: 3 rad`;
    const { values, others } = belt(at(best * 0.9999), "v");
    expect(values.v).toBeLessThan(25);
    expect(others[0].values.v).toBeGreaterThan(25);
    expect(refusalOf(() => belt(at(best * 1.0001), "v")).message).toContain(
      "no physical value of v",
    );
  });

  it.each([1e-3, 1, 1e3])("finds the centres for a belt at a scale of %d", (scale) => {
    const length = exactLength(0.2, 0.5, 0.4, true) * scale;
    const given = `layout: crossed, d1: ${0.2 * scale} m, d2: ${0.5 * scale} m, L: ${length} m`;
    expect(belt(given, "C").values.C).toEqual(near(0.4 * scale));
  });
});

describe("the user's equations", () => {
  it.each([
    ["v: 10 m/s", "T1 - T2 = 1200 N", "P", 12000],
    ["v: 10 m/s", "T1 = T2 + 1.2 kN", "P", 12000],
    ["theta: 2 rad", "T₁ = 3 T₂", "mu", Math.log(3) / 2],
    ["N1: 700 rpm", "d1 - 3 * d2 = 0", "N2", 2100 * RPM],
    ["N1: 700 rpm, d1: 200", "N2 = 2 N1", "d2", 0.1],
    ["VR: 2", "d1 + d2 = 900", "d1", 0.6],
    ["VR: 2", "sqrt(d1^2 + d2^2) = 0.5 m", "d2", 0.5 / Math.sqrt(5)],
    ["Tmax: 1500 N, m: 0.8 kg/m, d1: 500", "v = vopt", "N1", 100],
    ["mu: 0.3", "μ / sin(groove / 2) = 0.6", "groove", 60 * DEGREE],
  ])("with %s, %s gives %s", (given, equation, name, value) => {
    expect(belt(given, name, `equations: ["${equation}"]`).values[name]).toEqual(near(value));
  });

  it("solves a reverted train", () => {
    const more = ["keyed: [[2, 3]]", "equations: [d1 + d2 = d3 + d4]"];
    const { values } = gears("T1: 20, T2: 40, VR: 1/6, m: 2", "T3, T4", ...more);
    expect([values.T3, values.T4]).toEqual([near(15), near(45)]);
  });
});

it("takes params, units and settings", () => {
  const more = ["units: in", "params: { d: 10, n: 300 rpm }", "equations: [d2 = 2 * d]"];
  const text = fileOf("belt", "d1: d, N1: n", "N2, v", ...more);
  expect(load(text).solve().values?.N2).toEqual(near(150 * RPM));
  expect(loadProblem(text, { set: { d: "500 mm" } }).solve().values.v).toEqual(near(75 * RPM));
});

it("solves again with a relation swapped, short cuts and all", () => {
  const problem = readProblem(fileOf("belt", "d1: 300, d2: 600, N1: 200 rpm", "VR"));
  const { solution } = solveProblem(problem, { ratio1: equationOf("N2 / N1 = d2 / d1") });
  expect(solution.values.VR).toEqual(near(2));
});

it("solves a train of 500 wheels", () => {
  const teeth = Array.from({ length: 500 }, (_, k) => `T${k + 1}: ${20 + (k % 21)}`).join(", ");
  expect(gears(`${teeth}, N1: 360 rpm`, "N500").values.N500).toEqual(near(200 * RPM));
});

describe("two unknowns that must be searched for together", () => {
  // Each equation is a sum of products of the lines through pairs of these four points.
  it.each([
    {
      equations: [
        "72 T1^2 + 222 T1 * T2 + 132 T2^2 + 1214130 = 19626 T1 + 25866 T2",
        "48 T1^2 + 71 T1 * T2 + 4 T2^2 + 350885 = 8849 T1 + 4287 T2",
      ],
      roots: ["45 58", "50 55", "53 55", "57 47"],
    },
    {
      equations: [
        "1836 T2^2 + 597372 T1 = 2466 T1^2 + 196 T1 * T2 + 408524 T2 + 10809672",
        "868 T1 * T2 + 776 T2^2 + 304182 T1 = 1623 T1^2 + 297008 T2 + 1150440",
      ],
      roots: ["116 114", "120 123", "142 89", "94 90"],
    },
  ])("have all four of the roots $roots", ({ equations, roots }) => {
    const first = gears("m: 2", "T1, T2", `equations: ${JSON.stringify(equations)}`);
    const found = [first, ...first.others].map(({ values: { T1, T2 } }) =>
      [T1, T2].map((teeth) => Number(teeth.toFixed(4))).join(" "),
    );
    expect(found.sort()).toEqual(roots);
  });
});
