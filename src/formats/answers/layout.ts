import type { PolygonKind } from "../../analysis/polygon";
import type { Item } from "../../grading/item";
import { LinkworkError } from "../../text/error";
import { quoted, unknownName } from "../../text/nearest";
import { diagramNamed, unitWithin, type Heading, type Headings } from "./headings";
import { identityColumns, type IdentityColumns } from "./identity";
import type { Report } from "./oddity";
import { cellText } from "./table";

/** What the marker calls the id, when choosing its column. */
export const STUDENT = "student";

/** The marker's own choice of heading, by `STUDENT` or the name of an item. */
export type Choices = ReadonlyMap<string, string>;

export interface AnswerColumn extends Heading {
  readonly column: number;
}

/** What each column of a table holds, or each key of an entry. */
export interface Layout {
  readonly headings: readonly string[];
  readonly identity: IdentityColumns;
  /** Where an item has several, the first that is filled in counts. */
  readonly answers: readonly AnswerColumn[];
  readonly diagrams: readonly { readonly column: number; readonly kind: PolygonKind }[];
}

export const isHeaded = (cell: string, heading: string): boolean =>
  cellText(cell).toLowerCase() === cellText(heading).toLowerCase();

function chosenItem(reader: Headings, name: string): Item {
  const item = reader.itemNamed(name);
  if (item) return item;
  const known = [STUDENT, ...reader.items.map((each) => each.name)];
  throw new LinkworkError(unknownName("question", name, known));
}

/** Moodle heads the answers "Response 1", and repeats the question's text under "Question 1". */
function askedIn(headings: readonly string[], first: readonly string[], column: number): string {
  const number = /^\s*response (\d+)\s*$/i.exec(headings[column])?.[1];
  const question = number && headings.findIndex((each) => isHeaded(each, `question ${number}`));
  return (typeof question === "number" ? first[question] : undefined) ?? headings[column];
}

/** `sample` is the first rows under the headings. */
export function layoutOf(
  reader: Headings,
  headings: readonly string[],
  sample: readonly (readonly string[])[],
  choices: Choices,
): Layout {
  const columnHeaded = (heading: string | undefined): number =>
    heading === undefined ? -1 : headings.findIndex((cell) => isHeaded(cell, heading));
  const chosen = [...choices]
    .filter(([name]) => name !== STUDENT)
    .map(([name, heading]) => {
      const item = chosenItem(reader, name);
      return { item, unit: unitWithin(item, heading), exact: true, column: columnHeaded(heading) };
    });
  const idColumn = columnHeaded(choices.get(STUDENT));

  const found = headings.flatMap((_, column) => {
    const heading = reader.read(askedIn(headings, sample.at(0) ?? [], column));
    const isTaken = chosen.some((each) => each.column === column || each.item === heading?.item);
    return heading && !isTaken && column !== idColumn ? [{ ...heading, column }] : [];
  });
  const named = new Set(found.filter(({ exact }) => exact).map(({ item }) => item));
  const answers = [
    ...chosen.filter(({ column }) => column >= 0),
    ...found.filter(({ item, exact }) => exact || !named.has(item)),
  ];

  const answering = new Set(answers.map(({ column }) => column));
  const others = headings.map((heading, column) => (answering.has(column) ? "" : heading));
  const { ids, names } = identityColumns(others, sample);
  return {
    headings,
    identity: { ids: idColumn < 0 ? ids : [...new Set([idColumn, ...ids])], names },
    answers,
    diagrams: headings.flatMap((heading, column) => {
      const kind = diagramNamed(heading);
      return kind ? [{ column, kind }] : [];
    }),
  };
}

export function reportLayout({ headings, answers }: Layout, report: Report): void {
  const first = new Map<Item, string>();
  for (const { item, column, wrongUnit } of answers) {
    const heading = quoted(headings[column]);
    if (wrongUnit !== undefined) {
      report(
        "column",
        `${quoted(wrongUnit)} in the heading ${heading} is not a unit of ${item.name}, so a bare number under it is taken to be in SI.`,
      );
    }
    const earlier = first.get(item);
    if (earlier === undefined) first.set(item, heading);
    else {
      report(
        "column",
        `${item.name} has two columns, ${earlier} and ${heading}. The second is read only where the first is blank.`,
      );
    }
  }
}
