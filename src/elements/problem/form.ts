import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { LAYOUTS } from "../../problems/problem";
import { factsOf, findSymbol, symbolNames } from "../../problems/symbols";
import { capitalised } from "../../text/words";
import { KINDS } from "../../units/dimension";
import { isFilled, lastWheelOf, type Draft, type GivenRow } from "./draft";
import { symbolView } from "./formula";
import { sentenceOf, type Outcome } from "./outcome";
import "./picker";

export interface Form {
  readonly draft: Draft;
  readonly outcome: Outcome;
  /** Changes the draft, and then moves the focus to a field if one is named. */
  readonly edit: (change: Partial<Draft>, focus?: string) => void;
}

interface TextField {
  /** As an outcome names it. */
  readonly field: string;
  readonly label: string;
  readonly text: string;
  readonly example: string;
  readonly change: (text: string) => void;
}

export function textInput(
  { outcome }: Form,
  { field, label, text, example, change }: TextField,
): TemplateResult {
  const isAtFault = outcome.field === field;
  return html`<input
    data-field=${field}
    aria-label=${label}
    aria-invalid=${isAtFault}
    aria-describedby=${isAtFault ? "fault" : nothing}
    placeholder=${example}
    autocapitalize="off"
    autocomplete="off"
    spellcheck="false"
    .value=${live(text)}
    @input=${({ target }: Event) => change((target as HTMLInputElement).value)}
  />`;
}

export function faultAt(
  { outcome: { field, error } }: Form,
  here: string,
): TemplateResult | typeof nothing {
  return error && field === here
    ? html`<p class="fault" id="fault">${sentenceOf(error)}</p>`
    : nothing;
}

const removeButton = (what: string, remove: () => void): TemplateResult =>
  html`<button class="remove" aria-label="Remove ${what}" @click=${remove}>×</button>`;

export function segmented<Choice>(
  label: string,
  choices: readonly (readonly [Choice, string])[],
  chosen: Choice,
  choose: (choice: Choice) => void,
): TemplateResult {
  return html`<div class="segmented" role="group" aria-label=${label}>
    ${choices.map(
      ([choice, text]) =>
        html`<button aria-pressed=${choice === chosen} @click=${() => choose(choice)}>
          ${text}
        </button>`,
    )}
  </div>`;
}

/** Adds empty rows for these symbols, and goes to the first. */
export function addGivens({ draft, edit }: Form, names: readonly string[]): void {
  const fresh = names.filter((name) => draft.givens.every((row) => row.name !== name));
  const givens = [...draft.givens, ...fresh.map((name) => ({ name, text: "" }))];
  edit({ givens, find: draft.find.filter((name) => !names.includes(name)) }, names[0]);
}

function exampleFor({ topic }: Draft, name: string): string {
  const facts = findSymbol(topic, name);
  if (!facts) return "";
  if (facts.kind === "number") return `e.g. ${facts.typical}`;
  const examples = KINDS[facts.kind].examples.replace(" cw", "").split(" or ");
  return `e.g. ${facts.kind === "ratio" ? examples[1] : examples[0]}`;
}

function givenRow(form: Form, row: GivenRow): TemplateResult {
  const { draft, edit } = form;
  const { name, text } = row;
  const meaning = capitalised(findSymbol(draft.topic, name)?.meaning ?? "not a symbol");
  const change = (typed: string): void =>
    edit({ givens: draft.givens.map((each) => (each === row ? { name, text: typed } : each)) });
  return html`<div class="row">
    <label>
      ${symbolView(draft.topic, name)}<span class="meaning">${meaning}</span>
      ${textInput(form, { field: name, label: `${meaning}, ${name}`, text, example: exampleFor(draft, name), change })}
    </label>
    ${removeButton(name, () => edit({ givens: draft.givens.filter((each) => each !== row) }, "given"))}
    ${faultAt(form, name)}
  </div>`;
}

function equationRow(form: Form, text: string, index: number): TemplateResult {
  const { equations, topic } = form.draft;
  // Empty rows are left out of the file, so they do not count.
  const field = isFilled(text)
    ? `equation ${equations.slice(0, index).filter(isFilled).length}`
    : "new equation";
  const example = topic === "belt" ? "e.g. d1 + d2 = 900 mm" : "e.g. T1 + T2 = 90";
  const change = (typed: string): void => form.edit({ equations: equations.with(index, typed) });
  return html`<div class="row equation">
    ${textInput(form, { field, label: `Equation ${index + 1}`, text, example, change })}
    ${removeButton(`equation ${index + 1}`, () => form.edit({ equations: equations.toSpliced(index, 1) }, "given"))}
    ${faultAt(form, field)}
  </div>`;
}

function picker(
  form: Form,
  label: string,
  taken: readonly string[],
  pick: (name: string) => void,
): TemplateResult {
  const { topic } = form.draft;
  // A gear train is offered room to grow. A belt's later pulleys are found by their symbols.
  const wheels = lastWheelOf(form.draft) + 2;
  const names = symbolNames(topic, topic === "belt" ? wheels + (wheels % 2) : wheels);
  return html`<linkwork-symbol-picker
    label=${label}
    .topic=${topic}
    .names=${names.filter((name) => !factsOf(topic, name).minor || name.startsWith("theta"))}
    .taken=${taken}
    @symbol-picked=${({ detail }: CustomEvent<string>) => pick(detail)}
  ></linkwork-symbol-picker>`;
}

export function givenSection(form: Form): TemplateResult {
  const { draft, edit } = form;
  const layouts = LAYOUTS.map((word) => [word, capitalised(word)] as const);
  const names = draft.givens.map(({ name }) => name);
  return html`<section>
    <header>
      <h3 data-field="given" tabindex="-1">Given</h3>
      ${draft.topic === "belt" ? segmented<string>("Layout", layouts, draft.layout ?? "open", (layout) => edit({ layout })) : nothing}
    </header>
    ${faultAt(form, "layout")}
    ${repeat(
      draft.givens,
      ({ name }) => name,
      (row) => givenRow(form, row),
    )}
    ${draft.equations.map((text, index) => equationRow(form, text, index))}
    <div class="choices">
      ${picker(form, "Add a given", names, (name) => addGivens(form, [name]))}
      <button
        class="add"
        @click=${() => edit({ equations: [...draft.equations, ""] }, "new equation")}
      >
        Add an equation
      </button>
    </div>
  </section>`;
}

export function findSection(form: Form): TemplateResult {
  const { draft, edit } = form;
  const { topic, find, givens } = draft;
  // To ask for a given turns the question round.
  const ask = (name: string): void =>
    edit({ find: [...find, name], givens: givens.filter((row) => row.name !== name) });
  const chip = (name: string): TemplateResult =>
    html`<button
      class="chip"
      title=${findSymbol(topic, name)?.meaning ?? name}
      @click=${() => edit({ find: find.filter((each) => each !== name) }, "find")}
    >
      <span class="unseen">Stop asking for </span>${symbolView(topic, name)}<span
        class="cross"
        aria-hidden="true"
        >×</span
      >
    </button>`;
  return html`<section>
    <header>
      <h3 data-field="find" tabindex="-1">Find</h3>
      ${find.length === 0 ? html`<span class="quiet">${draft.design ? "The sizes" : "Everything that follows"}</span>` : nothing}
    </header>
    <div class="choices">${find.map(chip)} ${picker(form, "Ask for", find, ask)}</div>
  </section>`;
}
