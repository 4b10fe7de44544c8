// What the commands go on to do with whatever a reader accepts.
import { poseReport } from "../../../src/cli/report/pose-report";
import { problemReport } from "../../../src/cli/report/problem-report";
import { stepsReport } from "../../../src/cli/report/steps-report";
import { sweepCsv } from "../../../src/cli/report/sweep-data";
import { sweepReport } from "../../../src/cli/report/sweep-report";
import { DIAGRAMS } from "../../../src/figure/diagrams";
import { drawSheet, SHEET_SWITCHES } from "../../../src/figure/sheet";
import { STUDY_DIAGRAMS } from "../../../src/figure/study-diagrams";
import { markClass } from "../../../src/formats/answers/mark-class";
import { readAnswers } from "../../../src/formats/answers/read";
import { resultRecord, resultsCsv } from "../../../src/formats/answers/results";
import { csvRow } from "../../../src/formats/csv";
import { markersKey, QuestionSheets, setFor } from "../../../src/formats/sheets";
import { readExercise, type Exercise } from "../../../src/grading/exercise";
import { fnv1a } from "../../../src/math/hash";
import { FreeChain } from "../../../src/mechanism/free/chain";
import { Mechanism } from "../../../src/mechanism/mechanism";
import { problemFileOf, resolveProblem } from "../../../src/problems/file/read";
import { solveProblem } from "../../../src/problems/solution";
import { resolveFreeScene } from "../../../src/scene/physics";
import { isProblem, parseFile, resolveScene, sceneFileOf } from "../../../src/scene/read";
import { childOf, type Tree } from "../../../src/scene/tree";
import { soundData, soundText, unlessClearlyRefused } from "./campaign";

const PARTS = [...[...DIAGRAMS, ...STUDY_DIAGRAMS].map(({ name }) => name), ...SHEET_SWITCHES];

/** Drawing every part of every scene would leave time for few scenes, so `lot` picks some. */
function useMechanism(mechanism: Mechanism, lot: number): void {
  const pose = mechanism.poseAt(0);
  const sweep = mechanism.sweep({ steps: 7 });
  soundData([mechanism.solve(), sweep.summary, ...sweep.frames()]);
  soundText(...poseReport(mechanism, pose), ...sweepCsv(mechanism, sweep));
  soundText(...sweepReport(mechanism, undefined, undefined));
  unlessClearlyRefused(() => soundData(mechanism.solve({ at: lot % 400 })));
  unlessClearlyRefused(() => soundText(...stepsReport(mechanism, pose)));
  const show = PARTS.filter((_, k) => (k + lot) % 5 === 0);
  unlessClearlyRefused(() =>
    soundText(drawSheet(mechanism, pose, { show, further: STUDY_DIAGRAMS })),
  );
}

function useScene(root: Tree, lot: number): void {
  const file = sceneFileOf(root);
  if (file.data.free) soundData(new FreeChain(resolveFreeScene(file, {})).scene);
  else useMechanism(new Mechanism(resolveScene(file)), lot);
}

function useProblem(root: Tree): void {
  const problem = resolveProblem(problemFileOf(root), {});
  const solved = solveProblem(problem);
  soundData(solved.solution);
  soundText(...problemReport(problem, solved));
}

export function useAnswers(exercise: Exercise, text: string): void {
  const answers = readAnswers(exercise, text);
  const results = [...markClass(exercise, answers)];
  soundData([answers.oddities, results.map(resultRecord)]);
  soundText(...resultsCsv(exercise.stated.items, results));
  if (results.some(({ score }) => score < 0 || score > 1))
    throw new Error("a score is past 0 to 1");
}

function useExercise(exercise: Exercise): void {
  const items = exercise.stated.items.filter(({ vertex }) => !vertex);
  const rows = [1, -2].map((factor, k) => [`s${k}`, ...items.map(({ exact }) => factor * exact)]);
  const table = [["student", ...items.map(({ name }) => name)], ...rows].map(csvRow).join("");
  unlessClearlyRefused(() => useAnswers(exercise, table));
  const set = setFor(exercise, [{ id: "s0", line: 1 }]);
  soundText(new QuestionSheets(set).of(), markersKey(set));
}

/** Solves, sweeps, draws, marks and prints a scene, a problem or an exercise. */
export function useFile(text: string): void {
  const root = parseFile(text);
  if (isProblem(root)) useProblem(root);
  else useScene(root, fnv1a(text));
  if (childOf(root, "exercise")) unlessClearlyRefused(() => useExercise(readExercise(text)));
}
