import { html, nothing, type TemplateResult } from "lit";
import type { DataGroup } from "../../figure/question/data";
import { capitalised } from "../../text/words";
import { symbolView } from "../problem/formula";
import type { Attempt } from "./attempt";
import type { Desk } from "./desk";

const ANY_PART = "Answer as much as you like. Blanks are not marked.";

function groupView({ question }: Attempt, { heading, data }: DataGroup): TemplateResult {
  const topic = question.problem?.problem.topic;
  return html`<div class="group">
    <h3>${heading}</h3>
    <dl class=${topic ? "givens" : "sizes"}>
      ${data.map(
        ({ name, value, meaning = "" }) =>
          html`<div>
            <dt>
              ${topic ? html`${symbolView(topic, name)}<span>${capitalised(meaning)}</span>` : name}
            </dt>
            <dd>${value}</dd>
          </div>`,
      )}
    </dl>
  </div>`;
}

/** What is asked, in the author's words if there are any. */
export function taskView({ exercise, statement }: Attempt, test: boolean): TemplateResult {
  const { title, description, prompt, optional } = exercise;
  const tasks = optional ? ANY_PART : (prompt ?? statement.tasks.join(" "));
  // A scene's description was not written for a question, and may give its answers away.
  const about = optional || !description ? nothing : html`<p class="about">${description}</p>`;
  return html`<h2 part="title" tabindex="-1">${title ?? (test ? "Question" : "Exercise")}</h2>
    ${about}
    <p class="task" part="task">${statement.motion.join(" ")} <b>${tasks}</b></p>`;
}

/** In free practice on a phone, a student who has worked on paper may skip the board. */
export function skipView({ attempt, sight, look }: Desk): TemplateResult | typeof nothing {
  if (!sight.kind || !attempt.exercise.optional) return nothing;
  const skip = (): void => look({}, ".fields input");
  return html`<button class="link skip" @click=${skip}>Type my values</button>`;
}

/** Every size that is needed to do the question on paper. */
export function dataView(attempt: Attempt): TemplateResult {
  const { groups, notes } = attempt.statement;
  return html`<div class="data" part="data">
    ${groups.map((group) => groupView(attempt, group))}
    ${notes.length > 0 ? html`<p class="notes">${notes.join(" ")}</p>` : nothing}
  </div>`;
}
