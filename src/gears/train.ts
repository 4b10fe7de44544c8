import type { Placement, Vector } from "../math/vector";
import type { Gear } from "../scene/gear-parts";

/** What a train needs to know of the linkage that it stands in, as that is sketched. */
export interface LinkageSketch {
  /** Where a point lies. */
  place(point: string): Vector;
  /** Where the ground, a link or a slider lies. */
  frame(body: string): Placement;
  pointsOf(body: string): string[];
  /** Where one of a body's points lies in its own frame, at its true size. */
  local(body: string, point: string): Vector;
}

/** Where the axis of a pulley, gear or arm is held. */
export interface Mount {
  /** The ground, or the arm, link or slider that carries it. */
  readonly carrier: string;
  /** In the carrier's frame. An arm's frame has its origin on its own axis. */
  readonly local: Vector;
  /** The scene's point on that axis, if it has one. */
  readonly point: string | undefined;
}

export type Range = readonly [least: number, greatest: number];

/** The line that a rack's pitch line runs along. */
export interface RackTrack {
  readonly guide: string;
  /** In the guide's frame: where the rack's middle is when its position is 0. */
  readonly through: Vector;
  readonly angle: number;
  /** Its position in the file's pose. */
  readonly start: number;
  /** The least and greatest position at which it is still in mesh. */
  readonly range: Range;
  /** The slider on which its pinion rides, if one does, and that slider's range on a held rack. */
  readonly carriage: { readonly slider: string; readonly range: Range } | undefined;
}

/** A worm as it is drawn: from the side, lying against its wheel. */
export interface WormSeat {
  readonly carrier: string;
  /** In the carrier's frame, like the angle of its axis. The wheel is on the left of that axis. */
  readonly centre: Vector;
  readonly angle: number;
  readonly radius: number;
  readonly length: number;
}

/** A bevel's pitch cone as it is drawn: from the side, with every carrier at angle 0. */
export interface BevelSeat {
  /** The apex, and the direction from there to the gear's back. */
  readonly cone: Placement;
  /** From the apex to the pitch circle, along the cone. */
  readonly coneDistance: number;
  readonly pitchAngle: number;
  /** For a planet: its carrier, and the line about which that turns, pointing at who sees it ccw. */
  readonly orbit: { readonly carrier: string; readonly axis: Placement } | undefined;
}

/** A gear with nothing left unstated. */
export interface SizedGear extends Gear {
  readonly teeth: number;
  readonly module: number;
  readonly pressureAngle: number;
  /** Its layer along the shafts, from 0 at the back. Meshing gears share one. */
  readonly plane: number;
}

/** Σ factor × change in the body's angle or position = 0. */
export interface MeshTerm {
  readonly body: string;
  readonly moves: "angle" | "position";
  readonly factor: number;
}

export interface SizedMesh {
  readonly line: number;
  readonly gears: readonly [SizedGear, SizedGear];
  /** The body in which both axes stand still. */
  readonly carrier: string;
  /** As laid out, for two wheels on parallel axes. It may differ from the standard distance. */
  readonly centreDistance: number | undefined;
  readonly terms: readonly MeshTerm[];
}

/** A scene's gears, sized and laid out. Every wheel and arm starts at angle 0 unless it is driven. */
export interface Train {
  readonly gears: ReadonlyMap<string, SizedGear>;
  /** For every pulley, arm and gear but the racks. */
  readonly mounts: ReadonlyMap<string, Mount>;
  readonly racks: ReadonlyMap<string, RackTrack>;
  readonly worms: ReadonlyMap<string, WormSeat>;
  readonly bevels: ReadonlyMap<string, BevelSeat>;
  /** The worms and bevels that share an axis with something drawn face on, at their mounts. */
  readonly unfolded: ReadonlySet<string>;
  /** The planets, such as bevels, whose angles are measured from their carriers. */
  readonly crosswise: ReadonlySet<string>;
  readonly meshes: readonly SizedMesh[];
  readonly warnings: readonly string[];
}

/** A gear before it is given a plane. */
export type CutGear = Omit<SizedGear, "plane">;
