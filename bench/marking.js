// Builds the command line, and runs `linkwork check --json` on large classes.
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildBin, metered } from "./command.js";
import { table, verdict } from "./table.js";

const STUDENTS = 10_000;
const GOAL = { seconds: 5, megabytes: 300, growth: 12 };

function check(folder, exercise, answers) {
  const [input, output] = ["answers", "results"].map((name) => join(folder, name));
  writeFileSync(input, answers);
  const results = openSync(output, "w");
  const used = metered(["check", "-", input, "--json"], { input: exercise, output: results });
  closeSync(results);
  return { ...used, printed: JSON.parse(readFileSync(output, "utf8")) };
}

/** Of every ten answers seven are right, one is reversed, and two are wrong for no known reason. */
const FACTORS = [1, 1.004, -1, 0.997, 1, 1.4, 1.002, 1, 0.6, 0.995];

/** Each student's answers, by the name of the question, made from their own right ones. */
function classOf(folder, exercise, headings, count) {
  const ids = Array.from({ length: count }, (_, k) => `s${k}`);
  const differing = exercise.includes("vary:") ? ids : ids.slice(0, 1);
  const { results } = check(
    folder,
    exercise,
    [`student,${headings}`, ...differing].join("\n"),
  ).printed;
  return ids.map((student, k) => {
    const { answers } = results[k % results.length];
    const given = Object.entries(answers).map(([name, { expected }], j) => {
      const measured = (value) => Number((value * FACTORS[(k + 3 * j) % 10]).toPrecision(3));
      return [name, Array.isArray(expected) ? expected.map(measured) : measured(expected)];
    });
    return { student, given };
  });
}

const withSense = (name, value) =>
  name.startsWith("omega") ? `${Math.abs(value)} rad/s ${value < 0 ? "cw" : "ccw"}` : value;

const asCsv = (students) =>
  [
    ["student", ...students[0].given.map(([name]) => name)],
    ...students.map(({ student, given }) => [student, ...given.map((each) => withSense(...each))]),
  ].join("\n");

function entryOf({ student, given }) {
  const entry = { student, velocityDiagram: { scale: "1 m/s", vertices: { o: [0, 0] } } };
  for (const [name, value] of given) {
    if (Array.isArray(value)) entry.velocityDiagram.vertices[name.at(-2)] = value;
    else entry[name] = withSense(name, value);
  }
  return entry;
}

const asJson = (students) => JSON.stringify(students.map(entryOf));

function asYaml(students) {
  const linesOf = (map, indent) =>
    Object.entries(map).flatMap(([key, value]) => {
      if (Array.isArray(value)) return `${indent}${key}: [${value.join(", ")}]`;
      if (typeof value !== "object") return `${indent}${key}: ${value}`;
      return [`${indent}${key}:`, ...linesOf(value, `${indent}  `)];
    });
  return students.map((each) => `-${linesOf(entryOf(each), "  ").join("\n").slice(1)}\n`).join("");
}

const varied = (name) =>
  readFileSync(new URL(`../exercises/${name}.yaml`, import.meta.url), "utf8");

const fixed = (name) => varied(name).replace(/^ {2}vary:.*/ms, "");

/** Each set of numbers has to be solved and constructed, so their count matters too. */
const CASES = [
  ["typed, CSV", fixed("rubbing-at-pins"), "omega(rod)", asCsv],
  ["drawn, JSON", fixed("four-bar"), "v(C)", asJson],
  ["drawn, YAML", fixed("four-bar"), "v(C)", asYaml],
  ["typed, 70 sets", varied("rubbing-at-pins"), "omega(rod)", asCsv],
  ["belts, 378 sets", varied("belt-power"), "P", asCsv],
  ["drawn, 1,485 sets", varied("four-bar"), "v(C)", asJson],
];

function run() {
  buildBin();
  const line = table(
    `Marking ${STUDENTS.toLocaleString("en")} students. Goal: under ${GOAL.seconds} s of ` +
      `processor time and ${GOAL.megabytes} MB, and ten times as many within ${GOAL.growth} times as long.`,
    "clock, s",
    "processor",
    "peak, MB",
    "×10, proc.",
    "growth",
    "mean score",
  );
  const folder = mkdtempSync(join(tmpdir(), "linkwork-bench-"));
  try {
    const met = CASES.map(([name, exercise, headings, write]) => {
      const students = classOf(folder, exercise, headings, 10 * STUDENTS);
      const few = check(folder, exercise, write(students.slice(0, STUDENTS)));
      const many = check(folder, exercise, write(students));
      const growth = many.seconds / few.seconds;
      const ok =
        few.seconds < GOAL.seconds &&
        few.megabytes < GOAL.megabytes &&
        growth <= GOAL.growth &&
        many.printed.summary.students === students.length;
      const figures = [few.clock, few.seconds, few.megabytes, many.seconds, growth];
      const mean = few.printed.summary.mean.toFixed(2);
      line(name, ...figures.map((each) => each.toFixed(1)), mean, verdict(ok));
      return ok;
    });
    return met.every(Boolean);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const marking = () => ({ run });
