import { clipSegment, type Box } from "./box";
import { between, distance, type Vector } from "./vector";

/** The runs of a path that lie in a box. */
export function clipPath(box: Box, path: readonly Vector[]): Vector[][] {
  const runs: Vector[][] = [];
  for (let k = 1; k < path.length; k++) {
    const piece = clipSegment(box, path[k - 1], path[k]);
    if (!piece) continue;
    const run = runs[runs.length - 1] as Vector[] | undefined;
    if (run && distance(run[run.length - 1], piece[0]) < 1e-6) run.push(piece[1]);
    else runs.push(piece);
  }
  return runs;
}

/** The part of a polygon that lies in a box, cut by one wall at a time (Sutherland and Hodgman). */
export function clipPolygon(box: Box, corners: readonly Vector[]): readonly Vector[] {
  const walls: ((point: Vector) => number)[] = [
    ([x]) => x - box.left,
    ([x]) => box.right - x,
    ([, y]) => y - box.bottom,
    ([, y]) => box.top - y,
  ];
  return walls.reduce((points, depthOf) => {
    const kept: Vector[] = [];
    points.forEach((from, k) => {
      const to = points[(k + 1) % points.length];
      const [here, next] = [depthOf(from), depthOf(to)];
      if (here >= 0) kept.push(from);
      if (here * next < 0) kept.push(between(from, to, here / (here - next)));
    });
    return kept;
  }, corners);
}
