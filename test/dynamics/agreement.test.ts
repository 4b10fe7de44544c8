import { describe, expect, it } from "vitest";
import { distance, magnitude } from "../../src/math/vector";
import { Mechanism } from "../../src/mechanism/mechanism";
import { readScene } from "../../src/scene/read";
import { LINKAGE_NAMES, mechanismOf, textOf } from "../scenes/bundled";
import { driveInPlanck } from "./drive";
import { record, runOf, stateOf } from "./support";

/** Of the greatest speed in the cycle. Through a change point, planck's joints are slow to settle. */
const TOLERANCE = { usual: 0.01, changePoint: 0.02 };

/** The worst errors in any point's velocity and any link's ω, each beside the greatest of its kind. */
function disagreement(driven: Mechanism, steps: number, solver = driven): number {
  const [errors, greatest] = [
    [0, 0],
    [0, 0],
  ];
  const note = (kind: number, error: number, size: number) => {
    errors[kind] = Math.max(errors[kind], error);
    greatest[kind] = Math.max(greatest[kind], size);
  };
  for (const { travel, velocities, omegas } of driveInPlanck(driven, { steps, iterations: 200 })) {
    const exact = solver.poseAt(travel);
    solver.points.forEach((_, point) => {
      note(0, distance(velocities[point], exact.velocity(point)), magnitude(exact.velocity(point)));
    });
    for (const body of solver.linkage)
      note(1, Math.abs(omegas[body] - exact.omega(body)), Math.abs(exact.omega(body)));
  }
  return Math.max(errors[0] / greatest[0], errors[1] / greatest[1]);
}

describe("planck, driving a linkage through its cycle in 1440 steps", () => {
  it.each(LINKAGE_NAMES)("finds the solver's speeds for %s", (name) => {
    const mechanism = mechanismOf(name);
    const changes = mechanism.fourBar?.grashof === "change-point";
    const found = disagreement(mechanism, 1440);
    if (process.env.AGREEMENT) console.log(`${name}: ${(100 * found).toFixed(2)}%`);
    expect(found).toBeLessThan(changes ? TOLERANCE.changePoint : TOLERANCE.usual);
  });

  it("comes closer as its steps shorten, so what is left is its own error", () => {
    const mechanism = mechanismOf("slotted-lever");
    expect(disagreement(mechanism, 360) / disagreement(mechanism, 720)).toBeCloseTo(2, 0);
  });

  it("would notice a crank that was 3% too long", () => {
    const { value } = mechanismOf("engine").scene.params.find(({ name }) => name === "crank")!;
    const wrong = mechanismOf("engine", { crank: 1.03 * value });
    expect(disagreement(mechanismOf("engine"), 720, wrong)).toBeGreaterThan(2 * TOLERANCE.usual);
  });
});

it("shows a chain with one freedom as the solver has it for the driver's angle and rates", () => {
  const run = runOf(textOf("free-four-bar"));
  for (const shown of record(run, 1, 8, () => stateOf(run))) {
    const { angle, omega, alpha } = shown.bodies.AB;
    const driver = `{ body: AB, angle: 60, speed: ${omega} rad/s, acceleration: ${alpha} rad/s² }`;
    const text = textOf("free-four-bar").replace("free: true", `drivers: [${driver}]`);
    const exact = new Mechanism(readScene(text)).solve({ at: `${angle} rad` });
    for (const [name, point] of Object.entries(exact.points)) {
      for (const kind of ["position", "velocity", "acceleration"] as const) {
        for (const axis of [0, 1])
          expect(shown.points[name][kind][axis]).toBeCloseTo(point[kind][axis]!, 7);
      }
    }
  }
});
