import type { Figure } from "../../figure/figure";
import { PAPER } from "../../figure/palette";
import { figureNodes, writeSvg } from "../../figure/svg";
import { escaped } from "../pack/markup";
import { PAPER_STYLES } from "./paper-styles";

/** HTML that is ready for a page. Any plain string that goes into it is escaped. */
export interface Markup {
  readonly source: string;
}

type Piece = string | Markup | undefined | false | readonly Piece[];

function sourceOf(piece: Piece): string {
  if (!piece) return "";
  if (typeof piece === "string") return escaped(piece);
  return "source" in piece ? piece.source : piece.map(sourceOf).join("");
}

export const markup = (texts: TemplateStringsArray, ...pieces: Piece[]): Markup => ({
  source: texts.map((text, k) => text + sourceOf(pieces[k])).join(""),
});

/** A figure at its own size, which on paper makes a pixel 1/96 in. */
export function figureOn(figure: Figure, label: string): Markup {
  const { width, height } = figure;
  const viewBox = `0 0 ${width} ${height}`;
  const attributes = { width, height, viewBox, role: "img", "aria-label": label };
  return { source: writeSvg({ tag: "svg", attributes, content: figureNodes(figure, PAPER) }) };
}

/** A printer that shrinks a page to fit spoils its scale, so each page can be checked. */
export const SCALE_CHECK = markup`<footer>
<span class="hundred"></span> Printed at 100%, this bar is 100 mm long.
</footer>`;

/** A whole page that needs no other file. */
export const printable = (title: string, pages: readonly Markup[]): string =>
  markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${{ source: PAPER_STYLES }}</style>
</head>
<body>
<nav aria-label="Printing">
<button onclick="print()">Print</button> Choose 100% or “Actual size”, so that scales are true.
</nav>
<main>${pages}</main>
</body>
</html>
`.source;
