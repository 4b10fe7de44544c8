import fc from "fast-check";
import { expect } from "vitest";
import { stringify } from "yaml";
import { plainList } from "../../src/formats/answers/plain-yaml";
import { readRoster } from "../../src/formats/answers/roster";
import { csvRow } from "../../src/formats/csv";
import { fillGradebook, newColumn } from "../../src/formats/gradebook/fill";
import { readGradebook } from "../../src/formats/gradebook/read";
import { readExercise } from "../../src/grading/exercise";
import { parseTree } from "../../src/scene/parse-tree";
import { CANVAS, drawn, ENGINE, rightAnswerOf } from "../formats/answers/support";
import { fuzz, soundData } from "./support/campaign";
import { damaged, edgeNumber, oneOf, swollen } from "./support/damage";
import { measure } from "./support/quantities";
import { useAnswers } from "./support/uses";

const DIAGRAM = '{"scale": "1 m/s", "vertices": {"o": [0, 0], "b": [-1, 0], "c": [-1, 0]}}';

const answerFiles = fc.constantFrom(
  `Title;;\nstudent;v(C) [mm/s];notes\ns1;1,000;"a\nb"\ns2;;${rightAnswerOf("s2")}\n`,
  `Name,Email,What is v(C) in m/s?,velocityDiagram\n${csvRow(["Ann", "a@b.c", "1 @ 180", DIAGRAM])}`,
  `- student: &a s1\n  v(C): 1\n  velocityDiagram: ${DIAGRAM}\n- student: *a\n`,
  `{"class": {"s1": {"v(C)": 1, "velocityDiagram": ${DIAGRAM}}, "s2": {}}}`,
  `{"student": "s1", "v(C)": "1 m/s"}\n{"student": "s2", "v(C)": 2}\n`,
);

const MOODLE = `First name;Last name;ID number;Email address;"Quiz: Engine (Real)"
Ann;Ash;ann;ann@example.org;-
Bo;Birch;2;bo@example.org;4,50
`;

const gradebooks = fc.constantFrom(CANVAS, MOODLE);
const rosters = fc.oneof(
  gradebooks,
  fc.constantFrom("1001 Ann Ash\n1002 Bo\n", "Ash, Ann\nbo@b.c"),
);

const number = fc.oneof(fc.integer({ min: -9, max: 9 }).map(String), edgeNumber);
const typed = fc.oneof(
  measure,
  fc
    .tuple(number, oneOf("m/s rad/s m/s^2 rad/s^2 rpm"), oneOf("cw ccw @0 @1e300deg"))
    .map((words) => words.join(" ")),
  number,
);
const diagram = fc.record(
  {
    scale: fc.oneof(
      fc.tuple(number, oneOf("m/s m/s^2")).map((words) => words.join(" ")),
      measure,
    ),
    vertices: fc.dictionary(oneOf("o a b c b' c' c1 x"), fc.tuple(number, number)),
  },
  { requiredKeys: ["vertices"] },
);
const student = fc.record(
  {
    student: oneOf("s1 s2 __proto__ 007"),
    ...Object.fromEntries(["v(C)", "a(C)", "omega(BC)", "alpha(BC)"].map((name) => [name, typed])),
    velocityDiagram: diagram,
    accelerationDiagram: diagram,
  },
  { requiredKeys: ["student"] },
);

const classes = fc
  .tuple(fc.array(student, { minLength: 1, maxLength: 3 }), oneOf("json yaml csv"))
  .map(([students, format]) => {
    if (format !== "csv") return (format === "json" ? JSON : { stringify }).stringify(students);
    const keys = [...new Set(students.flatMap(Object.keys))];
    const cellOf = (value = "") => (typeof value === "string" ? value : JSON.stringify(value));
    const rows = students.map((each) => keys.map((key) => cellOf(each[key])));
    return [keys, ...rows].map(csvRow).join("");
  });

const WHOLE = readExercise(
  `${ENGINE.replace("angle: 90", "angle: 70")}exercise:
  draw: [velocity, acceleration]
  ask: [v(C), a(C), omega(BC), alpha(BC)]`,
);

fuzz("generated answers", {
  inputs: classes,
  count: 50,
  accepted: 0.8,
  examine: (text) => useAnswers(WHOLE, text),
});

const ANSWERS = { accepted: 0.25, examine: (text: string) => useAnswers(drawn, text) };

fuzz("damaged answers", { ...ANSWERS, inputs: damaged(answerFiles), count: 150 });
fuzz("swollen answers", {
  ...ANSWERS,
  inputs: swollen(answerFiles, 100_000),
  count: 4,
  accepted: 0,
});

const ROSTERS = { accepted: 0.25, examine: (text: string) => soundData(readRoster(text)) };

fuzz("damaged rosters", { ...ROSTERS, inputs: damaged(rosters), count: 100 });
fuzz("swollen rosters", { ...ROSTERS, inputs: swollen(rosters, 100_000), count: 4 });

const SCORES = [{ script: { student: { id: "ann", aliases: [] }, line: 2 }, score: 1 }];

/** Filling one column must change no other cell. */
function fill([text, isNew]: [string, boolean]): void {
  const book = readGradebook(Buffer.from(text));
  const column = (isNew ? undefined : book.columns.at(-1)) ?? newColumn(book, "New");
  const after = readGradebook(fillGradebook(book, column, SCORES, 77).bytes);
  const others = ({ rows }) =>
    rows.map(({ cells }) => cells.toSpliced(column.index, 1).join("|").replace(/\|+$/, ""));
  expect(others(after)).toEqual(others(book));
}

const filling = (texts: fc.Arbitrary<string>) => ({
  inputs: fc.tuple(texts, fc.boolean()),
  accepted: 0.25,
  examine: fill,
});

fuzz("damaged gradebooks", { ...filling(damaged(gradebooks)), count: 150 });
fuzz("swollen gradebooks", { ...filling(swollen(gradebooks, 100_000)), count: 4 });

const PLAIN_LIST = `- student: 007
  v(C): -1.5 m/s @ 20
  velocityDiagram:
    vertices:
      o: [0, -0.0]
      b': [1e-7, 2]
    more: { o: [0, 0], b: [-1.5, 2] }

- student: s2
  none:
`;

fuzz("plain YAML, which the quick reader must read as the full one does", {
  inputs: damaged(fc.constant(PLAIN_LIST)),
  count: 500,
  accepted: 0.1,
  examine(text) {
    const tree = plainList(text.split("\n"));
    if (tree) expect(() => expect(parseTree(text)).toEqual(tree)).not.toThrow();
    return tree !== undefined;
  },
});
