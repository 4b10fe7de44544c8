import { byFileName, SCENE_LOADERS } from "../elements/source";
import { isProblem, parseFile } from "../scene/read";
import { LinkworkError } from "../text/error";
import type { Request } from "./request";

/** One kind of file, and the element that shows it. */
export interface Kind {
  readonly tag: string;
  load(): Promise<unknown>;
  /** The files of this kind that ship with Linkwork. */
  readonly bundled: ReadonlyMap<string, unknown>;
  /** What of a request its element takes as attributes. */
  readonly attributes: readonly (keyof Request)[];
}

const SCENE: Kind = {
  tag: "linkwork-sim",
  load: () => import("../elements/sim/sim"),
  bundled: SCENE_LOADERS,
  attributes: ["at", "paused", "set", "show", "tab"],
};

const PROBLEM: Kind = {
  tag: "linkwork-problem",
  load: () => import("../elements/problem/problem"),
  bundled: byFileName(import.meta.glob("../../problems/*.yaml", { query: "?raw&alone" })),
  attributes: ["set"],
};

/** A name that nothing has goes to the simulation, which says so. */
export const kindNamed = (name: string): Kind =>
  [SCENE, PROBLEM].find(({ bundled }) => bundled.has(name)) ?? SCENE;

/** So does a file that cannot be read. */
export function kindOf(text: string): Kind {
  try {
    const root = parseFile(text);
    return isProblem(root) ? PROBLEM : SCENE;
  } catch (error) {
    if (error instanceof LinkworkError) return SCENE;
    throw error;
  }
}
