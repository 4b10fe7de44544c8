import * as v from "valibot";
import type { Setting } from "../../formats/experiments/apparatus";
import { store } from "../../elements/store";

const NOTES = "linkwork.notes.";

const NUMBER = v.pipe(v.number(), v.finite());

const SAVED = v.object({
  student: v.string(),
  readings: v.array(
    v.object({ at: v.optional(NUMBER), params: v.array(v.tuple([v.string(), NUMBER])) }),
  ),
  answers: v.array(v.tuple([v.string(), v.string()])),
});

/** A student's work on one sheet. */
export interface Notes {
  readonly student: string;
  /** Only the settings are kept. The numbers are worked out again from them. */
  readonly readings: readonly Setting[];
  /** By the question's text, so that reordering a sheet's questions mixes nothing up. */
  readonly answers: ReadonlyMap<string, string>;
}

export function notesOn(sheet: string): Notes {
  const saved = v.safeParse(v.pipe(v.string(), v.parseJson(), SAVED), store.get(NOTES + sheet));
  if (!saved.success) return { student: "", readings: [], answers: new Map() };
  const { student, readings, answers } = saved.output;
  return {
    student,
    readings: readings.map(({ at, params }) => ({ at, params: new Map(params) })),
    answers: new Map(answers),
  };
}

/** Starts from what is stored now, so that two tabs do not undo each other's work. */
export function amendNotes(sheet: string, change: (notes: Notes) => Partial<Notes>): void {
  const before = notesOn(sheet);
  const { student, readings, answers } = { ...before, ...change(before) };
  const saved: v.InferInput<typeof SAVED> = {
    student,
    readings: readings.map(({ at, params }) => ({ at, params: [...params] })),
    answers: [...answers],
  };
  store.set(NOTES + sheet, JSON.stringify(saved));
}
