import { expect } from "vitest";
import { importScene } from "../../../src/formats/imports";
import { Mechanism } from "../../../src/mechanism/mechanism";
import { readScene } from "../../../src/scene/read";
import { LinkworkError } from "../../../src/text/error";

export const RPM = Math.PI / 30;

/** The printed scene, read back and solved. */
export function solved(file: string) {
  const imported = importScene(file)!;
  const mechanism = new Mechanism(readScene(imported.text));
  return { ...imported, mechanism, ...mechanism.solve() };
}

/** `line: message` */
export function refusal(file: string): string {
  try {
    importScene(file);
  } catch (error) {
    if (error instanceof LinkworkError) return `${error.line}: ${error.message}`;
    throw error;
  }
  throw new Error("The file was not refused.");
}

/** `scale` is what one of the expected numbers stands for. */
export function expectNear(actual: unknown, expected: number | number[], scale = 1): void {
  const near = (value: number) => expect.closeTo(value, 9);
  const counts = [actual].flat().map((value) => (value as number) / scale);
  expect(counts).toEqual([expected].flat().map(near));
}
