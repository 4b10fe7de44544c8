import { svg, type TemplateResult } from "lit";
import type { Tool } from "../../figure/board/tools/catalogue";
import { ICONS, icon } from "../icons";

const stroked = (path: string): TemplateResult => icon(svg`<path d=${path} />`);

export const TOOL_ICONS: Record<Tool, TemplateResult> = {
  Parallel: stroked("M2 12.5L11.5 2.5M6.5 15.5L16 5.5"),
  Perpendicular: stroked("M2 15h14M8 15V2.5M8 10.5h4.5V15"),
  Line: icon(
    svg`<path d="M2 16L16 2" /><circle class="solid" cx="6" cy="12" r="1.3" /><circle class="solid" cx="12" cy="6" r="1.3" />`,
  ),
  Length: stroked("M2 9h14M2 5.5v7M16 5.5v7"),
  Arc: stroked("M9 1.5V4M9 4L4.5 15.5M9 4l4.5 11.5M2.5 9.5a9.5 9.5 0 0 0 13 0"),
  Crossing: icon(
    svg`<path d="M2 3.5l14 11M2 14.5l14-11" /><circle class="solid" cx="9" cy="9" r="1.8" />`,
  ),
  Label: stroked("M2 4.5h10L16.5 9 12 13.5H2z"),
  Measure: stroked("M1.5 5h15v8h-15zM5 5v3M9 5v4M13 5v3"),
  Erase: stroked("M15.5 15H6l-3.5-3.5 8-8.5L16 8.5 9.5 15M6.5 7.5L12 12.5"),
  Photo: icon(svg`<path d="M2 5.5h3l1.5-2h5l1.5 2h3v9H2z" /><circle cx="9" cy="9.7" r="2.5" />`),
};

export const VIEW_ICONS = {
  back: stroked("M11 4L6 9l5 5"),
  enter: stroked("M3.5 9h11M10.5 5l4 4-4 4"),
  undo: ICONS.undo,
  redo: ICONS.redo,
  closer: stroked("M4 9h10M9 4v10"),
  farther: stroked("M4 9h10"),
  fit: stroked("M3 7V3h4M11 3h4v4M15 11v4h-4M7 15H3v-4"),
};

/** A line at a slope in degrees, or an arrow that way. */
export const slopeIcon = (degrees: number, sensed: boolean, colour: string): TemplateResult =>
  icon(
    svg`<path d=${sensed ? "M2 9h14M12 5.5L16 9l-4 3.5" : "M2 9h14"} transform="rotate(${-degrees} 9 9)" stroke=${colour} stroke-width=${sensed ? 1.8 : 3} />`,
  );
