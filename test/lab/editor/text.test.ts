import { expect, test } from "vitest";
import { writeShareLink } from "../../../src/formats/share-link";
import { EMPTY_SHEET } from "../../../src/lab/editor/desk";
import { faultIn } from "../../../src/lab/editor/faults";
import { incoming } from "../../../src/lab/opening/incoming";
import { retitled, titleOf } from "../../../src/lab/editor/title";
import { PMKS_SLIDER_CRANK } from "../../formats/imports/samples";
import { SCENE_NAMES, textOf } from "../../scenes/bundled";

const UNDRIVEN = `linkwork: 1 # mine
ground: { A: [0, 0] }
points: { B: [10, 0] }
links:
  crank: { points: [A, B] }
`;

test("a fault is an error if the text does not read, and a warning if it only does not move", () => {
  expect(faultIn(UNDRIVEN.replace("A, B", "A, Z"))).toMatchObject({ line: 5, severity: "error" });
  expect(faultIn(UNDRIVEN)).toMatchObject({ severity: "warning" });
  for (const text of [EMPTY_SHEET, `${UNDRIVEN}free: true`, ...SCENE_NAMES.map(textOf)])
    expect(faultIn(text)).toBeUndefined();
});

test.each(["Watt's: #1", "1.10", "true", "two words "])(
  "the title %j is kept as typed",
  (title) => {
    const text = retitled(UNDRIVEN, title);
    expect([titleOf(text), retitled(text, "")]).toEqual([title, UNDRIVEN]);
  },
);

test("a text that does not read has no title to change", () => {
  expect(["", "- a", "a: [", UNDRIVEN].map(titleOf)).toEqual([undefined, undefined, undefined, ""]);
});

test("scenes come in as they are, even unsound, and links as what they hold", () => {
  for (const text of [UNDRIVEN, "links:\n  a: ["]) expect(incoming(text)).toEqual({ text });
  const link = ` file:///linkwork.html${writeShareLink({ text: UNDRIVEN })}\n`;
  expect(incoming(link).text).toBe(UNDRIVEN);
  expect(incoming(PMKS_SLIDER_CRANK).notice?.heading).toBe("Imported from PMKS.");
  expect(() => incoming("name,mark\nA,1")).toThrow("this is not a mechanism");
});
