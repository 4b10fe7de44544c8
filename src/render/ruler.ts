/** An empty strip that tells how wide its place in the page is. */
export class Ruler {
  readonly element = document.createElement("div");
  width = 300;

  constructor(changed: () => void) {
    this.element.className = "ruler";
    new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width === 0 || contentRect.width === this.width) return;
      this.width = contentRect.width;
      changed();
    }).observe(this.element);
  }
}
