import { basename } from "node:path";
import { InvalidArgumentError, type Command } from "commander";
import { concerning } from "../failure";
import { examples } from "../help";
import { print } from "../io/output";
import { printable } from "../io/printable";

interface Options {
  readonly port?: number;
}

const USUAL_PORT = 5465;

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Give a whole number up to 65535, or 0 for any free port.");
}

async function lab(file: string | undefined, { port }: Options): Promise<void> {
  const { checkWatchable } = await import("../lab/live-file");
  const { labServer } = await import("../lab/server");
  const { listenAt, listenFrom } = await import("../lab/listen");
  if (file !== undefined) await concerning(file, () => checkWatchable(file));

  const server = await labServer(file);
  const origin = await (port === undefined
    ? listenFrom(server, USUAL_PORT)
    : listenAt(server, port));
  const query = file === undefined ? "" : `?file=${encodeURIComponent(basename(file))}`;
  const reloads = file === undefined ? "" : `It reloads whenever you save ${printable(file)}. `;
  await print([`The lab is at ${origin}/${query}\n`, `${reloads}Press Ctrl+C to stop.\n`]);
}

export function addLab(program: Command): void {
  program
    .command("lab")
    .description("serve the lab on this computer only")
    .argument("[file]", "a scene to open, and to reload whenever it is saved")
    .option(
      "--port <number>",
      `the port (by default ${USUAL_PORT}, or the next free one)`,
      readPort,
    )
    .addHelpText(
      "after",
      examples({
        lab: "The gallery of mechanisms",
        "lab four-bar.yaml": "Your own scene, following your edits",
        "lab --port 8080": "On a port of your choice",
      }),
    )
    .action(lab);
}
