import { describe, expect, it } from "vitest";
import { textOf } from "../scenes/bundled";
import { free, G, modelOf, periodOf, record, runOf, stateOf } from "./support";

const { PI, sqrt, sin, cos, exp } = Math;

const expectWithin = (found: number, exact: number, share: number) =>
  expect(Math.abs(found / exact - 1)).toBeLessThan(share);

/** A bar 300 mm long on a pivot, let go at an angle from hanging. */
const bar = (swing: number, keys = "", top = "") =>
  free(`${top}
ground: { O: [0, 0] }
points: { A: [${300 * sin(swing)}, ${-300 * cos(swing)}] }
links: { OA: { points: [O, A], length: 300, ${keys} } }`);

/** The arithmetic-geometric mean, by which a pendulum's period grows with its swing. */
const agm = (a: number, b: number): number =>
  Math.abs(a - b) < 1e-14 ? a : agm((a + b) / 2, sqrt(a * b));

describe("a pendulum", () => {
  it.each([0.1, 1, 2.5])("swinging %f rad has the period of a slender bar", (swing) => {
    const run = runOf(bar(swing));
    const angles = record(run, 5, 500, () => run.pose.at);
    const small = 2 * PI * sqrt((2 * 0.3) / (3 * G));
    expectWithin(periodOf(angles, -PI / 2, 5), small / agm(1, cos(swing / 2)), 0.001);
  });

  it("takes its mass, centre and inertia from the file", () => {
    const run = runOf(bar(0.02, "mass: 2 kg, centre: A, inertia: 0.05 kg m²"));
    const angles = record(run, 4, 400, () => run.pose.at);
    const exact = 2 * PI * sqrt((0.05 + 2 * 0.3 ** 2) / (2 * G * 0.3));
    expectWithin(periodOf(angles, -PI / 2, 4), exact, 0.001);
  });

  it("let go level starts with α = 3g / 2l, and passes the bottom with ω² = 3g / l", () => {
    const run = runOf(bar(PI / 2));
    expectWithin(run.pose.alpha(1), (-1.5 * G) / 0.3, 0.001);
    const speeds = record(run, 0.4, 400, () => -run.pose.omega(1));
    expectWithin(Math.max(...speeds), sqrt((3 * G) / 0.3), 0.001);
  });

  it("comes to rest under damping, and then takes no more steps", () => {
    const run = runOf(bar(0.5, "", "damping: 6 per s"));
    record(run, 8, 200, () => undefined);
    expect(run.resting).toBe(true);
    expect(run.time).toBeLessThan(7);
    expect(run.pose.at).toBeCloseTo(-PI / 2, 3);
  });
});

describe("with no gravity", () => {
  const level = (keys: string, top = "") => runOf(bar(PI / 2, keys, `gravity: 0 m/s²\n${top}`));

  it("a motor against a load gives α = (T − load) / I", () => {
    const run = level("mass: 1 kg, motor: 0.5 N m cw, load: 0.2 N m");
    record(run, 0.5, 25, () => undefined);
    expectWithin(run.pose.omega(1), (-0.3 / 0.03) * 0.5, 0.002);
  });

  it("a dashpot lets a motor reach T / c", () => {
    const run = level("mass: 1 kg, motor: 1 N m ccw, damping: 0.2 N m s/rad");
    record(run, 0.3, 30, () => undefined);
    expectWithin(run.pose.omega(1), 5 * (1 - exp((-0.2 / 0.03) * 0.3)), 0.005);
  });

  it("damping takes a driver's speed away as exp(−ct)", () => {
    const run = level(
      "",
      "damping: 2 per s\ndrivers: [{ body: OA, angle: 0, speed: 10 rad/s ccw }]",
    );
    record(run, 1, 50, () => undefined);
    expectWithin(run.pose.omega(1), 10 * exp(-2), 0.005);
  });

  it("a block on a spring has the period 2π √(m / k)", () => {
    const run = runOf(
      free(`gravity: 0 m/s²
ground: { O: [0, 0] }
points: { A: [230, 0] }
sliders: { block: { point: A, mass: 0.5 kg } }
springs: { coil: { between: [O, A], stiffness: 200 N/m, length: 200 } }`),
    );
    const places = record(run, 1.5, 600, () => stateOf(run).points.A.position[0]);
    expectWithin(periodOf(places, 0.2, 1.5), 2 * PI * sqrt(0.5 / 200), 0.001);
    expect(Math.min(...places)).toBeCloseTo(0.17, 4);
  });

  it("a motor on a pinion meets the inertia I₁ + I₂ / n²", () => {
    const run = runOf(
      free(`gears:
  pinion: { teeth: 20, inertia: 0.01 kg m², motor: 1 N m ccw }
  wheel: { teeth: 60, inertia: 0.18 kg m² }
meshes: [[pinion, wheel]]
drivers: [{ body: pinion, speed: 0 rpm }]`),
    );
    record(run, 0.3, 15, () => undefined);
    const { pinion, wheel } = stateOf(run).bodies;
    expectWithin(pinion.omega!, 0.3 / (0.01 + 0.18 / 9), 0.002);
    expectWithin(wheel.omega!, -pinion.omega! / 3, 1e-9);
  });
});

it.each(["free-four-bar", "snap-toggle"])("%s keeps its energy for 10 s when undamped", (name) => {
  const run = runOf(textOf(name).replace(/^damping:.*$/m, ""));
  const total = ({ kinetic, gravitational, elastic }) => kinetic + gravitational + elastic;
  const start = total(run.energy);
  const energies = record(run, 10, 500, () => run.energy);
  const drift = Math.max(...energies.map((each) => Math.abs(total(each) - start)));
  expect(drift / Math.max(...energies.map(({ kinetic }) => kinetic))).toBeLessThan(0.005);
});

it("gives a wheel's mass to its rim, and a bar's evenly to its length", () => {
  const [rod] = modelOf(bar(0, "mass: 3 kg")).masses;
  expect(rod.centre[0]).toBeCloseTo(0.15, 12);
  expect(rod.inertia).toBeCloseTo((3 * 0.3 ** 2) / 12, 12);
  const [wheel] = modelOf(bar(0, "mass: 3 kg, shape: wheel")).masses;
  expect(wheel.centre).toEqual([0, 0]);
  expectWithin(wheel.inertia, 3 * 0.3 ** 2, 0.05);
});
