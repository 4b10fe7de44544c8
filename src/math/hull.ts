import { cross, subtract, type Vector } from "./vector";

/** The items at the corners of their convex hull, counter-clockwise (Andrew's monotone chain). */
export function convexHull<Item>(items: readonly Item[], placeOf: (item: Item) => Vector): Item[] {
  const sorted = items
    .map((item) => ({ item, at: placeOf(item) }))
    .sort((a, b) => a.at[0] - b.at[0] || a.at[1] - b.at[1]);
  const half = (corners: typeof sorted): Item[] => {
    const kept: typeof sorted = [];
    const turnsLeft = (to: Vector): boolean => {
      const [a, b] = [kept[kept.length - 2].at, kept[kept.length - 1].at];
      return cross(subtract(b, a), subtract(to, a)) > 0;
    };
    for (const corner of corners) {
      while (kept.length > 1 && !turnsLeft(corner.at)) kept.pop();
      kept.push(corner);
    }
    return kept.slice(0, -1).map(({ item }) => item);
  };
  return items.length < 3 ? [...items] : [...half(sorted), ...half(sorted.toReversed())];
}
