import { writeSubmission } from "../../../src/formats/answer-string";
import { markClass } from "../../../src/formats/answers/mark-class";
import { oddityText } from "../../../src/formats/answers/oddity";
import { readAnswers } from "../../../src/formats/answers/read";
import { readExercise } from "../../../src/grading/exercise";

/**
 * An upright crank of 100 mm at 10 rad/s, so B moves left at 1 m/s. The rod only translates, and C
 * moves with B.
 */
export const ENGINE = `linkwork: 1
title: Engine
params: { speed: 10 rad/s }
ground: { A: [0, 0] }
points: { B: [0, 100], C: [283, 0] }
links: { AB: { points: [A, B], length: 100 }, BC: { points: [B, C], length: 300 } }
sliders: { ram: { point: C } }
drivers: [{ body: AB, angle: 90, speed: speed }]
`;

export const TYPED = `${ENGINE}exercise: { ask: [v(C), omega(AB)] }\n`;
export const DRAWN = `${ENGINE}exercise: { draw: [velocity], ask: [v(C)] }\n`;
export const VARIED = `${ENGINE}exercise: { ask: [v(C)], vary: { speed: { min: 10, max: 900, step: 1 } } }\n`;

export const typed = readExercise(TYPED);
export const drawn = readExercise(DRAWN);
export const varied = readExercise(VARIED);

/** Each student with their score, and all that is reported. */
export function marked(exercise, text, choices?) {
  const answers = readAnswers(exercise, text, choices && new Map(Object.entries(choices)));
  const results = [...markClass(exercise, answers)];
  return {
    results,
    scores: results.map(({ script, score }) => [script.student.id, score]),
    verdicts: results.map(({ marking }) => marking.marks.map(({ verdict }) => verdict)),
    reported: answers.oddities.map(oddityText),
  };
}

/** What "Copy my answer" gives a student of `varied` who is right: v = ω × 0.1 m. */
export function rightAnswerOf(student, changes = {}) {
  const numbers = varied.numbersFor(student);
  const answer = { typed: new Map([["v(C)", `${numbers.get("speed") / 10} m/s`]]), drawn: {} };
  return writeSubmission({ exercise: varied.fingerprint, student, numbers, answer, ...changes });
}

export const CANVAS = `Student,ID,SIS User ID,SIS Login ID,Section,Essay (11),Engine (12),Current Score
,,,,,Manual Posting,,
    Points Possible,,,,,5.00,20.00,(read only)
"Ash, Ann",2,1,ann,A,4.00,,80
"Birch, Bo",1,2,bo,A,"",,
`;
