import { LinkworkError, loadProblem, type Solution } from "../../../src/index";

export const RPM = Math.PI / 30;
export const DEGREE = Math.PI / 180;

/** A file whose givens are on line 3, its `find` on line 4, and anything more from line 5. */
export const fileOf = (topic: string, given: string, find: string, ...more: string[]): string =>
  ["linkwork: 1", `problem: ${topic}`, `given: { ${given} }`, `find: [${find}]`, ...more].join(
    "\n",
  );

export const belt = (given: string, find: string, ...more: string[]): Solution =>
  loadProblem(fileOf("belt", given, find, ...more)).solve();

export const gears = (given: string, find: string, ...more: string[]): Solution =>
  loadProblem(fileOf("gears", given, find, ...more)).solve();

export function refusalOf(solve: () => unknown): LinkworkError {
  try {
    solve();
  } catch (error) {
    if (error instanceof LinkworkError) return error;
    throw error;
  }
  throw new Error("It was not refused.");
}

export const linesOf = ({ steps }: Solution): string[] =>
  steps.flatMap(({ lines }) => lines.map(({ text }) => text));

export function exactLength(d1: number, d2: number, centres: number, crossed = false): number {
  const offset = (crossed ? d1 + d2 : Math.abs(d1 - d2)) / 2;
  const spans = 2 * Math.sqrt(centres ** 2 - offset ** 2);
  return spans + (Math.PI * (d1 + d2)) / 2 + 2 * offset * Math.asin(offset / centres);
}
