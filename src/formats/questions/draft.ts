import type { Vector } from "../../math/vector";
import type { Slider } from "../../scene/scene";
import type { Sense } from "../../units/sense";

/** A number in the question's unit of length, or an expression over its params. */
export type Written = number | string;

/** A length that gets a slider on screen. */
export interface Size {
  readonly param: string;
  readonly label: string;
  readonly value: number;
}

export interface DraftLink {
  readonly name: string;
  readonly label: string;
  readonly points: readonly [string, string];
  readonly size: Size;
}

export interface DraftSlider {
  readonly point: string;
  readonly guide?: string;
  readonly through?: string | readonly [Written, Written];
  readonly angle?: number;
  readonly label: string;
  readonly shape?: Slider["shape"];
}

/** A rate of turning as the book gives it. */
export interface Rate {
  readonly size: number;
  readonly unit: string;
  readonly sense: Sense;
}

/** One assembly, before it is written as a scene. Lengths are in the question's unit. */
export interface Draft {
  readonly title: string;
  /** What tells this assembly from the others. */
  readonly caption: string;
  /** Where the crank stands, in the book's terms: "at 45° from inner dead centre". */
  readonly pose: string;
  /** The distance between the fixed centres, when the question has one. */
  readonly frame?: Size;
  readonly ground: Readonly<Record<string, readonly [Written, Written]>>;
  readonly points: Readonly<Record<string, Vector>>;
  /** The crank comes first. */
  readonly links: readonly DraftLink[];
  readonly sliders: Readonly<Record<string, DraftSlider>>;
  /** The crank's angle from the x axis, in degrees. */
  readonly angle: number;
  readonly speed: Rate;
}

/** A link that is named after its two points, in the order that its size's label has them. */
export function linkOf(size: Size, first: string, second: string): DraftLink {
  const gap = size.label.lastIndexOf(" ");
  return {
    name: size.label.slice(gap + 1),
    label: size.label.slice(0, gap),
    points: [first, second],
    size,
  };
}
