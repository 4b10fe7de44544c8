// Makes the answers of a large class, and has the command line mark them.
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { metered } from "./command.js";

export function check(folder, exercise, answers) {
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
export function classOf(folder, exercise, count) {
  const ids = Array.from({ length: count }, (_, k) => `s${k}`);
  const heading = /^ {2}ask: \[([^,\]]+)/m.exec(exercise)?.[1] ?? "velocityDiagram";
  const differing = exercise.includes("vary:") ? ids : ids.slice(0, 1);
  const { results } = check(
    folder,
    exercise,
    [`student,${heading}`, ...differing].join("\n"),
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

const ROTATIONS = { omega: "rad/s", alpha: "rad/s2" };

function withSense(name, value) {
  const unit = ROTATIONS[name.split("(")[0]];
  return unit ? `${Math.abs(value)} ${unit} ${value < 0 ? "cw" : "ccw"}` : value;
}

export const asCsv = (students) =>
  [
    ["student", ...students[0].given.map(([name]) => name)],
    ...students.map(({ student, given }) => [student, ...given.map((each) => withSense(...each))]),
  ].join("\n");

const SCALES = { velocity: "1 m/s", acceleration: "1 m/s2" };

function entryOf({ student, given }) {
  const entry = { student };
  for (const [name, value] of given) {
    if (Array.isArray(value)) {
      const [kind, letter] = name.split(/[()]/);
      entry[`${kind}Diagram`] ??= { scale: SCALES[kind], vertices: { o: [0, 0] } };
      entry[`${kind}Diagram`].vertices[letter] = value;
    } else entry[name] = withSense(name, value);
  }
  return entry;
}

export const asJson = (students) => JSON.stringify(students.map(entryOf));

export function asYaml(students) {
  const linesOf = (map, indent) =>
    Object.entries(map).flatMap(([key, value]) => {
      if (Array.isArray(value)) return `${indent}${key}: [${value.join(", ")}]`;
      if (typeof value !== "object") return `${indent}${key}: ${value}`;
      return [`${indent}${key}:`, ...linesOf(value, `${indent}  `)];
    });
  return students.map((each) => `-${linesOf(entryOf(each), "  ").join("\n").slice(1)}\n`).join("");
}
