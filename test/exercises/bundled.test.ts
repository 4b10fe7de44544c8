import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import topics from "../../exercises/topics.json";
import { SpaceDiagram } from "../../src/figure/question/space-diagram";
import { statementOf } from "../../src/figure/question/statement";
import { readExercise } from "../../src/grading/exercise";
import { showValue } from "../../src/grading/showing";
import { range } from "../../src/math/numbers";
import { ROOT } from "../support/paths";

const namesIn = (folder) =>
  readdirSync(`${ROOT}/${folder}`).flatMap((file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? []);

const NAMES = namesIn("exercises");
const CLASS = range(25).map((k) => `s${1000 + k}`);

it("lists every exercise under one topic", () => {
  expect(topics.flatMap(({ exercises }) => exercises).sort()).toEqual(NAMES.toSorted());
});

it("shares no name with a scene or a problem, since an iframe's address names any of them", () => {
  const others = [...namesIn("scenes"), ...namesIn("problems")];
  expect(NAMES.filter((name) => others.includes(name))).toEqual([]);
});

describe.each(NAMES)("%s", (name) => {
  const exercise = readExercise(readFileSync(`${ROOT}/exercises/${name}.yaml`, "utf8"));
  const questions = CLASS.map((student) => exercise.questionFor(student));

  it("reads with no warnings", () => {
    expect(exercise.warnings).toEqual([]);
  });

  it("gives a class many different questions, each of which can be done", () => {
    const different = new Set(questions.map(({ numbers }) => JSON.stringify([...numbers])));
    expect(different.size).toBeGreaterThan(CLASS.length / 2);
    for (const question of questions) {
      expect(question.linkage?.mechanism.warnings ?? []).toEqual([]);
      const asked = question.items.filter(({ vertex }) => !vertex);
      for (const { exact, allowance } of asked)
        expect(Math.abs(exact)).toBeGreaterThanOrEqual(3 * allowance);
      const typed = new Map(asked.map((item) => [item.name, showValue(item, item.exact)]));
      const { marks } = question.mark({ typed, drawn: {} });
      expect(marks.filter(({ item, verdict }) => !item.vertex && verdict !== "correct")).toEqual(
        [],
      );
    }
  });

  it("states every number that varies, and no answer", () => {
    for (const question of questions.slice(0, 3)) {
      const { linkage, numbers, items } = question;
      const figure = linkage && new SpaceDiagram(linkage.mechanism, { width: 480, height: 320 });
      const labels = figure?.figure().labels.flatMap(({ runs }) => runs.map(({ text }) => text));
      const stated = JSON.stringify(statementOf(question));
      for (const number of numbers.values()) {
        const inMetresOrMillimetres = `${Number(number)}|${Math.round(1000 * Number(number))}`;
        expect(stated).toMatch(new RegExp(`(?<![\\d.])(?:${inMetresOrMillimetres})(?!\\.?\\d)`));
      }
      for (const item of items)
        expect(`${stated} ${labels?.join(" ")}`).not.toContain(showValue(item, item.exact));
    }
  });
});
