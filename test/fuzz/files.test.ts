import fc from "fast-check";
import { expect, it } from "vitest";
import { drawSheet } from "../../src/figure/sheet";
import { readExperiment } from "../../src/formats/experiments/read";
import { importScene } from "../../src/formats/imports";
import { Mechanism } from "../../src/mechanism/mechanism";
import { readScene } from "../../src/scene/read";
import { decodeText } from "../../src/text/decode";
import { LinkworkError } from "../../src/text/error";
import { ENGINE } from "../cli/scenes";
import { SAMPLES } from "../formats/imports/samples";
import { ALL_NAMES, textOf } from "../scenes/bundled";
import { fuzz, soundData, soundText, unlessClearlyRefused } from "./support/campaign";
import { damaged, filesIn, swollen } from "./support/damage";
import { problems, scenes } from "./support/files";
import { foreignFiles } from "./support/foreign-files";
import { useFile } from "./support/uses";

const bundled = (folder: string) => fc.constantFrom(...filesIn(folder));

const FILES = { accepted: 0.1, examine: useFile };

fuzz("generated scenes", { ...FILES, inputs: scenes, count: 30 });
fuzz("damaged scenes", { ...FILES, inputs: damaged(bundled("scenes")), count: 30 });
fuzz("generated problems", { ...FILES, inputs: problems, count: 30 });
fuzz("damaged problems", { ...FILES, inputs: damaged(bundled("problems")), count: 30 });
fuzz("damaged exercises", { ...FILES, inputs: damaged(bundled("exercises")), count: 60 });

fuzz("scenes that are only read, whose refusals must have a line", {
  inputs: damaged(bundled("scenes")),
  count: 150,
  accepted: 0.1,
  examine(text) {
    try {
      return readScene(text);
    } catch (error) {
      if (error instanceof LinkworkError) expect(error.line, error.message).toBeGreaterThan(0);
      throw error;
    }
  },
});

fuzz("swollen files", {
  ...FILES,
  inputs: swollen(fc.oneof(...["scenes", "problems", "exercises"].map(bundled)), 100_000),
  count: 4,
  accepted: 0,
});

it.each([
  [
    "a held arm of a huge train",
    `gears:
  sun: { teeth: 24, module: 1e12 }
  planet: { teeth: 30, carrier: arm, count: 3 }
arms: { arm: { coaxial: sun, keyed: ground } }
meshes: [[sun, planet]]
drivers: [{ body: sun, speed: 1 rpm }]`,
  ],
  [
    "a belt with next to no friction",
    `pulleys: { a: { at: [0, 0], diameter: 60 }, b: { at: [500, 0], diameter: 60 } }
belts:
  flat: { over: [a, b], width: 9, thickness: 7, modulus: 82 MPa, initialTension: 9 N, friction: 1e-300 }
drivers: [{ body: a, speed: 1 rpm }]`,
  ],
  [
    "a crank with next to no speed",
    `ground: { A: [0, 0] }
points: { B: [20, 0] }
links: { crank: { points: [A, B] } }
drivers: [{ body: crank, speed: 2e-320 rpm }]`,
  ],
])("%s, which a long run found, is drawn", (_, text) => {
  const mechanism = new Mechanism(readScene(`linkwork: 1\n${text}`));
  soundText(drawSheet(mechanism, mechanism.poseAt(0), { show: ["creep", "velocity"] }));
});

const encoded = fc
  .tuple(damaged(fc.constant(ENGINE)), fc.constantFrom("utf8", "utf16le", "latin1"), fc.nat(1))
  .map(([text, encoding, lost]) => Buffer.from(text, encoding).subarray(lost));

fuzz("bytes", {
  inputs: fc.oneof(encoded, encoded, fc.uint8Array()),
  count: 50,
  accepted: 0.3,
  examine(bytes) {
    const text = decodeText(bytes);
    unlessClearlyRefused(() => useFile(text));
  },
});

const SCENES = new Map(ALL_NAMES.map((name) => [name, textOf(name)]));

fuzz("damaged lab sheets", {
  inputs: damaged(bundled("experiments")),
  count: 100,
  accepted: 0.1,
  examine: (text) => soundData(readExperiment(text, SCENES).plan),
});

function useImport(text: string): boolean {
  const imported = importScene(text);
  if (!imported) return false;
  soundText(imported.text);
  unlessClearlyRefused(() => useFile(imported.text));
  return true;
}

const IMPORTS = { accepted: 0.1, examine: useImport };
const samples = fc.constantFrom(...SAMPLES);

fuzz("generated imports", { ...IMPORTS, inputs: foreignFiles, count: 50 });
fuzz("damaged imports", { ...IMPORTS, inputs: damaged(samples), count: 50 });
fuzz("swollen imports", { ...IMPORTS, inputs: swollen(samples, 100_000), count: 6, accepted: 0 });
