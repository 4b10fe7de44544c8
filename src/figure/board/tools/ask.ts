import type { Vector } from "../../../math/vector";
import type { Brief } from "../brief";
import type { Ghost } from "../draw/ghost";
import type { Picture } from "../photo/picture";
import { nameOf, type Point, type Sketch } from "../sketch";
import { pointNear } from "../snap";
import { placeText } from "../wording";

/** What lies on the board, and can be undone. */
export interface Sheet {
  readonly sketch: Sketch;
  /** A photograph of a paper drawing, under the sketch. */
  readonly picture?: Picture | undefined;
}

export interface Bench extends Sheet {
  readonly brief: Brief;
}

/**
 * One question that a tool asks. A button, a typed field and a tap on the sheet all answer it with
 * a `Choice`, so the keyboard can do whatever the pointer can.
 */
export interface Ask {
  readonly prompt: string;
  /** A few words of help, after the buttons. */
  readonly help?: string;
  readonly choices: readonly Choice[];
  readonly field?: Field;
  /** What a tap at a place would choose. `reach` is a fingertip, in centimetres. */
  readonly aim?: (place: Vector, reach: number) => Choice | undefined;
  /** What a link that is tapped in the space diagram does. */
  readonly byBody?: (body: number) => Outcome | undefined;
  /** What has been picked so far. */
  readonly held?: Ghost;
  readonly body?: number | undefined;
  /** Whether a tap on the sheet may pass it over, and start the tool again. */
  readonly optional?: boolean;
  /** A picture that is shown in place of the sheet. */
  readonly picture?: Picture;
  /** Where the keyboard's cursor starts, if the answer is a place that no button can name. */
  readonly cursor?: Vector;
  readonly offersPhoto?: boolean;
}

export interface Choice {
  readonly name: string;
  /** What a sighted student sees in the preview. */
  readonly detail?: string;
  /** Whether the name is a vertex's letter. */
  readonly vertex?: boolean;
  readonly body?: number | undefined;
  /** A line's slope, or with `sensed` an arrow's direction, in degrees. */
  readonly angle?: number;
  readonly sensed?: boolean;
  readonly ghost?: Ghost;
  /** May throw a `LinkworkError`. */
  readonly take: () => Outcome;
}

export interface Field {
  readonly label: string;
  readonly example: string;
  /** The units that a bare number may be in. */
  readonly units?: readonly string[];
  readonly numeric: boolean;
  /** Whether typing is the usual answer, so that the field comes before the buttons. */
  readonly leads?: boolean;
  /** Throws a `LinkworkError` for text that cannot be read. */
  readonly read: (text: string, unit: string) => Choice;
}

export interface Outcome {
  readonly sketch?: Sketch;
  /** `null` puts the photograph away. */
  readonly picture?: Picture | null;
  readonly said?: string;
  /** What stays on the sheet until the next choice. */
  readonly shown?: Ghost;
  /** Without it the tool starts again. */
  readonly next?: (bench: Bench) => Ask;
}

export const pointChoice = (
  { brief, sketch }: Bench,
  point: Point,
  take: () => Outcome,
  ghost: Ghost = {},
): Choice => ({
  name: nameOf(point),
  detail: placeText(brief, sketch, point.at),
  vertex: true,
  ghost: { points: [point.at], ...ghost },
  take,
});

/** Asks for one of some points. There is nothing else to hit, so a tap may be twice as far off. */
export function askPoint(
  prompt: string,
  points: readonly Point[],
  choiceOf: (point: Point) => Choice,
): Ask {
  return {
    prompt,
    choices: points.map(choiceOf),
    aim(place, reach) {
      const point = pointNear(points, place, 2 * reach);
      return point && choiceOf(point);
    },
  };
}

/** Asks for the point that a tool starts from, and goes on to its next question. */
export const askStart = (bench: Bench, prompt: string, next: (point: Point) => Ask): Ask =>
  askPoint(prompt, bench.sketch.points, (point) =>
    pointChoice(bench, point, () => ({
      said: `Picked ${nameOf(point)}.`,
      next: () => next(point),
    })),
  );
