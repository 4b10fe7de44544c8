import { GIFEncoder, nearestColorIndex, quantize, type Palette } from "gifenc";
import type { Size } from "../../figure/figure";

/** Opaque pixels, four bytes each, row by row from the top. */
export type Pixels = Uint8ClampedArray;

const WHITE = [255, 255, 255];
/** The last of the 256 colours stands for "as in the frame before". */
const UNCHANGED = 255;
/** The disposal method that leaves a frame under the next. */
const KEEP = 1;

/** A GIF that loops for ever. It has one palette, so nothing flickers, and stores only changes. */
export class LoopingGif {
  private readonly encoder = GIFEncoder();
  private readonly palette: Palette;
  private readonly indexOfColour = new Map<number, number>();
  private previous: Uint32Array | undefined;

  /** `delay` is each frame's time in milliseconds. The colours are those of the `samples`. */
  constructor(
    private readonly size: Size,
    private readonly delay: number,
    samples: readonly Pixels[],
  ) {
    const all = new Uint8ClampedArray(samples.length * samples[0].length);
    samples.forEach((sample, index) => all.set(sample, index * sample.length));
    // Averaging would leave the paper a little grey.
    this.palette = [WHITE, ...quantize(all, UNCHANGED - 1)];
  }

  add(pixels: Pixels): void {
    const { previous, palette, size, delay } = this;
    const colours = new Uint32Array(pixels.slice().buffer);
    const indices = new Uint8Array(colours.length);
    for (let at = 0; at < colours.length; at++) {
      const isSame = colours[at] === previous?.[at];
      indices[at] = isSame ? UNCHANGED : this.indexOf(colours[at], pixels, 4 * at);
    }
    const extras = previous ? { transparent: true, transparentIndex: UNCHANGED } : { palette };
    this.encoder.writeFrame(indices, size.width, size.height, { delay, dispose: KEEP, ...extras });
    this.previous = colours;
  }

  finish(): Uint8Array<ArrayBuffer> {
    this.encoder.finish();
    return this.encoder.bytes();
  }

  private indexOf(colour: number, pixels: Pixels, offset: number): number {
    let index = this.indexOfColour.get(colour);
    if (index === undefined) {
      index = nearestColorIndex(this.palette, [...pixels.subarray(offset, offset + 3)]);
      this.indexOfColour.set(colour, index);
    }
    return index;
  }
}
