import { describe, expect, it } from "vitest";
import { InstantCentres } from "../../src/analysis/centres/centres";
import { kleinFigure, kleinWorking, sliderCrankOf } from "../../src/analysis/centres/klein";
import type { Place } from "../../src/analysis/centres/projective";
import { velocitiesByCentres } from "../../src/analysis/centres/velocities";
import { explainCentre } from "../../src/analysis/centres/wording";
import { arithmeticText, type WorkingLine } from "../../src/analysis/centres/working";
import { defaultUnits } from "../../src/analysis/display-units";
import { DEGREE } from "../../src/math/angle";
import { largest, range } from "../../src/math/numbers";
import { distance, dot, magnitude, subtract, type Vector } from "../../src/math/vector";
import { Mechanism } from "../../src/mechanism/mechanism";
import type { Pose } from "../../src/mechanism/pose";
import { readScene } from "../../src/scene/read";
import { LINKAGE_NAMES, mechanismOf, posesOf, textOf } from "../scenes/bundled";

const poseAt = (mechanism: Mechanism, at: number): Pose =>
  mechanism.poseAt(mechanism.travelFor({ at }));

/** The solver's velocity of the point of a body that lies at a place. */
function velocityOf(pose: Pose, body: number, at: Vector): Vector {
  if (body === 0) return [0, 0];
  const { point } = pose.skeleton.chain.bodies[body].points[0];
  const [[vx, vy], [x, y]] = [pose.velocity(point), subtract(at, pose.position(point))];
  return [vx - pose.omega(body) * y, vy + pose.omega(body) * x];
}

function triple({ at, towards }: Place, size: number): number[] {
  const raw = at ? [at[0] / size, at[1] / size, 1] : [...towards, 0];
  return raw.map((value) => value / Math.hypot(...raw));
}

const determinant = ([a, b, c]: number[][]): number =>
  range(3).reduce(
    (sum, k) => sum + a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]),
    0,
  );

const sizeOf = (value: number | Vector): number =>
  typeof value === "number" ? Math.abs(value) : magnitude(value);

/** Checks each line against the solver, and that its arithmetic, as written, gives its answer. */
function expectSolved(mechanism: Mechanism, pose: Pose, lines: WorkingLine[]): void {
  const { links } = new InstantCentres(mechanism);
  const rate = largest(links.map((body) => Math.abs(pose.omega(body))));
  for (const line of lines) {
    const gap =
      typeof line.found === "number"
        ? Math.abs(line.found - pose.omega(line.body))
        : distance(line.found, line.exact as Vector) / mechanism.chain.size;
    expect(gap, line.symbol).toBeLessThan(1e-6 * rate);
    const point = mechanism.points.findIndex(({ name }) => line.symbol === `v(${name})`);
    if (point >= 0) expect(line.exact).toEqual(pose.velocity(point));
    const [a, operator, b] = line.arithmetic;
    if (typeof a !== "object" || typeof b !== "object") continue;
    const worked = Math.abs(operator === " × " ? a.value * b.value : a.value / b.value);
    expect(Math.abs(worked - sizeOf(line.found))).toBeLessThan(1e-9 * rate);
  }
}

describe.each(LINKAGE_NAMES)("the centres of %s", (name) => {
  const mechanism = mechanismOf(name);
  const { chain } = mechanism;
  const centres = new InstantCentres(mechanism);
  const { links } = centres;
  // Round angles bring in dead centres, change points and parallel links.
  const round = mechanism.cycle.limits ? [] : range(8).map((k) => poseAt(mechanism, 45 * k));
  const poses = [...posesOf(mechanism, 24), ...round];

  it("number n(n − 1)/2, each found from earlier ones", () => {
    expect(centres.centres).toHaveLength((links.length * (links.length - 1)) / 2);
    const seen = new Set<string>();
    for (const { pair, thirds } of centres.centres) {
      for (const third of thirds)
        for (const link of pair) expect(seen).toContain(`${link} ${third}`);
      seen.add(pair.join(" ")).add(pair.toReversed().join(" "));
    }
  });

  if (chain.drives.length === 1 && chain.couplings.length === 0)
    it("follow from the joints alone", () => {
      for (const pose of posesOf(mechanism, 24)) {
        expect(centres.locate(pose).all.filter(({ by }) => by === "velocities")).toEqual([]);
      }
    });

  it("lie three in a line, and where their two links move alike", () => {
    let [bend, slip] = [0, 0];
    for (const pose of poses) {
      const { all, of } = centres.locate(pose);
      const rate = largest(links.map((body) => Math.abs(pose.omega(body))));
      for (const { pair, place } of all) {
        const [a, b] = pair.map((link) => links[link]);
        const { at, towards } = place!;
        const relative = subtract(
          velocityOf(pose, a, at ?? [0, 0]),
          velocityOf(pose, b, at ?? [0, 0]),
        );
        const miss = at
          ? magnitude(relative) / (chain.size + magnitude(at))
          : Math.abs(pose.omega(a) - pose.omega(b)) + Math.abs(dot(relative, towards)) / chain.size;
        slip = Math.max(slip, miss / rate);
        for (const third of range(pair[0])) {
          const three = [place, of(third, pair[0]).place, of(third, pair[1]).place];
          bend = Math.max(
            bend,
            Math.abs(determinant(three.map((each) => triple(each!, chain.size)))),
          );
        }
      }
    }
    expect(slip).toBeLessThan(1e-7);
    expect(bend).toBeLessThan(1e-7);
  });

  it("give the solver's velocity for every moving point", () => {
    const { fixedPoints } = mechanism.motion.skeleton;
    for (const pose of poses) {
      const lines = velocitiesByCentres(centres, centres.locate(pose), pose);
      expectSolved(mechanism, pose, lines);
      const missing = mechanism.points.filter(
        ({ name }, point) =>
          !fixedPoints.has(point) && !lines.some(({ symbol }) => symbol === `v(${name})`),
      );
      expect(missing, `at ${pose.at / DEGREE}°`).toEqual([]);
    }
  });

  if (mechanism.cycle.limits)
    it("hold no false number at the driver's limits", () => {
      for (const travel of mechanism.cycle.limits!) {
        const pose = mechanism.poseAt(travel);
        const located = centres.locate(pose);
        for (const { point } of located.all) expect(point?.some(Number.isNaN)).toBeFalsy();
        for (const { found, exact } of velocitiesByCentres(centres, located, pose)) {
          expect(sizeOf(found)).toBeCloseTo(sizeOf(exact), 6);
        }
      }
    });
});

describe("the slider-crank's centres", () => {
  const engine = mechanismOf("engine");
  const centres = new InstantCentres(engine);

  it("are the books' six", () => {
    expect(centres.centres.map(({ name, kind }) => `${name} ${kind}`)).toEqual([
      "I₁₂ fixed",
      "I₁₄ fixed",
      "I₂₃ permanent",
      "I₃₄ permanent",
      "I₁₃ neither",
      "I₂₄ neither",
    ]);
  });

  it("put the rod's centre over the piston, on the crank produced", () => {
    const pose = poseAt(engine, 45);
    const located = centres.locate(pose);
    const x = 0.06 * Math.SQRT1_2 + Math.sqrt(0.2 ** 2 - 0.06 ** 2 / 2);
    expect(distance(located.of(0, 2).place!.at!, [x, x])).toBeLessThan(1e-12);
    const rod = velocitiesByCentres(centres, located, pose).find(({ symbol }) => symbol === "ω₃")!;
    expect(rod.formula).toBe("v(A) ÷ I₁₃A");
    expect(arithmeticText(rod, defaultUnits(engine.scene))).toMatch(/^1\.885\sm\/s ÷ 276\.4\smm$/);
  });

  it("send it to infinity when the crank is square to the stroke", () => {
    const located = centres.locate(poseAt(engine, 90));
    expect(located.of(0, 2).place!.towards![1]).toBeCloseTo(1, 12);
    expect(explainCentre(centres, located, located.of(0, 2))).toContain("parallel");
  });
});

it("says where Kennedy's theorem cannot find a centre", () => {
  const explained = (mechanism: Mechanism, pose: Pose): string[] => {
    const centres = new InstantCentres(mechanism);
    const located = centres.locate(pose);
    const given = located.all.filter(({ by }) => by === "velocities");
    return given.map((centre) => explainCentre(centres, located, centre));
  };
  const [fiveBar, wheels] = ["five-bar", "coupling-rod"].map((name) => mechanismOf(name));
  expect(explained(fiveBar, fiveBar.poseAt(0))).toEqual([expect.stringMatching(/I₂₅.*ratio/)]);
  expect(explained(wheels, poseAt(wheels, 0))[0]).toContain("do not cross");
});

it("starts from a ram that is pushed along a swinging guide", () => {
  const text = textOf("oscillating-cylinder").replace(
    /body: crank.*}/,
    "body: cylinder, speed: 1 m/s }",
  );
  const mechanism = new Mechanism(readScene(text));
  const centres = new InstantCentres(mechanism);
  for (const pose of posesOf(mechanism, 6)) {
    const lines = velocitiesByCentres(centres, centres.locate(pose), pose);
    expect(lines.filter(({ kind }) => kind === "angularVelocity")).toHaveLength(3);
    expectSolved(mechanism, pose, lines);
  }
});

describe("Klein's construction", () => {
  it("gives the closed forms of the slider-crank", () => {
    const engine = mechanismOf("engine");
    const sliderCrank = sliderCrankOf(engine)!;
    const [r, n, omega] = [0.06, 200 / 60, 10 * Math.PI];
    for (const degrees of range(24).map((k) => 15 * k)) {
      const pose = poseAt(engine, degrees);
      const figure = kleinFigure(sliderCrank, pose)!;
      const [v, swing, a, alpha] = kleinWorking(sliderCrank, figure, pose).map(
        ({ found }) => found,
      );
      const [sin, cos] = [Math.sin(degrees * DEGREE), Math.cos(degrees * DEGREE)];
      const root = Math.sqrt(n * n - sin * sin);
      const second = (n * n * (cos * cos - sin * sin) + sin ** 4) / root ** 3;
      expect(distance(v as Vector, [-omega * r * sin * (1 + cos / root), 0])).toBeLessThan(1e-10);
      expect(distance(a as Vector, [-(omega ** 2) * r * (cos + second), 0])).toBeLessThan(1e-9);
      expect(swing).toBeCloseTo((-omega * cos) / root, 9);
      expect(alpha).toBeCloseTo((omega ** 2 * sin * (n * n - 1)) / root ** 3, 8);

      const { C, P, M } = figure.points;
      for (const end of figure.chord!) {
        expect(distance(end, C)).toBeCloseTo(distance(M, C), 12);
        expect(dot(subtract(C, end), subtract(P, end))).toBeCloseTo(0, 12);
      }
    }
  });

  it.each(["whitworth", "toggle", "pendulum-pump"])("allows for the crank's α in %s", (name) => {
    const mechanism = mechanismOf(name);
    const sliderCrank = sliderCrankOf(mechanism)!;
    for (const pose of posesOf(mechanism, 12)) {
      const [, , a, alpha] = kleinWorking(sliderCrank, kleinFigure(sliderCrank, pose)!, pose);
      expect(distance(a.found as Vector, pose.acceleration(sliderCrank.pins[2]))).toBeLessThan(
        1e-8,
      );
      expect(alpha.found).toBeCloseTo(pose.alpha(sliderCrank.rod), 7);
    }
  });

  it("is not offered for an offset stroke, or without a slider", () => {
    expect(sliderCrankOf(mechanismOf("engine", { offset: 20 }))).toBeUndefined();
    expect(sliderCrankOf(mechanismOf("crank-rocker"))).toBeUndefined();
  });
});
