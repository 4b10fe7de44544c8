import { html, nothing, type TemplateResult } from "lit";
import type { Item, Mark } from "../../grading/item";
import { mistakeTitle } from "../../grading/mistakes/titles";
import { leastBy } from "../../math/numbers";
import { ICONS } from "../icons";
import { phrase } from "../studies/steps-text";
import type { Desk } from "./desk";
import { stepButton } from "./hints";
import { hasFullCredit, signOf, toneOf } from "./verdicts";

/** "b", "b and c", "b, c and e". */
const lettersOf = (marks: readonly Mark[]): unknown =>
  marks.map(({ item }, k) => {
    const before = k === 0 ? "" : k === marks.length - 1 ? " and " : ", ";
    return html`${before}<var>${item.vertex!.letter}</var>`;
  });

function headingOf(mark: Mark): unknown {
  if (mark.diagnosis) return mistakeTitle(mark.diagnosis);
  const letter = lettersOf([mark]);
  if (mark.verdict === "missing") return html`${letter} is not drawn yet`;
  if (mark.verdict === "follow-through") return html`${letter} follows from your earlier work`;
  return mark.verdict === "wrong"
    ? html`${letter} is out of place`
    : html`${letter} cannot be read`;
}

/** Leads from a diagram that is right to one that is not yet. */
function onwardButton({ attempt, sight, look }: Desk): TemplateResult | typeof nothing {
  const isOpen = (item: Item): boolean => toneOf(attempt.markOf(item)) !== "right";
  const kind = attempt.exercise.draw.find(
    (each) => each !== sight.kind && attempt.verticesOf(each).some(isOpen),
  );
  if (!kind) return nothing;
  const go = (): void => look({ kind, verdict: {} }, '.tools [aria-pressed="true"]');
  return html`<div class="buttons">
    <button class="primary" @click=${go}>Go on to the ${kind} diagram</button>
  </div>`;
}

/** The verdict on the diagram on the board: about the vertex picked, or else the first at fault. */
export function feedbackView(desk: Desk): TemplateResult | typeof nothing {
  const { attempt, sight, look } = desk;
  const marks = attempt.verticesOf(sight.kind!).flatMap((item) => attempt.markOf(item) ?? []);
  // A student who has only typed has no drawing to be told about.
  if (!sight.verdict?.item && marks.every(({ verdict }) => verdict === "missing")) return nothing;
  const faults = marks.filter((mark) => !hasFullCredit(mark));
  const mark =
    marks.find(({ item }) => item.name === sight.verdict?.item) ??
    leastBy(faults, ({ item }) => attempt.question.stepOf(item) ?? Infinity);
  const right = marks.filter(({ verdict }) => verdict === "correct");
  const close = (): void => look({ verdict: undefined }, ".check");
  const isWhole = right.length === attempt.verticesOf(sight.kind!).length;
  const praise = isWhole ? `Your ${sight.kind!} diagram is right` : "Right so far";
  return html`<section
    class="note ${mark ? toneOf(mark) : "right"}"
    part="feedback"
    tabindex="-1"
    aria-label="Feedback"
  >
    <header>
      <span class="badge">${mark ? signOf(mark) : ICONS.tick}</span>
      <h3>${mark ? headingOf(mark) : praise}</h3>
      <button class="shut" aria-label="Close the feedback" @click=${close}>${ICONS.close}</button>
    </header>
    ${mark ? html`<p>${phrase(mark.feedback)}</p>` : nothing}
    <p class="tally" ?hidden=${right.length === 0}>
      ${ICONS.tick}<span>${lettersOf(right)} ${right.length === 1 ? "is" : "are"} correct.</span>
    </p>
    ${
      mark
        ? html`<div class="buttons">
            <button class="primary" @click=${close}>Try again</button>
            ${stepButton(desk, mark.item)}
          </div>`
        : onwardButton(desk)
    }
  </section>`;
}
