import { store } from "../../elements/store";
import type { Oddity } from "../../formats/answers/oddity";
import { labelOf, type Script } from "../../formats/answers/script";
import type { Item, Marking } from "../../grading/item";
import { studentKey } from "../../grading/student";
import { fnv1a } from "../../math/hash";
import { quoted } from "../../text/nearest";

const PREFIX = "linkwork.overrule.";

export const isOverruleKey = (key: string): boolean => key.startsWith(PREFIX);

/** The credits that a marker may give. */
export const CREDITS: ReadonlyMap<number, string> = new Map([
  [1, "Full"],
  [0.5, "Half"],
  [0, "None"],
]);

const digest = (value: unknown): string => fnv1a(JSON.stringify(value)).toString(36);

const studentPart = (script: Script): string => studentKey(labelOf(script)).replaceAll("/", "%2F");

/** A question is known by its right answer, so it outlives any other change to the exercise. */
const questionPart = ({ name, exact }: Item): string => digest([name, exact.toPrecision(8)]);

function answerPart({ answer }: Script, { name, vertex }: Item): string {
  const drawn = vertex && answer.drawn[vertex.diagram];
  return digest(drawn ? [drawn.scale, [...drawn.vertices]] : (answer.typed.get(name) ?? ""));
}

const stemOf = (script: Script, item: Item): string =>
  `${PREFIX}${studentPart(script)}/${questionPart(item)}/`;

const keyOf = (script: Script, item: Item): string =>
  stemOf(script, item) + answerPart(script, item);

/**
 * The marker's own marks, kept in the browser. Each belongs to one student's one answer to one
 * question, wherever in whatever file that turns up.
 */
export class Overrules {
  private readonly keys = store.keysFrom(PREFIX);
  private readonly students = new Set(
    this.keys.map((key) => key.slice(PREFIX.length).split("/")[0]),
  );

  on(script: Script, { marks }: Marking): Map<string, number> | undefined {
    if (!this.has(script)) return undefined;
    const found = marks.flatMap(({ item }) => {
      const credit = Number(store.get(keyOf(script, item)));
      return CREDITS.has(credit) ? [[item.name, credit] as const] : [];
    });
    return found.length > 0 ? new Map(found) : undefined;
  }

  /** Those that were made on an answer which the student has since replaced. */
  lapsedAmong(marked: readonly { script: Script; marking: Marking }[]): Oddity[] {
    const answers = marked
      .filter(({ script }) => this.has(script))
      .flatMap(({ script, marking }) => marking.marks.map(({ item }) => ({ script, item })));
    const stemIn = (key: string): string => key.slice(0, key.lastIndexOf("/") + 1);
    const present = new Set(answers.map(({ script, item }) => keyOf(script, item)));
    const lapsed = new Set(this.keys.filter((key) => !present.has(key)).map(stemIn));
    return answers
      .filter(({ script, item }) => lapsed.has(stemOf(script, item)))
      .map(({ script, item }) => ({
        kind: "lapsed",
        line: script.line,
        message: `${quoted(labelOf(script))} has changed the answer to ${item.name} that you overruled. The new one was marked afresh.`,
      }));
  }

  private has(script: Script): boolean {
    return this.students.size > 0 && this.students.has(studentPart(script));
  }
}

/** Without a credit, the verdict stands again. */
export function overrule(script: Script, item: Item, credit: number | undefined): void {
  if (credit === undefined) store.remove(keyOf(script, item));
  else store.set(keyOf(script, item), String(credit));
}
