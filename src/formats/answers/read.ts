import type { Exercise } from "../../grading/exercise";
import { studentKey } from "../../grading/student";
import { LinkworkError } from "../../text/error";
import { quoted, unknownName } from "../../text/nearest";
import { listOf } from "../../text/words";
import { settleCommas } from "./commas";
import { classTooLarge, MOST_CLASS_BYTES } from "./decode";
import { entriesInDocument } from "./from-document";
import { entriesInTable } from "./from-table";
import { isHeaded, STUDENT, type Choices, type Layout } from "./layout";
import { oddityText, type Oddity } from "./oddity";
import { pastedIn } from "./pasted";
import type { Script } from "./script";
import { ScriptReader, type Entry } from "./script-reader";
import { isBlank } from "./table";

/** An answers file, read for one exercise. */
export interface ClassAnswers {
  /** In the order of the file. */
  readonly scripts: readonly Script[];
  /** The scripts of each student who has more than one. */
  readonly repeats: readonly (readonly Script[])[];
  readonly oddities: readonly Oddity[];
  /** All that the file has, and which was read for the id and for each typed item. */
  readonly headings: readonly string[];
  readonly columns: Choices;
}

/** A title such as "Tutorial 3: velocities" looks like YAML too, so the line after it must as well. */
function isDocument(text: string): boolean {
  const lines = text
    .slice(0, 20_000)
    .split(/[\r\n]+/)
    .filter((line) => !/^\s*(?:$|#|\/\/|```|%YAML|---\s*$)/.test(line));
  const isYaml = (line: string): boolean =>
    /^\s*(?:-(?:\s|$)|(?:"[^"]*"|[^,;\t|"]+?):(?: |$))/.test(line);
  if (/^\s*(?:- \w+: |\{|\[\s*(?:[{["\]]|$))/.test(lines.at(0) ?? "")) return true;
  const firstFew = lines.slice(0, 8);
  const isNested = (line: string): boolean => /^\s/.test(line);
  return (
    firstFew.length > 0 &&
    isYaml(firstFew[0]) &&
    firstFew.every((each) => isYaml(each) || isNested(each))
  );
}

function repeatsAmong(scripts: readonly Script[]): Script[][] {
  const byStudent = new Map<string, Script[]>();
  for (const script of scripts) {
    if (script.student.id === "") continue;
    const key = studentKey(script.student.id);
    const attempts = byStudent.get(key);
    if (attempts) attempts.push(script);
    else byStudent.set(key, [script]);
  }
  return [...byStudent.values()].filter((attempts) => attempts.length > 1);
}

function columnsOf(layouts: Iterable<Layout>): Map<string, string> {
  const columns = new Map<string, string>();
  for (const { headings, identity, answers } of layouts) {
    const id = [...identity.ids, ...identity.names].slice(0, 1).map((k) => [STUDENT, k] as const);
    const typed = answers.map(({ item, column }) => [item.name, column] as const);
    for (const [name, column] of [...id, ...typed])
      if (!columns.has(name)) columns.set(name, headings[column] ?? "");
  }
  return columns;
}

/** The questions for which the file has no place at all, under the headings that they would have. */
function unanswered(exercise: Exercise, layouts: readonly Layout[]): string[] {
  const columns = columnsOf(layouts);
  const drawn = new Set(layouts.flatMap(({ diagrams }) => diagrams.map(({ kind }) => kind)));
  const typed = exercise.stated.items.filter(({ vertex, name }) => !vertex && !columns.has(name));
  return [
    ...typed.map(({ name }) => name),
    ...exercise.draw.filter((kind) => !drawn.has(kind)).map((kind) => `${kind}Diagram`),
  ];
}

/** The headings that are not read as anything. */
function unreadIn(layouts: readonly Layout[]): string[] {
  const unread = layouts.flatMap(({ headings, identity, answers, diagrams }) => {
    const others = [...answers, ...diagrams].map(({ column }) => column);
    const read = new Set([...identity.ids, ...identity.names, ...others]);
    return headings.filter((heading, column) => !read.has(column) && !isBlank(heading));
  });
  return [...new Set(unread)];
}

const isByHand = ({ pasted, answer }: Script): boolean =>
  !pasted && answer.typed.size + Object.keys(answer.drawn).length > 0;

/** Thrown for a file that has students but no answers, with the headings that might hold them. */
export class NoAnswersError extends LinkworkError {
  constructor(
    wanted: readonly string[],
    readonly headings: readonly string[],
  ) {
    const found = headings.length > 0 ? ` Its headings are ${listOf(headings.map(quoted))}.` : "";
    super(
      `no column holds answers to this exercise.${found} Head the columns ${listOf([STUDENT, ...wanted].map(quoted))}, or paste in what "Copy my answer" gives.`,
      1,
    );
  }
}

function entriesIn(text: string, reader: ScriptReader): Iterable<Entry> {
  if (text.length > MOST_CLASS_BYTES) throw classTooLarge();
  const plain = text.replace(/^\ufeff+/, "");
  const startsPasted = pastedIn(/^\s*[^\s"'[{-]\S{0,5000}/.exec(plain)?.[0] ?? "") !== undefined;
  return isDocument(plain) && !startsPasted
    ? entriesInDocument(plain, reader)
    : entriesInTable(plain, reader);
}

/** As `readAnswers`, but it pauses after each script, so that a page stays alive. */
export function* readAnswersInSteps(
  exercise: Exercise,
  text: string,
  choices: Choices = new Map(),
): Generator<undefined, ClassAnswers> {
  const reader = new ScriptReader(exercise, choices);
  const layouts = new Set<Layout>();
  const read: Script[] = [];
  for (const entry of entriesIn(text, reader)) {
    layouts.add(entry.layout);
    read.push(reader.read(entry));
    yield;
  }
  if (read.length === 0) {
    throw new LinkworkError(
      "there are no students in this file. Give each a row under the headings, or an entry in a list.",
      1,
    );
  }

  const all = [...layouts].flatMap((layout) => layout.headings.filter((each) => !isBlank(each)));
  const headings = [...new Set(all)];
  for (const chosen of choices.values()) {
    if (headings.some((heading) => isHeaded(heading, chosen))) continue;
    throw new LinkworkError(unknownName("column", chosen, headings), 1);
  }
  const lacking = unanswered(exercise, [...layouts]);
  const somePasted = read.some(({ pasted, damage }) => pasted ?? damage);
  if (!somePasted && lacking.length === reader.headings.items.length + exercise.draw.length)
    throw new NoAnswersError(lacking, headings);
  if (!somePasted || read.some(isByHand)) {
    const whom = somePasted ? "those who pasted no answer" : "everyone";
    const unread = unreadIn([...layouts]).map(quoted);
    for (const name of lacking) {
      const remedy =
        unread.length > 0
          ? ` If it is ${listOf(unread, "or")}, head that column ${quoted(name)}.`
          : "";
      reader.report(
        "column",
        `There is no column for ${name}, so it is missing for ${whom}.${remedy}`,
      );
    }
  }

  const scripts = settleCommas(read, reader.headings.items, reader.report);
  const repeats = repeatsAmong(scripts);
  for (const attempts of repeats) {
    const [{ student, line }] = attempts;
    const lines = listOf(attempts.map((each) => String(each.line)));
    const message = `${quoted(student.id)} is repeated, on lines ${lines}. Each is marked, and one counts.`;
    reader.report("repeat", message, line);
  }
  // Entries with different keys may each have said the same of a heading.
  const oddities = new Map(reader.oddities.map((each) => [oddityText(each), each]));
  return {
    scripts,
    repeats,
    oddities: [...oddities.values()],
    headings,
    columns: columnsOf(layouts),
  };
}

/** A class's answers in CSV, YAML or JSON. `choices` names the headings that are not recognised. */
export function readAnswers(exercise: Exercise, text: string, choices?: Choices): ClassAnswers {
  const steps = readAnswersInSteps(exercise, text, choices);
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}
