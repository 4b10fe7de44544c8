import { largest } from "../../math/numbers";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Quantity } from "../../mechanism/quantities";
import { Subject } from "../../mechanism/subjects";
import { bodiesOf } from "../../scene/shafts";
import { KINDS, type Kind } from "../../units/dimension";
import type { DisplayUnits } from "../display-units";

/** Any named quantity, or a slider's signed acceleration along its guide, which has no other name. */
export function plottedQuantity(mechanism: Mechanism, name: string): Quantity {
  const slider = /^slidingAcceleration\((.+)\)$/s.exec(name)?.[1];
  if (slider === undefined) return mechanism.quantity(name);
  const body = new Subject(mechanism, slider).slider();
  return { name, kind: "acceleration", read: (pose) => pose.sliding(body).acceleration };
}

/** The two halves of a quantity's name: "omega" and "BC". */
export function partsOf({ name }: Quantity): [word: string, subject: string] {
  const bracket = name.indexOf("(");
  return [name.slice(0, bracket), name.slice(bracket + 1, -1)];
}

export const isPivoted = ({ chain, motion }: Mechanism, body: number): boolean =>
  chain.bodies[body].points.some(({ point }) => motion.skeleton.fixedPoints.has(point));

/** The body whose colour a quantity takes. A pin takes that of its slider, or of its last link. */
export function ownerOf(mechanism: Mechanism, quantity: Quantity): number | undefined {
  const { chain, movingBodies } = mechanism;
  const [word, subject] = partsOf(quantity);
  const ofPoint = /^(?:[va]?[xy]|[va]|radial|tangential|rubbing|transmission)$/.test(word);
  const names = subject.split("/");
  const carries = (body: number): boolean =>
    names.every((name) =>
      chain.bodies[body].points.some(({ point }) => chain.points[point].name === name),
    );
  // A transmission angle belongs to the follower, which is on a fixed pivot or a guide.
  const follows = (body: number): boolean =>
    chain.bodies[body].slide !== undefined || isPivoted(mechanism, body);
  const follower = word === "transmission" ? movingBodies.filter(carries).find(follows) : undefined;
  if (ofPoint) return follower ?? movingBodies.findLast(carries);
  return movingBodies.find((body) => chain.bodies[body].name === subject);
}

/** The symbol in which a reader sees a quantity. */
export function unitOf(mechanism: Mechanism, quantity: Quantity, units: DisplayUnits): string {
  const [word, subject] = partsOf(quantity);
  if (word === "rubbing") return units.rubbing;
  if (word === "omega" && mechanism.train.mounts.has(subject)) return units.shaftSpeed;
  const byKind: Partial<Record<Kind, string>> = { ...units, angle: "°", ratio: "%" };
  return byKind[quantity.kind] ?? KINDS[quantity.kind].si;
}

/** The size below which a kind of number is only rounding, by the mechanism's size and rates. */
export function roundingOf({ chain, scene }: Mechanism, kind: Kind): number {
  const rates = chain.drives.flatMap(({ moves, speed, acceleration }) => {
    const reach = moves === "angle" ? 1 : chain.size;
    return [Math.abs(speed) / reach, Math.sqrt(Math.abs(acceleration) / reach)];
  });
  const [length, mass, time] = KINDS[kind].dimension;
  const load = largest(bodiesOf(scene).map((body) => body.load ?? 0)) * Math.min(1, chain.size);
  return 1e-9 * (mass === 0 ? chain.size ** length * largest(rates) ** -time : load);
}
