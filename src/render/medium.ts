/** A figure that lies further than this many screens away is far. */
const REACH = 1.5;

/** `scrollMargin` serves a page that scrolls inside a box, in the browsers that know it. */
const WITHIN_REACH = { rootMargin: `${100 * REACH}%`, scrollMargin: "200px" };

/**
 * Chooses how a figure is shown. A canvas is the quicker to animate, but it costs megabytes and
 * prints as pixels, so a figure that is far from the screen, or on paper, is made of vectors.
 */
export class Medium {
  private isNear: boolean | undefined;
  private isPrinting = false;
  private watching: AbortController | undefined;
  private readonly observer = new IntersectionObserver((entries) => {
    const before = this.isNear;
    this.isNear = entries.at(-1)!.isIntersecting;
    if (this.isNear !== before) this.changed();
  }, WITHIN_REACH);

  constructor(
    private readonly element: Element,
    private readonly changed: () => void,
  ) {}

  get isCanvas(): boolean {
    return !this.isPrinting && (this.isNear ??= this.seemsNear());
  }

  watch(): void {
    if (this.watching) return;
    const { signal } = (this.watching = new AbortController());
    this.observer.observe(this.element);
    const print = (isPrinting: boolean): void => {
      this.isPrinting = isPrinting;
      // Phones lay out the print after `afterprint`, so the vectors stay until the next drawing.
      if (isPrinting) this.changed();
    };
    addEventListener("beforeprint", () => print(true), { signal });
    addEventListener("afterprint", () => print(false), { signal });
    matchMedia("print").addEventListener("change", ({ matches }) => print(matches), { signal });
  }

  stop(): void {
    this.observer.disconnect();
    this.watching?.abort();
    this.watching = this.isNear = undefined;
  }

  /** The observer's first report may come after the first drawing. */
  private seemsNear(): boolean {
    const { top, bottom } = this.element.getBoundingClientRect();
    return top < (1 + REACH) * innerHeight && bottom > -REACH * innerHeight;
  }
}
