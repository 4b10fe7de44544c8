import fc from "fast-check";
import { expect, test } from "vitest";
import { cross, dot, polar, subtract, type Vector } from "../../../src/math/vector";
import { LinkworkError } from "../../../src/text/error";
import { RPM, solved } from "./support";

// However an import rearranges links into sliders and blocks, the motion must obey the file's joints.

const CHAINS = [
  ["a b", "b c", "c ground"],
  ["a b", "b c", "c ground", "b d", "d e", "e ground"],
  ["a b", "b c", "c ground", "c d", "d e", "e a"],
];

const coordinate = fc.integer({ min: -50, max: 50 });

const rowOf = (pair: string) =>
  fc.record({
    links: fc.shuffledSubarray(pair.split(" "), { minLength: 2 }),
    type: fc.constantFrom("R", "R", "R", "P"),
    at: fc.tuple(coordinate, coordinate),
    degrees: fc.integer({ min: -180, max: 180 }),
  });

/** Every link has a traced point, from which its motion at any place follows. */
const TRACED = { a: [61, 3], b: [-7, 62], c: [-63, 11], d: [13, -64], e: [65, 66] };

test("random chains of pins and slides start as drawn, and move as their joints allow", () => {
  const chains = fc.constantFrom(...CHAINS).chain((pairs) => fc.tuple(...pairs.map(rowOf)));
  let checked = 0;
  for (const rows of fc.sample(chains, { seed: 8, numRuns: 60 })) {
    const names = Object.keys(TRACED).filter((name) =>
      rows.some(({ links }) => links.includes(name)),
    );
    const file = [
      ...names.map((name) => `${name},R,${TRACED[name]}`),
      "ground,a,R,0,0",
      ...rows.map(({ links, type, at, degrees }) => `${links},${type},${at},${degrees}`),
    ].join("|");
    let state;
    try {
      state = solved(file);
    } catch (error) {
      if (error instanceof LinkworkError) continue;
      throw error;
    }
    if (state.status !== "ok") continue;
    checked++;

    const { points, bodies } = state;
    const omega = (link: string): number => (link === "ground" ? 0 : bodies[link].omega);
    const traced = (link: string) => points["ABCDE"[names.indexOf(link)]];
    const velocity = (link: string, at: Vector): Vector => {
      if (link === "ground") return [0, 0];
      const [x, y] = subtract(at, TRACED[link]);
      const [vx, vy] = traced(link).velocity;
      return [1000 * vx - omega(link) * y, 1000 * vy + omega(link) * x];
    };
    const residuals = [
      omega("a") - 10 * RPM,
      ...velocity("a", [0, 0]),
      ...names.flatMap((name) => traced(name).position.map((x, i) => 1000 * x - TRACED[name][i])),
      ...rows.flatMap(({ links: [one, other], type, at, degrees }) => {
        const slip = subtract(velocity(one, at), velocity(other, at));
        const along = polar(1, (degrees * Math.PI) / 180);
        return [cross(along, slip), type === "P" ? omega(one) - omega(other) : dot(along, slip)];
      }),
    ];
    expect(Math.max(...residuals.map(Math.abs)), file).toBeLessThan(1e-5);
  }
  expect(checked).toBeGreaterThan(30);
});
