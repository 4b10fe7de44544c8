import type { PolygonKind } from "../../analysis/polygon";
import { LinkworkError } from "../../text/error";
import type { Size } from "../figure";
import { PAPER, type Palette } from "../palette";
import { FOOT, scaleBar } from "../scale-bar";
import { figureNodes, writeSvg } from "../svg";
import { Brief, type Linkage, type Marked } from "./brief";
import { Camera } from "./camera";
import { Plate } from "./draw/plate";
import { drawWork, placesIn } from "./draw/sheet";
import { sketchOf, type Sketch, type Vertices } from "./sketch";

export interface OverlayOptions extends Partial<Size> {
  readonly palette?: Palette;
  /** The student's construction lines, if their answer came with them. */
  readonly working?: Sketch | undefined;
}

/** A student's diagram with its verdicts and the true polygon, as an SVG document. */
export function overlaySvg(
  { linkage }: { readonly linkage?: Linkage | undefined },
  kind: PolygonKind,
  diagram: Vertices,
  marking: Marked,
  { width = 520, height = 420, palette = PAPER, working }: OverlayOptions = {},
): string {
  if (!linkage) throw new LinkworkError(`This question has no mechanism, so no ${kind} diagram.`);
  const brief = new Brief(linkage, kind);
  const sketch = { ...sketchOf(diagram), curves: working?.curves ?? [] };
  const work = { brief, sketch, marking, showTrue: true };
  const camera = new Camera();
  camera.size = { width, height };
  camera.fit(placesIn(work), false);

  const plate = new Plate(camera.size, camera.viewport);
  const pixelsPerUnit = camera.viewport.scale / brief.placingOf(sketch, marking).scale;
  const bar = scaleBar([14, FOOT - 4], pixelsPerUnit, brief.unit, plate.lettering);
  drawWork(plate, work);
  plate.add(...bar.shapes);

  const title = `The ${kind} diagram as drawn, with the true polygon laid over it`;
  return writeSvg({
    tag: "svg",
    attributes: {
      xmlns: "http://www.w3.org/2000/svg",
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      role: "img",
      "aria-label": title,
      "font-family": "Inter, system-ui, Helvetica, Arial, sans-serif",
    },
    content: [
      { tag: "rect", attributes: { width, height, fill: palette("card") } },
      ...figureNodes(plate.figure, palette),
    ],
  });
}
