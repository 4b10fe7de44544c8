import { TURN, withinTurn } from "../math/angle";
import { add, distance, heading, polar, subtract, type Vector } from "../math/vector";
import type { Wheel, Wrap } from "./belt";

/**
 * The common tangent from one wheel to the next. Each centre lies side × r to the belt's left, so
 * the belt leaves the line of centres by β, where sin β = (side₁r₁ − side₂r₂)/C.
 */
function tangent(from: Wheel, to: Wheel): { direction: number; length: number } {
  const centres = distance(from.centre, to.centre);
  const offset = from.side * from.radius - to.side * to.radius;
  const length = Math.sqrt(Math.max(0, (centres - offset) * (centres + offset)));
  const direction = heading(subtract(to.centre, from.centre)) + Math.atan2(offset, length);
  return { direction, length };
}

/** A closed belt over wheels in this order, whether or not it could be put on. */
export function wrapsOver(wheels: readonly Wheel[]): Wrap[] {
  const spans = wheels.map((wheel, k) => tangent(wheel, wheels[(k + 1) % wheels.length]));
  return wheels.map((wheel, k) => {
    const [before, after] = [spans.at(k - 1)!, spans[k]];
    return {
      ...wheel,
      arrival: before.direction - (wheel.side * TURN) / 4,
      wrap: withinTurn(wheel.side * (after.direction - before.direction)),
      span: after.length,
    };
  });
}

export const lengthOf = (wraps: readonly Wrap[]): number =>
  wraps.reduce((sum, { radius, wrap, span }) => sum + radius * wrap + span, 0);

export const arrivalPoint = ({ centre, radius, arrival }: Wrap): Vector =>
  add(centre, polar(radius, arrival));

export const departurePoint = ({ centre, radius, arrival, side, wrap }: Wrap): Vector =>
  add(centre, polar(radius, arrival + side * wrap));
