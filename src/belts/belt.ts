import type { Vector } from "../math/vector";
import type { Belt, Pulley } from "../scene/belt-parts";

/** A pulley as a belt meets it. */
export interface Wheel {
  readonly pulley: Pulley;
  readonly centre: Vector;
  /** Of the face that the belt runs on. For a sprocket, teeth × pitch / 2π. */
  readonly radius: number;
  /** 1 if it turns counter-clockwise when the belt runs in the order of `over`, else −1. */
  readonly side: 1 | -1;
}

/** Where a belt lies on a pulley, and the span that follows, going in the order of `over`. */
export interface Wrap extends Wheel {
  /** The direction from the centre to where the belt arrives. */
  readonly arrival: number;
  readonly wrap: number;
  /** The length of the straight span to the next pulley. */
  readonly span: number;
}

export interface Contact extends Wrap {
  /** (d + t)/2, at which speeds and torques are taken. */
  readonly pitchRadius: number;
  /** μ′, which includes the wedging of a groove. */
  readonly friction: number | undefined;
}

/** A belt laid over its pulleys. */
export interface BeltPath {
  readonly belt: Belt;
  /** In the order of `over`, with the loose pulley in place of the fast when it is shifted. */
  readonly contacts: readonly Contact[];
  readonly length: number;
  /** The diameters of each stepped cone, stated or worked out. */
  readonly cones: ReadonlyMap<string, readonly number[]>;
  readonly pair: { readonly fast: string; readonly loose: string } | undefined;
  /** The pulleys that it turns. Without slip, `ratio` × angle is the same for them all. */
  readonly turned: readonly { readonly pulley: string; readonly ratio: number }[];
  /** Pulleys that it leaves standing, such as the idle one of a fast and loose pair. */
  readonly parked: readonly string[];
  readonly warnings: readonly string[];
}

/** What is asked of a belt by the machine round it. */
export interface BeltDuty {
  /** The pulley that drives it, and that pulley's signed speed. */
  readonly driver: string;
  readonly omega: number;
  /** For a driver at rest, the sign of the way that it would turn. */
  readonly way?: number;
  /** The torque with which each other pulley resists. It is negative on one that helps to drive. */
  readonly loads: ReadonlyMap<string, number>;
}

/** A belt's entry in `linkwork solve --json`. Tensions and creep need their data. */
export interface BeltState {
  length: number;
  speed: number;
  tight?: number;
  slack?: number;
  centrifugal?: number;
  power?: number;
  creep?: number | null;
  slipping?: boolean;
  pulleys: Record<string, { wrap: number; creepArc?: number }>;
}

/** The belt's way over one pulley, in the direction in which it runs. */
export interface Passage {
  readonly contact: Contact;
  /** The length of the span by which it leaves. */
  readonly span: number;
  /** The rise in one belt's tension that the pulley's load asks for. It is a fall on the driver. */
  readonly pull: number;
  /** One belt's total tension as it arrives, and as it leaves. */
  readonly tension: readonly [arriving: number, leaving: number] | undefined;
  readonly creepArc: number | undefined;
  /** Whether it slides over the whole wrap. */
  readonly slides: boolean;
}

/** A belt running steadily under its duty. */
export interface BeltRun {
  readonly path: BeltPath;
  readonly duty: BeltDuty;
  /** 1 if it runs in the order of `over`, else −1. */
  readonly sense: 1 | -1;
  /** From the driver onwards. */
  readonly passages: readonly Passage[];
  /** For each turned pulley, its ω over the driver's, with slip and creep. A stalled one's is 0. */
  readonly speedRatios: ReadonlyMap<string, number>;
  /**
   * The size of the torque that it puts on its driver where the pulleys' own loads do not say:
   * when it slips, or when it is a rope that hauls on a drum.
   */
  readonly drag: number | undefined;
  readonly state: BeltState;
  readonly warnings: readonly string[];
}
