import { TURN } from "../math/angle";
import { distanceToSegment, overlap, type Capsule } from "../math/capsule";
import { distance } from "../math/vector";
import type { Belt } from "../scene/belt-parts";
import { LinkworkError } from "../text/error";
import { quoted } from "../text/nearest";
import { formatQuantity } from "../units/format";
import type { Wheel, Wrap } from "./belt";
import { arrivalPoint, departurePoint, lengthOf, wrapsOver } from "./loop";

/** Other orders are tried, to suggest one, only for this many pulleys. */
const MOST_REORDERED = 12;
const HAIR = 1e-9;

const nameOf = ({ pulley }: Wheel): string => quoted(pulley.name);

export function refuseOverlaps(wheels: readonly Wheel[], unit: string): void {
  for (const [k, second] of wheels.entries()) {
    for (const first of wheels.slice(0, k)) {
      const [apart, needed] = [distance(first.centre, second.centre), first.radius + second.radius];
      if (apart > needed * (1 + HAIR)) continue;
      throw new LinkworkError(
        `pulleys ${nameOf(first)} and ${nameOf(second)} overlap: their centres are ` +
          `${formatQuantity(apart, unit)} apart, and their radii add up to ` +
          `${formatQuantity(needed, unit)}. Move them apart, or make one smaller.`,
        Math.max(first.pulley.line, second.pulley.line),
      );
    }
  }
}

/** A belt that is thicker than a pulley is wide can only have been given in the wrong unit. */
export function refuseThickBelt(belt: Belt, wheels: readonly Wheel[], unit: string): void {
  const { thickness = 0 } = belt;
  const small = wheels.find(({ radius }) => thickness >= 2 * radius);
  if (!small) return;
  throw new LinkworkError(
    `belt ${quoted(belt.name)} is ${formatQuantity(thickness, unit)} thick, too thick to bend ` +
      `round pulley ${nameOf(small)}. Give the thickness its own unit, such as 6 mm.`,
    belt.line,
  );
}

/** What stops a belt from lying so, as the end of a sentence, if anything does. */
function tangleIn(wraps: readonly Wrap[]): string | undefined {
  const next = (k: number): Wrap => wraps[(k + 1) % wraps.length];
  const radius = HAIR * lengthOf(wraps);
  const spans = wraps.map((wrap, k): Capsule => ({
    from: departurePoint(wrap),
    to: arrivalPoint(next(k)),
    radius,
  }));
  const between = (k: number): string => `between ${nameOf(wraps[k])} and ${nameOf(next(k))}`;
  for (const [k, { from, to }] of spans.entries()) {
    const cut = wraps.find(
      (each) => distanceToSegment(each.centre, from, to) < each.radius - radius,
    );
    if (cut) return `would cut through pulley ${nameOf(cut)} ${between(k)}`;
  }
  const grazed = wraps.find(({ wrap }) => wrap < HAIR);
  if (grazed) return `would only graze pulley ${nameOf(grazed)}`;
  for (const [k, span] of spans.entries()) {
    const crossed = spans.findIndex((other, j) => j > k && overlap(span, other) > 0);
    if (crossed >= 0) return `would cross itself ${between(k)}, and ${between(crossed)}`;
  }
  // A simple counter-clockwise loop turns through exactly one turn.
  const turning = wraps.reduce((sum, { side, wrap }) => sum + side * wrap, 0);
  return Math.abs(turning - TURN) > 1 ? "would not close in one loop" : undefined;
}

const lies = (wheels: readonly Wheel[]): boolean => tangleIn(wrapsOver(wheels)) === undefined;

/** The reverse order, and each order with one pulley moved. */
function* otherOrders(wheels: readonly Wheel[]): Generator<Wheel[]> {
  yield [wheels[0], ...wheels.slice(1).reverse()];
  if (wheels.length > MOST_REORDERED) return;
  for (const [k, moved] of wheels.entries()) {
    for (let place = 1; place < wheels.length; place++) {
      yield wheels.toSpliced(k, 1).toSpliced(place, 0, moved);
    }
  }
}

/** A pulley that the belt would pass by, on the proper side, if it were not listed. */
function untouched(wraps: readonly Wrap[]): Wrap | undefined {
  if (wraps.length > MOST_REORDERED) return undefined;
  const suspects = wraps.filter(({ wrap }) => wrap < HAIR || wrap > TURN / 2);
  return suspects
    .toSorted((a, b) => Math.cos(b.wrap) - Math.cos(a.wrap))
    .find((each) => Math.cos(each.wrap) > 0 && lies(wraps.filter((other) => other !== each)));
}

/** Refuses a loop of three or more pulleys that no belt could follow. */
export function refuseTangles(belt: Belt, wraps: readonly Wrap[]): void {
  const tangle = tangleIn(wraps);
  if (tangle === undefined) return;
  const fault = (predicate: string): LinkworkError =>
    new LinkworkError(`belt ${quoted(belt.name)} ${predicate}`, belt.line);

  for (const order of otherOrders(wraps)) {
    if (!lies(order)) continue;
    const names = order.map(({ pulley }) => pulley.name).join(", ");
    throw fault(`${tangle}. List its pulleys counter-clockwise round the loop: over: [${names}].`);
  }
  const missed = untouched(wraps);
  if (missed) {
    const other = missed.side > 0 ? 'list it in "outside"' : 'take it out of "outside"';
    throw fault(
      `does not touch pulley ${nameOf(missed)}. Move that pulley until it presses on the belt, ` +
        `or ${other} if it should press from the other side.`,
    );
  }
  throw fault(
    `${tangle}. Move the pulleys, or check that "over" goes counter-clockwise round the loop ` +
      'and that "outside" names those on its back.',
  );
}
