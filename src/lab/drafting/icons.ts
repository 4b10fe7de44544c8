import { svg, type TemplateResult } from "lit";
import { icon } from "../../elements/icons";

/** By the name of a tool, or of a button on the sheet. */
export const TOOL_ICONS: Readonly<Record<string, TemplateResult>> = {
  Move: icon(svg`<path d="M4 2.5l10 6-4.4 1.3L7.5 14.5z" />`),
  Link: icon(
    svg`<circle cx="4" cy="14" r="2.2" /><circle cx="14" cy="4" r="2.2" /><path d="M5.6 12.4l6.8-6.8" />`,
  ),
  Plate: icon(
    svg`<circle cx="3.5" cy="14" r="1.7" /><circle cx="14.5" cy="14" r="1.7" /><circle cx="9" cy="3.8" r="1.7" /><path d="M5.2 14h7.6M4.3 12.5l3.9-7.2M13.7 12.5L9.8 5.3" />`,
  ),
  Fix: icon(
    svg`<circle cx="9" cy="4.5" r="2" /><path d="M7.8 6.2L4.5 12.5M10.2 6.2l3.3 6.3M2.5 12.5h13M5.5 12.5l-2 3M9.5 12.5l-2 3M13.5 12.5l-2 3" />`,
  ),
  Slider: icon(
    svg`<rect x="4.5" y="5" width="9" height="6" rx="1" /><path d="M1.5 13.5h15M1.5 2.5h15M9 8h.01" />`,
  ),
  Point: icon(
    svg`<rect x="1.5" y="5.5" width="15" height="7" rx="3.5" /><path d="M10 9h.01" stroke-width="3" />`,
  ),
  Driver: icon(
    svg`<path d="M3 10a6 6 0 1 0 6-6H8M9 10h.01" /><path class="solid" d="M8.5 2l-3 2 3 2z" />`,
  ),
  Pulley: icon(svg`<circle cx="9" cy="9" r="6.8" /><circle cx="9" cy="9" r="1.8" />`),
  Belt: icon(
    svg`<circle cx="6" cy="9" r="4.5" /><circle cx="14.5" cy="9" r="2.2" /><path d="M7.2 4.7l7.9 2.2M7.2 13.3l7.9-2.2" />`,
  ),
  Gear: icon(
    svg`<circle cx="9" cy="9" r="5" /><circle cx="9" cy="9" r="6.6" stroke-width="2.4" stroke-linecap="butt" stroke-dasharray="2.6 2.58" /><path d="M9 9h.01" />`,
  ),
  Mesh: icon(
    svg`<circle cx="5.5" cy="11.5" r="4" /><circle cx="12.7" cy="5.6" r="4" /><path d="M5.5 11.5h.01M12.7 5.6h.01M7.5 6.6l3.2 3.9" />`,
  ),
  Arm: icon(
    svg`<circle cx="13" cy="5.5" r="3.5" /><circle cx="4.5" cy="13.5" r="1.8" /><path d="M5.8 12.3L13 5.5" />`,
  ),
  Erase: icon(svg`<path d="M7 15L2.5 10.5l8-8L16 8l-7 7zM6 7l5.5 5.5M9 15h6.5" />`),
  flip: icon(
    svg`<path d="M3 7l6-4.5L15 7M2 9h14" /><path d="M3 11l6 4.5 6-4.5" stroke-dasharray="1.5 2.5" />`,
  ),
  snap: icon(svg`<path d="M6.5 2.5v13M11.5 2.5v13M2.5 6.5h13M2.5 11.5h13" />`),
  fit: icon(svg`<path d="M2.5 6.5v-4h4M11.5 2.5h4v4M15.5 11.5v4h-4M6.5 15.5h-4v-4" />`),
  more: icon(svg`<path d="M9 4v10M4 9h10" />`),
  less: icon(svg`<path d="M4 9h10" />`),
};
