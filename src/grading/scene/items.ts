import { vertexLetter, type Caption } from "../../analysis/captions";
import type { DisplayUnits } from "../../analysis/display-units";
import type { PolygonKind } from "../../analysis/polygon";
import { range } from "../../math/numbers";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { listOf } from "../../text/words";
import { KINDS } from "../../units/dimension";
import { allowanceOf } from "../compare";
import type { Form, Item } from "../item";
import type { Terms } from "../terms";
import type { Floors } from "./floors";
import { bodiesWith, MAGNITUDES, valueAt, type Target } from "./target";

const MEANINGS: Readonly<Record<string, string>> = {
  x: "x of",
  y: "y of",
  v: "velocity of",
  vx: "velocity along x of",
  vy: "velocity along y of",
  a: "acceleration of",
  ax: "acceleration along x of",
  ay: "acceleration along y of",
  radial: "radial acceleration of",
  tangential: "tangential acceleration of",
  omega: "angular velocity of",
  alpha: "angular acceleration of",
  rubbing: "rubbing velocity at pin",
  transmission: "transmission angle at",
  advantage: "mechanical advantage at",
  sliding: "sliding velocity of",
  coriolis: "Coriolis acceleration of",
  timeRatio: "time ratio of",
  wrap: "angle of wrap on",
  tight: "tight-side tension of",
  slack: "slack-side tension of",
  power: "power carried by",
  creep: "speed lost to creep by",
  effort: "effort supplied by",
};

const OF_BELTS = /^(?:length|wrap|tight|slack|power|creep)$/;

export interface Stage {
  readonly mechanism: Mechanism;
  readonly pose: Pose;
  readonly captions: readonly Caption[];
  readonly units: DisplayUnits;
  readonly floors: Floors;
}

/** A question never shows a belt's name in the file, so several are told apart by their pulleys. */
function beltNoun({ belts }: Mechanism, name: string): string {
  const { kind, over } = belts.find(({ path }) => path.belt.name === name)!.path.belt;
  const noun = kind === "chain" || kind === "rope" ? kind : "belt";
  return belts.length > 1 ? `the ${noun} over ${listOf(over)}` : `the ${noun}`;
}

function meaningOf({ mechanism, captions }: Stage, { measure, subject, body }: Target): string {
  if (measure === "rubbing" && subject.includes("/"))
    return `rubbing velocity between ${subject.replace("/", " and ")}`;
  const start = MEANINGS[measure] ?? `${measure} of`;
  const nounOf = (each: number): string => {
    const { noun, letters } = captions[each];
    if (mechanism.linkage.includes(each)) return `${noun} ${letters}`;
    // "gear B", but "the planet".
    return / [\p{Lu}\d]\S*$/u.test(noun) ? noun : `the ${noun}`;
  };
  if (measure === "wrap") {
    const [pulley, ...belt] = subject.split("/").map((name) => name.trim());
    const on = `${start} ${nounOf(mechanism.bodyNamed(pulley))}`;
    return belt.length > 0 ? `${on}, of ${beltNoun(mechanism, belt[0])}` : on;
  }
  if (OF_BELTS.test(measure)) return `${start} ${beltNoun(mechanism, subject)}`;
  return `${start} ${body === undefined ? subject.replace("/", " relative to ") : nounOf(body)}`;
}

function formOf({ measure, quantity: { kind } }: Target): Form {
  if (MAGNITUDES.test(measure) || OF_BELTS.test(measure)) return "magnitude";
  if (measure === "angle") return "bearing";
  return /^(?:angular|torque)/.test(kind) ? "rotation" : "signed";
}

function unitOf({ units }: Stage, { measure, quantity: { kind } }: Target, wheel: boolean): string {
  if (measure === "rubbing") return units.rubbing;
  if (measure === "omega" && wheel) return units.shaftSpeed;
  if (kind === "angle") return "°";
  if (kind === "ratio") return "%";
  return kind in units ? units[kind as keyof DisplayUnits] : KINDS[kind].si;
}

/** A quantity to type, or with a `diagram` a point's vertex to draw in it. */
export function itemFor(stage: Stage, target: Target, terms: Terms, diagram?: PolygonKind): Item {
  const { mechanism, pose, floors } = stage;
  const { quantity, measure, body, point, base } = target;
  const wheel = body !== undefined && !mechanism.linkage.includes(body);
  const calculated = wheel || OF_BELTS.test(measure) || mechanism.linkage.length === 0;
  const tolerance = terms.tolerance ?? (calculated ? 0.01 : 0.05);
  const floor = calculated ? 0 : floors.of(target);
  const { value, vector } = valueAt(target, pose);
  const points = [point, base].filter((each) => each !== undefined);
  const allowance = allowanceOf(tolerance, value, floor);
  const vertex = diagram && { diagram, point: point!, letter: vertexLetter(mechanism, point!) };
  const name = vertex ? vertexName(mechanism, vertex) : quantity.name;
  return {
    name,
    meaning: meaningOf(stage, target),
    kind: quantity.kind,
    form: vertex ? "vertex" : formOf(target),
    unit: unitOf(stage, target, wheel),
    weight: terms.weights.get(name) ?? 1,
    // Rounding is not a value, and has no sense.
    exact: Math.abs(value) < 1e-9 * Math.max(floor, 1e-3) ? 0 : value,
    vector,
    tolerance,
    floor,
    allowance,
    calculated,
    body: points.length > 0 ? carrierOf(mechanism, points) : body,
    vertex,
  };
}

/** Of the bodies that meet at a pin, the one whose side runs to it from the pole. */
function carrierOf(mechanism: Mechanism, points: number[]): number | undefined {
  const { chain, motion } = mechanism;
  const bodies = bodiesWith(mechanism, ...points);
  const isGrounded = (body: number): boolean =>
    chain.bodies[body].slide?.guide === 0 ||
    chain.bodies[body].points.some(({ point }) => motion.skeleton.fixedPoints.has(point));
  return bodies.find(isGrounded) ?? bodies.at(0);
}

export const movingPoints = ({ points, motion }: Mechanism): number[] =>
  range(points.length).filter((point) => !motion.skeleton.fixedPoints.has(point));

/** Only on paper does a moving O need its subscript, to tell it from the pole. */
function vertexName(
  { points }: Mechanism,
  { diagram, point, letter }: NonNullable<Item["vertex"]>,
): string {
  const isO = letter === "o₁" && /^o$/i.test(points[point].name);
  return `${diagram}(${isO ? "o" : letter})`;
}
