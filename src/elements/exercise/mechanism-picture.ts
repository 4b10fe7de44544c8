import { html, nothing, type TemplateResult } from "lit";
import { illustrationOf } from "../../figure/question/illustration";
import { SpaceDiagram } from "../../figure/question/space-diagram";
import type { Question } from "../../grading/question";
import { boxAround, heightOf, widthOf } from "../../math/box";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Desk } from "./desk";
import { Still } from "./still";

function isTall(mechanism: Mechanism): boolean {
  const pose = mechanism.poseAt(0);
  const box = boxAround(mechanism.points.map((_, point) => pose.position(point)));
  return mechanism.points.length > 1 && heightOf(box) > 0.8 * widthOf(box);
}

/** The question's mechanism, standing still. A link that is tapped is offered to the board. */
export class MechanismPicture {
  private readonly still = new Still();
  private subject: { question: Question; mechanism: Mechanism | undefined } | undefined;
  private diagram: SpaceDiagram | undefined;

  constructor(private readonly choose: (body: number) => void) {
    this.still.element.addEventListener("click", (event) => {
      const body = this.diagram?.bodyAt(this.still.placeOf(event));
      if (body !== undefined) this.choose(body);
    });
  }

  view({ attempt: { question, steps }, sight, test }: Desk): TemplateResult | typeof nothing {
    const { linkage, problem } = question;
    if (this.subject?.question !== question) {
      const mechanism = linkage?.mechanism ?? (problem && illustrationOf(problem.problem));
      this.subject = { question, mechanism };
    }
    const { mechanism } = this.subject;
    if (!mechanism) return nothing;

    const step = test ? undefined : steps.drawn(sight.hint?.step);
    const highlighted = step ? step.body : sight.body;
    const picture = this.still.show([mechanism, step, highlighted], (size) => {
      this.diagram = new SpaceDiagram(mechanism, { ...size, illustration: !linkage });
      return this.diagram.figure(highlighted, step?.pointer);
    });
    const label = linkage ? "Space diagram, drawn from the data below" : "Sketch of the drive";
    return html`<div
      class="space ${isTall(mechanism) ? "tall" : ""}"
      part="mechanism"
      role="img"
      aria-label=${label}
    >
      ${picture}
    </div>`;
  }
}
