import { promises as fs } from "node:fs";
import { parse } from "node:path";
import { InvalidArgumentError, Option, type Command } from "commander";
import type { Entry } from "../../formats/pack/entry";
import type { Runtime } from "../../formats/pack/page";
import { concerning } from "../failure";
import { examples } from "../help";
import { checkOneStandardInput, readText } from "../io/input";
import { guardInputs, save, warn } from "../io/output";

interface Options {
  readonly output: string;
  readonly title?: string;
  readonly mode?: string;
}

const PAGE = /^-$|\.html?$/i;
const PACKAGE = /\.zip$/i;

function readOutput(path: string): string {
  if (PAGE.test(path) || PACKAGE.test(path)) return path;
  throw new InvalidArgumentError("End its name with .html for a page, or .zip for SCORM.");
}

/** The classic build lies beside the bin's own folder. */
async function readRuntime(): Promise<Runtime> {
  const read = (name: string): Promise<string> =>
    fs.readFile(new URL(/* @vite-ignore */ `../${name}`, import.meta.url), "utf8").catch(() => {
      throw new Error(`dist/${name} is missing. Build it with "npm run build -- iife".`);
    });
  return {
    script: await read("linkwork.iife.js"),
    licences: await read("linkwork.iife.licenses.md"),
  };
}

async function pack(files: readonly string[], { output, title, mode }: Options): Promise<void> {
  guardInputs(output, files);
  checkOneStandardInput(files);
  const { entryOf, inMode } = await import("../../formats/pack/entry");
  const entries: Entry[] = [];
  for (const file of files) {
    const name = file === "-" ? undefined : parse(file).name;
    const entry = await concerning(file, async () => entryOf({ text: await readText(file) }, name));
    warn(entry.warnings.map((warning) => `${name ?? "<stdin>"}: ${warning}`));
    entries.push(inMode(entry, mode));
  }
  if (mode !== undefined && entries.every(({ kind }) => kind !== "exercise"))
    warn(["None of these files is an exercise, so --mode changes nothing."]);

  const make = PACKAGE.test(output)
    ? (await import("../../formats/pack/scorm")).scormPackage
    : (await import("../../formats/pack/page")).packedPage;
  await save(output, make({ entries, title }, await readRuntime()));
}

export function addPack(program: Command): void {
  program
    .command("pack")
    .description("put files into one page that works offline, or a SCORM 1.2 package")
    .argument("<files...>", "scenes, problems or exercises, in order; - is standard input")
    .requiredOption(
      "-o, --output <file>",
      "an .html page or a .zip package; - prints the page",
      readOutput,
    )
    .option("--title <text>", "the heading of the page, and the package's name")
    .addOption(
      new Option("--mode <mode>", "how exercises run: a test shows no verdicts").choices([
        "practice",
        "test",
      ]),
    )
    .addHelpText(
      "after",
      examples({
        "pack engine.yaml -o engine.html": "One file to mail or to upload",
        'pack engine.yaml shaper.yaml belt.yaml --title "Week 3" -o week-3.html': "A handout",
        "pack exercise.yaml --mode test -o exercise.zip": "For Moodle, with a score",
      }),
    )
    .action(pack);
}
