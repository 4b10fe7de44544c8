import { expect } from "vitest";
import { enterQuestion, FORMS, type Answers, type Outcome } from "../../../src/formats/questions";
import { load, type State } from "../../../src/index";

export const formOf = (id: string) => FORMS.find((form) => form.id === id)!;

/** A form's example with some answers typed over it. */
export function enter(id: string, typed: Answers = {}): Outcome {
  return enterQuestion(formOf(id), { ...formOf(id).example, ...typed });
}

/** The pose of one assembly, solved afresh from its text. */
export function solve(id: string, typed: Answers = {}, assembly = 0): State {
  const { assemblies, faults, refusal } = enter(id, typed);
  expect([...faults.values(), ...(refusal ? [refusal] : [])]).toEqual([]);
  return load(assemblies[assembly].source).solve();
}

export const captions = (id: string, typed: Answers = {}): string[] =>
  enter(id, typed).assemblies.map(({ caption }) => caption);

export const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 7));
