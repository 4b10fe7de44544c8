import { Option, type Command } from "commander";
import type { SolveOptions } from "../../mechanism/mechanism";
import { isProblem } from "../../scene/read";
import { LinkworkError } from "../../text/error";
import { concerning } from "../failure";
import { examples } from "../help";
import { print } from "../io/output";
import { printableJson } from "../io/printable";
import { mechanismIn, openFile, type OpenFile } from "../open-scene";
import { atOption, sceneArgument, setOption, whereOption, type SceneOptions } from "../options";

interface Options extends SceneOptions, SolveOptions {
  readonly json?: boolean;
  readonly steps?: boolean;
}

async function solveProblemIn({ root, set }: OpenFile, options: Options): Promise<void> {
  if (options.at !== undefined || options.where !== undefined) {
    throw new LinkworkError("a problem has no poses. Leave out --at and --where.");
  }
  const { problemFileOf, resolveProblem } = await import("../../problems/file/read");
  const { solveProblem } = await import("../../problems/solution");
  const problem = resolveProblem(problemFileOf(root), set);
  const solved = solveProblem(problem);
  if (options.json) return print([printableJson(solved.solution, 2), "\n"]);

  const { problemReport } = await import("../report/problem-report");
  return print(problemReport(problem, solved));
}

async function solve(file: string, options: Options): Promise<void> {
  const opened = await openFile(file, options);
  if (isProblem(opened.root)) return solveProblemIn(opened, options);

  const mechanism = mechanismIn(opened);
  if (options.json) return print([printableJson(mechanism.solve(options), 2), "\n"]);

  const pose = mechanism.poseAt(mechanism.travelFor(options));
  const { poseReport } = await import("../report/pose-report");
  const reports: Iterable<string>[] = [poseReport(mechanism, pose)];
  if (options.steps)
    reports.push((await import("../report/steps-report")).stepsReport(mechanism, pose));
  const { blocks } = await import("../report/layout");
  return print(blocks(reports));
}

export function addSolve(program: Command): void {
  program
    .command("solve")
    .description("work out one pose of a scene, or a belt or gear problem")
    .addArgument(sceneArgument())
    .addOption(atOption())
    .addOption(whereOption())
    .addOption(setOption())
    .addOption(
      new Option("--steps", "add the hand construction of both polygons").conflicts("json"),
    )
    .option("--json", "print JSON, in SI and radians")
    .addHelpText(
      "after",
      examples({
        "solve four-bar.yaml": "The pose that the file states",
        "solve four-bar.yaml --at -56": "With the crank at −56°",
        'solve four-bar.yaml --where "angle(CD) = 90 deg"': "When the rocker is upright",
        "solve engine.yaml --set crank=45 --set rod=180 --json": "Other sizes, for a script",
        "solve toggle.yaml --steps": "A worked solution",
        "solve belt-width.yaml": "A problem's answers and working",
      }),
    )
    .action((file: string, options: Options) => concerning(file, () => solve(file, options)));
}
