import { html, type TemplateResult } from "lit";
import { Overview } from "../analysis/overview";
import { cssPalette } from "../elements/styles";
import type { Figure, Size } from "../figure/figure";
import { MechanismView } from "../figure/mechanism-view";
import { figureNodes } from "../figure/svg";
import type { Mechanism } from "../mechanism/mechanism";
import { createSvg } from "../render/svg-dom";

/** A still picture of the file's pose, which scales to its container and follows the theme. */
export function preview(
  mechanism: Mechanism,
  size: Size,
  detail: "sketch" | "thumbnail" = "sketch",
): TemplateResult {
  const pose = mechanism.poseAt(0);
  const figure = new MechanismView(new Overview(mechanism), {
    ...size,
    detail,
    framed: [pose],
  }).figure(pose);
  return svgOf(figure);
}

export function svgOf(figure: Figure): TemplateResult {
  const attributes = {
    viewBox: `0 0 ${figure.width} ${figure.height}`,
    width: "100%",
    display: "block",
    "aria-hidden": "true",
  };
  return html`${createSvg({ tag: "svg", attributes, content: figureNodes(figure, cssPalette) })}`;
}
