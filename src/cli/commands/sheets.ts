import { promises as fs } from "node:fs";
import { join } from "node:path";
import { InvalidArgumentError, type Command } from "commander";
import { LinkworkError } from "../../text/error";
import { fileStem } from "../../text/file-stem";
import { countOf } from "../../text/words";
import { concerning } from "../failure";
import { examples } from "../help";
import { checkOneStandardInput, readBytes, readText } from "../io/input";
import { guardInputs, print, save, warn } from "../io/output";
import { printableLines } from "../io/printable";
import { codeOf, writeFailure } from "../io/system-errors";

function readFolder(path: string): string {
  if (path !== "-") return path;
  throw new InvalidArgumentError("There are several files, so name a folder for them.");
}

const makeFolder = (path: string): Promise<unknown> =>
  concerning(path, () =>
    fs.mkdir(path, { recursive: true }).catch((error: unknown) => {
      if (codeOf(error) !== "EEXIST" && codeOf(error) !== "ENOTDIR") throw writeFailure(error);
      throw new LinkworkError("a file is in the way of this folder. Choose another folder.");
    }),
  );

/** Ids may hold anything, so each gets a safe name of its own. */
function fileNames(ids: readonly string[]): string[] {
  const taken = new Set<string>();
  return ids.map((id) => {
    const stem = fileStem(id, "student");
    let name = stem;
    for (let k = 2; taken.has(name); k++) name = `${stem}-${k}`;
    taken.add(name);
    return `${name}.html`;
  });
}

async function sheets(file: string, roster: string, { output }: { output: string }): Promise<void> {
  checkOneStandardInput([file, roster]);
  const {
    decodeClassFile,
    MOST_CLASS_BYTES,
    markersKey,
    QuestionSheets,
    readExercise,
    readRoster,
    setFor,
  } = await import("../../formats/sheets");
  const exercise = await concerning(file, async () => readExercise(await readText(file)));
  const set = await concerning(roster, async () =>
    setFor(exercise, readRoster(decodeClassFile(await readBytes(roster, MOST_CLASS_BYTES)))),
  );

  const [all, key, folder] = ["questions.html", "key.html", "students"].map((name) =>
    join(output, name),
  );
  const own = fileNames(set.students.map(({ id }) => id)).map((name) => join(folder, name));
  for (const path of [all, key, ...own]) guardInputs(path, [file, roster]);
  const questions = new QuestionSheets(set);
  const pages = new Map([
    [all, questions.of()],
    [key, markersKey(set)],
    ...set.students.map((student, k) => [own[k], questions.of([student])] as const),
  ]);
  await makeFolder(folder);
  for (const [path, page] of pages) await save(path, page);

  warn([...exercise.warnings, ...set.warnings]);
  const report = [
    `${all}: ${countOf(own.length, "question sheet")}, to print at 100%`,
    `${folder}: the same, a file a student`,
    `${key}: the marker's key`,
  ];
  await print([`${printableLines(report.join("\n"))}\n`]);
}

export function addSheets(program: Command): void {
  program
    .command("sheets")
    .description("print each student's question, and the marker's key")
    .argument("<exercise>", "an exercise, or - for standard input")
    .argument("<roster>", "a list of ids, a CSV file or a gradebook")
    .requiredOption("-o, --output <folder>", "where the pages go", readFolder)
    .addHelpText(
      "after",
      examples({
        "sheets four-bar.yaml roster.csv -o week-3": "A sheet for everyone in the gradebook",
      }),
    )
    .action(sheets);
}
