import topics from "../../../exercises/topics.json";
import { BUNDLED_EXERCISES } from "../../elements/exercise/bundled";
import { store } from "../../elements/store";
import { illustrationOf } from "../../figure/question/illustration";
import { readExercise, type Exercise } from "../../grading/exercise";
import type { Mechanism } from "../../mechanism/mechanism";

/** A bundled exercise, and how far this browser's student has got with it. */
export class Entry {
  private read: Exercise | undefined;

  constructor(readonly name: string) {}

  get exercise(): Exercise {
    return (this.read ??= readExercise(BUNDLED_EXERCISES.get(this.name)!));
  }

  get mechanism(): Mechanism | undefined {
    const { linkage, problem } = this.exercise.stated;
    return linkage?.mechanism ?? (problem && illustrationOf(problem.problem));
  }

  /** The best score so far, from 0 to 1. */
  get best(): number {
    return this.recalled("best");
  }

  /** Whether the student gives their own id, in place of a round of practice. */
  get named(): boolean {
    return this.recalled("named") === 1;
  }

  set named(named: boolean) {
    store.set(this.keyOf("named"), String(Number(named)));
  }

  /** What stands for an id. Each round of practice has other numbers. */
  get student(): string | undefined {
    return this.named ? undefined : `practice ${this.recalled("round") + 1}`;
  }

  record(score: number): void {
    if (score > this.best) store.set(this.keyOf("best"), String(score));
  }

  nextRound(): void {
    store.set(this.keyOf("round"), String(this.recalled("round") + 1));
  }

  private recalled(what: string): number {
    return Number(store.get(this.keyOf(what))) || 0;
  }

  private keyOf(what: string): string {
    return `linkwork.practice.${this.name}.${what}`;
  }
}

/** In the order of the course. */
export const TOPICS = topics.map(({ title, exercises }) => ({
  title,
  entries: exercises.map((name) => new Entry(name)),
}));

export const ENTRIES = TOPICS.flatMap(({ entries }) => entries);
