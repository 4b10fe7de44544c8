import { say } from "../../analysis/construction/phrase";
import { magnitude, subtract } from "../../math/vector";
import { bodiesByPoint } from "../../mechanism/mobility";
import { Pose } from "../../mechanism/pose";
import { otherAssemblies } from "../../solver/other-assemblies";
import type { SceneScheme } from "../scene/scheme";
import { bodiesWith, valueAt } from "../scene/target";
import { wordFor } from "../scheme";
import { shared } from "../shared";
import type { Mistake } from "./mistake";

const otherPoses = shared(({ mechanism: { motion } }: SceneScheme) =>
  otherAssemblies(motion).map((poses) => new Pose(motion.skeleton, poses)),
);

export const OTHER_ASSEMBLY: Mistake = {
  name: "other-assembly",
  title: "Other assembly",
  advice: () =>
    say`This is right for the same links closed the other way. Check your space diagram against the figure: a joint is at the other crossing of its arcs.`,
  inScene: (scheme, item) =>
    item.calculated ? [] : otherPoses(scheme).map((pose) => valueAt(scheme.targetOf(item), pose)),
};

export const RELATIVE_FOR_ABSOLUTE: Mistake = {
  name: "relative-for-absolute",
  title: "Relative for absolute",
  advice: (item) =>
    item.vertex
      ? say`${wordFor(item)} is placed by a relative ${item.kind} laid off from the pole. A relative ${item.kind} starts from the other joint's vertex.`
      : say`This is the ${item.kind} relative to another joint of the link. An absolute ${item.kind} is measured from the pole.`,
  inScene(scheme, item) {
    const { mechanism, pose } = scheme;
    const { measure, point, base } = scheme.targetOf(item);
    if (!/^[va]$/.test(measure) || base !== undefined) return [];
    const key = measure === "v" ? "velocity" : "acceleration";
    const carriers = bodiesByPoint(mechanism.chain);
    // A vertex can only be laid off from one that has been drawn.
    const stepOf = (each: number): number => scheme.rework.stepOfPoint(key, each) ?? 0;
    return bodiesWith(mechanism, point!)
      .flatMap((body) => mechanism.chain.bodies[body].points)
      .filter((other) => other.point !== point && carriers[other.point].length > 1)
      .filter((other) => !item.vertex || stepOf(other.point) <= stepOf(point!))
      .map((other) => subtract(item.vector!, pose[key](other.point)))
      .map((vector) => ({ value: magnitude(vector), vector }));
  },
};
