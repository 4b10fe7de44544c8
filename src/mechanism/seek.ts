import { TURN, unwrap } from "../math/angle";
import { largest, range } from "../math/numbers";
import { minimum, root } from "../math/roots";
import { LinkworkError } from "../text/error";
import { readQuantity } from "../units/quantity";
import { formatDriverValue } from "./lengths";
import type { Mechanism } from "./mechanism";
import { Pose } from "./pose";

/** The travel to a value of the first driver, as written. Past a limit, a turn either way is tried. */
export function travelTo(mechanism: Mechanism, at: string | number): number {
  const { scene, chain, motion } = mechanism;
  const { start, moves, body } = chain.drives[0];
  const value = readQuantity(at, moves === "angle" ? "angle" : "length", {
    lengthUnit: scene.units,
  });
  const turns = moves === "angle" ? [0, -TURN, TURN] : [0];
  const travel = turns.map((turn) => value - start + turn).find((each) => motion.reaches(each));
  if (travel !== undefined) return travel;

  // A value just past a limit must not look the same as the limit.
  const ends = motion.survey.ends.flatMap((end) => (end ? [start + end.travel] : []));
  const differs = (digits: number): boolean =>
    ends.every(
      (end) => formatDriverValue(scene, end, digits) !== formatDriverValue(scene, value, digits),
    );
  const digits = [4, 6, 8, 10].find(differs) ?? 12;
  const show = (each: number): string => formatDriverValue(scene, each, digits);
  const [lowest, highest] = motion.survey.ends.map((end) => end && show(start + end.travel));
  const room =
    lowest && highest ? `between ${lowest} and ${highest}` : `as far as ${lowest ?? highest ?? ""}`;
  throw new LinkworkError(
    `${chain.bodies[body].name} cannot reach ${show(value)}: it moves only ${room}. Choose a value within that.`,
    scene.drivers[0].line,
  );
}

/** The travel to the first pose, going the driver's way, in which "quantity = value" holds. */
export function travelWhere(mechanism: Mechanism, condition: string): number {
  const sides = condition.split("=");
  if (sides.length !== 2) {
    throw new LinkworkError(
      `"${condition}" is not a condition. Write one like "angle(CD) = 90 deg".`,
    );
  }
  const quantity = mechanism.quantity(sides[0]);
  const target = readQuantity(sides[1], quantity.kind, { lengthUnit: mechanism.scene.units });
  const pose = new Pose(mechanism.motion.skeleton, mechanism.motion.poses(1));
  const missAt = (travel: number): number => {
    pose.poses.travel[0] = travel;
    mechanism.motion.solve(pose.poses);
    const value = quantity.read(pose);
    return (quantity.kind === "angle" ? unwrap(value, target) : value) - target;
  };

  for (const travels of routes(mechanism)) {
    const found = firstZero(missAt, travels, Math.abs(target));
    if (found !== undefined) return found;
  }
  throw new LinkworkError(
    `${quantity.name} never equals ${sides[1].trim()} in this cycle. ` +
      `Sweep it to see the values that it takes.`,
  );
}

/** The cycle in the order in which it is met: up to a limit, and then back past the start. */
function routes(mechanism: Mechanism): number[][] {
  const { cycle } = mechanism;
  const even = range(361).map((k) => cycle.travelAt(k / 360));
  const [lowest, highest] = [even[0], even[360]].sort((a, b) => a - b);
  const early = earlyTravels(mechanism).filter((travel) => travel > lowest && travel < highest);
  const travels = [...new Set([0, ...early, ...even, ...cycle.samples()])];
  return [cycle.way, -cycle.way].map((way) =>
    travels.filter((travel) => way * travel >= 0).sort((a, b) => way * (a - b)),
  );
}

/**
 * A wheel may turn many times between two even steps of the cycle. Steps that widen by a twentieth,
 * each way from the file's pose, follow the first turn of every wheel, whatever its speed.
 */
function earlyTravels({ motion, cycle, movingBodies }: Mechanism): number[] {
  const pose = new Pose(motion.skeleton, motion.posesAt([0], "unit"));
  const rates = movingBodies.map((body) => Math.abs(pose.omega(body)));
  const travels: number[] = [];
  for (let travel = 0.1 / largest(rates); travel < cycle.size / 18; travel *= 1.05) {
    travels.push(travel, -travel);
  }
  return travels;
}

/** Where f first crosses zero, or touches it. */
function firstZero(
  f: (x: number) => number,
  xs: readonly number[],
  size: number,
): number | undefined {
  const values = xs.map(f);
  const sizes = values
    .map(Math.abs)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const typical = largest([size, sizes[sizes.length >> 1]]);
  const isZero = (x: number): boolean => Math.abs(f(x)) <= 1e-9 * typical;
  for (let i = 0; i < xs.length; i++) {
    if (Math.abs(values[i]) <= 1e-13 * typical) return xs[i];
    const [before, after] = [Math.max(i - 1, 0), Math.min(i + 1, xs.length - 1)];
    const crosses = values[i] * values[after] < 0;
    const dips = [before, after].every((k) => !(Math.abs(values[k]) < Math.abs(values[i])));
    if (!crosses && !dips) continue;
    const x = crosses
      ? root(f, xs[i], xs[after])
      : dipOf(f, xs[before], xs[after], Math.sign(values[i]), 1e-13 * typical);
    // An angle's jump of a whole turn crosses zero without meeting it.
    if (isZero(x)) return x;
  }
  return undefined;
}

/** The bottom of a dip towards zero, or its first crossing if it goes through. */
function dipOf(
  f: (x: number) => number,
  from: number,
  to: number,
  side: number,
  rounding: number,
): number {
  const bottom = minimum((x) => side * f(x), from, to);
  if (side * f(bottom) < -rounding) return root(f, from, bottom);
  // Values place a smooth bottom to only half their digits. The slope's root does better.
  const step = Math.min(
    1e-3 * Math.abs(to - from),
    Math.abs(bottom - from) / 2,
    Math.abs(to - bottom) / 2,
  );
  const level = root((x) => f(x + step) - f(x - step), bottom - step, bottom + step);
  return side * f(level) <= side * f(bottom) + rounding ? level : bottom;
}
