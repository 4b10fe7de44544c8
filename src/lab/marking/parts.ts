import { html, nothing, type TemplateResult } from "lit";
import { ICONS } from "../../elements/icons";
import { creditOf, type Result } from "../../formats/answers/mark-class";
import { groupOddities, type Oddity } from "../../formats/answers/oddity";
import { isUnread } from "../../formats/answers/summary";
import type { Mark } from "../../grading/item";

export type Shown = TemplateResult | typeof nothing;

/** A long list shows this many at first. */
const FIRST_FEW = 8;

export const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

export const faultView = (fault: string | undefined): Shown =>
  fault ? html`<p class="fault" role="alert">${fault}</p>` : nothing;

export const optionsOf = (
  options: Iterable<readonly [value: string, label: string]>,
  chosen: string | undefined,
): TemplateResult[] =>
  [...options].map(
    ([value, label]) =>
      html`<option value=${value} .selected=${value === chosen}>${label}</option>`,
  );

/** A tick, a cross, a half, a query or a dash, by the credit that a mark has in the end. */
export function signOf(result: Result, mark: Mark): { tone: string; sign: TemplateResult } {
  const credit = creditOf(result, mark);
  if (credit === 1) return { tone: "right", sign: ICONS.tick };
  if (credit > 0) return { tone: "nearly", sign: html`<span aria-hidden="true">½</span>` };
  if (isUnread(result, mark))
    return { tone: "wrong", sign: html`<span aria-hidden="true">?</span>` };
  return mark.verdict === "missing"
    ? { tone: "blank", sign: ICONS.dash }
    : { tone: "wrong", sign: ICONS.close };
}

export interface OddityActions {
  /** The titles of the groups that are shown whole. */
  readonly unfolded: readonly string[];
  readonly unfold: (title: string) => void;
  /** What opens the script on a line, if there is one. */
  readonly opener: (line: number) => (() => void) | undefined;
}

function oddityView({ line, message }: Oddity, { opener }: OddityActions): TemplateResult {
  const open = line === undefined ? undefined : opener(line);
  if (open)
    return html`<li><button class="link" @click=${open}>Line ${line}</button> ${message}</li>`;
  return html`<li>${line === undefined ? nothing : `Line ${line}: `}${message}</li>`;
}

export function odditiesView(all: readonly Oddity[], actions: OddityActions): TemplateResult[] {
  return groupOddities(all).map(({ title, oddities }) => {
    const shown = actions.unfolded.includes(title) ? oddities : oddities.slice(0, FIRST_FEW);
    const more = oddities.length - shown.length;
    return html`<h3>${title} <small>${oddities.length.toLocaleString("en")}</small></h3>
      <ul class="oddities">
        ${shown.map((oddity) => oddityView(oddity, actions))}
      </ul>
      <button class="link" ?hidden=${more === 0} @click=${() => actions.unfold(title)}>
        Show ${more.toLocaleString("en")} more
      </button>`;
  });
}
