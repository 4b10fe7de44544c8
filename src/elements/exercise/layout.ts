import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import type { Desk } from "./desk";
import { drawingView } from "./drawing";
import { feedbackView } from "./feedback";
import { Footer } from "./footer";
import { hintView } from "./hints";
import { MechanismPicture } from "./mechanism-picture";
import { dataView, skipView, taskView } from "./statement";
import { Still } from "./still";
import { typedView } from "./typed";
import { verticesView } from "./vertices";

/** The question, the board and the answers, in the order in which a phone stacks them. */
export class Layout {
  private readonly picture: MechanismPicture;
  private readonly hintFigure = new Still();
  private readonly footer: Footer;

  constructor(host: ReactiveControllerHost, chooseBody: (body: number) => void) {
    this.picture = new MechanismPicture(chooseBody);
    this.footer = new Footer(host);
  }

  view(desk: Desk, identity: unknown): TemplateResult {
    const { attempt, sight, test } = desk;
    const { marks } = attempt.mark();
    const note = this.note(desk);
    return html`<div class="layout ${sight.kind ? "drawn" : "typed"}">
      <section class="card question" part="question" aria-label="Question">
        <header>${taskView(attempt, test)} ${identity} ${skipView(desk)}</header>
        ${this.picture.view(desk)} ${dataView(attempt)}
      </section>
      ${drawingView(desk, note)}
      <section class="card response" part="answers" aria-label="Your answer">
        ${verticesView(desk, marks)} ${typedView(desk)} ${sight.kind ? nothing : note}
        ${this.footer.view(desk, marks)}
      </section>
    </div>`;
  }

  private note(desk: Desk): unknown {
    const { sight, test } = desk;
    if (test) return nothing;
    if (sight.hint) return hintView(desk, this.hintFigure);
    return sight.verdict && sight.kind ? feedbackView(desk) : nothing;
  }
}
