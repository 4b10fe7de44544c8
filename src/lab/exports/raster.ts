import type { Size } from "../../figure/figure";
import { LinkworkError } from "../../text/error";

const tooLarge = (): LinkworkError =>
  new LinkworkError("this browser cannot draw so large a picture. Choose a smaller one, or SVG.");

/** A canvas that SVG documents are drawn on, each over the whole of it. */
export class Raster {
  private readonly canvas = document.createElement("canvas");
  private readonly context: CanvasRenderingContext2D;

  constructor(readonly size: Size) {
    const context = Object.assign(this.canvas, size).getContext("2d", { willReadFrequently: true });
    if (!context) throw tooLarge();
    this.context = context;
  }

  async draw(svg: string): Promise<void> {
    const image = new Image();
    image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
    await image.decode().catch(() => {
      throw new LinkworkError("this page's security policy forbids making pictures. Choose SVG.");
    });
    const { width, height } = this.size;
    this.context.fillStyle = "white";
    this.context.fillRect(0, 0, width, height);
    this.context.drawImage(image, 0, 0, width, height);
  }

  get pixels(): Uint8ClampedArray {
    return this.context.getImageData(0, 0, this.size.width, this.size.height).data;
  }

  async png(): Promise<Uint8Array> {
    const blob = await new Promise<Blob | null>((resolve) => this.canvas.toBlob(resolve));
    if (!blob) throw tooLarge();
    return new Uint8Array(await blob.arrayBuffer());
  }
}
