import { Mechanism } from "../mechanism/mechanism";
import { parseFile, resolveScene, sceneFileOf } from "../scene/read";
import { readSettings, type Settings } from "../scene/settings";
import type { Tree } from "../scene/tree";
import { readText } from "./io/input";
import type { SceneOptions } from "./options";

/** A scene or a problem, with each `--set` applied in turn. */
export interface OpenFile {
  readonly root: Tree;
  readonly set: Settings;
}

export async function openFile(file: string, options: SceneOptions): Promise<OpenFile> {
  const set = new Map(options.set?.flatMap((text) => [...readSettings(text)]));
  return { root: parseFile(await readText(file)), set };
}

export const mechanismIn = ({ root, set }: OpenFile): Mechanism =>
  new Mechanism(resolveScene(sceneFileOf(root), set));

export async function openScene(file: string, options: SceneOptions): Promise<Mechanism> {
  return mechanismIn(await openFile(file, options));
}
