import type { Vector } from "../math/vector";
import type { BodyEntry, Entry } from "./scene";

export interface Pulley extends BodyEntry {
  /** A place, or a fixed point's name. Unstated, it comes from the body that it is keyed to. */
  readonly at: Vector | string | undefined;
  /** Of its face, or of a cone's first step. A sprocket has `teeth` instead. */
  readonly diameter: number | undefined;
  readonly teeth: number | undefined;
  /** A cone's diameters, or "matched" when they follow from the other cone's. */
  readonly steps: readonly number[] | "matched" | undefined;
  /** The width of its face. */
  readonly face: number | undefined;
  /** Overrides the belt's. */
  readonly friction: number | undefined;
}

export const BELT_KINDS = ["flat", "v", "rope", "chain", "toothed"] as const;

export type BeltKind = (typeof BELT_KINDS)[number];

/** Whether it drives by teeth, and so neither creeps nor slips. */
export const isPositive = (kind: BeltKind): boolean => kind === "chain" || kind === "toothed";

/** A rope that is wound round one drum and has two ends. */
export interface Capstan {
  readonly turns: number;
  /** The tension in the end that is hauled in, and in the end that is held. */
  readonly haul: number | undefined;
  readonly hold: number | undefined;
}

export interface Belt extends Entry {
  readonly label: string | undefined;
  readonly kind: BeltKind;
  /** How many run side by side. Its section and tensions are those of one. */
  readonly count: number;
  /** Its pulleys, counter-clockwise round the loop. */
  readonly over: readonly string[];
  /** Those that press on its back. */
  readonly outside: readonly string[];
  readonly crossed: boolean;
  /** Whether its second shaft lies at right angles to its first. A third pulley is a guide. */
  readonly quarterTurn: boolean;
  readonly capstan: Capstan | undefined;
  /** The step of its cones on which it runs, from 1. */
  readonly step: number | undefined;
  /** The loose pulley beside one of its own. */
  readonly loose: string | undefined;
  /** Where the fork holds it: 0 on the fast pulley, 1 on the loose one. */
  readonly shift: number;
  /** A rope's diameter is both of these. */
  readonly width: number | undefined;
  readonly thickness: number | undefined;
  readonly area: number | undefined;
  readonly density: number | undefined;
  readonly massPerLength: number | undefined;
  readonly modulus: number | undefined;
  readonly initialTension: number | undefined;
  readonly friction: number | undefined;
  /** The whole angle of a V or rope groove. */
  readonly groove: number | undefined;
  /** Of a chain's links or a belt's teeth. */
  readonly pitch: number | undefined;
  /** A stated total loss of speed, from 0 to 1. */
  readonly slip: number;
}
