import { createHash } from "node:crypto";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readProgress, writeProgress } from "../../src/elements/scorm/progress";
import { findSubmission, writeSubmission } from "../../src/formats/answer-string";

/** Text that deflate cannot shorten. */
const noise = (length: number): string =>
  createHash("shake256", { outputLength: length }).digest("base64").slice(0, length);

function progress(index: number, typed: number, working: number) {
  const exercise = index.toString(16).padStart(8, "0");
  const value = writeSubmission({
    exercise,
    student: "s1",
    numbers: new Map(),
    answer: { typed: new Map([["v(C)", noise(typed)]]), drawn: {} },
    working: noise(typed + working).slice(typed),
  });
  return { exercise, score: 0.25, value };
}

const resumed = (all) => readProgress(writeProgress(all, "browser1").text);

describe("a learner's progress", () => {
  it("comes back whole when there is room", () => {
    const all = [progress(0, 50, 500), { ...progress(1, 50, 500), score: undefined }];
    expect(resumed(all)).toEqual(all);
  });

  it("gives up the older construction lines before any answer", () => {
    const all = [0, 1, 2].map((index) => progress(index, 300, 1500));
    const kept = resumed(all).map(({ value }) => findSubmission(value)!);
    expect(kept.map(({ working }) => working !== undefined)).toEqual([true, false, false]);
    expect(kept.map(({ answer }) => answer.typed.get("v(C)"))).toEqual(Array(3).fill(noise(300)));
    expect(writeProgress(all, "browser1").lacksAnswers).toBe(false);
  });

  it("gives up the older answers last, and says so", () => {
    const all = [0, 1, 2].map((index) => progress(index, 1500, 0));
    expect(resumed(all).map(({ value }) => value !== "")).toEqual([true, true, false]);
    expect(writeProgress(all, "browser1").lacksAnswers).toBe(true);
  });

  it("always fits 4,096 characters, with every score", () => {
    const sizes = fc.array(fc.tuple(fc.integer({ min: 1, max: 1500 }), fc.nat(2500)));
    fc.assert(
      fc.property(sizes, (each) => {
        const all = each.map(([typed, working], index) => progress(index, typed, working));
        expect(writeProgress(all, "browser1").text.length).toBeLessThanOrEqual(4096);
        expect(resumed(all).map(({ score }) => score)).toEqual(all.map(() => 0.25));
      }),
      { numRuns: 30 },
    );
  });

  it("keeps the score of an answer that a host has cut short, and ignores other data", () => {
    const { text } = writeProgress([progress(0, 50, 500)], "browser1");
    expect(readProgress(text.slice(0, 255))).toEqual([
      { exercise: "00000000", score: 0.25, value: "" },
    ]);
    expect(readProgress('{"page":3}')).toEqual([]);
  });
});
