import { readExercise } from "../../grading/exercise";
import { FreeChain } from "../../mechanism/free/chain";
import { Mechanism } from "../../mechanism/mechanism";
import { parseProblem, resolveProblem } from "../../problems/file/read";
import { solveProblem } from "../../problems/solution";
import { resolveFreeScene } from "../../scene/physics";
import { parseScene, resolveScene } from "../../scene/read";
import { readSettings, type Settings } from "../../scene/settings";
import { kindOf, type FileKind } from "../file-kind";
import { viewOf, type Shared } from "../share-link";

/** A file that is known to open, ready to go into a page. */
export interface Entry extends Shared {
  readonly kind: FileKind;
  readonly title: string;
  /** A scene's own. The other elements show theirs themselves. */
  readonly description?: string;
  readonly warnings: readonly string[];
}

type Opened = Partial<Pick<Entry, "title" | "description" | "warnings">>;

function openScene(text: string, set: Settings): Opened {
  const file = parseScene(text);
  if (file.data.free) {
    const { title, description } = new FreeChain(resolveFreeScene(file, set)).scene;
    return { title, description };
  }
  const { scene, warnings } = new Mechanism(resolveScene(file, set));
  return { title: scene.title, description: scene.description, warnings };
}

function openProblem(text: string, set: Settings): Opened {
  const problem = resolveProblem(parseProblem(text), set);
  solveProblem(problem);
  return { title: problem.title };
}

function openExercise(text: string): Opened {
  const { title, warnings } = readExercise(text);
  return { title, warnings };
}

const OPENERS: Record<FileKind, (text: string, set: Settings) => Opened> = {
  scene: openScene,
  problem: openProblem,
  exercise: openExercise,
};

const UNTITLED = { scene: "Mechanism", problem: "Problem", exercise: "Exercise" };

/** Opens a file as its element will, so that a fault is met by the author and not by the class. */
export function entryOf(shared: Shared, name?: string): Entry {
  const { text } = shared;
  const kind = kindOf(text);
  const { title, description, warnings = [] } = OPENERS[kind](text, readSettings(shared.set ?? ""));
  return {
    ...viewOf(shared),
    text,
    kind,
    title: title?.trim() || name || UNTITLED[kind],
    description,
    warnings,
  };
}

/** The entry in practice or as a test, which only an exercise can be. */
export const inMode = <Each extends Entry>(entry: Each, mode: string | undefined): Each => ({
  ...entry,
  mode: entry.kind === "exercise" && mode === "test" ? mode : undefined,
});
