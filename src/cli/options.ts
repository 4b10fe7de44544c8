import { Argument, Option } from "commander";

/** What `setOption` gives. */
export interface SceneOptions {
  readonly set?: readonly string[];
}

export const sceneArgument = (): Argument =>
  new Argument("<file>", "a scene in YAML or JSON, or - for standard input");

export const atOption = (): Option =>
  new Option("--at <value>", "the first driver's angle or position").conflicts("where");

export const whereOption = (): Option =>
  new Option("--where <condition>", 'the first pose in which "quantity = value" holds');

export const setOption = (): Option =>
  new Option("--set <name=value>", "change one of the scene's params (repeatable)").argParser(
    (setting: string, earlier: string[] | undefined) => [...(earlier ?? []), setting],
  );

/** Gathers the names of a repeatable `--show a,b`. A comma inside brackets belongs to its name. */
export function gatherNames(list: string, earlier: readonly string[] = []): string[] {
  const names = list.split(/,(?![^(]*\))/).map((name) => name.trim());
  return [...new Set([...earlier, ...names.filter((name) => name !== "")])];
}
