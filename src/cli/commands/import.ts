import type { Command } from "commander";
import { Mechanism } from "../../mechanism/mechanism";
import { readScene } from "../../scene/read";
import { LinkworkError } from "../../text/error";
import { concerning } from "../failure";
import { examples } from "../help";
import { readText } from "../io/input";
import { print, warn } from "../io/output";

/** A PMKS link holds the whole mechanism, so it is read as it stands and never fetched. */
const isLink = (argument: string): boolean => /^https?:\/\//i.test(argument);

/** A scene that will not run is still worth printing, since that is where it can be put right. */
function obstaclesIn(text: string): string[] {
  try {
    return [...new Mechanism(readScene(text)).warnings];
  } catch (error) {
    if (!(error instanceof LinkworkError)) throw error;
    return [`The scene will not run as it stands: ${error.message}`];
  }
}

async function importFile(file: string): Promise<void> {
  const source = isLink(file) ? file : await readText(file);
  const { FORMAT_NAMES, importScene, statesVersion } = await import("../../formats/imports");
  const imported = importScene(source);
  if (!imported) {
    throw new LinkworkError(
      statesVersion(source)
        ? 'this is a Linkwork file already. Open it with "linkwork solve" or "linkwork lab".'
        : `this is not a file or a link from ${FORMAT_NAMES}. Give a model's JSON, a shared link, or an expression that starts with M[.`,
      1,
    );
  }
  await print([imported.text]);
  warn([...imported.notes, ...(imported.undriven ? [] : obstaclesIn(imported.text))]);
}

export function addImport(program: Command): void {
  program
    .command("import")
    .description("print a mechanism from mec2, PMKS, PMKS+ or Pyslvs as a scene")
    .argument("<file>", "the other simulator's file, its link in quotes, or - for standard input")
    .addHelpText(
      "after",
      examples({
        "import model.json > four-bar.yaml": "Keep it as a scene",
        'import "https://app.pmksplus.com/?…"': "A shared link, which is read and not fetched",
        "solve model.json": "solve, sweep and draw open these files directly",
      }),
    )
    .action((file: string) => concerning(isLink(file) ? "<link>" : file, () => importFile(file)));
}
