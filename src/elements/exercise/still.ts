import type { Figure, Size } from "../../figure/figure";
import { figureNodes } from "../../figure/svg";
import type { Vector } from "../../math/vector";
import { createSvg, patchSvg } from "../../render/svg-dom";
import { cssPalette } from "../styles";

/** A figure that does not move, laid out afresh for each size that its box takes. */
export class Still {
  readonly element = Object.assign(document.createElement("div"), { className: "still" });
  private readonly svg = createSvg({ tag: "svg", attributes: { "aria-hidden": "true" } });
  private draw: ((size: Size) => Figure) | undefined;
  private inputs: readonly unknown[] = [];
  private size: Size = { width: 0, height: 0 };

  constructor() {
    this.element.append(this.svg);
    new ResizeObserver(([{ contentRect }]) => {
      this.size = { width: Math.round(contentRect.width), height: Math.round(contentRect.height) };
      this.paint();
    }).observe(this.element);
  }

  /** It is drawn again only when one of `inputs` changes. */
  show(inputs: readonly unknown[], draw: (size: Size) => Figure): HTMLElement {
    if (inputs.some((input, k) => input !== this.inputs[k])) {
      [this.inputs, this.draw] = [inputs, draw];
      this.paint();
    }
    return this.element;
  }

  /** Where a pointer is in the figure, which a slide show may have scaled. */
  placeOf({ clientX, clientY }: MouseEvent): Vector {
    const { left, bottom, width } = this.element.getBoundingClientRect();
    const zoom = width / this.size.width;
    return [(clientX - left) / zoom, (bottom - clientY) / zoom];
  }

  private paint(): void {
    const { width, height } = this.size;
    if (!this.draw || Math.min(width, height) < 100) return;
    this.svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    patchSvg(this.svg, figureNodes(this.draw(this.size), cssPalette));
  }
}
