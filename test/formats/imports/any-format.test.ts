import fc from "fast-check";
import { expect, test } from "vitest";
import { importScene } from "../../../src/formats/imports";
import { Mechanism } from "../../../src/mechanism/mechanism";
import { readScene } from "../../../src/scene/read";
import { LinkworkError } from "../../../src/text/error";
import { SCENE_NAMES, textOf } from "../../scenes/bundled";
import { bar, joint, link, mec2, PMKS_FOUR_BAR, pmksPlus, SAMPLES } from "./samples";
import { expectNear, refusal, RPM, solved } from "./support";

const RUNS = { seed: 8, numRuns: 250 };

function unlessClearlyRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LinkworkError)) throw error;
    expect(error.message).not.toMatch(/undefined|NaN|\[object/);
    return undefined;
  }
}

/** It must be refused, or give a scene that reads. Gives whether that can be solved too. */
function expectSound(file: string): boolean {
  const imported = unlessClearlyRefused(() => importScene(file));
  if (!imported) return false;
  const scene = readScene(imported.text);
  return unlessClearlyRefused(() => new Mechanism(scene).solve()) !== undefined;
}

test("Linkwork's own files, and other text, are not taken for imports", () => {
  const others = [
    "",
    "Dear class,\nsee you at 10",
    "name,mark\nR,1",
    '{"a": 1}',
    "links:\n  a: {}",
  ];
  for (const text of [...SCENE_NAMES.map(textOf), ...others])
    expect(importScene(text)).toBeUndefined();
});

test("a byte-order mark, Windows line ends, blank lines and a fence change nothing", () => {
  for (const file of SAMPLES) {
    const saved = ["\ufeff", "```json", ...file.split("\n"), "```", "", ""].join("\r\n");
    expect(importScene(saved)!.text).toBe(importScene(file)!.text);
  }
});

test.each(["__proto__", "null", "1.10", "a: #b", "<b>\nc", "ground"])(
  "a link may be named %j",
  (id) => {
    const crank = bar(id, "A", "B", { ori: { type: "drive", Dw: 10 * RPM } });
    const { points } = solved(mec2({ A: [0, 0, true], B: [100, 0] }, [crank], { id }));
    expectNear(points.B.velocity, [0, 10 * RPM]);
  },
);

test("the limits are refused by name", () => {
  const rows = Array.from({ length: 501 }, (_, i) => `link${i},R,${i},0`);
  expect(refusal(rows.join("\n"))).toMatch(/^501: .*limit of 500 bodies/);
  expect(refusal(PMKS_FOUR_BAR.padEnd(1_100_000))).toContain("limit of 1 MB");
  expect(refusal(`M[${"J[".repeat(50_000)}`)).toContain("Check its brackets");
});

test("a damaged file gives a scene or a refusal", () => {
  const piece = fc.oneof(
    fc.constantFrom(...'[]{},|.\n-0P"#%'.split(""), "", "RP", "1e999", "null", "ground", "ref"),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const cuts = fc.array(fc.tuple(fc.nat(), fc.nat(6), piece), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...SAMPLES), cuts, (sample, edits) => {
      let file = sample;
      for (const [place, length, inserted] of edits) {
        const at = place % file.length;
        file = file.slice(0, at) + inserted + file.slice(at + length);
      }
      expectSound(file);
    }),
    RUNS,
  );
});

test("joints of any kind between any links give a scene or a refusal", () => {
  const place = fc.integer({ min: -3, max: 3 });
  const name = fc.constantFrom("ground", "a", "b", "c");
  const row = fc
    .tuple(name, name, fc.constantFrom("R", "R", "R", "P", "RP"), place, place, fc.nat(179))
    .map((words) => words.join(","));
  const pmks = fc.array(row, { maxLength: 4 }).map((rows) => ["0,a,R,0,0", ...rows].join("|"));

  const slot = fc.constantFrom([], [], [], ["AB", "A", "B"], ["CD", "C", "D"]);
  const joints = fc.array(fc.tuple(place, place, fc.nat(15), slot), { minLength: 4, maxLength: 4 });
  const plus = fc.tuple(joints, fc.subarray(["AB", "BC", "CD", "ABD"])).map(([each, ids]) =>
    pmksPlus(
      each.map(([x, y, flags, more], i) => joint("ABCD"[i], x, y, flags, 0, ...more)),
      ids.map((id) => link(id)),
    ),
  );

  const type = fc.constantFrom("const", "const", "free", "drive");
  const rule = fc.record({ type, w0: place, r0: place }, { requiredKeys: ["type"] });
  const follows = fc.constantFrom({}, { type: "const", ref: "0" }, { type: "const", ref: "1" });
  const ends = fc.shuffledSubarray([..."ABCD"], { minLength: 2, maxLength: 2 });
  const mec = fc.array(fc.tuple(ends, rule, fc.oneof(rule, follows)), { maxLength: 4 }).map((all) =>
    mec2(
      { A: [0, 0, true], B: [0, 1], C: [4, 4], D: [4, 0, true] },
      all.map(([[p1, p2], len, ori], i) => ({ id: i, p1, p2, len, ori })),
    ),
  );

  const files = fc.sample(fc.oneof(pmks, plus, mec), { ...RUNS, numRuns: 450 });
  expect(files.filter(expectSound).length).toBeGreaterThan(15);
});
