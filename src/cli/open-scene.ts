import type { Imported } from "../formats/imports";
import { Mechanism } from "../mechanism/mechanism";
import { parseFile, resolveScene, sceneFileOf } from "../scene/read";
import { readSettings, type Settings } from "../scene/settings";
import type { Tree } from "../scene/tree";
import { LinkworkError } from "../text/error";
import { readText } from "./io/input";
import type { SceneOptions } from "./options";

/** A scene or a problem, with each `--set` applied in turn. */
export interface OpenFile {
  readonly root: Tree;
  readonly set: Settings;
  /** When the file is another simulator's. */
  readonly imported?: Imported;
}

export async function openFile(file: string, options: SceneOptions): Promise<OpenFile> {
  const set = new Map(options.set?.flatMap((text) => [...readSettings(text)]));
  const text = await readText(file);
  try {
    return { root: parseFile(text), set };
  } catch (error) {
    if (!(error instanceof LinkworkError)) throw error;
    // Fetched only now, so that Linkwork's own files start no slower for the importers.
    const imported = (await import("../formats/imports")).importScene(text);
    if (!imported) throw error;
    return { root: imported.root, set, imported };
  }
}

export function mechanismIn({ root, set, imported }: OpenFile): Mechanism {
  if (imported?.undriven) throw new LinkworkError(imported.undriven, 1);
  const scene = resolveScene(sceneFileOf(root), set);
  try {
    return new Mechanism(scene, imported?.notes);
  } catch (error) {
    if (!imported || !(error instanceof LinkworkError)) throw error;
    const where = `Make the change in ${imported.format}, or in the scene that "linkwork import" prints.`;
    throw new LinkworkError(`${error.message} ${where}`, error.line);
  }
}

export async function openScene(file: string, options: SceneOptions): Promise<Mechanism> {
  return mechanismIn(await openFile(file, options));
}
