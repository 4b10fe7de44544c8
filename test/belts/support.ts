import { readFileSync } from "node:fs";
import type { BeltPath, BeltRun } from "../../src/belts/belt";
import { layBelts } from "../../src/belts/lay";
import { runBelt } from "../../src/belts/run";
import type { Vector } from "../../src/math/vector";
import { Mechanism } from "../../src/mechanism/mechanism";
import { readScene } from "../../src/scene/read";
import { LinkworkError } from "../../src/text/error";

export const RPM = Math.PI / 30;

export const SEEDED = { seed: 1873, numRuns: 150 };

type Keys = Record<string, unknown>;

/** A scene with one belt, named "b". Its pulleys start on line 3, and the belt follows them. */
export function sceneText(pulleys: Record<string, Keys>, belt: Keys): string {
  const entries = Object.entries(pulleys).map(
    ([name, keys]) => `  ${name}: ${JSON.stringify(keys)}`,
  );
  const whole = { over: Object.keys(pulleys), ...belt };
  return ["linkwork: 1", "pulleys:", ...entries, "belts:", `  b: ${JSON.stringify(whole)}`].join(
    "\n",
  );
}

export function lay(pulleys: Record<string, Keys>, belt: Keys = {}): BeltPath {
  const scene = readScene(sceneText(pulleys, belt));
  return layBelts(
    scene,
    (name) => scene.pulleys.find((each) => each.name === name)!.at as Vector,
  )[0];
}

export const run = (
  path: BeltPath,
  driver: string,
  omega: number,
  loads: Record<string, number> = {},
): BeltRun => runBelt(path, { driver, omega, loads: new Map(Object.entries(loads)) });

export function refusal(work: () => unknown): LinkworkError {
  try {
    work();
  } catch (error) {
    if (error instanceof LinkworkError) return error;
    throw error;
  }
  throw new Error("It was not refused.");
}

export const bundled = (name: string, set: Record<string, number> = {}): Mechanism =>
  new Mechanism(
    readScene(readFileSync(new URL(`../../scenes/${name}.yaml`, import.meta.url), "utf8"), { set }),
  );

/** The drive of the worked example of creep: EA = 120 kN and m = 1.2 kg/m. */
export const PUMP_PULLEYS = {
  motor: { at: [0, 0], diameter: 300, friction: 0.25 },
  pump: { at: [1000, 0], diameter: 600, friction: 0.2 },
};

export const PUMP_BELT = {
  width: 240,
  thickness: 5,
  density: "1000 kg/m3",
  modulus: "100 MPa",
  initialTension: "2 kN",
};
