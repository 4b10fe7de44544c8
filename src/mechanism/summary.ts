import { TURN } from "../math/angle";
import type { Mechanism } from "./mechanism";

/** What holds for the whole cycle. It comes from root finding, whatever the number of steps. */
export interface Summary {
  fullRotation: boolean;
  /** The first driver's lowest and highest value, or null when it turns right round. */
  limits: [number, number] | null;
  /** The size of the cycle, in the first driver's travel. */
  travel: number;
  periodic: boolean;
  sliders: Record<string, { stroke: number; timeRatio: number | null }>;
  /** The links that swing on a fixed pivot without turning right round. */
  rockers: Record<string, { swing: number; timeRatio: number | null }>;
}

export function summaryOf(mechanism: Mechanism): Summary {
  const { chain, cycle, movingBodies } = mechanism;
  const { start } = chain.drives[0];
  const fixed = mechanism.motion.skeleton.fixedPoints;
  const spans = movingBodies
    .filter(
      (body) =>
        chain.bodies[body].slide ?? chain.bodies[body].points.some(({ point }) => fixed.has(point)),
    )
    .map((body) => {
      const { least, greatest, timeRatio } = mechanism.extremes(body);
      return { ...chain.bodies[body], span: greatest.value - least.value, timeRatio };
    });
  const sliders = spans.filter(({ slide }) => slide);
  const rockers = spans.filter(({ slide, span }) => !slide && span > 1e-9 && span < TURN - 1e-6);
  return {
    fullRotation: !cycle.limits,
    limits: cycle.limits ? [start + cycle.limits[0], start + cycle.limits[1]] : null,
    travel: cycle.size,
    periodic: cycle.periodic,
    sliders: Object.fromEntries(
      sliders.map(({ name, span, timeRatio }) => [name, { stroke: span, timeRatio }]),
    ),
    rockers: Object.fromEntries(
      rockers.map(({ name, span, timeRatio }) => [name, { swing: span, timeRatio }]),
    ),
  };
}
