import { describe, expect, it } from "vitest";
import { FORMS } from "../../../src/formats/questions";
import { load } from "../../../src/index";
import { DEGREE } from "../../../src/math/angle";
import { captions, enter, near, solve } from "./enter";

describe.each(FORMS)("the $name example", ({ id }) => {
  it("gives distinct scenes that turn right round with no warning", () => {
    const { assemblies } = enter(id);
    expect(new Set(assemblies.map(({ caption }) => caption)).size).toBe(assemblies.length);
    expect(assemblies.length).toBeGreaterThan(1);
    for (const { mechanism } of assemblies) expect(mechanism.warnings).toEqual([]);
    expect(load(assemblies[0].source).sweep().summary.fullRotation).toBe(true);
  });

  it("labels every body, and gives every param a slider", () => {
    const { scene } = enter(id).assemblies[0].mechanism;
    for (const body of [...scene.links, ...scene.sliders]) expect(body.label).toBeDefined();
    for (const { range, value } of scene.params) {
      expect(range?.min).toBeLessThan(value);
      expect(range?.max).toBeGreaterThan(value);
    }
  });
});

describe("a four-bar", () => {
  const question = {
    crank: "50",
    coupler: "66",
    rocker: "56",
    frame: "100",
    angle: "angle BAD = 60°",
    speed: "10.5 rad/s anticlockwise",
  };

  it("answers a question with offset points and pins", () => {
    const { bodies, points, pins } = solve("four-bar", {
      ...question,
      point1: "BE 40",
      point2: "BF 45, CF 30, BCF clockwise",
      point3: "CG = 24 mm, DG = 44 mm and DCG is read clockwise",
      pin1: "30",
      pin2: "40",
      pin3: "25",
      pin4: "35",
    });
    expect([bodies.BC.omega, bodies.BC.alpha]).toEqual(near(-5.1502298493, 20.232002382));
    expect([bodies.CD.omega, bodies.CD.alpha]).toEqual(near(7.1512745678, 94.969683609));
    expect(points.E.velocity).toEqual(near(-0.41787038642, 0.059803017316));
    expect(points.F.acceleration).toEqual(near(-3.7268457508, -3.6287264239));
    expect(points.G.acceleration).toEqual(near(-4.5951946218, -1.1869291283));
    expect(Object.values(pins).map(({ rubbing }) => rubbing)).toEqual(
      near(0.315, 0.62600919397, 0.30753761043, 0.25029460987),
    );
  });

  it("offers the open chain first, whichever side the crank is on", () => {
    expect(captions("four-bar")).toEqual(["Open, C above AD", "Crossed, C below AD"]);
    expect(captions("four-bar", { angle: "-60" })[0]).toBe("Open, C below AD");
    expect(captions("four-bar", { angle: "180" })[0]).toBe("Open, C above AD");
    expect(captions("four-bar", { angle: "0", end: "right" })[0]).toBe("Open, C above AD");
  });

  it("is mirrored when the crank is on the right", () => {
    const mirrored = { ...question, end: "right", speed: "10.5 rad/s cw" };
    const { points, bodies } = solve("four-bar", mirrored);
    expect(points.C.position).toEqual(near(-0.089938853452, 0.055088776808));
    expect([bodies.CD.omega]).toEqual(near(-7.1512745678));
  });

  it("keeps its rates when the fixed link slopes", () => {
    const { points, bodies } = solve("four-bar", { ...question, slope: "-30" });
    expect(points.D.position).toEqual(near(0.1 * Math.cos(30 * DEGREE), -0.05));
    expect([bodies.CD.alpha]).toEqual(near(94.969683609));
  });

  it("keeps a parallelogram's cranks in step", () => {
    const sizes = { crank: "2 in", coupler: "120", rocker: "2 in", frame: "12 cm" };
    const { bodies } = solve("four-bar", sizes);
    expect([bodies.BC.omega, bodies.CD.omega]).toEqual(near(0, -4 * Math.PI));
  });

  it("offers one assembly where the two meet", () => {
    const stretched = { crank: "30", frame: "40", angle: "90", coupler: "20", rocker: "30" };
    expect(enter("four-bar", stretched).assemblies).toHaveLength(1);
  });

  it("passes on the solver's message when it cannot close", () => {
    const { assemblies, refusal } = enter("four-bar", { ...question, coupler: "20" });
    expect(assemblies).toEqual([]);
    expect(refusal).toMatch(/^BC and CD together are 10.6 mm too short to reach from B to D/);
  });
});

describe("a slider-crank", () => {
  const engine = { crank: "60", rod: "150", speed: "300 rpm ccw" };

  it("answers a question with a midpoint and pin diameters", () => {
    const { points, pins } = solve("slider-crank", {
      ...engine,
      angle: "45° from inner dead centre",
      point1: "midpoint of the connecting rod",
      pin1: "50",
      pin2: "60",
      pin3: "30",
    });
    expect(points.B.acceleration).toEqual(near(-42.946900735, 0));
    expect(points.M.velocity).toEqual(near(-1.5293850869, 0.66643244072));
    expect(Object.values(pins).map(({ rubbing }) => rubbing)).toEqual(
      near(0.7853981634, 1.2203993358, 0.13896076989),
    );
  });

  it.each([
    [{ angle: "45", speed: "300 rpm cw" }, 0, 315],
    [{ angle: "45", speed: "300 rpm cw" }, 1, 135],
    [{ angle: "45 from O.D.C." }, 0, 225],
    [{ angle: "45", from: "outer", speed: "300 rpm cw" }, 0, 135],
    [{ angle: "45° clockwise from the inner dead center position" }, 0, 315],
    [{ angle: "30 after TDC", stroke: "vertical" }, 0, 120],
    [{ angle: "30", from: "over" }, 1, 150],
    [{ angle: "30", from: "under" }, 0, 330],
    [{ angle: "30", from: "over", stroke: "vertical" }, 0, 60],
  ])("with %o, stands the crank of assembly %i at %i°", (typed, assembly, degrees) => {
    const { bodies } = solve("slider-crank", { ...engine, ...typed }, assembly);
    expect([bodies.OA.angle]).toEqual(near(degrees * DEGREE));
  });

  it("stops the piston at each dead centre of an offset stroke", () => {
    for (const stroke of ["horizontal", "vertical"]) {
      for (const [from, reach] of Object.entries({ inner: 0.21, outer: 0.09 })) {
        for (const assembly of [0, 1]) {
          const typed = { ...engine, angle: "0", offset: "-25", stroke, from };
          const { position, velocity } = solve("slider-crank", typed, assembly).points.B;
          expect(velocity).toEqual(near(0, 0));
          expect([Math.hypot(...position)]).toEqual(near(reach));
          expect([position[stroke === "vertical" ? 0 : 1]]).toEqual(near(-0.025));
        }
      }
    }
  });

  it("refuses a dead centre that the offset does not allow", () => {
    const { faults } = enter("slider-crank", { ...engine, offset: "100", from: "outer" });
    expect(faults.get("from")).toMatch(/never come into line/);
  });

  it("draws its slider as a piston", () => {
    expect(enter("slider-crank").assemblies[0].mechanism.scene.sliders[0].shape).toBe("piston");
  });
});

describe("a toggle", () => {
  it("drives its slider", () => {
    const { sliders, pins } = solve("toggle", { pin3: "10" });
    const { velocity, acceleration } = sliders.slider;
    expect([velocity, acceleration, pins.B.rubbing]).toEqual(
      near(0.52582692743, -3.2075277851, 0.062902604177),
    );
  });

  it("offers only the assemblies that close", () => {
    expect(captions("toggle")).toHaveLength(4);
    expect(captions("toggle", { rod: "60" })).toEqual([
      "B left of AQ, D left of B",
      "B left of AQ, D right of B",
    ]);
  });

  it("puts a vertical stroke beside the rocker's pivot", () => {
    const { points } = solve("toggle", { stroke: "vertical", offset: "15" });
    expect([points.D.position[0]]).toEqual(near(0.135));
  });
});

describe("a quick return", () => {
  it("with a slotted lever drives its ram", () => {
    const { sliders, bodies } = solve("slotted-lever");
    expect([sliders.ram.velocity, bodies.AP.alpha]).toEqual(near(0.79751017997, 4.7204179058));
    expect(sliders.block.coriolis).toEqual(near(-1.4565860967, 0.4204801875));
  });

  it("of Whitworth's kind drives its ram", () => {
    const { sliders, bodies } = solve("whitworth");
    expect([sliders.ram.acceleration, bodies.DP.omega]).toEqual(near(0.35138262828, -2.9762456718));
    expect(captions("whitworth")).toHaveLength(4);
  });

  it.each(["60° clockwise from the vertical", "angle BCA = 120", "pi/6 rad"])(
    "takes its crank angle as %s",
    (angle) => {
      expect([solve("slotted-lever", { angle }).bodies.CB.angle]).toEqual(near(30 * DEGREE));
    },
  );

  it.each(["below", "left", "right"])("keeps its rates with the crank placed %s", (place) => {
    const { bodies } = solve("slotted-lever", { place, angle: "ACB = 120", line: "600" });
    expect([bodies.AP.alpha, Math.abs(bodies.PR.omega!)]).toEqual(near(4.7204179058, 1.6287721286));
  });

  it("may have no ram, and then has no pin for one", () => {
    expect(Object.keys(solve("slotted-lever", { link: "" }).sliders)).toEqual(["block"]);
    expect(enter("slotted-lever", { link: "", pin5: "5" }).faults.get("pin5")).toMatch(/no pin R/);
  });
});
