import { LitElement, html, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { define } from "../../elements/define";

export class LinkworkExercises extends LitElement {
  /** What the address holds for this page. */
  @property({ attribute: false }) held: string | undefined;

  protected override render(): TemplateResult {
    return html`<p>This page is not built yet.</p>`;
  }
}

define("linkwork-exercises", LinkworkExercises);
