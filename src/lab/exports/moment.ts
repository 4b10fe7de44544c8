import { html, type TemplateResult } from "lit";
import type { Way } from "../dialog";
import type { Job, Product } from "./job";
import { preview, svgElement } from "./parts";
import { Raster } from "./raster";

/** Pixels in the PNG to one of the drawing's. */
const FINENESS = 2;

/** A free chain as it stands, as a drawing or a picture. Its motion is simulated, and has no cycle. */
export function waysForMoment(job: Job, name: string, svg: string): Way[] {
  const element = svgElement(svg);
  const [width, height] = ["width", "height"].map(
    (side) => FINENESS * Number(element.getAttribute(side)),
  );
  const png = async (): Promise<BlobPart[]> => {
    const raster = new Raster({ width, height });
    await raster.draw(svg);
    return [(await raster.png()).slice()];
  };
  const offering = (caption: string, product: Product) => (): TemplateResult =>
    html`${preview("The drawing as it will be saved", element)}
      <p class="hint">A free scene has no cycle, so there is no clip or table of one.</p>
      ${job.view(caption, () => product)}`;
  return [
    {
      name: "SVG",
      hint: "A drawing",
      view: offering("Download SVG", {
        name: `${name}.svg`,
        type: "image/svg+xml",
        make: () => [svg],
      }),
    },
    {
      name: "PNG",
      hint: "For a slide or a report",
      view: offering("Download PNG", { name: `${name}.png`, type: "image/png", make: png }),
    },
  ];
}
