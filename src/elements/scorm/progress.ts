import { findSubmission, writeSubmission } from "../../formats/answer-string";
import { unlessRefused } from "../../text/error";

/** How far a learner has got with one exercise. */
export interface Progress {
  /** The exercise's fingerprint, so that a package may be reordered or added to. */
  readonly exercise: string;
  /** From 0 to 1, when it was last checked or handed in. */
  readonly score?: number;
  /** The answer string. It is empty if there was no room for it. */
  readonly value: string;
}

/** What a host must keep of `cmi.suspend_data`, in characters. */
const ROOM = 4096;

const RECORD = /^(\w+):([\d.]*):([\w.]*)$/;

/** The same answer without its construction lines. Its vertices still stand where they were. */
export function withoutWorking(value: string): string {
  const submission = unlessRefused(() => findSubmission(value));
  return submission ? writeSubmission({ ...submission, working: undefined }) : "";
}

/** `WRITER;EXERCISE:SCORE:ANSWER;…`, with no quotes or brackets for a host to escape. */
const written = (all: readonly Progress[], writer: string): string =>
  [
    writer,
    ...all.map(({ exercise, score, value }) => `${exercise}:${score?.toFixed(4) ?? ""}:${value}`),
  ].join(";");

export const writerOf = (text: string): string => text.split(";", 1)[0];

/**
 * As much as there is room for: every score, then each answer, and only then each answer's
 * construction lines. Those that come first are served first. `writer` names this browser.
 */
export function writeProgress(
  all: readonly Progress[],
  writer: string,
): { text: string; lacksAnswers: boolean } {
  const kept = all.map((each) => ({ ...each, value: "" }));
  let room = ROOM - written(kept, writer).length;
  for (const form of [withoutWorking, (value: string) => value]) {
    kept.forEach((each, index) => {
      const value = form(all[index].value);
      if (value.length - each.value.length > room) return;
      room -= value.length - each.value.length;
      each.value = value;
    });
  }
  const lacksAnswers = kept.some(({ value }, index) => value === "" && all[index].value !== "");
  return { text: written(kept, writer).slice(0, ROOM), lacksAnswers };
}

/** What is damaged, or was left by some other package, is passed over. */
export function readProgress(text: string): Progress[] {
  return text.split(";").flatMap((record) => {
    const [, exercise, score, value] = RECORD.exec(record) ?? [];
    if (!exercise) return [];
    return {
      exercise,
      score: score !== "" && Number(score) <= 1 ? Number(score) : undefined,
      value: unlessRefused(() => findSubmission(value)) ? value : "",
    };
  });
}
