import { writeSubmission } from "../../formats/answer-string";
import { csvRow } from "../../formats/csv";
import type { Answer } from "../../grading/answer";
import type { Exercise } from "../../grading/exercise";
import type { Item } from "../../grading/item";
import type { Question } from "../../grading/question";
import { showValue } from "../../grading/showing";
import { range } from "../../math/numbers";
import { seededRandom } from "../../math/random";
import { scale, type Vector } from "../../math/vector";
import { KINDS } from "../../units/dimension";

const STUDENTS = 24;

/** The share of answers that have a known mistake. */
const MISTAKEN = 0.2;

function answerTo(question: Question, random: () => number): Answer {
  const found = (item: Item): { value: number; vector?: Vector | undefined } => {
    const known = question.mistakesOf(item);
    const mistake = random() < MISTAKEN ? known.at(random() * known.length) : undefined;
    const { value, vector } = mistake ?? { value: item.exact, vector: item.vector };
    const slip = 1 + item.tolerance * (random() - 0.5) * 0.6;
    return { value: slip * value, vector: vector && scale(vector, slip) };
  };
  const typed = new Map<string, string>();
  const drawn: Answer["drawn"] = {};
  for (const item of question.items) {
    const { value, vector = [0, 0] } = found(item);
    if (item.vertex) {
      const { diagram, letter } = item.vertex;
      const vertices = new Map(drawn[diagram]?.vertices ?? [["o", [0, 0]]]).set(letter, vector);
      drawn[diagram] = { scale: `1 ${KINDS[diagram].si}`, vertices };
    } else typed.set(item.name, showValue(item, value));
  }
  return { typed, drawn };
}

/** A made-up class for any exercise, as a form would export it, to show what marking does. */
export function exampleClass(exercise: Exercise): string {
  const random = seededRandom(1);
  const rows = range(STUDENTS).map((k) => {
    const student = `example ${k + 1}`;
    const question = exercise.questionFor(student);
    const { numbers } = question;
    const answer = answerTo(question, random);
    return [student, writeSubmission({ exercise: exercise.fingerprint, student, numbers, answer })];
  });
  return [["student", "answer"], ...rows].map(csvRow).join("");
}
