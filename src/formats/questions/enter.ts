import { LinkworkError } from "../../text/error";
import { assembliesOf, type Assembly } from "./assemblies";
import type { Draft, Rate } from "./draft";
import { readExtraPoint, type ExtraPoint } from "./extra-point";
import type { Answers, QuestionForm } from "./form";
import { pointExamples, readLetters } from "./letters";
import { asSentence, Reader } from "./reader";
import { contextOf, fieldsOf, pinKey, POINT_KEYS } from "./sections";
import { writeScene, type Additions } from "./write";

export interface Outcome {
  /** The usual one first. There are none while there is a fault or a refusal. */
  readonly assemblies: readonly Assembly[];
  /** The cause and the fix for each field at fault, by its key. */
  readonly faults: ReadonlyMap<string, string>;
  /** How each extra point was understood, by its field's key. */
  readonly readings: ReadonlyMap<string, string>;
  /** The solver's message, when every field can be read but the links do not meet. */
  readonly refusal?: string;
}

function readPoints(form: QuestionForm, read: Reader, draft: Draft): Map<string, ExtraPoint> {
  const points = new Map<string, ExtraPoint>();
  const examples = pointExamples(form, read.letters);
  for (const key of POINT_KEYS.filter((each) => read.has(each))) {
    const taken = [...read.letters, ...[...points.values()].map(({ name }) => name)];
    const context = { draft, unit: read.unit, taken, examples };
    const point = read.attempt(key, () => readExtraPoint(read.text(key), context));
    if (point) points.set(key, point);
  }
  return points;
}

function readPins(read: Reader, { ground, points }: Draft): Additions["pins"] {
  const areDiameters = read.text("pinSize") === "diameter";
  const pins = read.letters.flatMap((letter, joint) => {
    const key = pinKey(joint);
    if (!read.has(key)) return [];
    if (!(letter in ground || letter in points)) {
      read.refuse(
        key,
        `This mechanism has no pin ${letter}. Give its link a length, or empty this.`,
      );
    }
    const size = read.length(key);
    return [[letter, areDiameters ? { diameter: size } : { radius: size }] as const];
  });
  return Object.fromEntries(pins);
}

function readAcceleration(read: Reader): Rate | undefined {
  if (!read.has("acceleration")) return undefined;
  const acceleration = read.rate("acceleration", "angularAcceleration");
  return acceleration.size === 0 ? undefined : acceleration;
}

/** Turns what is typed in a form into the assemblies that it could mean. */
export function enterQuestion(form: QuestionForm, answers: Answers): Outcome {
  const read = new Reader(fieldsOf(form, answers), contextOf(form, answers));
  read.attempt("letters", () => readLetters(form, read.text("letters")));
  const drafts = form.drafts(read);
  // Points are measured against the joints and links, so they wait until those can be read.
  const hasLinks =
    !read.faults.has("letters") && drafts[0].links.every(({ size }) => size.value > 0);
  const points = hasLinks ? readPoints(form, read, drafts[0]) : new Map<string, ExtraPoint>();
  const additions: Additions = {
    unit: read.unit,
    points: [...points.values()],
    pins: readPins(read, drafts[0]),
    acceleration: readAcceleration(read),
  };

  const { faults } = read;
  const readings = new Map([...points].map(([key, { reading }]) => [key, reading]));
  if (faults.size > 0) return { assemblies: [], faults, readings };
  const scenes = drafts.map((draft) => ({
    caption: draft.caption,
    source: writeScene(draft, additions),
  }));
  try {
    return { assemblies: assembliesOf(scenes), faults, readings };
  } catch (error) {
    if (!(error instanceof LinkworkError)) throw error;
    return { assemblies: [], faults, readings, refusal: asSentence(error.message) };
  }
}
