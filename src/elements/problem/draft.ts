import { Document, isCollection } from "yaml";
import type { ProblemData } from "../../problems/file/schema";
import { numberIn, respelt, type Topic } from "../../problems/symbols";

export interface GivenRow {
  readonly name: string;
  readonly text: string;
}

/** What the form holds, as it was typed. A row that is still empty is no part of the problem. */
export interface Draft {
  /** What the form leaves as it is. */
  readonly head: Pick<ProblemData, "title" | "units" | "params">;
  readonly topic: Topic;
  readonly layout: string | undefined;
  readonly givens: readonly GivenRow[];
  readonly equations: readonly string[];
  /** Such as "2+3, 4+5". */
  readonly keyed: string;
  readonly neglect: readonly string[];
  readonly find: readonly string[];
  /** The keys of `design`. The speeds are one text, with commas between them. */
  readonly design: Readonly<Partial<Record<DesignKey, string>>> | undefined;
}

export type DesignKey = keyof NonNullable<ProblemData["design"]>;

export function draftOf(data: ProblemData): Draft {
  const { title, units, params, problem, design } = data;
  const rows = [...(data.given ?? [])].map(([name, text]) => ({
    name: respelt(name),
    text: String(text),
  }));
  const isLayout = ({ name }: GivenRow): boolean => name === "layout" && problem === "belt";
  const typed = Object.entries(design ?? {}).map(
    ([key, value]) => [key, [value].flat().join(", ")] as const,
  );
  return {
    head: { title, units, params },
    topic: problem,
    layout: rows.find(isLayout)?.text.trim().toLowerCase(),
    givens: rows.filter((row) => !isLayout(row)),
    equations: data.equations ?? [],
    keyed: (data.keyed ?? []).map((shaft) => shaft.join("+")).join(", "),
    neglect: data.neglect ?? [],
    find: (data.find ?? []).map((name) => respelt(String(name).trim())),
    design: design && Object.fromEntries(typed),
  };
}

/** An empty form with the commonest givens waiting for their values. */
export function blankDraft(topic: Topic): Draft {
  const names = topic === "belt" ? ["d1", "d2", "N1", "C"] : ["T1", "T2", "N1", "m"];
  const givens = names.map((name) => ({ name, text: "" }));
  return { ...draftOf({ linkwork: 1, problem: topic }), givens };
}

export const isFilled = (text: string): boolean => text.trim() !== "";

export const isBlank = ({ givens, equations }: Draft): boolean =>
  ![...givens.map(({ text }) => text), ...equations].some(isFilled);

/** The highest wheel that the form names. */
export const lastWheelOf = ({ givens, find }: Draft): number =>
  Math.max(2, ...[...givens.map(({ name }) => name), ...find].map(numberIn));

/** A number is written bare, so that the file reads as a person would write it. */
const scalar = (text: string): string | number =>
  String(Number(text)) === text.trim() && Number.isFinite(Number(text))
    ? Number(text)
    : text.trim();

/** A comma between digits is part of a number. */
const itemsOf = (text: string): string[] => text.split(/;|(?<!\d),|,(?!\d)/).filter(isFilled);

function designOf({ design }: Draft): object | undefined {
  if (!design) return undefined;
  const filled = Object.entries(design).filter(([, text]) => isFilled(text));
  return Object.fromEntries(
    filled.map(([key, text]) => [key, key === "speeds" ? itemsOf(text).map(scalar) : scalar(text)]),
  );
}

/** The problem's file. Each given and each equation has a line, so a fault points to its row. */
export function textOf(draft: Draft): string {
  const { head, topic, layout, givens, equations, keyed, neglect, find } = draft;
  const some = <Item>(items: readonly Item[]): readonly Item[] | undefined =>
    items.length > 0 ? items : undefined;
  const rows = [{ name: "layout", text: layout ?? "" }, ...givens].filter(({ text }) =>
    isFilled(text),
  );
  const shafts = keyed.split(/[,;]/).filter(isFilled);
  const file = new Document({
    linkwork: 1,
    ...head,
    problem: topic,
    given: new Map(rows.map(({ name, text }) => [name, scalar(text)])),
    equations: some(equations.filter(isFilled)),
    keyed: some(
      shafts.map((shaft) =>
        shaft
          .split(/and|[-+&\s]/)
          .filter(isFilled)
          .map(scalar),
      ),
    ),
    neglect: some(neglect),
    find: some(find),
    design: designOf(draft),
  });
  for (const key of ["keyed", "neglect", "find", "design"]) {
    const node = file.get(key);
    if (isCollection(node)) node.flow = true;
  }
  return file.toString({ lineWidth: 0, flowCollectionPadding: false });
}
