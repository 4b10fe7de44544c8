import type { Vector } from "../math/vector";
import type { LengthUnit } from "../units/units";
import type { Belt, Pulley } from "./belt-parts";
import type { Arm, Gear, Mesh } from "./gear-parts";

/**
 * A scene file once it is read: SI and radians, defaults filled in, in the file's order.
 * Every name that an entry refers to exists.
 */
export interface Scene {
  readonly title: string | undefined;
  readonly description: string | undefined;
  /** The unit of bare lengths. */
  readonly units: LengthUnit;
  readonly params: readonly Param[];
  readonly ground: readonly GroundPoint[];
  readonly points: readonly MovingPoint[];
  readonly links: readonly Link[];
  readonly sliders: readonly Slider[];
  readonly pins: readonly Pin[];
  readonly pulleys: readonly Pulley[];
  readonly belts: readonly Belt[];
  readonly gears: readonly Gear[];
  readonly arms: readonly Arm[];
  readonly meshes: readonly Mesh[];
  readonly drivers: readonly Driver[];
  /** The points whose paths are drawn. Unstated, the figure chooses. */
  readonly traces: readonly string[] | undefined;
}

/** The name of the fixed body. No other body may take it. */
export const GROUND = "ground";

export interface Entry {
  readonly name: string;
  readonly line: number;
}

/** A named number. Unlike the rest of the scene it is kept as written, in its own `unit`. */
export interface Param extends Entry {
  readonly label: string;
  readonly value: number;
  /** The unit it is written in, else that of the fields that use it, else "". */
  readonly unit: string;
  readonly range: { readonly min: number; readonly max: number; readonly step: number } | undefined;
  /** The first link or slider whose size or drive it sets. It lends its colour to the control. */
  readonly body: string | undefined;
}

export interface GroundPoint extends Entry {
  readonly at: Vector;
}

export type MovingPoint = SketchedPoint | AttachedPoint | TriangulatedPoint;

/** Roughly placed: it picks the assembly, and supplies any size that is left out. */
export interface SketchedPoint extends Entry {
  readonly kind: "sketched";
  readonly at: Vector;
}

/** Fixed in a body's own frame. */
export interface AttachedPoint extends Entry {
  readonly kind: "attached";
  readonly body: string;
  readonly local: Vector;
}

/** Fixed in a link, at stated distances from its first and second points. */
export interface TriangulatedPoint extends Entry {
  readonly kind: "triangulated";
  readonly body: string;
  readonly distances: readonly [number, number];
  readonly side: "left" | "right";
}

export const LINK_SHAPES = ["bar", "wheel", "piston", "cylinder"] as const;

export const SLIDER_SHAPES = ["block", "piston", "cylinder", "disc"] as const;

export const BODY_COLOURS = [
  "red",
  "blue",
  "green",
  "purple",
  "gold",
  "pink",
  "olive",
  "indigo",
  "grey",
] as const;

export type BodyColour = (typeof BODY_COLOURS)[number];

/** Anything that moves as one piece. */
export interface BodyEntry extends Entry {
  /** What the part is called, such as "Crank". */
  readonly label: string | undefined;
  readonly colour: BodyColour | undefined;
  /** Another body on the same shaft, or the ground. */
  readonly keyed: string | undefined;
  /** The size of the torque, or on a slider or rack the force, that resists its motion. */
  readonly load: number | undefined;
}

export interface Link extends BodyEntry {
  readonly shape: (typeof LINK_SHAPES)[number];
  readonly points: readonly string[];
  readonly length: number | undefined;
}

export interface Slider extends BodyEntry {
  readonly shape: (typeof SLIDER_SHAPES)[number];
  readonly point: string;
  readonly guide: string;
  /** A point's name, or a place in the guide's frame. */
  readonly through: string | Vector;
  readonly angle: number;
}

/** Named after its point. */
export interface Pin extends Entry {
  readonly radius: number;
}

export interface Driver {
  readonly line: number;
  readonly body: string;
  /** A link is turned. A slider is pushed, unless its driver is stated in angles. */
  readonly moves: "angle" | "position";
  /** The angle or position at which the file poses it. Unstated, the sketch gives it. */
  readonly start: number | undefined;
  readonly speed: number;
  /** The unit in which the speed is written, such as "rpm". */
  readonly speedUnit: string;
  readonly acceleration: number;
}
