import { expect, it } from "vitest";
import { entryOf } from "../../src/formats/pack/entry";
import { packedPage } from "../../src/formats/pack/page";
import { exerciseInPage } from "../../src/formats/pack/unpack";
import { FOUR_BAR } from "../grading/support";

const EXERCISE = `${FOUR_BAR.trim()}\nexercise: { ask: [v(C)] }\n`;

const pageOf = (...texts) =>
  packedPage(
    { entries: texts.map((text) => entryOf({ text, mode: "test" })) },
    { script: "", licences: "" },
  );

it.each([EXERCISE, `# </script> & "100%"\n${EXERCISE}`])(
  "finds a page's exercise again",
  (text) => {
    expect(exerciseInPage(pageOf(FOUR_BAR, text))).toBe(text);
  },
);

it("does not guess which exercise is meant", () => {
  expect(() => exerciseInPage(pageOf(FOUR_BAR))).toThrow("no exercise");
  expect(() => exerciseInPage(pageOf(EXERCISE, EXERCISE))).toThrow("2 exercises");
});
