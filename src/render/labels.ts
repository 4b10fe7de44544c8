import type { Label, Run } from "../figure/figure";
import type { Palette } from "../figure/palette";
import { placementOf, wordsNode } from "../figure/svg";
import { createSvg, patchSvg } from "./svg-dom";

const sameRun = (one: Run, other: Run): boolean =>
  one.text === other.text &&
  one.ink === other.ink &&
  one.bold === other.bold &&
  one.italic === other.italic;

const sameWords = (one: Label, other: Label): boolean =>
  one.size === other.size &&
  one.align === other.align &&
  one.runs.length === other.runs.length &&
  one.runs.every((run, index) => sameRun(run, other.runs[index]));

const samePlace = (one: Label, other: Label): boolean =>
  one.at[0] === other.at[0] && one.at[1] === other.at[1] && one.angle === other.angle;

/** A figure's labels as SVG text. From one frame to the next, most of them only move or stand. */
export class Labels {
  private readonly elements: SVGElement[] = [];
  private shown: readonly Label[] = [];

  /** It takes the place of whatever the `<svg>` held. */
  constructor(
    private readonly svg: SVGElement,
    readonly height: number,
    readonly palette: Palette,
  ) {
    svg.replaceChildren();
  }

  show(labels: readonly Label[]): void {
    const { svg, elements, shown, height, palette } = this;
    while (elements.length > labels.length) elements.pop()!.remove();
    labels.forEach((label, index) => {
      const before = shown.at(index);
      // Text that is moved by a group of its own need not be laid out again.
      if (!before) elements.push(svg.appendChild(createSvg({ tag: "g", attributes: {} })));
      if (!before || !sameWords(label, before))
        patchSvg(elements[index], [wordsNode(label, palette)]);
      if (!before || !samePlace(label, before))
        elements[index].setAttribute("transform", placementOf(label, height));
    });
    this.shown = labels;
  }
}
