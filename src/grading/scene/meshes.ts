import { GROUND_BODY, type Coupling } from "../../solver/chain";
import type { Item } from "../item";
import type { Carried, Own } from "../scheme";
import { speedOf } from "./loads";
import type { SceneScheme } from "./scheme";

/** How far out a student's speed for a body is, and the wrong answers that make it so. */
interface Slip {
  readonly by: number;
  readonly from: readonly string[];
}

const NONE: Slip = { by: 0, from: [] };

/** The wheel or rack whose speed an item is. */
function wheelOf(scheme: SceneScheme, item: Item): number | undefined {
  const { measure, body } = scheme.targetOf(item);
  return item.calculated && /^(?:omega|sliding)$/.test(measure) ? body : undefined;
}

/** Σ factor × speed = 0 holds for the errors too, and gives one of them from the others. */
function across({ terms }: Coupling, body: number, known: Map<number, Slip>): Slip | undefined {
  const own = terms.find((term) => term.body === body);
  const others = terms.filter((term) => term !== own);
  if (!own?.factor || !others.every((term) => known.has(term.body))) return undefined;
  const sum = others.reduce((total, term) => total + term.factor * known.get(term.body)!.by, 0);
  return { by: -sum / own.factor, from: others.flatMap((term) => known.get(term.body)!.from) };
}

/** Works along the train from its drivers, taking up each of a student's own speeds on the way. */
export function slipsOf(
  scheme: SceneScheme,
  earlier: readonly Own[],
  sought?: number,
): Map<number, Slip> {
  const { mechanism, pose } = scheme;
  const answered = new Map<number, Slip>();
  for (const { item, reading, wrong } of earlier) {
    const body = wheelOf(scheme, item);
    if (body === undefined) continue;
    const right = speedOf(mechanism, pose, body);
    const isSensed = item.form === "rotation" && reading.sensed;
    const own = isSensed || right >= 0 ? reading.value : -reading.value;
    answered.set(body, wrong ? { by: own - right, from: [item.name] } : NONE);
  }
  const { couplings, drives } = mechanism.chain;
  const starts = [GROUND_BODY, ...drives.map(({ body }) => body)];
  const known = new Map(starts.map((body) => [body, answered.get(body) ?? NONE]));
  const next = (): readonly [number, Slip] | undefined => {
    for (const coupling of couplings) {
      const body = coupling.terms.find((term) => !known.has(term.body))?.body;
      const slip =
        body === undefined || body === sought ? undefined : across(coupling, body, known);
      if (slip) return [body!, answered.get(body!) ?? slip];
    }
    // An epicyclic's speeds are found together, and any one of them gives the rest.
    return [...answered].find(([body]) => !known.has(body));
  };
  for (let found = next(); found; found = next()) known.set(...found);
  return known;
}

export const carriedBy = (value: number, from: readonly string[]): Carried[] =>
  from.length > 0 ? [{ value, from: [...new Set(from)], growth: 1 }] : [];

/** A wheel's speed from a student's own, by each key, mesh or belt that it has. */
export function throughMeshes(scheme: SceneScheme, item: Item, earlier: readonly Own[]): Carried[] {
  const body = wheelOf(scheme, item);
  const { couplings, drives } = scheme.mechanism.chain;
  // The speed of a driver, or of a wheel that is held, is given and follows from nothing.
  const given = [...drives, ...couplings.flatMap(({ grounded, terms }) => (grounded ? terms : []))];
  if (body === undefined || given.some((each) => each.body === body)) return [];
  const known = slipsOf(scheme, earlier, body);
  return couplings.flatMap((coupling) => {
    const { by, from } = across(coupling, body, known) ?? NONE;
    const speed = speedOf(scheme.mechanism, scheme.pose, body) + by;
    return carriedBy(item.form === "rotation" ? speed : Math.abs(speed), from);
  });
}

/**
 * A lone driver's effort is the loads' power ÷ its speed. What holds a member of an epicyclic
 * takes up the change, since the torques about the one axis still sum to zero.
 */
export function effortsAlong(scheme: SceneScheme, item: Item, earlier: readonly Own[]): Carried[] {
  const { mechanism, pose } = scheme;
  const { chain, scene } = mechanism;
  const { measure, body } = scheme.targetOf(item);
  if (measure !== "effort" || chain.drives.length > 1 || mechanism.linkage.length > 0) return [];
  const driver = chain.drives[0].body;
  const effortOf = (each: number): string => `effort(${chain.bodies[each].name})`;
  const effort = mechanism.quantity(effortOf(driver)).read(pose);

  const known = slipsOf(scheme, earlier);
  const loaded = [...scene.pulleys, ...scene.gears, ...scene.arms].flatMap(({ name, load }) => {
    const wheel = mechanism.bodyNamed(name);
    const { by, from } = known.get(wheel) ?? NONE;
    return load ? { load, speed: speedOf(mechanism, pose, wheel), by, from } : [];
  });
  const power = (share: 0 | 1): number =>
    loaded.reduce((sum, { load, speed, by }) => sum + load * Math.abs(speed + share * by), 0);
  const from = loaded.flatMap((each) => each.from);
  const own = (effort * power(1)) / power(0);
  if (body === driver) return carriedBy(own, from);

  const given = earlier.find((each) => each.wrong && each.item.name === effortOf(driver));
  if (!given) return carriedBy(item.exact + effort - own, from);
  const { value, sensed } = given.reading;
  return carriedBy(item.exact + effort - (sensed || effort > 0 ? value : -value), [
    given.item.name,
  ]);
}
