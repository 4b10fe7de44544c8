import type { Effort } from "../../mechanism/efforts";
import type { Mechanism } from "../../mechanism/mechanism";
import { GROUND_BODY } from "../../solver/chain";
import { LinkworkError } from "../../text/error";
import { captionsOf } from "../captions";
import { plottedQuantity } from "./measures";

/** A quantity that can be plotted, in a reader's words. */
export interface Offer {
  /** "omega(BC)". */
  readonly name: string;
  /** "Coupler BC". */
  readonly subject: string;
  /** "angular velocity". */
  readonly measure: string;
}

type Words = readonly (readonly [word: string, measure: string])[];

const TURNING: Words = [
  ["angle", "angle"],
  ["omega", "angular velocity"],
  ["alpha", "angular acceleration"],
];
const SLIDING: Words = [
  ["position", "position"],
  ["sliding", "velocity"],
  ["slidingAcceleration", "acceleration"],
];
const ADVANTAGE: Words = [["advantage", "mechanical advantage"]];
const RELATIVE: Words = [
  ["v", "speed"],
  ["radial", "radial acceleration"],
  ["tangential", "tangential acceleration"],
];
const OF_POINTS: Words = [
  ["v", "speed"],
  ["a", "size of acceleration"],
  ["x", "x position"],
  ["y", "y position"],
  ["vx", "x velocity"],
  ["vy", "y velocity"],
  ["ax", "x acceleration"],
  ["ay", "y acceleration"],
];

const effortWords = ({ held, moves }: Effort): Words[number] => [
  "effort",
  `${held ? "holding" : "driving"} ${moves === "angle" ? "torque" : "force"}`,
];

/** Everything about a mechanism that changes over its cycle: each body's, then each point's. */
export function offersOf(mechanism: Mechanism): Offer[] {
  const { chain, motion, movingBodies, transmissions, efforts } = mechanism;
  const { skeleton } = motion;
  const captions = captionsOf(mechanism);
  const offer = (subject: string, text: string, words: Words): Offer[] =>
    words.map(([word, measure]) => ({ name: `${word}(${text})`, subject, measure }));

  const ofBodies = movingBodies.flatMap((body) => {
    const { name, slide, points } = chain.bodies[body];
    const { text } = captions[body];
    const turns = skeleton.angleOf(body).coordinate !== skeleton.angleOf(GROUND_BODY).coordinate;
    const relative = slide && slide.guide !== GROUND_BODY ? " along its guide" : "";
    const sliding: Words = SLIDING.map(([word, measure]) => [word, measure + relative]);
    const [base, tip] = points.map(({ point }) => chain.points[point].name);
    const ends: Words = RELATIVE.map(([word, measure]) => [
      word,
      `${measure} of ${tip} about ${base}`,
    ]);
    return [
      ...offer(text, name, slide ? sliding : []),
      ...offer(text, name, slide && turns ? [["coriolis", "Coriolis acceleration"]] : []),
      ...offer(text, name, turns ? TURNING : []),
      ...offer(text, `${tip}/${base}`, !slide && points.length > 1 ? ends : []),
      ...offer(text, name, body === chain.drives[0].body ? [] : ADVANTAGE),
      ...offer(text, name, efforts.filter((each) => each.body === body).map(effortWords)),
    ];
  });
  const ofPoints = mechanism.points.flatMap(({ name }, point) => {
    const transmits = transmissions.some((each) => each.point === point && each.inDyad);
    return offer(`Point ${name}`, name, [
      ...(skeleton.fixedPoints.has(point) ? [] : OF_POINTS),
      ...(transmits ? [["transmission", "transmission angle"] as const] : []),
      ["rubbing", "rubbing velocity"],
    ]);
  });
  const all = new Map([...ofBodies, ...ofPoints].map((each) => [each.name, each]));
  return [...all.values()].filter(({ name }) => exists(mechanism, name));
}

function exists(mechanism: Mechanism, name: string): boolean {
  try {
    plottedQuantity(mechanism, name);
    return true;
  } catch (error) {
    if (error instanceof LinkworkError) return false;
    throw error;
  }
}

/** The offers that have these names, in the names' order. */
export const offersNamed = (offers: readonly Offer[], names: readonly string[]): Offer[] =>
  names.flatMap((name) => offers.filter((offer) => offer.name === name));
