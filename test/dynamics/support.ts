import { Model } from "../../src/dynamics/model";
import { FreeRun } from "../../src/dynamics/run";
import { FreeChain } from "../../src/mechanism/free/chain";
import { resolveFreeScene } from "../../src/scene/physics";
import { parseScene } from "../../src/scene/read";

export const G = 9.80665;

export const modelOf = (text: string, set: Record<string, number> = {}): Model =>
  new Model(new FreeChain(resolveFreeScene(parseScene(text), set)));

export const runOf = (text: string, set: Record<string, number> = {}): FreeRun =>
  new FreeRun(modelOf(text, set));

/** A free scene, from the lines that follow its heading. */
export const free = (lines: string): string => `linkwork: 1\nfree: true\n${lines}`;

export const stateOf = (run: FreeRun) => run.model.free.stateAt(run.pose);

/** Reads something after each of some even frames. */
export function record<Value>(
  run: FreeRun,
  seconds: number,
  frames: number,
  read: () => Value,
): Value[] {
  return Array.from({ length: frames }, () => {
    run.advance(seconds / frames);
    return read();
  });
}

/** The mean time between a value's rises through a level. */
export function periodOf(values: number[], level: number, seconds: number): number {
  const rises = values.flatMap((value, k) =>
    values[k - 1] < level && value >= level ? [k - (value - level) / (value - values[k - 1])] : [],
  );
  return (((rises.at(-1)! - rises[0]) / (rises.length - 1)) * seconds) / values.length;
}
