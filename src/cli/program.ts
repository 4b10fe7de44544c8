import { Command } from "commander";
import { version } from "../../package.json";
import { addCheck } from "./commands/check";
import { addDraw } from "./commands/draw";
import { addImport } from "./commands/import";
import { addLab } from "./commands/lab";
import { addPack } from "./commands/pack";
import { addSheets } from "./commands/sheets";
import { addSolve } from "./commands/solve";
import { addSweep } from "./commands/sweep";
import { reportFailure } from "./failure";
import { examples } from "./help";
import { printableLines } from "./io/printable";

const program = new Command("linkwork")
  .description("Exact positions, velocities and accelerations of planar mechanisms.")
  .version(version, "-V, --version", "print the version")
  .helpOption("-h, --help", "print this help")
  .helpCommand("help [command]", "print a command's options and examples")
  .showHelpAfterError("Add --help to see the options, with examples.")
  .configureOutput({ outputError: (text, write) => write(printableLines(text)) })
  .exitOverride()
  .addHelpText(
    "after",
    examples({
      "solve four-bar.yaml --at 60": "One pose, as tables",
      "sweep four-bar.yaml --csv > cycle.csv": "The whole cycle, for a spreadsheet",
      "draw four-bar.yaml -o four-bar.svg": "The mechanism and its polygons",
      "check exercise.yaml class.csv": "Mark a class",
      "lab four-bar.yaml": "Watch it move while you edit it",
    }),
  );

addSolve(program);
addSweep(program);
addDraw(program);
addCheck(program);
addSheets(program);
addPack(program);
addImport(program);
addLab(program);

// `print` hears of a failed write from its callback. Unheard, the event would end the program.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);

program.parseAsync().catch((error: unknown) => {
  process.exitCode = reportFailure(error);
});
