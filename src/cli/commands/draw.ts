import { InvalidArgumentError, type Command } from "commander";

import type { SolveOptions } from "../../mechanism/mechanism";
import { LinkworkError } from "../../text/error";
import { unknownName } from "../../text/nearest";
import { concerning } from "../failure";
import { examples } from "../help";
import { guardInputs, save, warn } from "../io/output";
import { printableXml } from "../io/printable";
import { openScene } from "../open-scene";
import {
  atOption,
  gatherNames,
  sceneArgument,
  setOption,
  whereOption,
  type SceneOptions,
} from "../options";

interface Options extends SceneOptions, SolveOptions {
  readonly show?: readonly string[];
  readonly output: string;
}

/** Listed here so that the help does not have to load the drawing.  */
const PART_HELP = {
  velocity: "the velocity polygon",
  acceleration: "the acceleration polygon",
  tension: "each belt's tension round its loop",
  power: "each belt's power against its speed",
  creep: "each belt's T1 − T2 against its loss of speed",
  "pitch-line": "an epicyclic train's pitch-line velocities",
  mesh: "a close-up of each mesh, with its line of action",
  tooth: "the terms of each mesh's teeth",
  rubbing: "a close-up of each pin",
  steps: "the finished constructions, with their lines",
  plots: "the chief quantities over the cycle",
  centres: "the instant centres",
  inversions: "the chain with each link fixed in turn",
  overlay: "each polygon over the mechanism, instead of beside it",
  traces: "the paths of the traced points",
  table: "the pose's numbers",
};

/** SVG under one of these names would only make a file that nothing opens. */
const OTHER_FORMATS = /\.(?:png|jpe?g|gif|webp|pdf)$/i;

function readOutput(path: string): string {
  if (!OTHER_FORMATS.test(path)) return path;
  throw new InvalidArgumentError("The drawing is SVG, so end its name with .svg.");
}

async function draw(file: string, options: Options): Promise<void> {
  guardInputs(options.output, [file]);
  const [{ drawSheet, SHEET_SWITCHES }, { DIAGRAMS }, { STUDY_DIAGRAMS: further }] =
    await Promise.all([
      import("../../figure/sheet"),
      import("../../figure/diagrams"),
      import("../../figure/study-diagrams"),
    ]);
  const { show } = options;
  const diagrams = [...DIAGRAMS, ...further];
  const parts = [...diagrams.map(({ name }) => name), ...SHEET_SWITCHES];
  const unknown = show?.find((name) => !parts.includes(name));
  if (unknown !== undefined)
    throw new LinkworkError(unknownName("part of a drawing", unknown, parts));

  const mechanism = await openScene(file, options);
  const pose = mechanism.poseAt(mechanism.travelFor(options));
  await save(options.output, printableXml(drawSheet(mechanism, pose, { show, further })));
  const lacking = diagrams.filter(
    (each) => show?.includes(each.name) && each.subjects(mechanism).length === 0,
  );
  warn(lacking.map(({ name }) => `This scene has no "${name}" diagram, so none is drawn.`));
  warn(mechanism.warnings);
}

export function addDraw(program: Command): void {
  const parts = Object.entries(PART_HELP).map(([part, help]) => `  ${part.padEnd(14)}${help}`);
  program
    .command("draw")
    .description("draw one pose and its polygons to scale, as SVG")
    .addArgument(sceneArgument())
    .requiredOption("-o, --output <file>", "the SVG file, or - for standard output", readOutput)
    .addOption(atOption())
    .addOption(whereOption())
    .addOption(setOption())
    .option(
      "--show <parts>",
      "what goes with the mechanism (by default its first two diagrams, and traces)",
      gatherNames,
    )
    .addHelpText("after", `\nParts:\n${parts.join("\n")}`)
    .addHelpText(
      "after",
      examples({
        "draw four-bar.yaml -o four-bar.svg": "The file's pose, with both polygons",
        "draw shaper.yaml --at 30 --show velocity,table -o shaper.svg": "A worked answer",
        'draw shaper.yaml --show "" -o question.svg': "The mechanism alone",
      }),
    )
    .action((file: string, options: Options) => concerning(file, () => draw(file, options)));
}
