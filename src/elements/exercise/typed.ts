import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Item, Mark } from "../../grading/item";
import { readTyped } from "../../grading/reading";
import { showReading, showValue } from "../../grading/showing";
import { LinkworkError } from "../../text/error";
import { capitalised } from "../../text/words";
import { splitSense, type Sense } from "../../units/sense";
import { tidy } from "../../units/typing";
import { ICONS } from "../icons";
import { symbolView } from "../problem/formula";
import { phrase } from "../studies/steps-text";
import type { Desk } from "./desk";
import { stepButton } from "./hints";
import { swatchOf, toneOf, verdictView } from "./verdicts";
import { withTyped } from "./work";

const SENSES = { cw: "Clockwise", ccw: "Counter-clockwise" } as const;
/** Enough for any value with its unit and direction. */
const LONGEST = 60;
/** More fields than this are folded into groups. */
const MOST_UNFOLDED = 8;

/** What was understood, or why nothing was. */
function echoOf(item: Item, text: string): { words: string; unread?: boolean } {
  try {
    const reading = readTyped(item, text);
    if (!reading) return { words: "" };
    const [written, usual] = [reading.unit, item.unit].map((unit) =>
      showReading({ ...item, unit }, reading),
    );
    const size = showValue({ ...item, form: "magnitude" }, Math.abs(reading.value));
    return { words: `Read as ${written}${written === usual ? "" : ` (${size})`}` };
  } catch (error) {
    if (!(error instanceof LinkworkError)) throw error;
    return { words: capitalised(error.message), unread: true };
  }
}

/** A phone's keyboard makes a chore of "counter-clockwise", so a button writes it. */
function senseButtons({ disabled }: Desk, text: string, write: (text: string) => void): unknown {
  const { rest, sense } = splitSense(tidy(text));
  const size = rest.replace(/^[-+] ?/, "");
  const button = (each: Sense): TemplateResult =>
    html`<button
      aria-label=${SENSES[each]}
      title=${SENSES[each]}
      aria-pressed=${sense === each}
      ?disabled=${disabled || size === ""}
      @click=${() => write(sense === each ? size : `${size} ${SENSES[each].toLowerCase()}`)}
    >
      ${ICONS[each]}
    </button>`;
  return html`<span class="segmented senses">${button("cw")}${button("ccw")}</span>`;
}

function feedbackView(desk: Desk, mark: Mark, field: string): unknown {
  const { item, verdict, feedback } = mark;
  if (verdict === "correct") return nothing;
  const { told = [] } = desk.sight;
  const tell = (): void => desk.look({ told: [...told, item.name] }, `#${field}-told`);
  return html`${verdict === "missing" ? nothing : html`<p class="feedback">${phrase(feedback)}</p>`}
    <p class="help">
      ${stepButton(desk, item, "link")}
      ${
        told.includes(item.name)
          ? html`<span id="${field}-told" tabindex="-1"
              >Answer: <b>${showValue(item, item.exact)}</b></span
            >`
          : html`<button class="link" @click=${tell}>Show the answer</button>`
      }
    </p>`;
}

/** Enter goes on to the next field, and from the last one checks the answer. */
function onEnter(desk: Desk, event: KeyboardEvent): void {
  if (event.key !== "Enter" || event.isComposing) return;
  const input = event.target as HTMLInputElement;
  const inputs = [...input.closest(".fields")!.querySelectorAll("input")];
  const next = inputs.at(inputs.indexOf(input) + 1);
  if (next && !desk.attempt.exercise.optional) next.focus();
  else if (!desk.test) desk.check();
}

function fieldView(desk: Desk, item: Item): TemplateResult {
  const { attempt, disabled, test } = desk;
  const { question } = attempt;
  const id = `item-${question.items.indexOf(item)}`;
  const text = attempt.work.answer.typed.get(item.name) ?? "";
  const write = (typed: string): void => desk.revise(withTyped(attempt.work, item.name, typed));
  const { words, unread = false } = echoOf(item, text);
  const mark = test ? undefined : attempt.markOf(item);
  const topic = question.problem?.problem.topic;
  const turns = item.form === "rotation";
  return html`<div class="field ${toneOf(mark)}" data-item=${item.name}>
    <div class="asked">
      <label for=${id}>
        ${topic ? symbolView(topic, item.name) : swatchOf(question, item.body)}
        ${capitalised(item.meaning)}
      </label>
      ${mark ? verdictView(mark) : nothing}
    </div>
    <div class="entry">
      <input
        id=${id}
        name=${item.name}
        .value=${live(text)}
        placeholder=${`such as 1.23 ${item.unit}${turns ? " cw" : ""}`.replace(/ (?=[°%])/, "")}
        maxlength=${LONGEST}
        autocomplete="off"
        autocapitalize="off"
        autocorrect="off"
        spellcheck="false"
        aria-describedby="${id}-echo"
        aria-invalid=${unread}
        ?disabled=${disabled}
        @input=${({ target }: Event) => write((target as HTMLInputElement).value)}
        @keydown=${(event: KeyboardEvent) => onEnter(desk, event)}
      />
      ${turns ? senseButtons(desk, text, write) : nothing}
    </div>
    <p id="${id}-echo" class=${unread ? "echo unread" : "echo"} aria-live="polite">${words}</p>
    ${mark && !unread ? feedbackView(desk, mark, id) : nothing}
  </div>`;
}

function headingOf({ kind }: Item): string {
  if (/velocity$/i.test(kind)) return "Velocities";
  return /acceleration$/i.test(kind) ? "Accelerations" : "Other values";
}

/** A field for each value that is asked for. */
export function typedView(desk: Desk): TemplateResult | typeof nothing {
  const { question, exercise } = desk.attempt;
  const items = question.items.filter(({ vertex }) => !vertex);
  if (items.length === 0) return nothing;
  const fields = (some: readonly Item[]): unknown => some.map((item) => fieldView(desk, item));
  const headings = [...new Set(items.map(headingOf))];
  if (!exercise.optional || items.length <= MOST_UNFOLDED || headings.length === 1)
    return html`<div class="fields">${fields(items)}</div>`;
  return html`<div class="fields folded">
    ${headings.map(
      (heading, k) =>
        html`<details ?open=${k === 0}>
          <summary>${heading}${ICONS.chevron}</summary>
          ${fields(items.filter((item) => headingOf(item) === heading))}
        </details>`,
    )}
  </div>`;
}
