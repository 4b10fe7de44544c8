import { bitmapOf } from "../../elements/bitmap";
import { heightOf, widthOf } from "../../math/box";
import { LinkworkError } from "../../text/error";
import { layUnder } from "./model/underlay";
import type { Workbench } from "./model/workbench";

/** A picture is kept at no more than this many pixels along a side. */
const LONGEST_SIDE = 2600;

/** The picture among some files, if there is one. */
export const pictureIn = (data: DataTransfer | null): File | undefined =>
  [...(data?.files ?? [])].find(({ type }) => type.startsWith("image/"));

async function decode(file: File): Promise<ImageBitmap> {
  const image = await bitmapOf(file);
  const { width, height } = image;
  const share = LONGEST_SIDE / Math.max(width, height);
  if (share >= 1) return image;
  const [resizeWidth, resizeHeight] = [width, height].map((side) => Math.ceil(share * side));
  try {
    return await createImageBitmap(image, { resizeWidth, resizeHeight, resizeQuality: "high" });
  } finally {
    image.close();
  }
}

/** Lays a picture under the sheet, or says why it cannot. It never leaves the browser. */
export async function openPicture(bench: Workbench, file: File): Promise<void> {
  try {
    layUnder(bench, await decode(file));
  } catch (error) {
    if (!(error instanceof LinkworkError)) throw error;
    bench.refusal = error.message;
  }
  bench.listener.changed();
}

export function drawPicture(canvas: HTMLCanvasElement, { underlay, camera }: Workbench): void {
  const { viewport, size } = camera;
  const density = underlay ? devicePixelRatio : 0;
  canvas.width = density * size.width;
  canvas.height = density * size.height;
  if (!underlay) return;
  const { image, box } = underlay;
  const [left, top] = viewport.toFigure([box.left, box.top]);
  const [width, height] = [widthOf(box), heightOf(box)].map((side) => side * viewport.scale);
  const context = canvas.getContext("2d")!;
  context.scale(density, density);
  context.drawImage(image, left, size.height - top, width, height);
}
