import { defaultUnits } from "../../analysis/display-units";
import type { PolygonKind } from "../../analysis/polygon";
import { diagramPlate } from "../../figure/construction/plates";
import type { Exercise } from "../../grading/exercise";
import type { Linkage, Question } from "../../grading/question";
import { showValue } from "../../grading/showing";
import { capitalised } from "../../text/words";
import { nameOf, type Candidate, type SetClass } from "./class";
import { keyTable, numbersOf } from "./key-table";
import { figureOn, markup, printable, SCALE_CHECK, type Markup } from "./paper";

/** The diagrams that are drawn, or that a typed answer is read from. */
function diagramsOf({ draw, stated }: Exercise): PolygonKind[] {
  const read = stated.items.filter(({ floor }) => floor > 0);
  if (draw.includes("acceleration") || read.some(({ kind }) => /[aA]cceleration/.test(kind)))
    return ["velocity", "acceleration"];
  return read.length > 0 ? ["velocity"] : [];
}

function plateOf(linkage: Linkage, kind: PolygonKind): Markup {
  const { mechanism, construction } = linkage;
  const { figure, scale } = diagramPlate(
    linkage,
    construction,
    kind,
    defaultUnits(mechanism.scene),
  );
  const title = `${capitalised(kind)} diagram`;
  return markup`<figure>
<figcaption><h2>${title}</h2><span class="quiet">${scale}</span></figcaption>
${figureOn(figure, title)}
</figure>`;
}

function pageOf(question: Question, students: readonly Candidate[], kinds: PolygonKind[]): Markup {
  const answers = question.items
    .filter(({ vertex }) => !vertex)
    .map((item) => markup`<span><b>${item.name}</b> ${showValue(item, item.exact)}</span>`);
  const who = question.numbers.size > 0 ? students.map(nameOf).join("; ") : "Every student";
  return markup`<section>
<header><h2>${who}</h2><p class="quiet">${numbersOf(question).join(", ")}</p></header>
${answers.length > 0 && markup`<dl class="data"><dt>Answers</dt><dd>${answers}</dd></dl>`}
${kinds.map((kind) => plateOf(question.linkage!, kind))}
${SCALE_CHECK}
</section>`;
}

/** The table, and then the true-scale diagrams for each set of numbers. */
export function markersKey(set: SetClass): string {
  const kinds = diagramsOf(set.exercise);
  const sharing = new Map<Question, Candidate[]>();
  for (const student of kinds.length > 0 ? set.students : [])
    sharing.set(student.question, [...(sharing.get(student.question) ?? []), student]);
  const pages = [...sharing].map(([question, students]) => pageOf(question, students, kinds));
  return printable(`Key: ${set.title}`, [keyTable(set), ...pages]);
}
