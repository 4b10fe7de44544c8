import { expect, it } from "vitest";
import { BUNDLED_SCENES } from "../../src/elements/bundled";
import { readExperiment } from "../../src/formats/experiments/read";
import { runsFree } from "../../src/formats/file-kind";
import { isExercise, readExercise } from "../../src/grading/exercise";
import { load } from "../../src/index";
import { sizeOf } from "../../src/units/units";
import { runOf } from "../dynamics/support";
import { BLOCKS, blocksIn, FILES, SPANS, type Block } from "./pages";
import { roundsTo } from "./quoted";

/** `v(C) = 0.38 m/s`, `omega(CD) = 4.8 rad/s cw` or `d1 = 600 mm`. */
const QUOTED_VALUE = /^(\S+) = (-?[\d.]+) ?(.*?)( c?cw)?$/;

/** A block that is another program's file, or a class's answers. A command must open it. */
const isData = ({ language, file, text }: Block): boolean =>
  ["csv", "json", "text"].includes(language) ||
  (language === "yaml" && file !== undefined && !/^linkwork:/m.test(text));

function valueIn(text: string, name: string): number {
  const loaded = load(text);
  // The first frame of a full turn is the file's pose.
  return loaded.solve().values?.[name] ?? loaded.sweep({ steps: 1 }).column(name)[0];
}

function open(text: string): void {
  if (/^procedure:/m.test(text)) {
    const { apparatus, columns, plan } = readExperiment(text, BUNDLED_SCENES);
    for (const row of plan) expect(apparatus.measure(columns, row)).not.toContain(undefined);
  } else if (runsFree(text)) {
    const run = runOf(text);
    run.advance(0.1);
    expect(run).toMatchObject({ torn: false, time: expect.closeTo(0.1) });
  } else {
    if (isExercise(text)) expect(readExercise(text).warnings).toEqual([]);
    expect(load(text).solve().warnings ?? []).toEqual([]);
  }
}

it.each(blocksIn("yaml").filter((block) => !isData(block)))(
  "solves the file at $where, to the values quoted after it",
  ({ text, quoted }) => {
    const whole = /^linkwork:/m.test(text) ? text : `linkwork: 1\n${text}`;
    open(whole);
    for (const span of quoted) {
      const [, name, number, unit, sense] = QUOTED_VALUE.exec(span) ?? [];
      if (name === undefined) continue;
      const value = (valueIn(whole, name) / (unit ? sizeOf(unit) : 1)) * (sense === " cw" ? -1 : 1);
      expect(roundsTo(value, number), `${span}, but it is ${value}`).toBe(true);
    }
  },
);

it.each(BLOCKS.filter(isData))("has a command that opens the data at $where", ({ file }) => {
  const commands = [...blocksIn("sh", "console"), ...SPANS]
    .flatMap(({ text }) => text.split("\n"))
    .filter((line) => /^(\$ |npx )?linkwork /.test(line));
  expect(commands.flatMap((line) => line.split(" "))).toContain(file);
});

it("gives each file a name of its own", () => {
  const names = FILES.map(({ file }) => file);
  expect(names).toEqual([...new Set(names)]);
});

it("has no block in a language that nothing runs", () => {
  const run = new Set([
    ...blocksIn("yaml", "csv", "json", "text"), // here
    ...blocksIn("sh", "console"), // commands.test.ts
    ...blocksIn("js", "ts", "python"), // programs.test.ts
    ...blocksIn("html", "md", "jsx"), // test/browser/manual.test.ts
  ]);
  expect(BLOCKS.filter((block) => !run.has(block)).map(({ where }) => where)).toEqual([]);
});
