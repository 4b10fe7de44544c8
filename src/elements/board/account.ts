import { html, nothing, type TemplateResult } from "lit";
import { markOf, marksByVertex } from "../../figure/board/draw/points";
import type { Work } from "../../figure/board/draw/sheet";
import type { Session } from "../../figure/board/session";
import type { Choice } from "../../figure/board/tools/ask";
import { curveText, placeText, spoken } from "../../figure/board/wording";

const choiceText = ({ name, detail }: Choice): string => (detail ? `${name}: ${detail}` : name);

/**
 * What just happened and what is asked next, to the eye and to a screen reader. A choice under the
 * cursor or in the field is `told` aloud. A button speaks for itself.
 */
export function remarkView(
  { remark, ask }: Session,
  considered: Choice | undefined,
  told: boolean,
): TemplateResult {
  const fault = remark?.fault ? remark.text : undefined;
  const previewed = considered && (told || considered.detail) ? choiceText(considered) : undefined;
  // Nothing may cover a place on a photograph that is yet to be tapped.
  const clear = !!(ask.picture ?? ask.cursor) && !(told && ask.field);
  const seen = fault ? [fault] : clear ? [] : [remark?.text, previewed];
  const heard =
    fault ?? (considered && told ? choiceText(considered) : `${remark?.text ?? ""} ${ask.prompt}`);
  return html`<div class="remarks" aria-hidden="true">
      ${seen.map((text) => (text ? html`<p class=${fault ? "fault" : ""}>${text}</p>` : nothing))}
    </div>
    <div class="unseen" role="status">${spoken(heard)}</div>`;
}

/** The drawing in words. */
export function contentsView({ brief, sketch, marking }: Work): TemplateResult {
  const [placing, marks] = [brief.placingOf(sketch, marking), marksByVertex(brief, marking)];
  const entries = [
    ...sketch.points.map((point) => {
      const verdict = markOf(point, placing, marks)?.summary ?? "";
      return `Point ${point.label}, ${placeText(brief, sketch, point.at)}. ${verdict}`;
    }),
    ...sketch.curves.map((curve) => spoken(curveText(sketch, curve))),
  ];
  return html`<ul class="unseen" aria-label="On the sheet">
    ${entries.map((entry) => html`<li>${entry}</li>`)}
  </ul>`;
}
