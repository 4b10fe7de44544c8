import { GROUND } from "../scene/scene";
import { LinkworkError } from "../text/error";
import { listOf } from "../text/words";
import type { Axes, Axis } from "./axes";
import { isFlat, type Pair } from "./pairs";

const hasRack = ({ gears }: Pair): boolean => gears.some(({ kind }) => kind === "rack");

const axesOf = (axes: Axes, { gears: [a, b] }: Pair): [Axis, Axis] => [
  axes.of(a.name),
  axes.of(b.name),
];

function commonHolder(a: Axis, b: Axis): string | undefined {
  const shared = a.holders.filter((body) => b.holders.includes(body));
  return [GROUND, a.carrier, b.carrier].find((body) => shared.includes(body)) ?? shared.at(0);
}

const isUnplaced = ({ place, point }: Axis): boolean => !place && point === undefined;

/** A planet stays in mesh only with gears on its carrier's axis, so its mate is put there. */
function centreOnCarrier(axes: Axes, planet: Axis, mate: Axis): boolean {
  const { carrier } = planet;
  if (!axes.has(carrier)) return false;
  const isFree = isUnplaced(mate) && mate.carrier === GROUND;
  if (axes.arms.has(carrier)) {
    const hub = axes.of(carrier);
    const fits = hub.carrier === mate.carrier && (isUnplaced(hub) || isUnplaced(mate));
    if (!fits && !isFree) return false;
    axes.join([...hub.members, ...mate.members]);
    return true;
  }
  const pivots = axes.scene.ground.filter(({ name }) =>
    axes.ownersOf(name).some((body) => planet.holders.includes(body)),
  );
  if (!isFree || pivots.length !== 1) return false;
  const hub = axes.all.find(({ point }) => point === pivots[0].name);
  axes.join([...(hub?.members ?? []), ...mate.members], pivots[0].name);
  return true;
}

function checkNesting(axes: Axes): void {
  for (const arm of axes.arms) {
    const route = [arm];
    for (let body = axes.of(arm).carrier; axes.arms.has(body); body = axes.of(body).carrier) {
      if (route.includes(body)) {
        throw new LinkworkError(
          `${listOf(route)} are each carried by another of them, so nothing holds them up. ` +
            "Put one on a fixed axis.",
          axes.lineOf(arm),
        );
      }
      route.push(body);
    }
  }
}

function checkBodies(axes: Axes): void {
  const { pulleys, gears, arms } = axes.scene;
  const laidOut = new Set([...gears, ...arms].map(({ name }) => name));
  for (const { name, line } of pulleys) {
    const axis = axes.of(name);
    if (axis.carrier !== GROUND) {
      throw new LinkworkError(
        `${name} moves with ${axis.carrier}, but a pulley needs a fixed axis. ` +
          "Put it at [x, y] or at a ground point.",
        line,
      );
    }
    if (axis.place || axis.members.some((member) => laidOut.has(member))) continue;
    throw new LinkworkError(
      `${name} has no place. Give it "at: [x, y]", or key it to a body that has one.`,
      line,
    );
  }
  for (const { name, line, count } of gears) {
    if (count === 1 || axes.of(name).carrier !== GROUND) continue;
    throw new LinkworkError(
      `${name} has a "count", but only a planet is repeated. Give it a "carrier", or remove that.`,
      line,
    );
  }
}

function carrierOf(axes: Axes, pair: Pair): string {
  const [a, b] = axesOf(axes, pair);
  const [first, second] = pair.gears.map(({ name }) => name);
  if (a === b) {
    const fix = pair.gears.every(isFlat)
      ? 'Put a planet between them, with a "carrier", or move one to another shaft.'
      : "Their shafts must cross, so move one to another shaft.";
    throw new LinkworkError(
      `${first} and ${second} turn about one axis, so they cannot mesh. ${fix}`,
      pair.line,
    );
  }
  const carrier = commonHolder(a, b);
  if (carrier !== undefined) return carrier;
  const held = (axis: Axis): string => (axis.carrier === GROUND ? "the ground" : axis.carrier);
  throw new LinkworkError(
    `${first} and ${second} cannot stay in mesh, because no one body carries both: ${held(a)} ` +
      `carries ${first} and ${held(b)} carries ${second}. Give them one "carrier", or put one ` +
      "on the axis of the other's carrier.",
    pair.line,
  );
}

/** For each mesh of two wheels, the body in which both axes stand still. */
export function findCarriers(axes: Axes, pairs: readonly Pair[]): Map<Pair, string> {
  const wheels = pairs.filter((pair) => !hasRack(pair));
  for (const pair of wheels) {
    const [a, b] = axesOf(axes, pair);
    if (commonHolder(a, b) === undefined && !centreOnCarrier(axes, a, b)) {
      centreOnCarrier(axes, b, a);
    }
  }
  checkNesting(axes);
  checkBodies(axes);
  return new Map(wheels.map((pair) => [pair, carrierOf(axes, pair)]));
}
