import type { DisplayUnits } from "../analysis/display-units";
import type { Overview } from "../analysis/overview";
import type { PolygonKind } from "../analysis/polygon";
import type { Capsule } from "../math/capsule";
import type { Vector } from "../math/vector";
import type { Pose } from "../mechanism/pose";
import type { Part } from "./figure";
import type { Lettering } from "./lettering";
import type { Viewport } from "./viewport";

/** One kind of part in a mechanism's figure: its belts, its gears or its linkage. */
export interface LayerKind {
  /** A few places in the world, in metres, that roughly bound it. None if the scene has no such part. */
  spread(overview: Overview, poses: readonly Pose[]): Vector[];
  /** Called up to three times while the scale is being fitted, so costly shapes are best made lazily. */
  build(setting: LayerSetting): Layer;
}

export interface LayerSetting {
  readonly overview: Overview;
  /** The poses that must stay in the frame. */
  readonly poses: readonly Pose[];
  /** Pixels for a metre. */
  readonly scale: number;
  /** The larger side of the whole drawing, in pixels. */
  readonly extent: number;
  /** A thumbnail has only the parts. A sketch adds names. A plate is the whole figure. */
  readonly detail: "thumbnail" | "sketch" | "plate";
  readonly units: DisplayUnits;
  /** Whether its drivers have let go, so that a belt's steady tensions and creep do not hold. */
  readonly released?: boolean;
}

/** What one frame shows. */
export interface Frame {
  readonly pose: Pose;
  readonly viewport: Viewport;
  readonly highlighted?: number;
  readonly traces?: boolean;
  /** Which of each point's vectors is drawn from it, if any. */
  readonly arrows?: PolygonKind;
  /** Whether a polygon or a study is drawn over it, so that notes would be in the way. */
  readonly overlaid?: boolean;
  /** Whether its answers are hidden, for a class to work out. */
  readonly concealed?: boolean;
  /** How many times a belt's stretch is magnified. Unstated, the layer chooses. */
  readonly exaggeration?: number;
}

/** Where, in the figure, the place at which a body was taken hold of is in any pose. */
export type Grip = (pose: Pose) => Vector;

/** The parts of one kind at one scale: built once, and only placed for each frame. */
export interface Layer {
  /** Points that enclose all that it draws in the setting's poses, in pixels from the world's origin. */
  reach(): Iterable<Vector>;
  /** What stands behind every layer, such as the frame. */
  backdrop?(frame: Frame): Part[];
  /** From the back to the front. */
  parts(frame: Frame): Part[];
  /** The room that each body takes in the figure, from the back to the front, for labels and the pointer. */
  capsules(frame: Frame): (Capsule & { readonly body: number })[];
  /** Marks the room that it takes in any of some frames. Without this, it keeps to the first's. */
  claim?(frames: readonly Frame[], cycle: Lettering): void;
  /**
   * Keeps the room of its labels that cannot give way, before any layer writes. One that is to
   * stand still can find its place in `cycle`, which holds every layer's claim.
   */
  reserve?(frame: Frame, lettering: Lettering, cycle: () => Lettering): void;
  /** How a body that it draws follows a hand, unless that is by turning in the figure's plane. */
  grip?(frame: Frame, body: number, place: Vector): Grip | undefined;
  /** Places its labels, and returns what is drawn in front of every layer, such as arrows and leaders. */
  annotate(frame: Frame, lettering: Lettering): Part[];
}
