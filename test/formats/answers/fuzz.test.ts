import fc from "fast-check";
import { expect, it } from "vitest";
import { plainList } from "../../../src/formats/answers/plain-yaml";
import { readRoster } from "../../../src/formats/answers/roster";
import { fillGradebook, newColumn } from "../../../src/formats/gradebook/fill";
import { readGradebook } from "../../../src/formats/gradebook/read";
import { parseTree } from "../../../src/scene/parse-tree";
import { unlessRefused } from "../../../src/text/error";
import { CANVAS, drawn, marked, rightAnswerOf } from "./support";

const RUNS = { seed: 6, numRuns: 300 };

const DIAGRAM = '{"scale": "1 m/s", "vertices": {"o": [0, 0], "b": [-1, 0], "c": [-1, 0]}}';

const SAMPLES = [
  `Title;;\nstudent;v(C) [mm/s];notes\ns1;1,000;"a\nb"\ns2;;${rightAnswerOf("s2")}\n`,
  `- student: &a s1\n  v(C): 1\n  velocityDiagram: ${DIAGRAM}\n- student: *a\n`,
  `{"class": {"s1": {"v(C)": 1, "velocityDiagram": ${DIAGRAM}}, "s2": {}}}`,
  CANVAS,
];

const SCRAPS = [...'",;\t\r\n|[]{}:-# \0=\ud800é', "", "__proto__", "1e999", "null", "\n---\n"];

const damaged = (samples, scraps = SCRAPS) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...scraps)), { maxLength: 4 }),
    )
    .map(([sample, edits]) =>
      edits.reduce((text, [place, length, scrap]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + scrap + text.slice(at + Math.max(0, length - 6));
      }, sample),
    );

it("marks a damaged answers file, or refuses it", () => {
  let read = 0;
  const property = fc.property(damaged(SAMPLES), (text) => {
    unlessRefused(() => readRoster(text));
    const { results = [] } = unlessRefused(() => marked(drawn, text)) ?? {};
    read += Math.sign(results.length);
    return results.every(({ score }) => score >= 0 && score <= 1);
  });
  fc.assert(property, RUNS);
  expect(read).toBeGreaterThan(RUNS.numRuns / 4);
});

it("reads plain YAML just as the full parser does, or leaves it to that", () => {
  const sample = `- student: 007
  v(C): -1.5 m/s @ 20
  velocityDiagram:
    vertices:
      o: [0, -0.0]
      b': [1e-7, 2]
    more: { o: [0, 0], b: [-1.5, 2] }

- student: s2
  none:
`;
  const scraps = [..." \n-:0.b", "", "  ", "- ", "true", "Infinity", "\n  none: 1\n"];
  let read = 0;
  const property = fc.property(damaged([sample], scraps), (text) => {
    const tree = plainList(text.split("\n"));
    if (!tree) return;
    expect(tree).toEqual(parseTree(text));
    read++;
  });
  fc.assert(property, { ...RUNS, numRuns: 3000 });
  expect(read).toBeGreaterThan(300);
});

it("changes no other cell of a damaged gradebook, or refuses it", () => {
  const scores = [{ script: { student: { id: "ann", aliases: [] }, line: 2 }, score: 1 }];
  let filled = 0;
  const property = fc.property(damaged([CANVAS]), fc.boolean(), (text, isNew) => {
    unlessRefused(() => {
      const book = readGradebook(Buffer.from(text));
      const column = (isNew ? undefined : book.columns.at(-1)) ?? newColumn(book, "New");
      const after = readGradebook(fillGradebook(book, column, scores, 77).bytes);
      const others = ({ rows }) =>
        rows.map(({ cells }) => cells.toSpliced(column.index, 1).join("|").replace(/\|+$/, ""));
      expect(others(after)).toEqual(others(book));
      filled++;
    });
  });
  fc.assert(property, RUNS);
  expect(filled).toBeGreaterThan(RUNS.numRuns / 4);
});
