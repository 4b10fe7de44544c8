import type { Overview } from "../../analysis/overview";
import { add, between, direction, distance, scale, subtract, type Vector } from "../../math/vector";
import { GROUND_BODY } from "../../solver/chain";
import { line, lines, type Shape } from "../figure";
import type { Kit } from "./kit";

/** The scene's own choice, or else the points of floating links that are there only to be watched. */
export function tracedPoints(kit: Kit): number[] {
  const { scene, chain } = kit.mechanism;
  if (scene.traces)
    return scene.traces.map((name) => chain.points.findIndex((point) => point.name === name));
  const floating = kit.mechanism.linkage.filter(
    (body) =>
      !kit.isSlider(body) &&
      kit.look(body) === "bar" &&
      kit.spots(body).every(({ point }) => !kit.carriers[point].includes(GROUND_BODY)),
  );
  return floating.flatMap((body) =>
    kit.spots(body).flatMap(({ point, pinned }) => (pinned ? [] : [point])),
  );
}

/** The dotted paths of the traced points. */
export function drawTraces(kit: Kit): Shape[] {
  return tracedPoints(kit).map((point) => {
    const dots = dotsAlong(kit.pathIn(GROUND_BODY, point)).map((at) => [at, add(at, [0.1, 0])]);
    return lines(dots, { stroke: kit.colours[kit.carriers[point].at(-1)!], width: 1.9 });
  });
}

/** Evenly spaced places on a path. Where it goes back over itself, it gets no second row of dots. */
function dotsAlong(path: readonly Vector[]): Vector[] {
  const SPACING = 5;
  const CELL = 0.35 * SPACING;
  const taken = new Set<number>();
  const cellOf = ([x, y]: Vector): number => Math.round(x / CELL) * 2 ** 20 + Math.round(y / CELL);
  const neighbours = [-1, 0, 1].flatMap((column) =>
    [-1, 0, 1].map((row) => column * 2 ** 20 + row),
  );
  const dots: Vector[] = [];
  let ahead = 0;
  for (let k = 1; k < path.length; k++) {
    const length = distance(path[k - 1], path[k]);
    for (; ahead < length; ahead += SPACING) {
      const dot = between(path[k - 1], path[k], ahead / length);
      if (neighbours.some((offset) => taken.has(cellOf(dot) + offset))) continue;
      taken.add(cellOf(dot));
      dots.push(dot);
    }
    ahead -= length;
  }
  return dots;
}

/** The dashed path of the crank pin, with a tick at each limit. */
export function drawCrankPath(kit: Kit<Overview>): Shape[] {
  const { chain, cycle } = kit.mechanism;
  const { body } = chain.drives[0];
  const spots = kit.spots(body);
  const pivot = spots.find(({ point }) => kit.carriers[point].includes(GROUND_BODY));
  const pin = spots.find((spot) => spot !== pivot && spot.pinned);
  if (!pivot || !pin || !kit.mechanism.linkage.includes(body) || kit.look(body) !== "bar")
    return [];

  const colour = kit.colours[body];
  const [centre] = kit.pathIn(GROUND_BODY, pivot.point);
  const path = kit.pathIn(GROUND_BODY, pin.point);
  // Drawn more than once round, the dashes would fill each other's gaps.
  const once = kit.overview.poses.findIndex(
    ({ travel }) => Math.abs(travel - kit.overview.from) > 2 * Math.PI + 1e-9,
  );
  const dashes = line(once < 0 ? path : path.slice(0, once), {
    stroke: colour,
    width: 1,
    dash: [4, 5],
    opacity: 0.65,
  });
  if (!cycle.limits) return [dashes];
  const ticks = [path[0], path[path.length - 1]].map((end): Vector[] => {
    const half = scale(direction(subtract(end, centre)), 6);
    return [subtract(end, half), add(end, half)];
  });
  return [dashes, lines(ticks, { stroke: colour, width: 1.5 })];
}
