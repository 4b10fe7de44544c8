import { readScene } from "../../src/scene/read";
import { LinkworkError } from "../../src/text/error";

export const SLIDER_CRANK = `linkwork: 1
units: cm
ground:
  O: [0, 0]
points:
  A: [3, 4]
  B: [20, 0]
  M: { link: rod, along: 6 }
links:
  crank: { points: [O, A], length: 5 }
  rod: { points: [A, B], length: 18 }
sliders:
  piston: { point: B }
pins:
  A: { diameter: 3 }
drivers:
  - { body: crank, angle: 45, speed: 300 rpm cw }
`;

/** The sample with one piece of its text replaced. */
export function edited(piece: string, replacement: string): string {
  if (!SLIDER_CRANK.includes(piece)) throw new Error(`the sample has no "${piece}"`);
  return SLIDER_CRANK.replace(piece, replacement);
}

/** `LINE: message` for a text that must be refused. */
export function refusalOf(...input: Parameters<typeof readScene>): string {
  try {
    readScene(...input);
  } catch (error) {
    if (error instanceof LinkworkError) return `${error.line}: ${error.message}`;
    throw error;
  }
  throw new Error("the scene was accepted");
}
