import type { DisplayUnits } from "../analysis/display-units";
import type { Overview } from "../analysis/overview";
import type { Vector } from "../math/vector";
import type { Mechanism } from "../mechanism/mechanism";
import type { Pose } from "../mechanism/pose";
import type { Figure, Size } from "./figure";

/** A figure that stands beside the mechanism: a polygon, a plot or a close-up. */
export interface Diagram {
  /** Its word in the `show` attribute and in `linkwork draw --show`. */
  readonly name: string;
  /** The caption of its tab: one short word. */
  readonly tab: string;
  /** Its caption on a printed sheet, and for a reader who cannot see it. */
  readonly title: string;
  /** How many of it the mechanism has, by caption: one for each belt or mesh, say. Perhaps none. */
  subjects(mechanism: Mechanism): string[];
  view(overview: Overview, options: DiagramOptions): DiagramView;
}

export interface DiagramOptions extends Size {
  readonly units: DisplayUnits;
  /** An index into `subjects`. */
  readonly subject: number;
}

export interface DiagramExtras {
  /** One scale for the whole cycle, or the largest that suits this pose. */
  readonly fit: "cycle" | "pose";
  /** Whether the mechanism stands still, so that changing numbers can be read. */
  readonly measured?: boolean;
  /** Whether its answers are hidden, for a class to work out. */
  readonly concealed?: boolean;
  readonly highlighted?: number;
}

/** A diagram fitted to a frame. */
export interface DiagramView {
  figure(pose: Pose, extras: DiagramExtras): Figure;
  /** The body whose line, as last drawn, lies within `reach` pixels of a place. */
  bodyAt?(place: Vector, reach: number): number | undefined;
}
