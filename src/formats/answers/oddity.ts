/** Each kind of thing that is reported to the marker, under its title, the gravest first. */
const ODDITIES = {
  column: "Columns",
  damaged: "Pasted answers that cannot be read",
  borrowed: "Pasted answers with another id",
  foreign: "Pasted answers to a different question",
  repeat: "Students who appear more than once",
  lapsed: "Overruled marks that no longer apply",
  row: "Rows to look at",
  comma: "Numbers that can be read in two ways",
  unmatched: "Not entered in the gradebook",
  entered: "Entered in the gradebook, but worth a look",
  absent: "In the gradebook, with no answers",
} as const;

export type OddityKind = keyof typeof ODDITIES;

/** Something that did not stop the marking, but that the marker should know. */
export interface Oddity {
  readonly kind: OddityKind;
  /** Whole sentences. */
  readonly message: string;
  /** In the answers file. */
  readonly line?: number | undefined;
}

export type Report = (kind: OddityKind, message: string, line?: number) => void;

export const oddityText = ({ message, line }: Oddity): string =>
  line === undefined ? message : `Line ${line}: ${message}`;

/** Under their titles, and in the order of the file. */
export function groupOddities(all: readonly Oddity[]): { title: string; oddities: Oddity[] }[] {
  return Object.entries(ODDITIES)
    .map(([kind, title]) => ({
      title,
      oddities: all
        .filter((oddity) => oddity.kind === kind)
        .sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
    }))
    .filter(({ oddities }) => oddities.length > 0);
}
