import { widthOf } from "../../math/box";
import { convexHull } from "../../math/hull";
import { leastBy } from "../../math/numbers";
import { distance, heading, subtract, type Vector } from "../../math/vector";
import { bodiesByPoint } from "../../mechanism/mobility";
import { GROUND_BODY, type Chain } from "../../solver/chain";
import { circle, lines, polygon, type Part, type Shape } from "../figure";
import type { Frame } from "../layer";
import type { Lettering } from "../lettering";
import { band, hatching, placed } from "../outlines";
import type { Colour } from "../palette";
import { quiet } from "../text";
import type { Viewport } from "../viewport";

/** Where the pins of the frame are in a figure. */
export function fixedPins(chain: Chain, viewport: Viewport): Vector[] {
  const carriers = bodiesByPoint(chain);
  return chain.bodies[GROUND_BODY].points
    .filter(({ point }) => carriers[point].length > 1)
    .map(({ local }) => viewport.toFigure(local));
}

/** A scene's ground is only brackets, so the link that they hold is drawn between them, hatched. */
export function drawFixedLink(pins: readonly Vector[], colour: Colour, radius: number): Shape[] {
  if (pins.length < 2) return [];
  const corners = pins.length > 2 ? convexHull(pins, (pin) => pin) : pins;
  const sides = corners.map((to, k) => [corners.at(k - 1)!, to]).slice(corners.length > 2 ? 0 : 1);
  const bars = sides.flatMap(([from, to]) => {
    const frame = { origin: from, angle: heading(subtract(to, from)) };
    const strokes = hatching(0, distance(from, to), -radius, 2 * radius);
    const outline = band([from, to].map((at) => ({ at, radius })));
    return [
      polygon(outline, { fill: `${colour} wash`, stroke: colour, width: 1.4 }),
      lines(
        strokes.map((stroke) => placed(frame, stroke)),
        { stroke: colour, width: 1.4 },
      ),
    ];
  });
  const heads = pins.flatMap((at) => [
    circle(at, 0.8 * radius, { fill: "card", stroke: "text", width: 1 }),
    circle(at, 0.28 * radius, { fill: "text" }),
  ]);
  return [...bars, ...heads];
}

/** Shows and names the link that has become the frame. */
export function markFixedLink(
  caption: string,
  { pose, viewport }: Frame,
  lettering: Lettering,
): Part[] {
  const pins = fixedPins(pose.skeleton.chain, viewport);
  const lowest = leastBy(pins, ([, y]) => y);
  if (!lowest) return [];
  lettering.near("fixed link", lowest, 30, { runs: [quiet(caption)], size: 13 }, -Math.PI / 2);
  return [{ shapes: drawFixedLink(pins, "quiet", widthOf(lettering.frame) < 480 ? 4.5 : 7) }];
}
