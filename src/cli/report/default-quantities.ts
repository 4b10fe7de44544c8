import { range } from "../../math/numbers";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Quantity } from "../../mechanism/quantities";
import { GROUND_BODY } from "../../solver/chain";

/** Three columns each, which is what fits across a terminal. */
const SUBJECTS_IN_A_TABLE = 2;

const named = (words: readonly string[], subject: string): string[] =>
  words.map((word) => `${word}(${subject})`);

function turns({ motion: { skeleton } }: Mechanism, body: number): boolean {
  return skeleton.angleOf(body).coordinate !== skeleton.angleOf(GROUND_BODY).coordinate;
}

/** The three numbers that tell most about a body's motion. */
function namesOfBody(mechanism: Mechanism, body: number): string[] {
  const { name, slide, points } = mechanism.chain.bodies[body];
  if (!slide) return named(["angle", "omega", "alpha"], name);
  if (!mechanism.linkage.includes(body)) return named(["position", "sliding"], name);
  const pin = mechanism.chain.points[points[0].point].name;
  const acceleration = turns(mechanism, body) ? `coriolis(${name})` : `a(${pin})`;
  return [...named(["position", "sliding"], name), acceleration];
}

const effortNames = ({ efforts, chain }: Mechanism): string[] =>
  efforts.map(({ body }) => `effort(${chain.bodies[body].name})`);

/** For a table: the parts that are most likely to be the machine's output. */
export function chiefQuantities(mechanism: Mechanism): Quantity[] {
  const { scene, chain, motion, movingBodies } = mechanism;
  const driven = chain.drives.map(({ body }) => body);
  const followers = movingBodies.filter((body) => !driven.includes(body));
  const rams = followers.filter((body) => chain.bodies[body].slide?.guide === GROUND_BODY);
  const pivoted = followers.filter((body) =>
    chain.bodies[body].points.some(({ point }) => motion.skeleton.fixedPoints.has(point)),
  );
  // The last wheel of a train is the likeliest to be its output.
  const links = followers.filter((body) => mechanism.linkage.includes(body));
  const others = new Set([...pivoted, ...links, ...followers.toReversed(), ...driven]);
  const subjects = [
    ...rams.map((body) => namesOfBody(mechanism, body)),
    ...(scene.traces ?? []).slice(0, 1).map((point) => named(["x", "y", "v"], point)),
    ...[...others]
      .filter((body) => !rams.includes(body))
      .map((body) => namesOfBody(mechanism, body)),
  ];
  const names = new Set(
    subjects.slice(0, SUBJECTS_IN_A_TABLE - Math.min(mechanism.efforts.length, 1)).flat(),
  );
  for (const name of effortNames(mechanism)) names.add(name);
  return [...names].map((name) => mechanism.quantity(name));
}

/** For a spreadsheet: every moving point, body and pin. */
export function allQuantities(mechanism: Mechanism): Quantity[] {
  const { chain, motion, movingBodies, pins, transmissions } = mechanism;
  const pointName = (point: number): string => chain.points[point].name;
  const ofBody = (body: number): string[] => {
    const { name, slide } = chain.bodies[body];
    const turning = turns(mechanism, body);
    return [
      ...named(turning ? ["angle", "omega", "alpha"] : [], name),
      ...named(slide ? ["position", "sliding"] : [], name),
      ...named(slide && turning ? ["coriolis"] : [], name),
    ];
  };
  const names = [
    ...range(mechanism.points.length)
      .filter((point) => !motion.skeleton.fixedPoints.has(point))
      .flatMap((point) => named(["x", "y", "vx", "vy", "v", "ax", "ay", "a"], pointName(point))),
    ...movingBodies.flatMap(ofBody),
    ...effortNames(mechanism),
    ...pins.map(({ name }) => `rubbing(${name})`),
    ...transmissions
      .filter(({ inDyad }) => inDyad)
      .map(({ point }) => `transmission(${pointName(point)})`),
  ];
  return names.map((name) => mechanism.quantity(name));
}
