import type { Answer } from "../../grading/answer";
import type { Exercise } from "../../grading/exercise";
import { parseTree } from "../../scene/parse-tree";
import type { Tree } from "../../scene/tree";
import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";
import type { Submission } from "../answer-string";
import { readDiagram } from "./diagram";
import { Headings } from "./headings";
import { studentIn, type Student } from "./identity";
import type { Choices, Layout } from "./layout";
import type { Oddity, Report } from "./oddity";
import { chooseSubmission, pastedIn, reportSubmission } from "./pasted";
import { labelOf, type Script } from "./script";
import { cellText, isBlank } from "./table";

/** A row of a table, or an entry of a list with its keys for headings. */
export interface Entry {
  readonly line: number;
  readonly layout: Layout;
  readonly cells: readonly string[];
  /** The same as they were parsed, in YAML and JSON. */
  readonly trees?: readonly Tree[];
}

/** What was pasted stands, and the row's own cells fill its gaps. */
function merged(pasted: Answer, own: Answer): Answer {
  const given = [...pasted.typed].filter(([, text]) => !isBlank(text));
  const units = [...(own.units ?? [])].filter(([name]) => isBlank(pasted.typed.get(name)));
  return {
    typed: new Map([...own.typed, ...given]),
    drawn: { ...own.drawn, ...pasted.drawn },
    units: new Map([...units, ...(pasted.units ?? [])]),
    decimalComma: pasted.decimalComma,
  };
}

/** Makes scripts of the entries of one file, and gathers what is odd about them. */
export class ScriptReader {
  readonly headings: Headings;
  readonly oddities: Oddity[] = [];
  private readonly unitsIn = new WeakMap<Layout, ReadonlyMap<string, string>>();

  constructor(
    readonly exercise: Exercise,
    readonly choices: Choices,
  ) {
    this.headings = new Headings(exercise);
  }

  readonly report: Report = (kind, message, line) => {
    this.oddities.push({ kind, message, line });
  };

  read(entry: Entry): Script {
    const { line, layout } = entry;
    const report: Report = (kind, message) => this.report(kind, message, line);

    const found = entry.cells.map(pastedIn);
    const cells = entry.cells.map((cell, column) => (found[column] ? "" : cell));
    const whole = found.filter((each): each is Submission => !!each && !(each instanceof Error));
    const named = studentIn(cells, layout.identity);
    const submission = chooseSubmission(this.exercise, whole, (fault) =>
      report("row", `${quoted(labelOf({ student: named, line }))} ${fault}`),
    );
    const student: Student = named.id ? named : { ...named, id: submission?.student ?? "" };
    const who = (): string => quoted(labelOf({ student, line }));
    if (student.id === "") {
      const how = this.exercise.varies && !submission ? ", with the file's own numbers" : "";
      report("row", `There is no id or name here. The answers were still marked${how}.`);
    }

    const { drawn, fault } = this.drawnIn({ ...entry, cells });
    if (fault) report("row", `For ${who()}, ${fault}`);
    const wreck = found.find((each) => each instanceof Error)?.message;
    if (wreck) report("damaged", `For ${who()}, ${wreck}`);
    const own = { drawn, ...this.typedIn(cells, layout) };
    if (!submission) return { line, student, answer: own, damage: wreck ?? fault };

    reportSubmission(this.exercise, submission, student, report);
    for (const [name, text] of own.typed) {
      const other = submission.answer.typed.get(name);
      if (isBlank(other) || other === text) continue;
      report("row", `${who()} gave ${name} in its column and in a pasted answer, which stands.`);
    }
    const pasted = { numbers: submission.numbers, cell: entry.cells[found.indexOf(submission)] };
    return { line, student, answer: merged(submission.answer, own), pasted, damage: fault };
  }

  private typedIn(cells: readonly string[], layout: Layout): Pick<Answer, "typed" | "units"> {
    const typed = new Map<string, string>();
    let units = this.usualUnits(layout);
    for (const { item, column, unit } of layout.answers) {
      const text = cellText(cells[column]);
      if (text === "" || typed.has(item.name)) continue;
      typed.set(item.name, text);
      if (unit === units.get(item.name)) continue;
      const others = [...units].filter(([name]) => name !== item.name);
      units = new Map(unit === undefined ? others : [...others, [item.name, unit]]);
    }
    return { typed, units };
  }

  /** One map serves every row, unless an item has two columns in different units. */
  private usualUnits(layout: Layout): ReadonlyMap<string, string> {
    const units =
      this.unitsIn.get(layout) ??
      new Map(layout.answers.flatMap(({ item, unit }) => (unit ? [[item.name, unit]] : [])));
    this.unitsIn.set(layout, units);
    return units;
  }

  private drawnIn({ layout, cells, trees }: Entry): { drawn: Answer["drawn"]; fault?: string } {
    const drawn: Answer["drawn"] = {};
    let fault: string | undefined;
    for (const { column, kind } of layout.diagrams) {
      if (isBlank(cells[column]) || !this.exercise.draw.includes(kind)) continue;
      try {
        const diagram = readDiagram(trees?.[column] ?? parseTree(cells[column]));
        if (diagram) drawn[kind] = diagram;
      } catch (error) {
        if (!(error instanceof LinkworkError)) throw error;
        fault = `the ${kind} diagram cannot be read: ${error.message}`;
      }
    }
    return { drawn, fault };
  }
}
