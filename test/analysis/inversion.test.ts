import { describe, expect, it } from "vitest";
import { Inversion, fixedIn, refusalOf } from "../../src/analysis/inversion/inversion";
import { postureOf } from "../../src/analysis/inversion/posture";
import { unwrap } from "../../src/math/angle";
import { range } from "../../src/math/numbers";
import { distance } from "../../src/math/vector";
import { Mechanism } from "../../src/mechanism/mechanism";
import { bodiesByPoint } from "../../src/mechanism/mobility";
import type { Pose } from "../../src/mechanism/pose";
import { readScene } from "../../src/scene/read";
import { LINKAGE_NAMES, mechanismOf, posesOf, textOf } from "../scenes/bundled";

const CHAINS = LINKAGE_NAMES.filter((name) => !/^(gears|pulleys):/m.test(textOf(name)));

const inversionsOf = (mechanism: Mechanism): Inversion[] =>
  mechanism.chain.bodies.map((_, body) => new Inversion(mechanism, body));

/** The distance between every two of the original's pins, which no choice of frame can change. */
function spans(original: Mechanism, pose: Pose): number[] {
  const { points } = pose.skeleton.chain;
  const carriers = bodiesByPoint(original.chain);
  const pins = original.points.filter((_, point) => carriers[point].length > 1);
  const places = pins.map(({ name }) =>
    pose.position(points.findIndex((point) => point.name === name)),
  );
  return places.flatMap((a) => places.map((b) => distance(a, b) / original.chain.size));
}

const worstGap = (a: number[], b: number[]): number =>
  Math.max(...a.map((value, k) => Math.abs(value - b[k])));

describe.each(CHAINS)("the inversions of %s", (name) => {
  const original = mechanismOf(name);
  const start = original.poseAt(0);
  const inversions = inversionsOf(original).slice(1);

  it("open in the same pose, with the same pins and freedom", () => {
    for (const { mechanism, fixed } of inversions) {
      expect(worstGap(spans(original, mechanism.poseAt(0)), spans(original, start))).toBeLessThan(
        1e-9,
      );
      expect(mechanism.mobility).toEqual(original.mobility);
      expect(mechanism.fourBar?.grashof).toBe(original.fourBar?.grashof);
      expect(mechanism.scene.pins.map(({ name }) => name)).toEqual(
        original.scene.pins.map(({ name }) => name),
      );
      expect(fixedIn(original, mechanism)).toBe(fixed);
    }
  });

  if (original.chain.drives.length === 1)
    it("keep every relative angle's history", () => {
      for (const { mechanism, fixed, bodies } of inversions) {
        const driver = bodies.indexOf(mechanism.chain.drives[0].body);
        const first = mechanism.poseAt(0);
        const turned = (pose: Pose, body: number): number =>
          pose.angle(body) - pose.angle(fixed) - (start.angle(body) - start.angle(fixed));
        let compared = 0;
        for (const way of [1, -1]) {
          // The two agree for as long as the new driver goes one way, short of its own dead centre.
          let [last, sense] = [0, 0];
          for (const k of range(180)) {
            const travel = (way * (k + 1) * original.cycle.size) / 180.5;
            if (!original.motion.reaches(travel)) break;
            const pose = original.poseAt(travel);
            const rate = Math.sign(pose.omega(driver) - pose.omega(fixed));
            if ((sense ||= rate) !== rate || turned(pose, driver) === last) break;
            last = turned(pose, driver);
            const inverted = mechanism.poseAt(last);
            const after = bodies.map((body) => inverted.angle(body) - first.angle(body));
            const before = bodies.map((_, body) => unwrap(turned(pose, body), after[body]));
            expect(worstGap(before, after), `body ${fixed} fixed`).toBeLessThan(1e-6);
            compared++;
          }
        }
        expect(compared).toBeGreaterThan(mechanism.cycle.limits ? 10 : 170);
      }
    });

  it("can be written, and drawn, in any posture", () => {
    for (const inversion of inversions) {
      const [pose] = posesOf(original, 3);
      const written = new Mechanism(readScene(inversion.source(postureOf(pose))!)).poseAt(0);
      const drawn = inversion.poseFor(postureOf(pose));
      expect(worstGap(spans(original, written), spans(original, pose))).toBeLessThan(1e-9);
      const again = inversion.poseFor(inversion.postureIn(written));
      inversion.mechanism.points.forEach((_, point) => {
        expect(distance(drawn.position(point), written.position(point))).toBeLessThan(1e-9);
        expect(distance(again.position(point), written.position(point))).toBeLessThan(1e-9);
      });
    }
  });
});

describe("the machines that the course names", () => {
  const named = (name: string, set: Record<string, number> = {}): (string | undefined)[] =>
    inversionsOf(mechanismOf(name, set)).map(({ machine }) => machine?.name);
  const SLIDER_CRANKS = [
    "Reciprocating engine",
    "Whitworth or rotary engine",
    "Oscillating cylinder or slotted lever",
    "Pendulum pump",
  ];

  it("come from the slider-crank chain, whichever of them it starts as", () => {
    expect(named("engine")).toEqual(SLIDER_CRANKS);
    expect(named("engine", { offset: 30 })).toEqual(SLIDER_CRANKS);
    for (const name of ["pendulum-pump", "oscillating-cylinder"])
      expect(named(name).sort()).toEqual(SLIDER_CRANKS.toSorted());
  });

  it("come from the four-bar chain", () => {
    expect(named("crank-rocker")).toEqual([
      "Crank-rocker",
      "Double crank",
      "Crank-rocker",
      "Double rocker",
    ]);
    expect(new Set(named("triple-rocker"))).toEqual(new Set(["Triple rocker"]));
    const types = inversionsOf(mechanismOf("crank-rocker")).map(
      ({ mechanism }) => mechanism.fourBar!.type,
    );
    expect(types).toEqual(["crank-rocker", "double-crank", "crank-rocker", "double-rocker"]);
  });

  it("come from the double-slider chain", () => {
    expect(named("elliptic-trammel")).toEqual([
      "Elliptic trammel",
      "Oldham coupling",
      "Scotch yoke",
      "Scotch yoke",
    ]);
  });

  it.each(["engine", "crank-rocker", "elliptic-trammel", "double-rocker", "oldham-coupling"])(
    "all turn right round, from %s",
    (name) => {
      for (const { mechanism } of inversionsOf(mechanismOf(name)))
        expect(mechanism.cycle.limits).toBeUndefined();
    },
  );

  it("move as their closed forms say", () => {
    const [, , cylinder, pump] = inversionsOf(mechanismOf("engine")).map(
      ({ mechanism }) => mechanism,
    );
    // The cylinder swings through 2 asin(r/l), and the pump's stroke is 2r.
    const angles = posesOf(cylinder, 720).map((pose) => pose.angle(cylinder.bodyNamed("piston")));
    expect(Math.max(...angles) - Math.min(...angles)).toBeCloseTo(2 * Math.asin(0.3), 4);
    const places = posesOf(pump, 720).map((pose) => pose.sliding(pump.bodyNamed("frame")).position);
    expect(Math.max(...places) - Math.min(...places)).toBeCloseTo(0.12, 5);

    const oldham = new Inversion(mechanismOf("elliptic-trammel"), 1).mechanism;
    for (const pose of posesOf(oldham, 5))
      expect(pose.omega(oldham.bodyNamed("level"))).toBeCloseTo(
        pose.omega(oldham.bodyNamed("upright")),
        12,
      );
  });
});

it("refuses a scene with gears", () => {
  const geared = mechanismOf("geared-five-bar");
  expect(refusalOf(geared)).toContain("cannot be inverted");
  expect(() => new Inversion(geared, 1)).toThrow(/belts, gears/);
});

it("keeps awkward names as text", () => {
  const text = textOf("engine")
    .replaceAll("piston:", "frame:")
    .replaceAll(/\brod\b(?=:.*points|,)/g, "__proto__");
  const original = new Mechanism(readScene(text));
  const { mechanism } = new Inversion(original, 1);
  expect(mechanism.chain.bodies.map(({ name }) => name).sort()).toEqual([
    "__proto__",
    "frame",
    "frame2",
    "ground",
  ]);
});
