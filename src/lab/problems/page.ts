import { css, html, LitElement, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { define } from "../../elements/define";
import "../../elements/problem/problem";
import { controls, theme } from "../../elements/styles";
import { writeAddress } from "../address";
import { openEmbed } from "../embed";
import { blankProblem, EXAMPLE_GROUPS, OPENING_PROBLEM } from "./examples";

/**
 * The lab's page of belt and gear problems: examples to pick, and the calculator.
 *
 * @fires problem-changed - Another problem is on screen: `detail` is `{ source }`, its text.
 */
export class LinkworkProblems extends LitElement {
  static override styles = [
    theme,
    controls,
    css`
      :host {
        padding-bottom: 16px;
      }
      .bar {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 8px;
        margin-bottom: 14px;
      }
      select {
        flex: 1 1 280px;
        min-width: 0;
        max-width: 360px;
        font-weight: 500;
      }
      linkwork-problem::part(title) {
        font-size: 16px;
      }
      a {
        margin-left: auto;
        padding: 8px 4px;
        color: var(--quiet);
      }
    `,
  ];

  /** The text of the problem on screen. Without one, the page opens on an example. */
  @property({ attribute: false }) source: string | undefined;

  protected override render(): TemplateResult {
    const source = this.source ?? OPENING_PROBLEM;
    const examples = EXAMPLE_GROUPS.flatMap((group) => group.examples);
    const current = examples.find(({ text }) => text === source);
    const pick = ({ target }: Event): void => {
      const picked = examples.find(({ name }) => name === (target as HTMLSelectElement).value);
      if (picked) this.open(picked.text);
    };
    const set = (): void => void (location.hash = writeAddress({ page: "setter", held: source }));
    return html`<div class="bar">
        <select aria-label="Examples" @change=${pick}>
          <option value="" disabled .selected=${live(!current)}>Pick an example</option>
          ${EXAMPLE_GROUPS.map(
            ({ heading, examples: some }) =>
              html`<optgroup label=${heading}>
                ${some.map(
                  (example) =>
                    html`<option value=${example.name} .selected=${live(example === current)}>
                      ${example.title}
                    </option>`,
                )}
              </optgroup>`,
          )}
        </select>
        <button @click=${() => this.open(blankProblem("belt"))}>New belt</button>
        <button @click=${() => this.open(blankProblem("gears"))}>New gears</button>
        <button @click=${() => openEmbed({ text: source, bundled: current?.name })}>Embed</button>
        <button @click=${set}>Make an exercise</button>
        <a
          download="${current?.name ?? "problem"}.yaml"
          href="data:text/yaml;charset=utf-8,${encodeURIComponent(source.replace(/\p{Cs}/gu, ""))}"
          >Save problem</a
        >
      </div>
      <linkwork-problem
        .source=${source}
        @problem-changed=${({ detail }: CustomEvent<{ source: string }>) => (this.source = detail.source)}
      ></linkwork-problem>`;
  }

  private open(source: string): void {
    this.source = source;
    const detail = { source };
    this.dispatchEvent(
      new CustomEvent("problem-changed", { detail, bubbles: true, composed: true }),
    );
  }
}

define("linkwork-problems", LinkworkProblems);

declare global {
  interface HTMLElementTagNameMap {
    "linkwork-problems": LinkworkProblems;
  }
}
