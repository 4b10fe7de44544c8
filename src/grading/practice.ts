import { asShown, type Shown } from "../mechanism/as-shown";
import { Mechanism } from "../mechanism/mechanism";
import { problemFileOf, resolveProblem } from "../problems/file/read";
import { solveProblem } from "../problems/solution";
import { DIAGRAM_KINDS, type ExerciseData } from "../scene/exercise-schema";
import { isProblem, parseFile, resolveScene, sceneFileOf } from "../scene/read";
import type { Tree } from "../scene/tree";
import { askableIn } from "./askable";
import { Exercise } from "./exercise";
import { sourceOf } from "./source";

/** All that can be asked of a scene or a problem, and drawn. */
function everythingIn(root: Tree): {
  ask: string[];
  draw: NonNullable<ExerciseData["draw"]>;
} {
  if (isProblem(root)) {
    const { answers } = solveProblem(resolveProblem(problemFileOf(root))).solution;
    return { ask: answers.map(({ symbol }) => symbol), draw: [] };
  }
  const mechanism = new Mechanism(resolveScene(sceneFileOf(root)));
  const drawable = mechanism.linkage.length > 0 && !mechanism.poseAt(0).deadCentre;
  return { ask: askableIn(mechanism), draw: drawable ? [...DIAGRAM_KINDS] : [] };
}

/** Any scene, as it is being shown, or any problem, as a question whose every part is optional. */
export function practiceOn(text: string, shown: Shown = {}): Exercise {
  const written = parseFile(text);
  const root = isProblem(written) ? written : parseFile(asShown(text, shown));
  return new Exercise(root, sourceOf(root), everythingIn(root), true);
}
