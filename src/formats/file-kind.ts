import { parseTree } from "../scene/parse-tree";
import { isProblem, parseScene } from "../scene/read";
import { childOf } from "../scene/tree";
import { unlessRefused } from "../text/error";

export type FileKind = "scene" | "problem" | "exercise";

/** Which element shows a file. One that cannot be read counts as a scene, whose element says why. */
export function kindOf(text: string): FileKind {
  const root = unlessRefused(() => parseTree(text));
  if (!root) return "scene";
  if (childOf(root, "exercise")?.value) return "exercise";
  return isProblem(root) ? "problem" : "scene";
}

/** Whether a scene runs under physics, and so has no cycle and no exact answers. */
export const runsFree = (text: string): boolean =>
  unlessRefused(() => parseScene(text).data.free) === true;

export const ELEMENT_FOR = {
  scene: "linkwork-sim",
  problem: "linkwork-problem",
  exercise: "linkwork-exercise",
} as const satisfies Record<FileKind, string>;
