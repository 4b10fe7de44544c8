import { expect } from "vitest";
import { DEGREE } from "../../../src/math/angle";
import { add, distance, heading, polar, subtract, type Vector } from "../../../src/math/vector";
import { Mechanism } from "../../../src/mechanism/mechanism";
import { readScene } from "../../../src/scene/read";

type Sections = Record<string, object>;

/** Loads a scene in metres. Later parts add to the sections of earlier ones; a list replaces. */
export function open(...parts: Sections[]): Mechanism {
  const scene: Sections = {};
  for (const [key, section] of parts.flatMap((part) => Object.entries(part))) {
    scene[key] = Array.isArray(section) ? section : { ...scene[key], ...section };
  }
  return new Mechanism(readScene(JSON.stringify({ linkwork: 1, units: "m", ...scene })));
}

export const bar = (first: string, second: string, length?: number) => ({
  points: [first, second],
  length,
});

export const turning = (body: string, angle?: number, speed = 1, acceleration = 0) => ({
  drivers: [{ body, angle, speed: `${speed} rad/s`, acceleration: `${acceleration} rad/s^2` }],
});

export const pushing = (body: string, position?: number, speed = 1) => ({
  drivers: [{ body, position, speed: `${speed} m/s` }],
});

/** The angle between sides a and b of a triangle, by the cosine rule. */
export const angleOpposite = (c: number, a: number, b: number): number =>
  Math.acos(Math.max(-1, Math.min(1, (a * a + b * b - c * c) / (2 * a * b))));

/** The point a from p and b from q, to the left (1) or right (−1) of the line from p to q. */
export const apex = (p: Vector, a: number, q: Vector, b: number, side = 1): Vector =>
  add(p, polar(a, heading(subtract(q, p)) + side * angleOpposite(b, a, distance(p, q))));

export type Lengths = readonly [frame: number, crank: number, coupler: number, rocker: number];

/** ABCD with A at the origin and D on the x axis, driven by AB at 1 rad/s from `degrees`. */
export function fourBar([frame, crank, coupler, rocker]: Lengths, degrees: number, side = 1) {
  const B = polar(crank, degrees * DEGREE);
  return {
    ground: { A: [0, 0], D: [frame, 0] },
    points: { B, C: apex(B, coupler, [frame, 0], rocker, side) },
    links: { AB: bar("A", "B", crank), BC: bar("B", "C", coupler), CD: bar("D", "C", rocker) },
    ...turning("AB", degrees),
  };
}

/** A crank OA and a rod to a piston B that runs along y = offset. */
export function sliderCrank(crank: number, rod: number, degrees: number, offset = 0) {
  const A = polar(crank, degrees * DEGREE);
  return {
    ground: { O: [0, 0] },
    points: { A, B: [A[0] + Math.sqrt(rod ** 2 - (A[1] - offset) ** 2), offset] },
    links: { crank: bar("O", "A", crank), rod: bar("A", "B", rod) },
    sliders: { piston: { point: "B", through: [0, offset] } },
    ...turning("crank", degrees),
  };
}

/** A crank OA whose pin slides in a lever that is pivoted at Q, `centres` to the left of O. */
export function slottedLever(crank: number, centres: number, degrees: number) {
  const A = polar(crank, degrees * DEGREE);
  const Q: Vector = [-centres, 0];
  return {
    ground: { O: [0, 0], Q },
    points: { A, T: add(Q, polar(5, heading(subtract(A, Q)))) },
    links: { crank: bar("O", "A", crank), lever: bar("Q", "T", 5) },
    sliders: { block: { point: "A", guide: "lever" } },
    ...turning("crank", degrees),
  };
}

/** A quantity's value, with the first driver at a value in degrees or metres. */
export const read = (mechanism: Mechanism, name: string, at?: number | string): number =>
  mechanism.quantity(name).read(mechanism.poseAt(mechanism.travelFor({ at })));

type Numbers = number | null | readonly (number | null)[];

/** Equal to within `tolerance` × the larger of 1 and the expected value. Null matches null. */
export function expectNear(actual: Numbers | undefined, expected: Numbers, tolerance = 1e-9): void {
  const wanted = [expected].flat();
  const snapped = [actual].flat().map((value, k) => {
    const goal = wanted[k];
    if (typeof value !== "number" || typeof goal !== "number") return value;
    return Math.abs(value - goal) <= tolerance * Math.max(1, Math.abs(goal)) ? goal : value;
  });
  expect(snapped, `${snapped.join()} for ${wanted.join()}`).toEqual(wanted);
}
