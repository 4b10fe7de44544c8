import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ICONS } from "../../../elements/icons";
import { clamp } from "../../../math/numbers";
import type { Prompt, Workbench } from "../model/workbench";

/** Half the size of the box, in pixels. */
const [ACROSS, UP] = [104, 42];

/** A box for one number, over the place that it belongs to. `done` is called once it has gone. */
export function promptBox(bench: Workbench, prompt: Prompt, done: () => void): unknown {
  const { width, height } = bench.camera.size;
  const left = clamp(prompt.at[0], ACROSS, width - ACROSS);
  const bottom = clamp(prompt.at[1], UP, height - 2 * UP);
  // Leaving the box takes what was typed, as Enter does.
  const submit = (event: Event): void => {
    event.preventDefault();
    if (bench.prompt !== prompt) return;
    const { value } = (event.currentTarget as HTMLFormElement).querySelector("input")!;
    if (value === prompt.text) bench.drop();
    else if (!prompt.enter(value.trim())) return;
    done();
  };
  const key = (event: KeyboardEvent): void => {
    if (event.key !== "Escape") return;
    bench.drop();
    done();
  };
  const form: TemplateResult = html`<form
    class="card prompt"
    .style=${`left: ${left}px; bottom: ${bottom}px`}
    @submit=${submit}
    @change=${submit}
    @keydown=${key}
  >
    <label for="prompt">${prompt.title}</label>
    <input
      id="prompt"
      inputmode="decimal"
      enterkeyhint="done"
      autocomplete="off"
      aria-invalid=${bench.refusal !== undefined}
      aria-describedby="hint"
      .value=${prompt.text}
    />
    <span>${prompt.unit}</span>
    <button class="square" aria-label="Set">${ICONS.tick}</button>
  </form>`;
  return keyed(prompt, form);
}
