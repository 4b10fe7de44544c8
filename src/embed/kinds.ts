import { byFileName, SCENE_LOADERS } from "../elements/source";
import type { FileKind } from "../formats/file-kind";
import type { Request } from "./request";

/** What is needed to show one kind of file. */
interface Kind {
  /** Imports the module that defines its element. */
  load(): Promise<unknown>;
  /** The files of this kind that ship with Linkwork. */
  readonly bundled: ReadonlyMap<string, unknown>;
  /** What of a request its element takes as attributes. */
  readonly attributes: readonly (keyof Request)[];
}

export const KINDS: Record<FileKind, Kind> = {
  scene: {
    load: () => import("../elements/sim/sim"),
    bundled: SCENE_LOADERS,
    attributes: ["at", "paused", "set", "show", "tab", "units"],
  },
  problem: {
    load: () => import("../elements/problem/problem"),
    bundled: byFileName(import.meta.glob("../../problems/*.yaml", { query: "?raw&alone" })),
    attributes: ["set"],
  },
  exercise: {
    load: () => import("../elements/exercise/exercise"),
    bundled: byFileName(import.meta.glob("../../exercises/*.yaml", { query: "?raw&alone" })),
    attributes: ["mode", "student"],
  },
};

/** A name that nothing has goes to the simulation, which says so. */
export const kindNamed = (name: string): FileKind =>
  (Object.keys(KINDS) as FileKind[]).find((kind) => KINDS[kind].bundled.has(name)) ?? "scene";
