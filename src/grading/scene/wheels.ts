import { dot, scale } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import { GROUND_BODY } from "../../solver/chain";
import type { Item } from "../item";
import { wordFor, type Carried, type Own } from "../scheme";
import type { SceneScheme } from "./scheme";
import { bodiesWith } from "./target";

/**
 * How many keys, meshes and belts lie between a driver and each body that can be reached without
 * passing through `avoided`. A linkage counts as one.
 */
export function depthsOf({ chain, linkage }: Mechanism, avoided?: number): Map<number, number> {
  const groups = [linkage, ...chain.couplings.map(({ terms }) => terms.map(({ body }) => body))];
  const depths = new Map(chain.drives.map(({ body }) => [body, 0]));
  for (const [body, depth] of depths) {
    for (const group of groups.filter((each) => each.includes(body))) {
      for (const next of group)
        if (next !== GROUND_BODY && next !== avoided && !depths.has(next))
          depths.set(next, depth + 1);
    }
  }
  return depths;
}

/** The factor by which an answer scales all that comes after it, if it is one that does. */
function factorOf(scheme: SceneScheme, own: Own, item: Item): number | undefined {
  const { item: source, reading } = own;
  const { measure, body, point, base } = scheme.targetOf(source);
  const [drive] = scheme.mechanism.chain.drives;
  if (Math.abs(source.exact) <= source.allowance) return undefined;
  if (measure === "omega") {
    const reached = item.calculated ? scheme.targetOf(item).body : scheme.mechanism.linkage[0];
    // A wheel on another branch of the train has no part in it.
    const drives = (): boolean => !depthsOf(scheme.mechanism, body).has(reached!);
    if (!(body === drive.body || (source.calculated && drives()))) return undefined;
    return reading.value / (reading.sensed ? source.exact : Math.abs(source.exact));
  }
  const ends = [point, base].filter((end) => end !== undefined);
  const isDrivers = /^[va]$/.test(measure)
    ? bodiesWith(scheme.mechanism, ...ends).includes(drive.body)
    : measure === "sliding" && body === drive.body;
  if (!isDrivers) return undefined;
  const along = reading.vector && dot(reading.vector, source.vector!) / source.exact;
  return (along ?? reading.value) / source.exact;
}

/**
 * With one driver, every velocity is in proportion to its speed, and at a steady speed every
 * acceleration to the square. That carries an error along a train, and through a triad.
 */
export function* inProportion(
  scheme: SceneScheme,
  item: Item,
  wrong: readonly Own[],
): Generator<Carried> {
  const { drives } = scheme.mechanism.chain;
  const order = (each: Item): number =>
    /[vV]elocity$/.test(each.kind) ? 1 : /[aA]cceleration$/.test(each.kind) ? 2 : NaN;
  if (drives.length > 1 || (order(item) === 2 && drives[0].acceleration !== 0)) return;
  for (const own of wrong) {
    const [factor, power] = [factorOf(scheme, own, item), order(item) / order(own.item)];
    if (!factor || !(power >= 1) || (order(own.item) === 2 && factor < 0)) continue;
    const times = factor ** power;
    const isSize = item.form === "magnitude" || item.form === "vertex";
    yield {
      value: item.exact * (isSize ? Math.abs(times) : times),
      vector: item.vector && scale(item.vector, times),
      from: [wordFor(own.item)],
      growth: Math.abs(times),
    };
  }
}
