import { html, type TemplateResult } from "lit";
import { GALLERY, type Specimen } from "../../figure/classification/gallery";
import { SKETCH } from "../../figure/classification/sketches";
import { figureNodes } from "../../figure/svg";
import { createSvg } from "../../render/svg-dom";
import { cssPalette } from "../styles";

/** The kinds of pair, constraint, link and chain. Concealed, the sketches are there to be named. */
export const pairsGallery = (concealed: boolean): TemplateResult[] =>
  GALLERY.map(
    ({ heading, note, specimens }) =>
      html`<section>
        <h3>${heading}</h3>
        <p class="note">${note}</p>
        <div class="shelf">${specimens.map((each) => card(each, concealed))}</div>
      </section>`,
  );

function card(specimen: Specimen, concealed: boolean): TemplateResult {
  const figure = { ...SKETCH, parts: [{ shapes: specimen.shapes() }], labels: [] };
  const attributes = { viewBox: `0 0 ${SKETCH.width} ${SKETCH.height}`, "aria-hidden": "true" };
  return html`<figure>
    ${createSvg({ tag: "svg", attributes, content: figureNodes(figure, cssPalette) })}
    <figcaption>
      ${concealed ? html`<b>?</b>` : html`<b>${specimen.name}</b> ${specimen.note}`}
    </figcaption>
  </figure>`;
}
