import { construct } from "../../../src/analysis/construction/construct";
import { defaultUnits } from "../../../src/analysis/display-units";
import { bodiesByPoint } from "../../../src/mechanism/mobility";
import { Pose } from "../../../src/mechanism/pose";
import { otherAssemblies } from "../../../src/solver/other-assemblies";
import { times } from "../support";

const withCoriolis =
  (factor) =>
  ({ operation, strokes }) =>
    operation.kind === "vector" && strokes[0]?.role === "coriolis"
      ? { ...operation, per: times(operation.per, factor) }
      : operation;

const backwards = ({ operation }) =>
  operation.kind === "given"
    ? { ...operation, rates: operation.rates.map(([name, rate]) => [name, -rate]) }
    : operation;

const mirrored = ({ operation }) =>
  operation.kind === "image" ? { ...operation, across: -operation.across } : operation;

/** Mistakes made in the drawing. They show in the first vertex that they move, and in what is typed. */
export function drawingPlants({ mechanism }) {
  const { motion, scene } = mechanism;
  const flipped = otherAssemblies(motion).map((poses) => ({
    name: "other-assembly",
    construction: construct(mechanism, new Pose(motion.skeleton, poses), defaultUnits(scene)),
  }));
  return [
    ...flipped,
    { name: "no-coriolis", alter: withCoriolis(0) },
    { name: "coriolis-reversed", alter: withCoriolis(-1) },
    { name: "wrong-sense", alter: backwards },
    { name: "mirrored-image", alter: mirrored, drawnOnly: true },
    { name: "scale", misstated: 2, drawnOnly: true },
    { name: "scale", misstated: 0.1, drawnOnly: true },
  ];
}

/** Mistakes made in reading one value off a right drawing. */
export function readingPlants(scheme, item) {
  const { measure, point } = scheme.targetOf(item);
  const { chain } = scheme.mechanism;
  const carriers = bodiesByPoint(chain);
  const joints = (carriers[point] ?? [])
    .flatMap((body) => chain.bodies[body].points.map((each) => each.point))
    .filter((other) => other !== point && carriers[other].length > 1);
  const byMeasure = {
    v: [1000, 100].map((factor) => ({ name: "wrong-unit", factor })),
    omega: [{ name: "wrong-unit", factor: 30 / Math.PI }],
    rubbing: [
      { name: "rubbing-sign", adds: true },
      { name: "diameter-for-radius", factor: 2 },
    ],
  };
  return [
    ...(byMeasure[measure] ?? []),
    ...(item.form === "rotation" ? [{ name: "wrong-sense", factor: -1 }] : []),
    ...joints.map((base) => ({ name: "relative-for-absolute", base })),
  ];
}
