import * as v from "valibot";
import type { Answer, DrawnDiagram } from "../grading/answer";
import type { Numbers } from "../grading/question";
import { DIAGRAM_KINDS } from "../scene/exercise-schema";
import { LinkworkError } from "../text/error";
import { checksumOf, deflated, inflated } from "./packing";

/** All that a student hands in. */
export interface Submission {
  /** The fingerprint of the exercise. */
  readonly exercise: string;
  readonly student: string;
  readonly numbers: Numbers;
  readonly answer: Answer;
  /** Any JSON that restores the construction lines. It earns no marks. */
  readonly working?: unknown;
}

const VERSION = 1;

/** SCORM 1.2 keeps 4,096 characters for a learner. */
const LONGEST = 4095;

/** In bytes. Real answers expand about threefold, and a class of forged ones must fit in memory. */
const roomIn = (data: string): number => 8192 + 32 * data.length;

const COPY_AGAIN = "Copy the whole answer again.";

/** JSON has no NaN, and writes null. */
const COORDINATE = v.pipe(
  v.nullable(v.number()),
  v.transform((value) => value ?? NaN),
);
const PAIRS = v.array(v.strictTuple([v.string(), v.string()]));
const VERTICES = v.array(v.strictTuple([v.string(), COORDINATE, COORDINATE]));
const DIAGRAM = v.optional(v.object({ scale: v.optional(v.string()), vertices: VERTICES }));

const PAYLOAD = v.object({
  exercise: v.string(),
  student: v.string(),
  numbers: PAIRS,
  typed: PAIRS,
  units: v.optional(PAIRS),
  velocity: DIAGRAM,
  acceleration: DIAGRAM,
  working: v.optional(v.unknown()),
});

type Payload = v.InferOutput<typeof PAYLOAD>;

/** Letters and digits alone, which no form, chat or spreadsheet takes for markup. */
const ESCAPES = ["Z", "-", "_"];

const alphanumeric = (base64: string): string =>
  base64.replace(/[Z_-]/g, (mark) => `Z${ESCAPES.indexOf(mark)}`);

const base64Of = (text: string): string => text.replace(/Z([012])/g, (_, k: string) => ESCAPES[+k]);

const packDiagram = (drawn: DrawnDiagram | undefined): Payload["velocity"] =>
  drawn && {
    scale: drawn.scale,
    vertices: [...drawn.vertices].map(([label, [x, y]]) => [label, x, y]),
  };

/** Nothing, if it is too long to be kept or to be read back. */
function written(payload: Payload): string | undefined {
  const json = JSON.stringify(payload);
  const data = alphanumeric(deflated(json));
  const text = `LW${VERSION}.${data}.${checksumOf(data)}`;
  const fits = text.length <= LONGEST && new TextEncoder().encode(json).length <= roomIn(data);
  return fits ? text : undefined;
}

/** `LW1.DATA.CHECKSUM`, under 4,096 characters. If it must, it leaves out the working. */
export function writeSubmission({ answer, ...submission }: Submission): string {
  const payload: Payload = {
    exercise: submission.exercise,
    student: submission.student,
    numbers: [...submission.numbers],
    typed: [...answer.typed].filter(([, text]) => text.trim() !== ""),
    units: answer.units && [...answer.units],
    velocity: packDiagram(answer.drawn.velocity),
    acceleration: packDiagram(answer.drawn.acceleration),
  };
  const text = written({ ...payload, working: submission.working }) ?? written(payload);
  if (text !== undefined) return text;
  throw new LinkworkError(
    "this answer is past the limit of 4,096 characters. Remove some labels, or shorten what is typed.",
  );
}

function unpacked(data: string): Payload | undefined {
  const json = inflated(base64Of(data), roomIn(data));
  if ("fault" in json) {
    if (json.fault === "damaged") return undefined;
    throw new LinkworkError(
      `this answer expands past the limit of 32 times its length, so Linkwork did not write it. ${COPY_AGAIN}`,
    );
  }
  try {
    const result = v.safeParse(PAYLOAD, JSON.parse(json.text));
    return result.success ? result.output : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The answer that a text holds, among any other words, or nothing if it holds none. Throws a
 * `LinkworkError` for one that has been mistyped or cut short.
 */
export function findSubmission(text: string): Submission | undefined {
  const start = /(?<![A-Za-z\d])LW(\d{1,3})\.(?=[A-Za-z\d]{8})/.exec(text);
  if (!start) return undefined;
  if (Number(start[1]) > VERSION)
    throw new LinkworkError(
      "this answer was made by a newer Linkwork. Update Linkwork to read it.",
    );
  // Mail and forms break long lines, and some put invisible marks in them.
  const rest = text.slice(start.index + start[0].length, start.index + 3 * LONGEST);
  const [, data, checksum] = /^([^.]+)\.([\da-f]{8})/.exec(rest.replace(/[\s\p{Cf}]/gu, "")) ?? [];
  if (!data) throw new LinkworkError(`this answer has been cut short. ${COPY_AGAIN}`);
  const payload = checksum === checksumOf(data) ? unpacked(data) : undefined;
  if (!payload) throw new LinkworkError(`this answer has been mistyped or changed. ${COPY_AGAIN}`);

  const drawn: Answer["drawn"] = {};
  for (const kind of DIAGRAM_KINDS) {
    const { scale, vertices } = payload[kind] ?? {};
    if (vertices)
      drawn[kind] = { scale, vertices: new Map(vertices.map(([l, x, y]) => [l, [x, y]])) };
  }
  const { exercise, student, numbers, typed, units, working } = payload;
  const answer = { typed: new Map(typed), drawn, units: units && new Map(units) };
  return { exercise, student, numbers: new Map(numbers), answer, working };
}
