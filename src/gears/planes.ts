import { leastBy } from "../math/numbers";
import { depthOfOverlap, discOf } from "./discs";
import { isFlat, type Pair } from "./pairs";
import { meshGroups } from "./tooth-forms";
import type { CutGear } from "./train";

/** How far apart two gears' centres stay, if one body holds both. */
export type Separation = (a: CutGear, b: CutGear) => number | undefined;

/** The share of `back` that `front` would hide, roughly. */
function hidden(front: CutGear, back: CutGear, apart: number | undefined): number {
  if (apart === undefined) return 0;
  const [over, under] = [discOf(front), discOf(back)];
  const depth = Math.min(depthOfOverlap(over, under, apart), over.outer - over.inner);
  if (depth <= 0) return 0;
  // A small gear in the middle of a large one hides none of its teeth.
  if (apart + over.outer < under.outer - 2 * back.module) return 0.01;
  return (
    Math.min(1, depth / (apart === 0 ? under.outer : 2 * under.outer)) * (front.internal ? 0.5 : 1)
  );
}

/** From the back: each time, the group that would hide most and be hidden least. */
function stack(groups: readonly CutGear[][], separation: Separation): CutGear[][] {
  const flat = groups.map((group) => group.filter(isFlat));
  const hides = flat.map((front) =>
    flat.map((back) => {
      let sum = 0;
      if (front === back) return sum;
      for (const a of front) for (const b of back) sum += hidden(a, b, separation(a, b));
      return sum;
    }),
  );
  const waiting = new Set(groups.keys());
  const order: CutGear[][] = [];
  while (waiting.size > 0) {
    const next = leastBy(waiting, (i) => {
      let loss = 0;
      for (const k of waiting) loss += Math.max(0, hides[k][i] - hides[i][k]);
      return loss;
    })!;
    waiting.delete(next);
    order.push(groups[next]);
  }
  return order;
}

/**
 * Each gear's plane. Gears joined by meshes share one, except where two of them would collide, as
 * the two suns of one long planet do: then the smaller steps forward.
 */
export function planesOf(
  gears: Iterable<CutGear>,
  pairs: readonly Pair<CutGear>[],
  separation: Separation,
): Map<CutGear, number> {
  const collide = (a: CutGear, b: CutGear): boolean =>
    isFlat(a) &&
    isFlat(b) &&
    depthOfOverlap(discOf(a), discOf(b), separation(a, b) ?? Infinity) > 0 &&
    !pairs.some((pair) => pair.gears.includes(a) && pair.gears.includes(b));
  const planes = new Map<CutGear, number>();
  let back = 0;
  for (const group of stack(meshGroups(gears, pairs), separation)) {
    const layers: CutGear[][] = [];
    for (const gear of [...group].sort((a, b) => b.teeth - a.teeth)) {
      let layer = layers.findIndex((others) => !others.some((other) => collide(gear, other)));
      if (layer < 0) layer = layers.push([]) - 1;
      layers[layer].push(gear);
      planes.set(gear, back + layer);
    }
    back += layers.length;
  }
  return planes;
}
