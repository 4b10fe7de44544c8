import { describe, expect, it } from "vitest";
import { defaultUnits } from "../../src/analysis/display-units";
import { Overview } from "../../src/analysis/overview";
import { CycleAxis } from "../../src/analysis/plots/axis";
import { Curve } from "../../src/analysis/plots/curve";
import { offersNamed, offersOf } from "../../src/analysis/plots/menu";
import { notesOn, panelsOf } from "../../src/analysis/plots/panels";
import { PLOTS_DIAGRAM } from "../../src/figure/plots/diagram";
import { capsuleOf } from "../../src/figure/text";
import { load } from "../../src/index";
import { overlap } from "../../src/math/capsule";
import type { Mechanism } from "../../src/mechanism/mechanism";
import { LINKAGE_NAMES, mechanismOf } from "../scenes/bundled";

const { PI, acos, sin, cos, sqrt, abs } = Math;

const fourBar = (crank: number, speed = "10 rad/s ccw"): Mechanism =>
  load(`linkwork: 1
ground: { A: [0, 0], D: [125, 0] }
points: { B: [20, 35], C: [130, 85] }
links:
  AB: { points: [A, B], length: ${crank} }
  BC: { points: [B, C], length: 120 }
  CD: { points: [D, C], length: 85, load: 3 N m }
drivers: [{ body: AB, angle: 60, speed: ${speed} }]`);

const engine = (speed: string): Mechanism =>
  load(`linkwork: 1
ground: { O: [0, 0] }
points: { A: [35, 35], B: [230, 0] }
links: { crank: { points: [O, A], length: 50 }, rod: { points: [A, B], length: 200 } }
sliders: { piston: { point: B } }
drivers: [{ body: crank, angle: 45, speed: ${speed} }]`);

const axisOf = (mechanism: Mechanism): CycleAxis => new CycleAxis(new Overview(mechanism));

/** The angle between two sides of a triangle. */
const angleBetween = (a: number, b: number, opposite: number): number =>
  acos((a * a + b * b - opposite * opposite) / (2 * a * b));

describe("extremes", () => {
  it("finds the transmission angle's with the crank along the frame", () => {
    const axis = axisOf(fourBar(40));
    const { least, greatest } = new Curve(axis, "transmission(C)");
    expect([least.length, greatest.length]).toEqual([1, 1]);
    expect(least[0].value).toBeCloseTo(angleBetween(120, 85, 85), 12);
    expect(greatest[0].value).toBeCloseTo(angleBetween(120, 85, 165), 12);
    expect([least, greatest].map(([{ share }]) => axis.textAt(share))).toEqual(["0°", "180°"]);
  });

  it("puts a piston's greatest speed where its acceleration is zero, between the samples", () => {
    const axis = axisOf(engine("10 rad/s ccw"));
    const { greatest, least } = new Curve(axis, "v(B)");
    expect(greatest).toHaveLength(2);
    for (const { share } of greatest) {
      const t = axis.valueAt(share);
      expect(cos(t) + (16 * cos(2 * t) + sin(t) ** 4) / (16 - sin(t) ** 2) ** 1.5).toBeCloseTo(
        0,
        7,
      );
    }
    expect(least.map(({ share, value }) => [axis.textAt(share), value])).toEqual([
      ["0°", 0],
      ["180°", 0],
    ]);
  });

  it("gives a piston ω²r(1 + 1/n) at inner dead centre", () => {
    const { least } = new Curve(axisOf(engine("10 rad/s cw")), "slidingAcceleration(piston)");
    expect(least[0].value).toBeCloseTo(-100 * 0.05 * 1.25, 10);
  });

  it("gives none to a steady rate, nor to an angle that goes right round", () => {
    const axis = axisOf(fourBar(40));
    expect(new Curve(axis, "omega(AB)")).toMatchObject({ constant: true, least: [], greatest: [] });
    expect(new Curve(axis, "angle(AB)")).toMatchObject({ least: [], greatest: [] });
  });

  it("clips a rate that runs away at a dead centre, and says so", () => {
    const mechanism = fourBar(82);
    const chosen = offersNamed(offersOf(mechanism), ["omega(CD)"]);
    const panels = panelsOf(axisOf(mechanism), chosen, defaultUnits(mechanism.scene));
    expect(panels[0].curves[0].curve).toMatchObject({ runsAway: true, least: [], greatest: [] });
    expect(Math.max(...panels[0].span.map(abs))).toBeLessThan(50);
    expect(notesOn(mechanism, panels).join()).toContain("clipped");
  });
});

describe("mechanical advantage", () => {
  it("is CD sin μ ÷ AB sin ν in a four-bar, and the load over the effort", () => {
    const mechanism = fourBar(40);
    for (const at of [0, 75, 140, 260, 333]) {
      const { B, C } = mechanism.solve({ at }).points;
      const BD = 1000 * Math.hypot(B.position[0] - 0.125, B.position[1]);
      const AC = 1000 * Math.hypot(...C.position);
      const expected =
        (85 * sin(angleBetween(120, 85, BD))) / (40 * sin(angleBetween(40, 120, AC)));
      const pose = mechanism.poseAt(mechanism.travelFor({ at }));
      expect(mechanism.quantity("advantage(CD)").read(pose)).toBeCloseTo(expected, 9);
      expect(3 / mechanism.quantity("effort(AB)").read(pose)).toBeCloseTo(expected, 9);
    }
  });

  it.each(["10 rad/s cw", "0"])("is a ratio of forces for a piston, at a speed of %s", (speed) => {
    const mechanism = engine(speed);
    const t = PI / 4;
    expect(mechanism.quantity("advantage(piston)").read(mechanism.poseAt(0))).toBeCloseTo(
      1 / (sin(t) + sin(2 * t) / (2 * sqrt(16 - sin(t) ** 2))),
      12,
    );
  });

  it("is infinite just where crank and coupler are in line", () => {
    const axis = axisOf(fourBar(40));
    const { toggles, greatest } = new Curve(axis, "advantage(CD)");
    expect(greatest).toEqual([]);
    expect(toggles.map((share) => axis.valueAt(share))).toEqual([
      expect.closeTo(angleBetween(160, 125, 85), 9),
      expect.closeTo(PI + angleBetween(80, 125, 85), 9),
    ]);
    expect(new Curve(axisOf(engine("1 rad/s")), "advantage(piston)").toggles).toEqual([
      expect.closeTo(0, 9),
      expect.closeTo(0.5, 9),
    ]);
  });

  it("is zero at a dead centre", () => {
    const curve = new Curve(axisOf(fourBar(100)), "advantage(CD)");
    expect([curve.valueAt(0), curve.valueAt(1)]).toEqual([0, 0]);
  });

  it("is refused with two drivers", () => {
    expect(() => mechanismOf("five-bar").quantity("advantage(BC)")).toThrow(/one driving link/);
  });
});

it.each(["cw", "ccw"])("has time running to the right for a %s crank", (sense) => {
  const axis = axisOf(engine(`10 rad/s ${sense}`));
  const [position, velocity] = ["position", "sliding"].map(
    (word) => new Curve(axis, `${word}(piston)`).values,
  );
  const seconds = (2 * PI) / 10 / 360;
  for (const k of [40, 130, 300])
    expect((position[k + 1] - position[k - 1]) / (2 * seconds)).toBeCloseTo(velocity[k], 3);
  expect(axis.shareAt(axis.travelAt(0.3) + 4 * PI)).toBeCloseTo(0.3, 9);
});

describe.each(LINKAGE_NAMES)("%s", (name) => {
  const mechanism = mechanismOf(name);
  const overview = new Overview(mechanism);
  const units = defaultUnits(mechanism.scene);

  it("has no pose beyond the extremes of any curve on offer", () => {
    const axis = new CycleAxis(overview);
    for (const { curves, span } of panelsOf(axis, offersOf(mechanism), units)) {
      expect(span[1]).toBeGreaterThan(span[0]);
      for (const { label, curve } of curves) {
        const values = Array.from({ length: 97 }, (_, k) => curve.valueAt((k + 0.41) / 97));
        const slack = 1e-7 * Math.max(...values.map(abs));
        for (const { value } of curve.least)
          expect(Math.min(...values), label).toBeGreaterThanOrEqual(value - slack);
        for (const { value } of curve.greatest)
          expect(Math.max(...values), label).toBeLessThanOrEqual(value + slack);
      }
    }
  });

  it("prints with its labels apart, and with no values when concealed", () => {
    const subjects = PLOTS_DIAGRAM.subjects(mechanism);
    expect(subjects).toContain("motion");
    subjects.forEach((_, subject) => {
      const view = PLOTS_DIAGRAM.view(overview, { width: 460, height: 460, units, subject });
      const figure = view.figure(mechanism.poseAt(0), { fit: "pose" });
      expect(JSON.stringify(figure)).not.toMatch(/null|NaN/);
      const rooms = figure.labels.map((label) => capsuleOf(label));
      for (const [k, room] of rooms.entries())
        expect(rooms.slice(0, k).filter((other) => overlap(room, other) > 0.5)).toEqual([]);
      const hidden = view.figure(mechanism.poseAt(0), { fit: "pose", concealed: true });
      expect(JSON.stringify(hidden.labels.map(({ runs }) => runs))).not.toMatch(/\d\.\d/);
    });
  });
});
