// Whole sweeps, beside a four-bar that is written out by hand and beside a physics engine.
import { readFileSync } from "node:fs";
import { RevoluteJoint, World } from "planck-js";
import { parse } from "yaml";
import { load } from "../dist/library/index.js";
import { leastTimes, table, verdict } from "./table.js";

const STEPS = 36_000;
const PHYSICS_STEPS = 2000;

const bundled = (name) => readFileSync(new URL(`../scenes/${name}.yaml`, import.meta.url), "utf8");

/** The one that `handWritten` solves. */
const FOUR_BAR = `
linkwork: 1
ground: { A: [0, 0], D: [150, 0] }
points: { B: [40, 0], C: [170, 80] }
links:
  AB: { points: [A, B], length: 40 }
  BC: { points: [B, C], length: 150 }
  CD: { points: [D, C], length: 80 }
drivers: [{ body: AB, angle: 0, speed: 12 rad/s ccw }]`;

/** Each with the least share of the hand-written rate, and the least multiple of the engine's. */
const CASES = [
  { name: "four-bar", text: FOUR_BAR, share: 0.7, multiple: 30 },
  { name: "Jansen's leg", text: bundled("jansen-leg"), share: 0.25, multiple: 20 },
  { name: "triad", text: bundled("stephenson-six-bar"), share: 0.05, multiple: 5 },
];

/** The 18 numbers of a crank-rocker's pose, with nothing general about it. */
function handWritten() {
  const [crank, coupler, rocker, frame, speed] = [0.04, 0.15, 0.08, 0.15, 12];
  const numbers = new Float64Array(18 * STEPS);
  for (let step = 0; step < STEPS; step++) {
    const turn = (2 * Math.PI * step) / STEPS;
    const bx = crank * Math.cos(turn);
    const by = crank * Math.sin(turn);
    // From D to B, and from D to C by the cosine rule.
    const gx = bx - frame;
    const square = gx * gx + by * by;
    const foot = (rocker * rocker - coupler * coupler + square) / (2 * square);
    const height = Math.sqrt((rocker * rocker) / square - foot * foot);
    const dcx = foot * gx + height * by;
    const dcy = foot * by - height * gx;
    const bcx = dcx - gx;
    const bcy = dcy - by;
    const area = bcx * dcy - bcy * dcx;
    const omegaBC = (speed * (by * dcx - bx * dcy)) / area;
    const omegaDC = (speed * (by * bcx - bx * bcy)) / area;
    const leftX = omegaDC * omegaDC * dcx - omegaBC * omegaBC * bcx - speed * speed * bx;
    const leftY = omegaDC * omegaDC * dcy - omegaBC * omegaBC * bcy - speed * speed * by;
    const alphaDC = -(leftX * bcx + leftY * bcy) / area;
    let at = 18 * step;
    numbers[at++] = bx;
    numbers[at++] = by;
    numbers[at++] = -speed * by;
    numbers[at++] = speed * bx;
    numbers[at++] = -speed * speed * bx;
    numbers[at++] = -speed * speed * by;
    numbers[at++] = frame + dcx;
    numbers[at++] = dcy;
    numbers[at++] = -omegaDC * dcy;
    numbers[at++] = omegaDC * dcx;
    numbers[at++] = -alphaDC * dcy - omegaDC * omegaDC * dcx;
    numbers[at++] = alphaDC * dcx - omegaDC * omegaDC * dcy;
    numbers[at++] = Math.atan2(bcy, bcx);
    numbers[at++] = omegaBC;
    numbers[at++] = -(leftX * dcx + leftY * dcy) / area;
    numbers[at++] = Math.atan2(dcy, dcx);
    numbers[at++] = omegaDC;
    numbers[at] = alphaDC;
  }
  return numbers;
}

/** A fresh sweep with every column of its moving points and its links read. */
export function sweepOf(text, steps) {
  const mechanism = load(text);
  const { points, links } = parse(text);
  const named = (measures, subjects) =>
    Object.keys(subjects).flatMap((name) => measures.map((measure) => `${measure}(${name})`));
  const names = [
    ...named(["x", "y", "vx", "vy", "ax", "ay"], points),
    ...named(["angle", "omega", "alpha"], links),
  ];
  return () => {
    const sweep = mechanism.sweep({ steps });
    return names.map((name) => sweep.column(name));
  };
}

/** The same links in planck-js, with its usual iterations, turned by a motor one step a pose. */
function physicsOf(text) {
  const { ground, points, links, drivers } = parse(text);
  const state = load(text).solve();
  // The engine is tuned for bodies of about a metre.
  const placeOf = (name) => {
    const [x, y] = state.points[name].position;
    return { x: 10 * x, y: 10 * y };
  };
  const world = new World();
  const frame = world.createBody();
  const holders = new Map(Object.keys(ground).map((name) => [name, frame]));
  for (const [name, link] of Object.entries(links)) {
    const body = world.createDynamicBody({ position: placeOf(link.points[1]), allowSleep: false });
    body.setMassData({ mass: 1, center: { x: 0, y: 0 }, I: 0.1 });
    const carried = Object.keys(points).filter((point) => points[point].link === name);
    for (const point of [...link.points, ...carried]) {
      const enableMotor = name === drivers[0].body && point in ground;
      const motor = { enableMotor, motorSpeed: 1, maxMotorTorque: 1e6 };
      if (!holders.has(point)) holders.set(point, body);
      else world.createJoint(new RevoluteJoint(motor, holders.get(point), body, placeOf(point)));
    }
  }
  return () => {
    for (let step = 0; step < PHYSICS_STEPS; step++) world.step((2 * Math.PI) / PHYSICS_STEPS);
  };
}

/** A race means nothing unless both runners give the same numbers. */
function checkAgreement() {
  const exact = handWritten();
  const alphas = load(FOUR_BAR).sweep({ steps: STEPS }).column("alpha(CD)");
  const step = alphas.findIndex((alpha, k) => !(Math.abs(alpha - exact[18 * k + 17]) < 1e-9));
  if (step >= 0)
    throw new Error(`The solver and the hand-written four-bar differ at step ${step}.`);
}

function run() {
  checkAgreement();
  const texts = CASES.map(({ text }) => text);
  const sweeps = texts.map((text) => () => sweepOf(text, STEPS));
  const [byHand, ...ours] = leastTimes([() => handWritten, ...sweeps], 20);
  const physics = leastTimes(
    texts.map((text) => () => physicsOf(text)),
    10,
  );

  const row = table(
    "Full kinematics a pose",
    "10³ poses/s",
    "÷ by hand",
    "goal",
    "÷ planck",
    "goal",
  );
  row("four-bar by hand", (STEPS / byHand).toFixed(0));
  const met = CASES.map(({ name, ...goal }, k) => {
    const rate = STEPS / ours[k];
    const [share, multiple] = [byHand / ours[k], rate / (PHYSICS_STEPS / physics[k])];
    const ok = share >= goal.share && multiple >= goal.multiple;
    const cells = [
      rate.toFixed(0),
      share.toFixed(3),
      goal.share,
      multiple.toFixed(1),
      goal.multiple,
    ];
    row(name, ...cells.map(String), verdict(ok));
    return ok;
  });
  return met.every(Boolean);
}

export const solver = () => ({ run });
