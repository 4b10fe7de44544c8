import { html, nothing, type TemplateResult } from "lit";
import type { Exercise } from "../../grading/exercise";
import { studentKey } from "../../grading/student";
import type { Attempt } from "./attempt";
import { lastId } from "./saved";

const LONGEST_ID = 100;

/** Asks who the student is. It is not a form, which a sandboxed frame may refuse to submit. */
export function idPrompt(
  { title }: Exercise,
  disabled: boolean,
  begin: (student: string) => void,
): TemplateResult {
  const submit = ({ target }: Event): void => {
    const input = (target as Element).closest(".entry")!.querySelector("input")!;
    const isBlank = studentKey(input.value) === "";
    input.setCustomValidity(isBlank ? "Type your id to get your numbers." : "");
    if (input.reportValidity()) begin(input.value.trim());
  };
  return html`<section class="card welcome" part="id">
    <h2 part="title">${title ?? "Exercise"}</h2>
    <p id="why">
      Each student has their own numbers. Give the id that your course knows you by, and you will
      get the same ones on any device.
    </p>
    <label for="id">Student id</label>
    <div class="entry">
      <input
        id="id"
        .value=${lastId()}
        maxlength=${LONGEST_ID}
        autocapitalize="off"
        autocorrect="off"
        spellcheck="false"
        aria-describedby="why"
        ?disabled=${disabled}
        @input=${({ target }: Event) => (target as HTMLInputElement).setCustomValidity("")}
        @keydown=${(event: KeyboardEvent) => event.key === "Enter" && submit(event)}
      />
      <button class="primary" ?disabled=${disabled} @click=${submit}>Start</button>
    </div>
  </section>`;
}

/** Whose numbers these are. `change` is given where the student may say that they are not theirs. */
export function idLine(
  { exercise, student }: Attempt,
  change: (() => void) | undefined,
): TemplateResult | typeof nothing {
  if (!exercise.varies) return nothing;
  return html`<p class="whose" part="student">
    <span>Numbers for <b>${student}</b></span>
    ${change ? html`<button class="link" @click=${change}>Change id</button>` : nothing}
  </p>`;
}
