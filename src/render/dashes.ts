import { between, distance, type Vector } from "../math/vector";

/** Cuts a line into its dashes, which Pixi cannot stroke by itself. */
export function dashesOf(
  points: readonly Vector[],
  [dash, gap]: readonly [number, number],
): Vector[][] {
  const dashes: Vector[][] = [[points[0]]];
  let drawing = true;
  let left = dash;
  for (let k = 1; k < points.length; k++) {
    const length = distance(points[k - 1], points[k]);
    let done = 0;
    while (length - done > left) {
      done += left;
      const cut = between(points[k - 1], points[k], done / length);
      if (drawing) dashes[dashes.length - 1].push(cut);
      else dashes.push([cut]);
      drawing = !drawing;
      left = drawing ? dash : gap;
    }
    left -= length - done;
    if (drawing) dashes[dashes.length - 1].push(points[k]);
  }
  return dashes;
}
