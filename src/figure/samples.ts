import { range } from "../math/numbers";

/** Stepping by the golden ratio spreads samples over a cycle, whatever the ratios within it. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** At most `count` of a cycle's poses, starting with its first. */
export const scattered = <Pose>(poses: readonly Pose[], count: number): Pose[] => [
  ...new Set(range(count).map((k) => poses[Math.floor(((k * GOLDEN) % 1) * poses.length)])),
];
