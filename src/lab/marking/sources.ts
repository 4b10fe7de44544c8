import { html, nothing, type TemplateResult } from "lit";
import topics from "../../../exercises/topics.json";
import { BUNDLED_EXERCISES } from "../../elements/exercise/bundled";
import { ICONS } from "../../elements/icons";
import { save } from "../../elements/save";
import { textOf } from "../../formats/answers/diagram";
import { STUDENT } from "../../formats/answers/layout";
import { ATTEMPTS, type Attempt } from "../../formats/answers/mark-class";
import { resultsCsv } from "../../formats/answers/results";
import type { Exercise } from "../../grading/exercise";
import { parseTree } from "../../scene/parse-tree";
import { childOf } from "../../scene/tree";
import { fileStem } from "../../text/file-stem";
import { countOf, listOf } from "../../text/words";
import { exampleClass } from "./example";
import { fileButton } from "../files";
import type { Slot } from "./files";
import type { MarkedClass } from "./marked-class";
import { faultView, optionsOf, valueOf, type Shown } from "./parts";
import type { Session } from "./session";

const OWN = "own";

function titleOf(name: string): string {
  const title = childOf(parseTree(BUNDLED_EXERCISES.get(name)!), "title");
  return title ? textOf(title) : name;
}

const SHELF = topics.map(({ title, exercises }) => ({
  title,
  options: exercises.map((name) => [name, titleOf(name)] as const),
}));

const wantedBy = ({ ask, draw }: Exercise): string =>
  listOf([...draw.map((kind) => `the ${kind} diagram`), ...ask]);

export interface SourceActions {
  open(slot: Slot, file: File): void;
  /** A bundled exercise. */
  choose(name: string): void;
  showGradebook(): void;
}

export function exerciseCard(session: Session, actions: SourceActions): TemplateResult {
  const { exercise, held = "", faults } = session;
  const chosen = BUNDLED_EXERCISES.has(held) ? held : OWN;
  const own = exercise ? (exercise.title ?? "Your exercise") : "Choose a ready one…";
  const about = exercise
    ? `Asks for ${wantedBy(exercise)}.${exercise.varies ? " Each student has their own numbers." : ""}`
    : "The file that you set, or one that comes with Linkwork.";
  return html`<section class="card source" aria-labelledby="exercise">
    <h2 id="exercise"><span class="step">1</span>Exercise</h2>
    <div class="row">
      <select
        aria-labelledby="exercise"
        @change=${(event: Event) => actions.choose(valueOf(event))}
      >
        <option value=${OWN} disabled ?hidden=${chosen !== OWN} .selected=${chosen === OWN}>
          ${own}
        </option>
        ${SHELF.map(
          ({ title, options }) =>
            html`<optgroup label=${title}>${optionsOf(options, chosen)}</optgroup>`,
        )}
      </select>
      ${fileButton("Open an exercise", (file) => actions.open("exercise", file), "exercise")}
    </div>
    <p class="quiet">${about}</p>
    ${faultView(faults.get("exercise"))}
  </section>`;
}

function statusOf({ sitting, marked, progress, exercise, faults }: Session): string {
  if (!sitting) return "A CSV, YAML or JSON file, from a quiz, a form or a spreadsheet.";
  if (progress) return `Marking ${sitting.name}…`;
  if (marked) return `${sitting.name}: ${countOf(marked.summary.students, "student")} marked.`;
  return exercise || faults.has("answers") ? "" : `${sitting.name} is waiting for its exercise.`;
}

export function answersCard(session: Session, actions: SourceActions): TemplateResult {
  const { exercise, sitting, progress, faults } = session;
  const tryExample = (): void => session.openAnswers("example.csv", exampleClass(exercise!));
  return html`<section class="card source" aria-labelledby="answers">
    <h2 id="answers"><span class="step">2</span>Answers</h2>
    <div class="row">
      ${fileButton("Open the answers", (file) => actions.open("answers", file), "answers")}
      <button ?hidden=${!exercise || !!sitting} @click=${tryExample}>Try a made-up class</button>
      <button ?hidden=${!sitting} @click=${() => session.closeAnswers()}>
        ${ICONS.close}Close the file
      </button>
      ${progress ? html`<progress aria-label="Marking" value=${progress.done ?? nothing}></progress>` : nothing}
    </div>
    <p class="quiet" role="status">${statusOf(session)}</p>
    ${faultView(faults.get("answers"))}
  </section>`;
}

function download({ exercise, results }: MarkedClass): void {
  // The byte-order mark tells Excel that the file is UTF-8.
  const text = ["\ufeff", ...resultsCsv(exercise.stated.items, results)].join("");
  save(`${fileStem(exercise.title, "class")}-marks.csv`, "text/csv", text);
}

function attemptView(session: Session): TemplateResult {
  const options = ATTEMPTS.map((which) => [which, `the ${which} attempt`] as const);
  return html`<label class="row quiet">
    If a student is repeated, count
    <select @change=${(event: Event) => session.chooseAttempt(valueOf(event) as Attempt)}>
      ${optionsOf(options, session.sitting?.attempt)}
    </select>
  </label>`;
}

export function marksCard(session: Session, actions: SourceActions): TemplateResult {
  const { marked, faults } = session;
  const about = html`<p class="quiet">Each student's score and feedback, for a spreadsheet.</p>`;
  return html`<section class="card source" aria-labelledby="marks">
    <h2 id="marks"><span class="step">3</span>Marks</h2>
    <div class="row">
      <button class="primary" ?disabled=${!marked} @click=${() => download(marked!)}>
        ${ICONS.download}Download results
      </button>
      <button ?disabled=${!marked} @click=${() => actions.showGradebook()}>Fill a gradebook</button>
    </div>
    ${marked?.answers.repeats.length ? attemptView(session) : about}
    ${marked ? nothing : faultView(faults.get("gradebook"))}
  </section>`;
}

/** Lets the marker say which column is which, where the headings do not. */
export function columnsView(session: Session): Shown {
  const { exercise, sitting, marked, headings } = session;
  if (!exercise || !sitting || headings.length === 0) return nothing;
  const choices = new Map(sitting.choices);
  const typed = exercise.stated.items.filter(({ vertex }) => !vertex).map(({ name }) => name);
  const options = headings.slice(0, 500).map((each) => [each, each.slice(0, 80)] as const);
  const field = (name: string): TemplateResult => {
    const found = marked?.answers.columns.get(name);
    const outcome = found ? `Found: ${found.slice(0, 80)}` : "No column";
    const usual = marked && !choices.has(name) ? outcome : "By its heading";
    return html`<label>
      <span>${name === STUDENT ? "Student's id" : name}</span>
      <select @change=${(event: Event) => session.chooseColumn(name, valueOf(event))}>
        ${optionsOf([["", usual], ...options], choices.get(name) ?? "")}
      </select>
    </label>`;
  };
  return html`<h3>Which column is which</h3>
    <p class="quiet">What “Copy my answer” gives is found in any column, and needs no heading.</p>
    <div class="fields">${[STUDENT, ...typed].map(field)}</div>`;
}

/** What to do, for a page that has nothing on it yet. */
export function welcomeView({ exercise }: Session): TemplateResult {
  const asked = exercise ? exercise.ask.slice(0, 4) : ["v(C)", "omega(CD)"];
  return html`<section class="card welcome">
    ${ICONS.marks}
    <h2>Drop the exercise and the answers here</h2>
    <p>
      The answers need a row for each student, with their id and what “Copy my answer” gave them.
      ${
        asked.length > 0
          ? html`Values may also be typed, with their units, under headings such as
              <b>${["student", ...asked].join(", ")}</b>.`
          : nothing
      }
    </p>
    <p>Marking happens in this browser. No file is sent anywhere.</p>
  </section>`;
}
