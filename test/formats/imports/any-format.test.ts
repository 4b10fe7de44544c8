import { expect, test } from "vitest";
import { importScene } from "../../../src/formats/imports";
import { SCENE_NAMES, textOf } from "../../scenes/bundled";
import { bar, mec2, PMKS_FOUR_BAR, SAMPLES } from "./samples";
import { expectNear, refusal, RPM, solved } from "./support";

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
