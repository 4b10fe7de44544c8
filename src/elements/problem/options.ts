import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { NEGLECTS, TRAINS } from "../../problems/problem";
import type { Param } from "../../scene/scene";
import { capitalised } from "../../text/words";
import { plain } from "../../units/format";
import { lastWheelOf, type DesignKey } from "./draft";
import { faultAt, segmented, textInput, type Form } from "./form";

function tickBox(label: string, isTicked: boolean, toggle: () => void): TemplateResult {
  return html`<label class="tick">
    <input type="checkbox" .checked=${live(isTicked)} @change=${toggle} />${label}
  </label>`;
}

function neglects({ draft: { neglect }, edit }: Form): TemplateResult[] {
  const labels = {
    thickness: "Neglect thickness in speeds",
    centrifugal: "Neglect centrifugal tension",
  };
  return NEGLECTS.map((effect) => {
    const others = neglect.filter((each) => each !== effect);
    const isTicked = others.length < neglect.length;
    return tickBox(labels[effect], isTicked, () =>
      edit({ neglect: isTicked ? others : [...others, effect] }),
    );
  });
}

function labelled(form: Form, field: Parameters<typeof textInput>[1]): TemplateResult {
  return html`<label class="option"><span>${field.label}</span>${textInput(form, field)}</label>`;
}

function designFields(form: Form): TemplateResult {
  const { draft, edit } = form;
  const { design, topic, givens } = draft;
  const field = (key: DesignKey, label: string, example: string): TemplateResult =>
    labelled(form, {
      field: key,
      label,
      example,
      text: design?.[key] ?? "",
      change: (text) => edit({ design: { ...design, [key]: text } }),
    });
  if (topic === "belt") {
    // The speeds of the steps take the place of the one driven speed.
    const speeds = givens.find(({ name }) => name === "N2")?.text ?? "";
    const start = (): void =>
      edit({ design: { speeds }, givens: givens.filter(({ name }) => name !== "N2") }, "speeds");
    return html`${tickBox("Design stepped cone pulleys", !!design, design ? () => edit({ design: undefined }) : start)}
    ${design ? field("speeds", "Driven speeds", "e.g. 60 rpm, 80 rpm") : nothing}`;
  }
  const toggle = (): void => edit({ design: design ? undefined : { train: "pair" } });
  const trains = TRAINS.map((train) => [train, capitalised(train)] as const);
  return html`${tickBox("Choose whole teeth for a ratio", !!design, toggle)}
  ${
    design
      ? [
          segmented<string | undefined>("Kind of train", trains, design.train, (train) =>
            edit({ design: { ...design, train, stages: "" } }),
          ),
          design.train === "compound" ? field("stages", "Pairs", "2") : nothing,
          field("fewest", "Fewest teeth", "18"),
          field("most", "Most teeth", "150"),
        ]
      : nothing
  }`;
}

/** Shared shafts, effects to leave out, and the design helpers. */
export function optionsSection(form: Form): TemplateResult {
  const { draft, edit } = form;
  const hasShafts = !draft.design && (draft.keyed !== "" || lastWheelOf(draft) > 2);
  const shafts = {
    field: "keyed",
    label: "On one shaft",
    text: draft.keyed,
    example: "e.g. 2+3, 4+5",
    change: (keyed: string) => edit({ keyed }),
  };
  return html`<section class="options">
    ${hasShafts ? labelled(form, shafts) : nothing} ${faultAt(form, "keyed")}
    ${draft.topic === "belt" ? neglects(form) : nothing} ${designFields(form)}
    ${faultAt(form, "design")}
  </section>`;
}

/** A slider for each param that has a range. */
export function paramsSection(
  params: readonly Param[],
  change: (name: string, value: string) => void,
): TemplateResult | typeof nothing {
  const sliders = params.flatMap(({ name, label, value, unit, range }) =>
    range
      ? html`<label class="param">
          <span>${label}</span><b>${plain(value)} ${unit}</b>
          <input
            type="range"
            min=${range.min}
            max=${range.max}
            step=${range.step}
            .value=${live(String(value))}
            @input=${({ target }: Event) => change(name, (target as HTMLInputElement).value)}
          />
        </label>`
      : [],
  );
  return sliders.length > 0 ? html`<section>${sliders}</section>` : nothing;
}
