import { COLOURS, paletteOf, type Colour, type Palette } from "../figure/palette";

/** Reads the theme's colours out of CSS for the canvas, and notices when any of them changes. */
export class ThemeProbe {
  readonly element = document.createElement("div");
  private readonly samples = new Map<string, HTMLElement>();
  private known: Palette | undefined;

  constructor(changed: () => void) {
    this.element.className = "unseen";
    // Forced colours would make every sample the same.
    this.element.style.setProperty("forced-color-adjust", "none");
    for (const name of Object.keys(COLOURS)) {
      const sample = this.element.appendChild(document.createElement("i"));
      sample.style.color = `var(--${name})`;
      // A transition is the only event that CSS gives for a change of colour, whatever caused it.
      sample.style.transition = "color 1ms";
      this.samples.set(name, sample);
    }
    this.element.addEventListener("transitionend", () => {
      this.forget();
      changed();
    });
  }

  get palette(): Palette {
    return (this.known ??= this.read());
  }

  forget(): void {
    this.known = undefined;
  }

  /** Painting a pixel turns any CSS colour into red, green and blue. */
  private read(): Palette {
    const canvas = Object.assign(document.createElement("canvas"), { width: 1, height: 1 });
    const pixel = canvas.getContext("2d", { willReadFrequently: true })!;
    const hexes = new Map<string, string>();
    for (const [name, sample] of this.samples) {
      pixel.fillStyle = getComputedStyle(sample).color;
      // A canvas reads back ordinary colours as hex, with no need to paint.
      if (!pixel.fillStyle.startsWith("#")) {
        pixel.clearRect(0, 0, 1, 1);
        pixel.fillRect(0, 0, 1, 1);
        pixel.fillStyle = `rgb(${pixel.getImageData(0, 0, 1, 1).data.slice(0, 3).join(" ")})`;
      }
      hexes.set(name, pixel.fillStyle);
    }
    return paletteOf((colour: Colour) => hexes.get(colour)!);
  }
}
