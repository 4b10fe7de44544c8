// Builds the command line, and runs `linkwork check --json` on large classes.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { asCsv, asJson, asYaml, check, classOf } from "./classes.js";
import { buildBin } from "./command.js";
import { table, verdict } from "./table.js";

const STUDENTS = 10_000;
const GOAL = { seconds: 5, megabytes: 300, growth: 12 };
const EXERCISES = new URL("../exercises/", import.meta.url);

const varied = (name) => readFileSync(new URL(`${name}.yaml`, EXERCISES), "utf8");

const fixed = (name) => varied(name).replace(/^ {2}vary:.*/ms, "");

/** Each set of numbers has to be solved and constructed, so their count matters too. */
const GROWING = [
  ["typed, CSV", fixed("rubbing-at-pins"), asCsv],
  ["drawn, YAML", fixed("four-bar"), asYaml],
  ["belts, 378 sets", varied("belt-power"), asCsv],
  ["drawn, 1,485 sets", varied("four-bar"), asJson],
  ["Coriolis, 66 sets", varied("swivelling-block"), asCsv],
];

const shown = (...figures) => figures.map((each) => each.toFixed(1));

function everyExercise(folder) {
  const row = table(
    `Marking ${STUDENTS.toLocaleString("en")} students. Goal: under ${GOAL.seconds} s and ${GOAL.megabytes} MB.`,
    "clock, s",
    "processor",
    "peak, MB",
    "mean score",
  );
  const names = readdirSync(EXERCISES).flatMap((file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? []);
  return names.map((name) => {
    const exercise = varied(name);
    const write = exercise.includes("draw:") ? asJson : asCsv;
    const answers = write(classOf(folder, exercise, STUDENTS));
    const { clock, seconds, megabytes, printed } = check(folder, exercise, answers);
    const met = clock < GOAL.seconds && megabytes < GOAL.megabytes;
    row(name, ...shown(clock, seconds, megabytes), printed.summary.mean.toFixed(2), verdict(met));
    return met;
  });
}

function tenTimesAsMany(folder) {
  const row = table(
    `Ten times as many. Goal: within ${GOAL.growth} times the processor's time.`,
    "×1, s",
    "×10, s",
    "growth",
  );
  return GROWING.map(([name, exercise, write]) => {
    const students = classOf(folder, exercise, 10 * STUDENTS);
    const few = check(folder, exercise, write(students.slice(0, STUDENTS)));
    const many = check(folder, exercise, write(students));
    const growth = many.seconds / few.seconds;
    const met = growth <= GOAL.growth && many.printed.summary.students === students.length;
    row(name, ...shown(few.seconds, many.seconds, growth), verdict(met));
    return met;
  });
}

function run() {
  buildBin();
  const folder = mkdtempSync(join(tmpdir(), "linkwork-bench-"));
  try {
    return [...everyExercise(folder), ...tenTimesAsMany(folder)].every(Boolean);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const marking = () => ({ run });
