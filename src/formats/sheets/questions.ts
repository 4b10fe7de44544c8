import { illustrationOf } from "../../figure/question/illustration";
import { SpaceDiagram } from "../../figure/question/space-diagram";
import { statementOf } from "../../figure/question/statement";
import type { DataGroup } from "../../figure/question/data";
import type { Exercise } from "../../grading/exercise";
import type { Item } from "../../grading/item";
import type { Question } from "../../grading/question";
import { lettersOf } from "../../problems/letters";
import { capitalised } from "../../text/words";
import type { Candidate, SetClass } from "./class";
import { figureOn, markup, printable, SCALE_CHECK, type Markup } from "./paper";

const WIDTH = 680;

/** What is left of a page's height, in pixels, once it has its heading and a few lines. */
const ROOM = 720;
const ANSWER_ROW = 74;
const LINE = 21;

function pictureOf({ linkage, problem }: Question, height: number): Markup | undefined {
  if (!linkage) {
    const drive = problem && illustrationOf(problem.problem);
    const diagram =
      drive && new SpaceDiagram(drive, { width: WIDTH, height: 260, illustration: true });
    return diagram && markup`<figure>${figureOn(diagram.figure(), "The drive")}</figure>`;
  }
  const diagram = new SpaceDiagram(linkage.mechanism, { width: WIDTH, height, trueScale: true });
  return markup`<figure>
<figcaption><h2>Space diagram</h2><span class="quiet">Scale ${diagram.scale}</span></figcaption>
${figureOn(diagram.figure(), "Space diagram")}
</figure>`;
}

/** A problem's symbol as the books print it. Any other name stays as it is. */
function symbolOf({ problem }: Question, name: string): Markup {
  const letters = problem && lettersOf(problem.problem.topic, name);
  if (!letters) return markup`${name}`;
  const { base, subscript } = letters;
  return markup`<i>${base}</i>${subscript && markup`<sub>${subscript}</sub>`}`;
}

const groupOf = (question: Question, { heading, data }: DataGroup): Markup =>
  markup`<dt>${heading}</dt><dd>${data.map(
    ({ name, value, meaning }) =>
      markup`<span>${meaning && `${capitalised(meaning)}, `}<b>${symbolOf(question, name)}</b> ${meaning && "= "}${value}</span>`,
  )}</dd>`;

const SENSES = markup`<p class="sense">
<span class="box"></span>clockwise <span class="box"></span>counter-clockwise
</p>`;

const answerBox = (question: Question, { name, meaning, form }: Item): Markup =>
  markup`<div><p>${capitalised(meaning)} <small>${symbolOf(question, name)}</small></p>${form === "rotation" && SENSES}</div>`;

function bodyOf({ description, prompt }: Exercise, question: Question): Markup {
  const { motion, notes, groups, tasks } = statementOf(question);
  const typed = question.items.filter(({ vertex }) => !vertex);
  const words = [...motion, ...notes].join(" ");
  const lines = groups.length + Math.ceil([words, description, prompt].join("").length / 100);
  const height = Math.max(340, ROOM - ANSWER_ROW * Math.ceil(typed.length / 2) - LINE * lines);
  return markup`${description && markup`<p class="quiet">${description}</p>`}
${words && markup`<p>${words}</p>`}
<dl class="data">${groups.map((group) => groupOf(question, group))}</dl>
${pictureOf(question, height)}
<p class="tasks">${prompt ?? tasks.join(" ")} ${typed.length > 0 && "Give each answer with its unit."}</p>
<div class="answers">${typed.map((item) => answerBox(question, item))}</div>
${question.linkage && SCALE_CHECK}`;
}

/** Question sheets, a page a student. Students with the same numbers share one drawing. */
export class QuestionSheets {
  private readonly bodies = new Map<Question, Markup>();

  constructor(private readonly set: SetClass) {}

  /** A page to print for these students, or for the whole class. */
  of(students: readonly Candidate[] = this.set.students): string {
    return printable(
      this.set.title,
      students.map((student) => this.sheetOf(student)),
    );
  }

  private sheetOf({ id, name, question }: Candidate): Markup {
    const body = this.bodies.get(question) ?? bodyOf(this.set.exercise, question);
    this.bodies.set(question, body);
    return markup`<section>
<header><h1>${this.set.title}</h1><p>${name && markup`${name}<br>`}<b>${id}</b></p></header>
${body}
</section>`;
  }
}
