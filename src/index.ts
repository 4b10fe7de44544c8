import { Mechanism as Compiled, type SolveOptions, type SweepOptions } from "./mechanism/mechanism";
import type { State } from "./mechanism/state";
import type { Sweep as CompiledSweep } from "./mechanism/sweep";
import { problemFileOf, resolveProblem } from "./problems/file/read";
import { solveProblem, type Solution } from "./problems/solution";
import { isProblem, parseFile, resolveScene, sceneFileOf } from "./scene/read";
import type { Tree } from "./scene/tree";
import { LinkworkError } from "./text/error";

export type { SolveOptions, SweepOptions } from "./mechanism/mechanism";
export type { Rate, State } from "./mechanism/state";
export type { Summary } from "./mechanism/summary";
export type { Solution } from "./problems/solution";
export type { Answer } from "./problems/working/answers";
export type { Step } from "./problems/working/steps";
export { LinkworkError };

export type Sweep = Pick<CompiledSweep, "steps" | "summary" | "column" | "frames">;

export interface Mechanism {
  /** One pose: the file's own unless another is asked for. */
  solve(options?: SolveOptions): State;
  /** The whole cycle. */
  sweep(options?: SweepOptions): Sweep;
}

export interface LoadOptions {
  /** New values for the scene's params, such as `{ crank: 45 }`. */
  readonly set?: Readonly<Record<string, string | number>>;
}

export interface Problem {
  /** The answers and their working. */
  solve(): Solution;
}

/** Only the text tells a scene from a problem, so the type has a scene's keys and maybe a problem's. */
export interface Loaded extends Mechanism {
  solve(options?: SolveOptions): State & Partial<Solution>;
}

function problemIn(root: Tree, { set }: LoadOptions): Problem & Pick<Mechanism, "sweep"> {
  const { solution } = solveProblem(resolveProblem(problemFileOf(root), set));
  return {
    solve: () => solution,
    sweep() {
      throw new LinkworkError("a problem has no cycle to sweep. Solve it instead.");
    },
  };
}

/**
 * Reads the YAML or JSON text of a scene or a problem. Throws a `LinkworkError` that says what
 * would fix a bad one.
 */
export function load(text: string, options: LoadOptions = {}): Loaded {
  const root = parseFile(text);
  if (isProblem(root)) return problemIn(root, options) as Loaded;
  return new Compiled(resolveScene(sceneFileOf(root), options.set));
}

/** As `load`, with exact types, for a text that has to be a problem. */
export function loadProblem(text: string, options: LoadOptions = {}): Problem {
  return problemIn(parseFile(text), options);
}
