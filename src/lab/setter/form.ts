import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Item } from "../../grading/item";
import { showValue } from "../../grading/showing";
import { capitalised } from "../../text/words";
import { plainOf, type Setting } from "./setting";
import { statedInWords, variablesOf, varying, type Variable } from "./variables";

/** Takes the file's new text. */
export type Change = (text: string) => void;

const inputOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement;

const tick = (checked: boolean, toggle: (checked: boolean) => void): TemplateResult =>
  html`<input
    type="checkbox"
    .checked=${live(checked)}
    @change=${(event: Event) => toggle(inputOf(event).checked)}
  />`;

function smallField(
  label: string,
  of: string,
  value: string,
  set: (typed: string) => void,
): TemplateResult {
  return html`<label class="small"
    >${label}<input
      aria-label="${label} ${of}"
      inputmode="decimal"
      .value=${value}
      @change=${(event: Event) => set(inputOf(event).value)}
  /></label>`;
}

function askRow(
  setting: Setting,
  change: Change,
  name: string,
  item: Item | undefined,
): TemplateResult {
  const asked = setting.listed("ask").includes(name);
  const setMarks = (typed: string): void =>
    change(setting.with(["marks", name], typed.trim() === "1" ? "" : plainOf(typed)));
  return html`<li>
    <label>
      ${tick(asked, (wanted) => change(setting.including("ask", name, wanted)))}
      <span>
        ${capitalised(item?.meaning ?? name)}
        <small>${item ? `${name} = ${showValue(item, item.exact)}` : nothing}</small>
      </span>
    </label>
    ${asked ? smallField("Marks", `for ${name}`, setting.written("marks", name) ?? "1", setMarks) : nothing}
  </li>`;
}

export function askView(setting: Setting, change: Change): TemplateResult {
  const items = [...setting.whole.items, ...(setting.exercise?.stated.items ?? [])];
  const typed = new Map(items.filter(({ vertex }) => !vertex).map((item) => [item.name, item]));
  const names = new Set([...typed.keys(), ...setting.listed("ask")]);
  const addOther = (event: Event): void => {
    const input = inputOf(event);
    if (input.value.trim()) change(setting.including("ask", input.value.trim(), true));
    input.value = "";
  };
  return html`<ul class="choices">
      ${setting.drawable.map(
        (kind) =>
          html`<li>
            <label>
              ${tick(setting.listed("draw").includes(kind), (wanted) =>
                change(setting.including("draw", kind, wanted)),
              )}
              <span>Draw the ${kind} diagram <small>A mark for each vertex</small></span>
            </label>
          </li>`,
      )}
      ${[...names].map((name) => askRow(setting, change, name, typed.get(name)))}
    </ul>
    <div class="row">
      <label class="field long">
        Anything else, by name
        <input
          placeholder=${setting.whole.problem ? "such as T2" : "such as v(C/B)"}
          @change=${addOther}
        />
      </label>
      <label class="field short">
        Tolerance
        <input
          placeholder=${items.some(({ calculated }) => !calculated) ? "5%" : "1%"}
          .value=${setting.written("tolerance") ?? ""}
          @change=${(event: Event) =>
            change(setting.with(["tolerance"], inputOf(event).value.trim().replace(/\d$/, "$&%")))}
        />
      </label>
    </div>`;
}

function varyRow(setting: Setting, change: Change, variable: Variable): TemplateResult {
  const { name, label, value, unit } = variable;
  const varied = setting.written("vary", name, "min") !== undefined;
  const bound = (key: string, word: string): TemplateResult =>
    smallField(word, `(${label})`, setting.written("vary", name, key) ?? "", (typed) =>
      change(
        setting.with(["vary", name, key], typed.trim() || key === "step" ? plainOf(typed) : value),
      ),
    );
  return html`<li>
    <label>
      ${tick(varied, (wanted) =>
        change(wanted ? varying(setting.text, variable) : setting.with(["vary", name], "")),
      )}
      <span
        >${capitalised(label)} <small>${value}${/^[°%]/.test(unit) ? "" : " "}${unit}</small></span
      >
    </label>
    ${
      varied
        ? html`<div class="range">
            ${bound("min", "From")}${bound("max", "to")}${bound("step", "by")}
          </div>`
        : nothing
    }
  </li>`;
}

export function varyView(setting: Setting, change: Change): TemplateResult {
  const variables = variablesOf(setting);
  if (variables.length === 0)
    return html`<p class="quiet">
      Nothing in this file can vary, so everyone gets the same numbers.
    </p>`;
  const assurance =
    setting.drawable.length > 0
      ? "Nobody gets a pose near a dead centre, or a value too small to draw."
      : "Nobody gets numbers that cannot be solved.";
  const stale = statedInWords(setting, variables).map(
    ({ label, value }) =>
      html`<p class="warning">
        ${capitalised(label)} now varies, but the title or the introduction still says ${value}.
      </p>`,
  );
  return html`<p class="quiet">Each student's id picks their numbers. ${assurance}</p>
    <ul class="choices">
      ${variables.map((variable) => varyRow(setting, change, variable))}
    </ul>
    <div aria-live="polite">${stale}</div>`;
}

export const wordingView = (setting: Setting, change: Change): TemplateResult =>
  html`<label class="field">
      Title
      <input
        .value=${setting.title ?? ""}
        @change=${(event: Event) => change(setting.worded("title", inputOf(event).value))}
      />
    </label>
    <label class="field">
      Introduction, if any. The data and the tasks are written for you.
      <textarea
        rows="3"
        .value=${setting.description ?? ""}
        @change=${(event: Event) => change(setting.worded("description", inputOf(event).value))}
      ></textarea>
    </label>`;
