import { direction, distance, dot, subtract } from "../math/vector";
import type { Belt } from "../scene/belt-parts";
import { LinkworkError } from "../text/error";
import { quoted } from "../text/nearest";
import type { Wheel, Wrap } from "./belt";

/** The wrap between the two tangents to a pulley from a point, when each is `reach` long. */
const wrapFrom = (wheel: Wheel, reach: number): number =>
  Math.PI + 2 * Math.atan(wheel.radius / reach);

/**
 * A belt must come to a pulley in that pulley's plane. The two planes meet in a line that touches
 * both pulleys, C apart. Unguided, the belt leaves each pulley on that line, so each span is a
 * second tangent from a point of it, and is C long too. Guided, one span lies along the line, and
 * the other is bent towards a point of it by the guide, so the belt can run either way.
 */
export function quarterTurnWraps(belt: Belt, wheels: readonly Wheel[]): Wrap[] {
  const [first, second] = wheels;
  const guide = wheels.at(2);
  const centres = distance(first.centre, second.centre);
  if (!guide) {
    return wheels.map((wheel) => ({
      ...wheel,
      arrival: 0,
      wrap: wrapFrom(wheel, centres),
      span: centres,
    }));
  }

  const along = direction(subtract(second.centre, first.centre));
  const near = dot(subtract(guide.centre, first.centre), along);
  const far = centres - near;
  const [firstWrap, secondWrap] = [wrapFrom(first, near), wrapFrom(second, far)];
  // The two legs lean from the line in planes at right angles: cos θ = cos α₁ cos α₂.
  const wrap = Math.acos(Math.cos(firstWrap) * Math.cos(secondWrap));
  const corner = guide.radius * Math.tan(wrap / 2);
  if (near < first.radius + guide.radius + corner || far < second.radius + guide.radius + corner) {
    throw new LinkworkError(
      `guide ${quoted(guide.pulley.name)} of belt ${quoted(belt.name)} has no room. Put it ` +
        `between ${quoted(first.pulley.name)} and ${quoted(second.pulley.name)}, well clear of both.`,
      guide.pulley.line,
    );
  }
  return [
    { ...first, arrival: 0, wrap: firstWrap, span: centres },
    { ...second, arrival: 0, wrap: secondWrap, span: far - corner },
    { ...guide, side: -1, arrival: 0, wrap, span: near - corner },
  ];
}
