import { html, svg, type SVGTemplateResult, type TemplateResult } from "lit";

export const icon = (drawing: SVGTemplateResult): TemplateResult =>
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
  menu: icon(svg`<path d="M3 4.5h12M3 9h12M3 13.5h12" />`),
  dots: icon(svg`<path d="M3.5 9h.01M9 9h.01M14.5 9h.01" stroke-width="2.6" />`),
  close: icon(svg`<path d="M4.5 4.5l9 9M13.5 4.5l-9 9" />`),
  tick: icon(svg`<path d="M3.5 9.5L7 13l7.5-8" />`),
  dash: icon(svg`<path d="M4.5 9h9" />`),
  book: icon(
    svg`<path d="M9 5C7.5 3.7 5 3.4 2.3 3.7v10C5 13.4 7.5 13.7 9 15c1.5-1.3 4-1.6 6.7-1.3v-10C13 3.4 10.5 3.7 9 5zM9 5v10" />`,
  ),
  belt: icon(
    svg`<circle cx="6" cy="9" r="4.5" /><circle cx="14.5" cy="9" r="2.2" /><path d="M7.2 4.7l7.9 2.2M7.2 13.3l7.9-2.2M6 9h.01" />`,
  ),
  setSquare: icon(svg`<path d="M3 2.5V15h12.5zM6 9.5V12h2.5z" />`),
  linkage: icon(
    svg`<circle cx="3.5" cy="14" r="1.8" /><circle cx="8" cy="4.5" r="1.8" /><circle cx="14.5" cy="11" r="1.8" /><path d="M4.3 12.3l2.9-6.1M9.3 5.8l3.9 3.9" />`,
  ),
  newSheet: icon(
    svg`<path d="M10.5 2.5h-5A1.5 1.5 0 0 0 4 4v10a1.5 1.5 0 0 0 1.5 1.5h7A1.5 1.5 0 0 0 14 14V6zM9 7.5v4.5M6.75 9.75h4.5" />`,
  ),
  marks: icon(svg`<path d="M2.5 5.5L4 7l3-3.5M2.5 12.5L4 14l3-3.5M10 5.5h5.5M10 12.5h5.5" />`),
  embed: icon(svg`<path d="M6 5L2 9l4 4M12 5l4 4-4 4" />`),
  download: icon(svg`<path d="M9 2.5v9M5.5 8L9 11.5 12.5 8M3 15h12" />`),
  picture: icon(
    svg`<rect x="2.5" y="3.5" width="13" height="11" rx="1.5" /><path d="M2.8 12.5l4-4 3.2 3.2 1.8-1.7 3.4 3M11.8 6.8h.01" />`,
  ),
  undo: icon(svg`<path d="M6 3.5L2.5 7 6 10.5M2.5 7h9a3.75 3.75 0 0 1 0 7.5H8" />`),
  redo: icon(svg`<path d="M12 3.5L15.5 7 12 10.5M15.5 7h-9a3.75 3.75 0 0 0 0 7.5H10" />`),
  bin: icon(svg`<path d="M3 5h12M7 5V2.8h4V5M4.5 5l.7 10h7.6l.7-10M7.5 8v4M10.5 8v4" />`),
  folder: icon(svg`<path d="M2.5 4h4.3l1.7 2h7v8.5h-13z" />`),
  copy: icon(
    svg`<rect x="6.5" y="6.5" width="9" height="9" rx="1.5" /><path d="M3 11.5V4.5A1.5 1.5 0 0 1 4.5 3h7" />`,
  ),
};

/** An arrow at an angle from the x axis, in degrees counter-clockwise. */
export const directionIcon = (degrees: number): TemplateResult =>
  icon(svg`<g transform="rotate(${-degrees} 9 9)">
    <path d="M3 9h9" /><path class="solid" d="M11.5 7.4L15 9l-3.5 1.6z" />
  </g>`);
