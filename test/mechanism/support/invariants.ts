import { TURN, unwrap } from "../../../src/math/angle";
import {
  ORIGIN,
  add,
  distance,
  magnitude,
  perpendicular,
  polar,
  rotate,
  scale,
  subtract,
  toLocal,
  toWorld,
  type Vector,
} from "../../../src/math/vector";
import type { Mechanism, State } from "../../../src/index";
import { seenIn, type Drawing, type View } from "./drawing";

/** A plain check: these run too often for `expect`. */
export function assertNear(what: string, gap: number, allowed: number): void {
  if (!(Math.abs(gap) <= allowed)) throw new Error(`${what} is out by ${gap}, over ${allowed}`);
}

/** A loaded drawing, posed by the first driver's value in SI. */
export class Subject {
  readonly start: State;

  constructor(
    readonly drawing: Drawing,
    readonly mechanism: Mechanism,
  ) {
    this.start = mechanism.solve();
  }

  get pushed(): boolean {
    return this.drawing.drivers[0].body.startsWith("slider");
  }

  at(value: number): State {
    return this.mechanism.solve({ at: `${value} ${this.pushed ? "m" : "rad"}` });
  }
}

/** Every number of a pose, as [name, value, rate, acceleration]. */
function numbersOf({ points, bodies, sliders }: State): [string, number, number, number][] {
  return [
    ...Object.entries(points).flatMap(([name, { position, velocity, acceleration }]) =>
      [0, 1].map((k) => [`${"xy"[k]}(${name})`, position[k], velocity[k], acceleration[k]]),
    ),
    ...Object.entries(bodies).map(([name, b]) => [`angle(${name})`, b.angle, b.omega, b.alpha]),
    ...Object.entries(sliders).map(([name, s]) => [name, s.position, s.velocity, s.acceleration]),
  ] as [string, number, number, number][];
}

/** The largest place (order 0), rate (1) or acceleration (2) in a pose, and at least 1. */
export const sizeOf = (state: State, order: 0 | 1 | 2): number =>
  Math.max(1, ...numbersOf(state).map((numbers) => Math.abs(numbers[order + 1] as number)));

function motionOf(drawing: Drawing, state: State, body: string) {
  if (body === "ground") {
    return { origin: ORIGIN, angle: 0, omega: 0, alpha: 0, v: ORIGIN, a: ORIGIN };
  }
  const { position, velocity, acceleration } = state.points[drawing.bodies.get(body)!.points[0]];
  const { angle, omega, alpha } = state.bodies[body];
  const [v, a] = [velocity as Vector, acceleration as Vector];
  return { origin: position, angle, omega: omega!, alpha: alpha!, v, a };
}

/** Every body keeps its drawn shape, and every slider lies on its line and along it. */
export function checkShapes(drawing: Drawing, state: State): void {
  const allowed = 1e-8 * sizeOf(state, 0);
  for (const [name, { points, frame, guide }] of drawing.bodies) {
    const now = motionOf(drawing, state, name);
    for (const point of points) {
      const expected = toWorld(now, toLocal(frame, drawing.at(point)));
      assertNear(`${point} on ${name}`, distance(state.points[point].position, expected), allowed);
    }
    if (!guide) continue;
    const [drawn, base] = [drawing.bodies.get(guide)!.frame, motionOf(drawing, state, guide)];
    const slid = add(frame.origin, polar(state.sliders[name].position - 1, frame.angle));
    const expected = toWorld(base, toLocal(drawn, slid));
    assertNear(`${name} on its line`, distance(now.origin, expected), allowed);
    const angle = base.angle + frame.angle - drawn.angle;
    assertNear(`angle(${name})`, unwrap(now.angle, angle) - angle, 1e-9);
  }
}

/** vP = vO + ω × r + sliding, and aP = aO + α × r − ω² r + sliding + Coriolis. */
export function checkPolygons(drawing: Drawing, state: State): void {
  const [speeds, accelerations] = [sizeOf(state, 1), sizeOf(state, 2)];
  const close = (point: string, body: string, sliding = ORIGIN, extra = ORIGIN) => {
    const { origin, omega, alpha, v, a } = motionOf(drawing, state, body);
    const { position, velocity, acceleration } = state.points[point];
    const r = subtract(position, origin);
    const vSum = [v, scale(perpendicular(r), omega), sliding].reduce(add);
    const aSum = [a, scale(perpendicular(r), alpha), scale(r, -omega * omega), extra].reduce(add);
    const where = `${point} from ${body}`;
    assertNear(`velocity of ${where}`, distance(velocity as Vector, vSum), 1e-7 * speeds);
    assertNear(
      `acceleration of ${where}`,
      distance(acceleration as Vector, aSum),
      1e-6 * accelerations,
    );
  };
  for (const [name, { points, guide }] of drawing.bodies) {
    for (const point of points) close(point, name);
    if (!guide) continue;
    const { velocity, acceleration, coriolis } = state.sliders[name];
    const along = polar(1, state.bodies[name].angle);
    const extra = add(scale(along, acceleration!), coriolis as Vector);
    close(points[0], guide, scale(along, velocity!), extra);
  }
}

/** Five-point differences in the driver's value q: v = q̇ dx/dq, and a = q̇ dv/dq + v q̈ / q̇. */
export function checkRates(subject: Subject, state: State, room: number): void {
  const { drivers, quickening } = subject.drawing;
  const { speed } = drivers[0];
  const [speeds, accelerations] = [sizeOf(state, 1), sizeOf(state, 2)];
  const step = Math.min(
    room / 300,
    (1e-3 * Math.abs(speed)) / Math.max(speeds, accelerations ** 0.5),
  );
  const near = [-2, -1, 1, 2].map((k) => numbersOf(subject.at(state.at + k * step)));
  const slope = ([a, b, c, d]: number[]) => (speed * (a - 8 * b + 8 * c - d)) / (12 * step);
  numbersOf(state).forEach(([name, value, rate, acceleration], row) => {
    const turning = name.startsWith("angle");
    const values = near.map((each) => (turning ? unwrap(each[row][1], value) : each[row][1]));
    assertNear(`rate of ${name}`, slope(values) - rate, 1e-6 * speeds);
    const expected = slope(near.map((each) => each[row][2])) + quickening * rate;
    assertNear(`acceleration of ${name}`, expected - acceleration, 1e-5 * accelerations);
  });
}

/** Halving a step shrinks any true movement. A leap to another assembly would stay. */
export function checkContinuity(subject: Subject, from: State, to: State): void {
  const leap = (a: State, b: State): number => {
    const changes = Object.keys(a.points).map((name) => {
      const [p, q] = [a.points[name], b.points[name]];
      const moved = distance(p.position, q.position) / sizeOf(a, 0);
      if (a.status !== "ok" || b.status !== "ok") return moved;
      // Two assemblies that cross share a place there, but not a velocity.
      return moved + distance(p.velocity as Vector, q.velocity as Vector) / sizeOf(a, 1);
    });
    return Math.max(...changes);
  };
  for (let halvings = 0; leap(from, to) > 0.02; halvings++) {
    const middle = subject.at((from.at + to.at) / 2);
    if (middle.status !== "ok") return;
    if (halvings === 36) throw new Error(`it leaps by ${leap(from, to)} at ${middle.at}`);
    if (leap(from, middle) > leap(middle, to)) to = middle;
    else from = middle;
  }
}

/** `seen` is the same pose as `state`, moved, turned and scaled by the view. */
export function checkSamePose(state: State, seen: State, view: View): void {
  if (seen.status !== state.status) throw new Error(`${state.status} became ${seen.status}`);
  const [places, speeds, accelerations] = ([0, 1, 2] as const).map(
    (order) => 1e-6 * sizeOf(state, order),
  );
  const same = (what: string, a: Vector, b: Vector, allowed: number) =>
    assertNear(what, magnitude(subtract(rotate(a, view.turn), scale(b, 1 / view.zoom))), allowed);
  for (const [name, { position, velocity, acceleration }] of Object.entries(state.points)) {
    const other = seen.points[name];
    assertNear(name, distance(seenIn(view, position), other.position) / view.zoom, places);
    if (state.status !== "ok") continue;
    same(`v(${name})`, velocity as Vector, other.velocity as Vector, speeds);
    same(`a(${name})`, acceleration as Vector, other.acceleration as Vector, accelerations);
  }
  for (const [name, { angle, omega, alpha }] of Object.entries(state.bodies)) {
    const other = seen.bodies[name];
    assertNear(
      `angle(${name})`,
      Math.sin((Math.PI * (other.angle - angle - view.turn)) / TURN),
      1e-6,
    );
    if (
      (omega === null) !== (other.omega === null) ||
      (alpha === null) !== (other.alpha === null)
    ) {
      throw new Error(`${name} has a finite rate in only one of two views`);
    }
    assertNear(`omega(${name})`, (omega ?? 0) - (other.omega ?? 0), 100 * speeds);
  }
  for (const [name, angle] of Object.entries(state.transmission)) {
    // Which of two redundant links makes the dyad depends on their order.
    const other = state.mobility.reason ? angle : seen.transmission[name];
    assertNear(`transmission(${name})`, angle - other, 1e-6);
  }
}

/** JSON would print NaN as null, so this looks at the numbers themselves. */
export function checkFinite(value: unknown, nullable: boolean, path = ""): void {
  if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`${path} is ${value}`);
  if (value === null && !nullable) throw new Error(`${path} is null`);
  if (typeof value !== "object" || value === null) return;
  for (const [key, each] of Object.entries(value)) checkFinite(each, nullable, `${path}.${key}`);
}
