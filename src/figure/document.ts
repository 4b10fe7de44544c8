import type { Label, Size } from "./figure";
import { PAPER } from "./palette";
import { writeSvg, type SvgNode } from "./svg";
import { quiet, strong } from "./text";

/** A sheet's title and the line beneath it, above the height `bottom`. */
export const headingOf = (title: string, note: string, bottom = 0): Label[] => [
  { runs: [strong(title)], size: 20, at: [20, bottom + 38], align: "start" },
  { runs: [quiet(note)], size: 13, at: [20, bottom + 14], align: "start" },
];

/** An SVG file on white paper. `printed` writes a length in pixels as the size it should have. */
export function writeDocument(
  title: string,
  { width, height }: Size,
  nodes: readonly SvgNode[],
  printed: (pixels: number) => string = String,
): string {
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    width: printed(width),
    height: printed(height),
    "font-family": "Inter, system-ui, Helvetica, Arial, sans-serif",
  };
  const content = [
    { tag: "title", attributes: {}, content: title },
    { tag: "rect", attributes: { width, height, fill: PAPER("card") } },
    ...nodes,
  ];
  return `${writeSvg({ tag: "svg", attributes, content })}\n`;
}
