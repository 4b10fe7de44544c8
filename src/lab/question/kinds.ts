import { css, html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { enterQuestion, FORMS, type QuestionForm } from "../../formats/questions";
import { preview } from "../preview";
import { WIDE } from "./layout";

const THUMBNAIL = { width: 60, height: 42 };

function thumbnail(form: QuestionForm): TemplateResult {
  const [usual] = enterQuestion(form, form.example).assemblies;
  return preview(usual.mechanism, THUMBNAIL, "thumbnail");
}

/** A button for each kind of question. */
export function kindPicker(
  current: QuestionForm,
  show: (form: QuestionForm) => void,
): TemplateResult {
  return html`
    <div class="kinds" role="group" aria-label="Kind of mechanism">
      ${FORMS.map(
        (form) => html`
          <button type="button" aria-pressed=${form === current} @click=${() => show(form)}>
            <span class="thumbnail">${guard([form], () => thumbnail(form))}</span>
            <span>${form.name}</span>
          </button>
        `,
      )}
    </div>
  `;
}

export const kindStyles = css`
  .kinds {
    display: flex;
    gap: 4px;
  }
  .kinds button {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    gap: 2px;
    height: auto;
    padding: 4px 3px;
    border-color: var(--rule);
    border-radius: 10px;
    font-size: 12px;
    line-height: 1.15;
  }
  .kinds button[aria-pressed="true"] {
    border-color: var(--text);
    box-shadow: inset 0 0 0 0.5px var(--text);
  }
  .thumbnail {
    flex: none;
    width: 48px;
  }
  @container (min-width: ${WIDE}px) {
    .kinds {
      gap: 8px;
    }
    .kinds button {
      flex-direction: row;
      gap: 10px;
      padding: 6px 8px;
      font-size: 13px;
      text-align: left;
    }
    .thumbnail {
      width: ${THUMBNAIL.width}px;
    }
  }
`;
