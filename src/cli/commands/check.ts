import { InvalidArgumentError, Option, type Command } from "commander";
import type { CheckOptions } from "../check/run";
import { examples } from "../help";

type Choice = readonly [name: string, heading: string];

function gatherChoice(text: string, earlier: readonly Choice[] = []): Choice[] {
  const [, name, heading] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as "v(C)=Response 1" or "student=Email".');
  return [...earlier, [/^\s*student\s*$/i.test(name) ? "student" : name.trim(), heading.trim()]];
}

function readFullMarks(text: string): number {
  const marks = Number(text.replace(/,(?=\d{1,2}$)/, "."));
  if (marks > 0) return marks;
  throw new InvalidArgumentError("Give a number above zero, such as 10.");
}

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("mark a class's answers, and fill in a gradebook")
    .argument("<exercise>", "an exercise in YAML or JSON, or - for standard input")
    .argument("<answers>", "the answers in CSV, YAML or JSON, or - for standard input")
    .addOption(new Option("--csv", "print CSV, with a row for each student").conflicts("json"))
    .option("--json", "print JSON, in SI and radians")
    .addOption(new Option("--summary", "print only the class summary").conflicts(["csv", "json"]))
    .option(
      "--read <name=heading>",
      "the column that holds a question or the student (repeatable)",
      gatherChoice,
    )
    .addOption(
      new Option("--attempt <which>", "the attempt that counts, for a student with several")
        .choices(["best", "first", "last"])
        .default("best"),
    )
    .option("--gradebook <file>", "a CSV export from Canvas or Moodle")
    .addOption(new Option("--column <title>", "the column of it to fill").conflicts("newColumn"))
    .option("--new-column <title>", "a column to add to it")
    .option("--out-of <marks>", "full marks, if the gradebook does not say", readFullMarks)
    .option("-o, --output <file>", "where to write the filled gradebook")
    .addHelpText(
      "after",
      examples({
        "check exercise.yaml class.csv": "Each student's feedback, and the commonest mistakes",
        "check exercise.yaml class.csv --csv > marks.csv": "For a spreadsheet",
        'check exercise.yaml quiz.csv --read "v(C)=Response 1"': "Say which column is which",
        'check exercise.yaml class.csv --gradebook canvas.csv --column "Tutorial 3" -o filled.csv':
          "Fill one column of a gradebook",
      }),
    )
    .action(async (exercise: string, answers: string, options: CheckOptions) => {
      const { check } = await import("../check/run");
      await check(exercise, answers, options);
    });
}
