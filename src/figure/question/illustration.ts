import { Mechanism } from "../../mechanism/mechanism";
import type { Problem } from "../../problems/problem";
import { sceneOf } from "../../problems/scene";
import { readScene } from "../../scene/read";
import { unlessRefused } from "../../text/error";

/** A problem's drive, built from its givens alone. There is none if a wheel's size is to be found. */
export function illustrationOf(problem: Problem): Mechanism | undefined {
  const givens = [...problem.given].map(([name, { value }]) => [name, value] as const);
  const scene = sceneOf(problem, Object.fromEntries(givens));
  return scene && unlessRefused(() => new Mechanism(readScene(scene.text)));
}
