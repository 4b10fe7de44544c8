import { byFileName, SCENE_LOADERS } from "../elements/source";
import { kindOf as kindOfFile } from "../formats/file-kind";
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

const EXERCISE: Kind = {
  tag: "linkwork-exercise",
  load: () => import("../elements/exercise/exercise"),
  bundled: byFileName(import.meta.glob("../../exercises/*.yaml", { query: "?raw&alone" })),
  attributes: ["student", "mode"],
};

const KINDS = { scene: SCENE, problem: PROBLEM, exercise: EXERCISE };

/** A name that nothing has goes to the simulation, which says so. */
export const kindNamed = (name: string): Kind =>
  Object.values(KINDS).find(({ bundled }) => bundled.has(name)) ?? SCENE;

/** So does a file that cannot be read. */
export const kindOf = (text: string): Kind => KINDS[kindOfFile(text)];
