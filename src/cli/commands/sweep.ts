import { InvalidArgumentError, Option, type Command } from "commander";
import { concerning } from "../failure";
import { examples } from "../help";
import { print, warn } from "../io/output";
import { openScene } from "../open-scene";
import { gatherNames, sceneArgument, setOption, type SceneOptions } from "../options";

interface Options extends SceneOptions {
  readonly steps?: number;
  readonly show?: readonly string[];
  readonly csv?: boolean;
  readonly json?: boolean;
}

/** Only the spelling is checked here: the sweep itself knows its limits. */
function readSteps(text: string): number {
  const steps = Number(text.replace(/(?<=\d)[,_ ](?=\d{3}(?!\d))/g, ""));
  if (text.trim() !== "" && !Number.isNaN(steps)) return steps;
  throw new InvalidArgumentError("Give a whole number, such as 360.");
}

async function sweep(file: string, options: Options): Promise<void> {
  const mechanism = await openScene(file, options);
  const shown = options.show?.length
    ? options.show.map((name) => mechanism.quantity(name))
    : undefined;

  if (!options.csv && !options.json) {
    const { sweepReport } = await import("../report/sweep-report");
    return print(sweepReport(mechanism, options.steps, shown));
  }

  const { sweepCsv, sweepJson } = await import("../report/sweep-data");
  const cycle = mechanism.sweep({ steps: options.steps });
  if (options.json) return print(sweepJson(mechanism, cycle, shown));
  warn(mechanism.warnings);
  return print(sweepCsv(mechanism, cycle, shown));
}

export function addSweep(program: Command): void {
  program
    .command("sweep")
    .description("follow the whole cycle: its limits, strokes and a table")
    .addArgument(sceneArgument())
    .option(
      "--steps <count>",
      "how many poses, up to 1,000,000 (by default twelve intervals in a table, and 360 poses in CSV or JSON)",
      readSteps,
    )
    .option("--show <quantities>", 'the columns, such as "v(C),omega(CD)"', gatherNames)
    .addOption(setOption())
    .addOption(new Option("--csv", "print CSV, in SI and radians").conflicts("json"))
    .option("--json", "print JSON, in SI and radians")
    .addHelpText(
      "after",
      `
Quantities:
  of a point    x(C) y(C) v(C) vx(C) vy(C) a(C) ax(C) ay(C)
  of C from B   v(C/B) a(C/B) radial(C/B) tangential(C/B)
  of a body     angle(BC) omega(BC) alpha(BC) timeRatio(CD)
  of a slider   position(ram) sliding(ram) coriolis(ram) stroke(ram)
  at a pin      rubbing(B) rubbing(AB/BC) transmission(C)`,
    )
    .addHelpText(
      "after",
      examples({
        "sweep shaper.yaml": "Stroke, time ratio, and a row every 30°",
        'sweep four-bar.yaml --steps 24 --show "v(C),omega(CD)"': "Your own columns, every 15°",
        "sweep four-bar.yaml --steps 3600 --csv > cycle.csv": "For a spreadsheet",
      }),
    )
    .action((file: string, options: Options) => concerning(file, () => sweep(file, options)));
}
