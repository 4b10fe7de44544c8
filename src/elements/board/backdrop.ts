import type { Picture, Raster } from "../../figure/board/photo/picture";
import type { Size } from "../../figure/figure";
import type { Viewport } from "../../figure/viewport";
import { heightOf, widthOf } from "../../math/box";
import { clamp } from "../../math/numbers";
import type { Vector } from "../../math/vector";

/** The loupe's width in pixels, how much it enlarges, and how far from the finger it stands. */
const LOUPE = 112;
const POWER = 4;
const STANDOFF = 92;

const sources = new WeakMap<Raster, HTMLCanvasElement>();

function sourceOf(raster: Raster): HTMLCanvasElement {
  let source = sources.get(raster);
  if (!source) {
    const { width, height, data } = raster;
    source = Object.assign(document.createElement("canvas"), { width, height });
    source.getContext("2d")!.putImageData(new ImageData(data, width, height), 0, 0);
    sources.set(raster, source);
  }
  return source;
}

/** Clears a canvas, and returns a context that counts in CSS pixels. */
function cleared(canvas: HTMLCanvasElement, { width, height }: Size): CanvasRenderingContext2D {
  const density = Math.min(devicePixelRatio, 3);
  [canvas.width, canvas.height] = [Math.round(width * density), Math.round(height * density)];
  const context = canvas.getContext("2d")!;
  context.scale(density, density);
  context.imageSmoothingQuality = "high";
  return context;
}

/** Paints a picture so that the sheet's origin falls at a pixel, counted from the top left. */
function paint(
  context: CanvasRenderingContext2D,
  { raster, box }: Picture,
  [x, y]: Vector,
  scale: number,
): void {
  const [left, top] = [x + box.left * scale, y - box.top * scale];
  context.drawImage(sourceOf(raster), left, top, widthOf(box) * scale, heightOf(box) * scale);
}

/** The photograph under the sheet, and a loupe that shows what a finger covers. */
export class Backdrop {
  readonly canvas = Object.assign(document.createElement("canvas"), { hidden: true });
  readonly loupe = Object.assign(document.createElement("canvas"), {
    className: "loupe",
    hidden: true,
  });

  private painted: readonly unknown[] = [];

  show(picture: Picture | undefined, viewport: Viewport, size: Size, aim?: Vector): void {
    this.canvas.hidden = !picture;
    this.loupe.hidden = !picture || !aim;
    if (!picture) return;
    if ([picture, viewport, size].some((each, k) => each !== this.painted[k])) {
      const { origin, scale } = viewport;
      paint(cleared(this.canvas, size), picture, [origin[0], size.height - origin[1]], scale);
      this.painted = [picture, viewport, size];
    }
    if (aim) this.magnify(picture, viewport, size, aim);
  }

  private magnify(picture: Picture, viewport: Viewport, size: Size, aim: Vector): void {
    const [half, scale] = [LOUPE / 2, POWER * viewport.scale];
    const context = cleared(this.loupe, { width: LOUPE, height: LOUPE });
    paint(context, picture, [half - aim[0] * scale, half + aim[1] * scale], scale);
    const hairs = new Path2D(
      `M0 ${half}h${half - 5}m10 0H${LOUPE}M${half} 0v${half - 5}m0 10V${LOUPE}`,
    );
    for (const [colour, width] of [
      ["white", 4],
      ["black", 2],
    ] as const) {
      [context.strokeStyle, context.lineWidth] = [colour, width];
      context.stroke(hairs);
    }

    // Above the finger, or beside it where there is no room above.
    const [x, y] = viewport.toFigure(aim);
    const above = y + STANDOFF + half < size.height;
    const aside = above ? 0 : x < size.width / 2 ? STANDOFF : -STANDOFF;
    const left = clamp(x + aside - half, 0, size.width - LOUPE);
    const bottom = clamp(y + (above ? STANDOFF : 0) - half, 0, size.height - LOUPE);
    Object.assign(this.loupe.style, { left: `${left}px`, bottom: `${bottom}px` });
  }
}
