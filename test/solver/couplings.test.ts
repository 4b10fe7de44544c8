import { describe, expect, it } from "vitest";
import { DEGREE, TURN } from "../../src/math/angle";
import { heading, subtract, type Vector } from "../../src/math/vector";
import { Pose } from "../../src/mechanism/pose";
import type { Body, Chain, Coupling, Drive } from "../../src/solver/chain";
import { ChainFault } from "../../src/solver/fault";
import { Motion } from "../../src/solver/motion";
import { expectNear } from "../mechanism/support/examples";

const pointsAt = (...places: Vector[]) =>
  places.map((sketch, index) => ({ name: `P${index}`, sketch, sketched: true }));

const groundOf = (points: Chain["points"], ...fixed: number[]): Body => ({
  name: "ground",
  sketchAngle: 0,
  points: fixed.map((point) => ({ point, local: points[point].sketch })),
});

const link = (points: Chain["points"], from: number, to: number, length: number): Body => ({
  name: `link${from}${to}`,
  sketchAngle: heading(subtract(points[to].sketch, points[from].sketch)),
  points: [
    { point: from, local: [0, 0] },
    { point: to, local: [length, 0] },
  ],
});

const wheel = (point: number): Body => ({
  name: "wheel",
  sketchAngle: 0,
  points: [{ point, local: [0, 0] }],
});

const slider = (point: number, angle: number, sketchPosition: number): Body => ({
  ...wheel(point),
  sketchAngle: angle,
  slide: { guide: 0, through: [0, 0], angle, sketchPosition },
});

/** Σ factor × angle = constant, from pairs of a body and its factor. */
const geared = (constant: number, ...terms: [number, number][]): Coupling => ({
  constant,
  terms: terms.map(([body, factor]) => ({ body, factor, moves: "angle" })),
});

const turned = (body: number, start: number, speed: number): Drive => ({
  body,
  moves: "angle",
  start,
  speed,
  acceleration: 0,
});

const poseOf = (motion: Motion, travel: number) =>
  new Pose(motion.skeleton, motion.posesAt([travel]));

// The long figures are from an independent solver.
describe("a geared five-bar", () => {
  const points = pointsAt([0, 0], [0.09, 0], [0, 0.025], [0.055, 0.11], [0.12, 0]);
  const motion = new Motion({
    points,
    bodies: [
      groundOf(points, 0, 1),
      link(points, 0, 2, 0.025),
      link(points, 2, 3, 0.105),
      link(points, 4, 3, 0.125),
      link(points, 1, 4, 0.03),
    ],
    couplings: [geared(10 * Math.PI, [1, 20], [4, 40])],
    drives: [turned(1, Math.PI / 2, TURN)],
    size: 0.125,
  });

  it("has one freedom, and repeats after two turns", () => {
    expect(motion.mobility).toBe(1);
    expectNear(motion.survey.cycle, 2 * TURN);
  });

  it("is right 400° on", () => {
    const pose = poseOf(motion, 400 * DEGREE);
    expectNear(pose.position(3), [0.0055733949883, 0.12189631467]);
    expectNear(pose.velocity(3), [-0.27805743568, -0.067743847629]);
    expectNear(pose.acceleration(3), [0.62632884452, -1.0072306654]);
  });
});

describe("Watt's sun and planet, turned from the sun", () => {
  const points = pointsAt([0, 0], [0.036, 0.048], [0, 0.208]);
  const [crank, rod] = [link(points, 0, 1, 0.06), link(points, 1, 2, 0.164)];
  const motion = new Motion({
    points,
    bodies: [groundOf(points, 0), crank, rod, slider(2, Math.PI / 2, 0.208), wheel(0)],
    couplings: [geared(30 * rod.sketchAngle - 60 * crank.sketchAngle, [4, 30], [2, 30], [1, -60])],
    drives: [turned(4, 0, (80 * TURN) / 60)],
    size: 0.164,
  });

  it("turns the sun twice for each stroke", () => expectNear(motion.survey.cycle, 2 * TURN));

  it.each([
    [0, [0.927295218, 3.642426265, -1.1810753685], [0.208, 0.1704655492, -0.78535887834]],
    [
      500,
      [5.2787557024, 4.9714271527, -2.6451619648],
      [0.11017763848, 0.10965830427, 0.94252210095],
    ],
    [
      500 - 7200,
      [5.2787557024 - 10 * TURN, 4.9714271527, -2.6451619648],
      [0.11017763848, 0.10965830427, 0.94252210095],
    ],
  ])("is right at %d°", (degrees, crankMotion, pistonMotion) => {
    const pose = poseOf(motion, degrees * DEGREE);
    expectNear([pose.angle(1), pose.omega(1), pose.alpha(1)], crankMotion);
    expectNear(Object.values(pose.sliding(3)), pistonMotion);
  });
});

describe("a train of wheels", () => {
  const points = pointsAt([0, 0], [1, 0], [2, 0]);
  const train = (couplings: Coupling[], drives = [turned(1, 0, 6)]) =>
    new Motion({
      points,
      bodies: [groundOf(points, 0, 1, 2), wheel(0), wheel(1), wheel(2)],
      couplings,
      drives,
      size: 1,
    });
  const meshes = [geared(0, [1, 20], [2, 40]), geared(0, [2, 40], [3, 60])];

  it("keeps its angles unwrapped, and has a cycle of one turn of the slowest", () => {
    const motion = train(meshes);
    const pose = poseOf(motion, 100);
    expectNear([pose.angle(2), pose.angle(3), pose.omega(2), pose.omega(3)], [-50, 100 / 3, -3, 2]);
    expectNear(motion.survey.cycle, 3 * TURN);
  });

  it("adds two inputs, as a differential does", () => {
    const motion = train([geared(0, [1, 1], [2, 1], [3, -2])], [turned(1, 0, 6), turned(2, 0, 2)]);
    expectNear(poseOf(motion, 1).omega(3), 4);
  });

  it("allows a mesh that repeats the others", () => {
    expect(train([...meshes, geared(0, [1, 20], [3, -60])]).mobility).toBe(1);
  });

  it("is refused when three wheels mesh in a ring, or one is left out", () => {
    expect(() => train([...meshes, geared(0, [1, 20], [3, 60])])).toThrow(ChainFault);
    expect(() => train(meshes.slice(0, 1))).toThrow("loose");
  });

  it("solves a reduction of ten thousand million to one", () => {
    const motion = train([geared(0, [1, 1], [2, -1e7]), geared(0, [2, 1], [3, -1e3])]);
    expectNear(poseOf(motion, 0).omega(3) * 1e10, 6);
    expectNear(motion.survey.cycle, 1e10 * TURN);
  });
});

describe("a rack", () => {
  const points = pointsAt([0, 0.02], [0, 0]);
  const rack = (drive: Drive) =>
    new Motion({
      points,
      bodies: [groundOf(points, 0), wheel(0), slider(1, 0, 0)],
      couplings: [
        {
          constant: 0,
          terms: [
            { body: 1, moves: "angle", factor: 0.02 },
            { body: 2, moves: "position", factor: -1 },
          ],
        },
      ],
      drives: [{ ...drive, acceleration: 3 }],
      size: 0.1,
    });

  it("moves by the pinion's radius for each radian", () => {
    expectNear(Object.values(poseOf(rack(turned(1, 0, 5)), 10).sliding(2)), [0.2, 0.1, 0.06]);
  });

  it("turns its pinion when pushed", () => {
    const pose = poseOf(rack({ ...turned(2, 0, 0.1), moves: "position" }), -0.2);
    expectNear([pose.angle(1), pose.omega(1), pose.alpha(1)], [-10, 5, 150]);
  });
});
