import type { PolygonKind } from "../../analysis/polygon";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Problem } from "../../problems/problem";
import { listOf } from "../../text/words";
import type { Facts } from "./data";
import { driveFacts } from "./drive-facts";
import { linkageFacts } from "./linkage-facts";
import { motionOf } from "./motion";
import { problemFacts } from "./problem-facts";

/** As much of a question as is needed to state it. */
export interface Stated {
  readonly linkage?: { readonly mechanism: Mechanism } | undefined;
  readonly problem?: { readonly problem: Problem } | undefined;
  readonly items: readonly {
    /** "velocity of C". */
    readonly meaning: string;
    readonly vertex?: { readonly diagram: PolygonKind } | undefined;
  }[];
}

/** A question in words, with all the data that are needed to do it on paper, and no answer. */
export interface Statement extends Facts {
  /** How it is driven: "Crank AB stands at 45° and turns at 10.5 rad/s counter-clockwise." */
  readonly motion: readonly string[];
  /** "Draw the velocity diagram.", "Find the velocity of C." */
  readonly tasks: readonly string[];
}

export function statementOf({ linkage, problem, items }: Stated): Statement {
  const facts = [
    ...(linkage ? [linkageFacts(linkage.mechanism), driveFacts(linkage.mechanism)] : []),
    ...(problem ? [problemFacts(problem.problem)] : []),
  ];
  return {
    motion: linkage ? motionOf(linkage.mechanism) : [],
    tasks: tasksOf(items),
    notes: facts.flatMap(({ notes }) => notes),
    groups: facts.flatMap(({ groups }) => groups).filter(({ data }) => data.length > 0),
  };
}

function tasksOf(items: Stated["items"]): string[] {
  const diagrams = [...new Set(items.flatMap(({ vertex }) => vertex?.diagram ?? []))];
  const typed = items.filter(({ vertex }) => !vertex).map(({ meaning }) => `the ${meaning}`);
  // A list in a message may be cut short, but not the list of what earns marks.
  const wanted = listOf([typed.slice(0, -1).join(", "), ...typed.slice(-1)].filter(Boolean));
  return [
    ...(diagrams.length > 0
      ? [`Draw the ${listOf(diagrams)} diagram${diagrams.length > 1 ? "s" : ""}.`]
      : []),
    ...(wanted ? [`Find ${wanted}.`] : []),
  ];
}
