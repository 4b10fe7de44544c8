import { html, svg, type SVGTemplateResult, type TemplateResult } from "lit";

const icon = (drawing: SVGTemplateResult): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 18 18" aria-hidden="true">${drawing}</svg>`;

export const ICONS = {
  play: icon(svg`<path class="solid" d="M5.5 3.5v11l9.5-5.5z" />`),
  pause: icon(svg`<path class="solid" d="M5 4h2v10H5zM11 4h2v10h-2z" />`),
  back: icon(svg`<path d="M3.5 4v10" /><path class="solid" d="M14 4.5v9L7 9z" />`),
  forward: icon(svg`<path d="M14.5 4v10" /><path class="solid" d="M4 4.5v9L11 9z" />`),
  cw: icon(
    svg`<path d="M14 10.2A5 5 0 1 1 9 5.2h1" /><path class="solid" d="M9.5 3.2l3 2-3 2z" />`,
  ),
  ccw: icon(
    svg`<path d="M4 10.2A5 5 0 1 0 9 5.2H8" /><path class="solid" d="M8.5 3.2l-3 2 3 2z" />`,
  ),
  chevron: icon(svg`<path d="M5 7l4 4 4-4" />`),
  search: icon(svg`<circle cx="8" cy="8" r="4.8" /><path d="M11.6 11.6L15 15" />`),
  pencil: icon(svg`<path d="M3 15l.8-3.4 8.4-8.4 2.6 2.6-8.4 8.4zM10.5 5l2.5 2.5" />`),
  equals: icon(
    svg`<rect x="3" y="3" width="12" height="12" rx="2.5" /><path d="M6.5 7.5h5M6.5 10.5h5" />`,
  ),
  sheet: icon(
    svg`<rect x="4" y="2.5" width="10" height="13" rx="1.5" /><path d="M7 6h4M7 9h4M7 12h2" />`,
  ),
  grid: icon(svg`<path d="M3 3h5v5H3zM10 3h5v5h-5zM3 10h5v5H3zM10 10h5v5h-5z" />`),
};

/** An arrow at an angle from the x axis, in degrees counter-clockwise. */
export const directionIcon = (degrees: number): TemplateResult =>
  icon(svg`<g transform="rotate(${-degrees} 9 9)">
    <path d="M3 9h9" /><path class="solid" d="M11.5 7.4L15 9l-3.5 1.6z" />
  </g>`);
