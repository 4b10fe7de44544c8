import type { Train } from "../../src/gears/train";
import { LinkworkError, load } from "../../src/index";
import { Mechanism } from "../../src/mechanism/mechanism";
import { readScene } from "../../src/scene/read";

export const RPM = Math.PI / 30;

export const MM = 1e-3;

/** A scene from its sections, as an object or as lines of YAML. */
export const sceneOf = (sections: object | string): string =>
  typeof sections === "string"
    ? `linkwork: 1${sections.replace(/\n {4,6}(?=\S)/g, "\n")}`
    : JSON.stringify({ linkwork: 1, ...sections });

export const mechanismOf = (sections: object | string): Mechanism =>
  new Mechanism(readScene(sceneOf(sections)));

export const trainOf = (sections: object | string): Train => mechanismOf(sections).train;

/** Every body's speed in rpm, counter-clockwise positive. */
export function speedsOf(sections: object | string): Record<string, number> {
  const { bodies } = load(sceneOf(sections)).solve();
  return Object.fromEntries(
    Object.entries(bodies).map(([name, { omega }]) => [name, omega! / RPM]),
  );
}

export function refusalOf(sections: object | string): LinkworkError {
  try {
    load(sceneOf(sections));
  } catch (error) {
    if (error instanceof LinkworkError) return error;
    throw error;
  }
  throw new Error("The scene was accepted.");
}

export const drive = (body: string, rpm: number): object => ({ body, speed: `${rpm} rpm` });

/** Meshes written as "A-B C-D". */
export const meshes = (pairs: string): string[][] =>
  pairs.split(" ").map((pair) => pair.split("-"));

/** A sun that drives an arm through planets and a held ring. */
export const planetary = (sun: number, planet: number, ring?: number, count = 1): object => ({
  gears: {
    sun: { teeth: sun, module: 3 },
    planet: { teeth: planet, carrier: "arm", count },
    ring: { teeth: ring, internal: true, coaxial: "sun", keyed: "ground" },
  },
  arms: { arm: { coaxial: "sun" } },
  meshes: meshes("sun-planet planet-ring"),
  drivers: [drive("sun", 500)],
});

export const DIFFERENTIAL = {
  gears: {
    left: { teeth: 16, kind: "bevel", module: 4 },
    right: { teeth: 16, kind: "bevel", coaxial: "left", side: "far" },
    spider: { teeth: 10, kind: "bevel", carrier: "cage", count: 2 },
  },
  arms: { cage: { coaxial: "left" } },
  meshes: meshes("left-spider right-spider"),
  drivers: [drive("cage", 100), drive("left", 80)],
};

export const TWO_INPUTS = {
  gears: {
    sun: { teeth: 30, module: 2 },
    outer: { teeth: 40, carrier: "arm" },
    inner: { teeth: 20, keyed: "outer" },
    ring: { teeth: 90, internal: true, coaxial: "sun" },
  },
  arms: { arm: { coaxial: "sun" } },
  meshes: meshes("sun-outer inner-ring"),
  drivers: [drive("sun", -300), drive("arm", 150)],
};

export const COMPOUND = {
  gears: {
    A: { teeth: 20 },
    B: { teeth: 50 },
    C: { teeth: 25, keyed: "B" },
    D: { teeth: 75 },
    E: { teeth: 25, keyed: "D" },
    F: { teeth: 65 },
  },
  meshes: meshes("A-B C-D E-F"),
  drivers: [drive("A", -950)],
};

export const WORM_AND_RACK = {
  ground: { O: [0, 0] },
  points: { R: [0, -40] },
  sliders: { table: { point: "R", through: [0, -40], load: "3 kN" } },
  gears: {
    worm: { teeth: 2, kind: "worm", module: 3 },
    wheel: { teeth: 40, at: "O" },
    pinion: { teeth: 20, module: 4, keyed: "wheel" },
    rack: { teeth: 30, kind: "rack", keyed: "table" },
  },
  meshes: meshes("worm-wheel pinion-rack"),
  drivers: [drive("worm", -1440)],
};
