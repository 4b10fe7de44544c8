import { parseTree } from "../scene/parse-tree";
import { isProblem } from "../scene/read";
import { childOf } from "../scene/tree";
import { LinkworkError } from "../text/error";

export type FileKind = "scene" | "problem" | "exercise";

/** Which element shows a file. One that cannot be read counts as a scene, whose element says why. */
export function kindOf(text: string): FileKind {
  try {
    const root = parseTree(text);
    if (childOf(root, "exercise")?.value) return "exercise";
    return isProblem(root) ? "problem" : "scene";
  } catch (error) {
    if (error instanceof LinkworkError) return "scene";
    throw error;
  }
}

export const ELEMENT_FOR = {
  scene: "linkwork-sim",
  problem: "linkwork-problem",
  exercise: "linkwork-exercise",
} as const satisfies Record<FileKind, string>;
