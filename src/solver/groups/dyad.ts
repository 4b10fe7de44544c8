import { ORIGIN, add, cross, magnitude, scale } from "../../math/vector";
import type { Leg, ShortLoop } from "../loops";
import { aim } from "./aim";
import { pp } from "./pp";
import { rpr } from "./rpr";
import { rrp } from "./rrp";
import { rrr } from "./rrr";
import type { Group, SlidingPart, Span, TurningPart } from "./step";

const NEGLIGIBLE = 1e-12;

export interface Dyad {
  /** The legs that are already known. Carrying the loop's start along them gives the span. */
  readonly knownLegs: readonly Leg[];
  build(span: Span): Group;
}

/** The closed form that solves a short loop, if there is one. */
export function dyadFor(loop: ShortLoop, size: number): Dyad | undefined {
  const knownLegs: Leg[] = [];
  const turning = new Map<number, TurningPart>();
  const sliding: SlidingPart[] = [];
  for (const { arm, sign } of loop.legs) {
    const { angle, slide } = arm;
    const turns = loop.unknowns.includes(angle);
    const slides = slide !== undefined && loop.unknowns.includes(slide.position);
    // A driven ram that swings is a link of changing length, which is left to Newton's method.
    if (turns && slide && !slides) return undefined;
    if (slides) {
      sliding.push({ angle, position: slide.position, direction: scale(slide.direction, sign) });
    }
    if (turns) {
      const vector = add(turning.get(angle)?.vector ?? ORIGIN, scale(arm.fixed, sign));
      turning.set(angle, { angle, vector });
    } else if (!slides) {
      knownLegs.push({ arm, sign });
    } else if (magnitude(arm.fixed) > 0) {
      knownLegs.push({ arm: { ...arm, slide: undefined }, sign });
    }
  }
  // A loop that returns to its start says nothing about the angle of the whole.
  if (loop.from === loop.to && knownLegs.length === 0) return undefined;
  const build = closedForm([...turning.values()], sliding, size);
  return build && { knownLegs, build };
}

function closedForm(
  turning: readonly TurningPart[],
  sliding: readonly SlidingPart[],
  size: number,
): Dyad["build"] | undefined {
  const [link, otherLink] = turning;
  const [slider, otherSlider] = sliding;
  if (sliding.length === 2) {
    const parallel = Math.abs(cross(slider.direction, otherSlider.direction)) < NEGLIGIBLE;
    if (parallel && slider.angle === otherSlider.angle) return undefined;
    return (span) => pp(span, slider, otherSlider);
  }
  if (turning.length === 0) return undefined;
  if (sliding.length === 1 && slider.angle === link.angle) {
    return (span) => rpr(span, link, slider, size);
  }
  if (turning.some(({ vector }) => magnitude(vector) < NEGLIGIBLE * size)) return undefined;
  if (sliding.length === 1) return (span) => rrp(span, link, slider);
  return turning.length === 2
    ? (span) => rrr(span, link, otherLink, size)
    : (span) => aim(span, link);
}
