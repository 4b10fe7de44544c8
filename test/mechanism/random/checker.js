// Judges the library's poses for one specimen, by the specimen's own geometry.
import { add, distance, dot, magnitude, scale, wrapped } from "./plane.js";

/** Every joint must close to this share of the mechanism's size. */
const CLOSURE = 1e-9;
/** A miss under this share of the size may be taken for a change point. */
const UNDECIDED = 1e-10;

/** Beside a change point, rounding can move a limit nearly this far. */
const AT_LIMIT = 1e-7;
/** A leap to another assembly is larger than this, as a share of the size or of the speed. */
const LEAP = 0.02;

/** What a mechanism did wrong. `kind` is one word, for counting. */
export class Finding extends Error {
  constructor(kind, message) {
    super(message);
    this.kind = kind;
  }
}

/** Throws a `Finding`, or returns what it saw. */
export const check = (specimen, mechanism) => new Checker(specimen, mechanism).run();

class Checker {
  seen = { poses: 0, closure: 0, changePoints: 0, limited: false };

  constructor({ blueprint, zoom, near, steps }, mechanism) {
    Object.assign(this, { blueprint, zoom, near, steps, mechanism });
    this.size = blueprint.size();
    /** The driver's value in the library's units, for 1 of the blueprint's. */
    this.unit = blueprint.pushed ? zoom : 1;
    /** Solved again for each pose that is not a frame of the sweep. */
    this.single = mechanism.poseAt(0);
    this.startValue = this.single.at;
  }

  run() {
    const sweep = this.mechanism.sweep({ steps: this.steps });
    const { limits, size: travel, periodic } = this.mechanism.cycle;
    this.limits = limits?.map((limit) => (this.startValue + limit) / this.unit) ?? [];
    this.seen.limited = limits !== undefined;

    const start = this.#read(this.single);
    this.#checkSame("start", start, this.blueprint.poseAt(this.blueprint.start));
    const poses = Array.from(sweep.poses(), (pose) => this.#read(pose));
    if (limits) {
      for (const end of [poses[0], poses.at(-1)]) this.#checkLimit(end);
    } else {
      poses.push(this.#poseAt(start.at + travel / this.unit));
      if (periodic) this.#checkSame("period", poses.at(-1), start);
    }
    if (this.near?.foretold) this.#checkPassage();

    const [lowest, highest] = [poses[0].at, poses.at(-1).at];
    const close = this.#closeValues(travel / this.unit).filter((at) => at > lowest && at < highest);
    const all = [start, ...poses, ...close.map((at) => this.#poseAt(at))];
    all.sort((a, b) => a.at - b.at);
    for (let k = 1; k < all.length; k++) this.#checkBetween(all[k - 1], all[k]);
    return this.seen;
  }

  /** Values of the driver right up to each limit, and on both sides of the critical pose. */
  #closeValues(cycle) {
    const around = (at, offsets) => offsets.flatMap((offset) => [at - offset, at + offset]);
    const values = this.limits.flatMap((limit) => around(limit, [1e-11, 3e-9, 1e-6, 3e-4]));
    if (!this.near) return values;
    const { critical } = this.near;
    const met = this.seen.limited ? [critical] : [critical, critical + cycle];
    return [...values, ...met.flatMap((at) => [at, ...around(at, [1e-7, 2e-3])])];
  }

  #poseAt(value) {
    const { mechanism, single } = this;
    single.poses.travel[0] = value * this.unit - this.startValue;
    if (!mechanism.motion.reaches(single.travel)) {
      throw new Finding("refusal", `the driver cannot reach ${value}`);
    }
    mechanism.motion.solve(single.poses);
    return this.#read(single);
  }

  /** A solved pose in the blueprint's units, once it is known to be finite and to close. */
  #read(solved) {
    const { blueprint, mechanism, zoom } = this;
    const at = solved.at / this.unit;
    const stalled = solved.deadCentre;
    if (stalled && !this.limits.some((limit) => Math.abs(at - limit) < AT_LIMIT)) {
      throw new Finding("number", `a dead centre at ${at} is no limit`);
    }
    const pose = { at, stalled, places: {}, angles: {}, positions: {}, motions: [] };
    // Any NaN among the rates shows in their sum. One among the places fails to close.
    let rates = 0;
    mechanism.points.forEach(({ name }, point) => {
      const place = scale(solved.position(point), 1 / zoom);
      const velocity = scale(solved.velocity(point), 1 / zoom);
      const acceleration = scale(solved.acceleration(point), 1 / zoom);
      pose.places[name] = place;
      pose.motions.push([place, velocity, acceleration]);
      rates += dot(velocity, acceleration);
    });
    mechanism.chain.bodies.forEach(({ name, slide }, body) => {
      pose.angles[name] = solved.angle(body);
      rates += solved.omega(body) + solved.alpha(body);
      if (!slide) return;
      const { position, velocity, acceleration } = solved.sliding(body);
      pose.positions[name] = position / zoom;
      rates += velocity + acceleration;
    });
    if (!stalled && !Number.isFinite(rates)) throw new Finding("number", `no rate at ${at}`);
    pose.determinants = blueprint.groups.map(({ determinant }) => determinant(pose));
    this.#checkClosure(pose);
    this.seen.poses++;
    return pose;
  }

  #checkClosure(pose) {
    const { blueprint, size, seen } = this;
    const closes = (what, gap) => {
      if (!(gap <= CLOSURE)) throw new Finding("closure", `${what} is out by ${gap} at ${pose.at}`);
      seen.closure = Math.max(seen.closure, gap);
    };
    for (const name in blueprint.bodies) {
      const { first, points, line } = blueprint.bodies[name];
      for (const point in points) {
        const place = blueprint.toWorld(pose, name, points[point]);
        closes(name, distance(place, pose.places[point]) / size);
      }
      if (!line) continue;
      const { through, along, angle } = blueprint.lineIn(pose, line);
      const place = add(through, scale(along, pose.positions[name]));
      closes(name, distance(place, pose.places[first]) / size);
      closes(name, Math.abs(wrapped(pose.angles[name] - angle)));
    }
    const lagBehind = (at) => {
      const lag = blueprint.driverIn(pose) - at;
      return Math.abs(blueprint.pushed ? lag / size : wrapped(lag));
    };
    // A value within rounding of a limit may stand for that limit.
    const at = [pose.at, ...(pose.stalled ? this.limits : [])].reduce((best, each) =>
      Math.abs(each - pose.at) < AT_LIMIT && lagBehind(each) < lagBehind(best) ? each : best,
    );
    closes("the driver", lagBehind(at));
    if (!blueprint.gearing) return;
    const { links, teeth, phase } = blueprint.gearing;
    closes(
      "the mesh",
      Math.abs(wrapped(pose.angles[links[1]] + (at * teeth[0]) / teeth[1] - phase)),
    );
  }

  #checkSame(kind, pose, expected) {
    for (const [name, place] of Object.entries(expected.places)) {
      const gap = distance(place, pose.places[name]) / this.size;
      if (!(gap < 1e-6)) throw new Finding(kind, `${name} is ${gap} from its first place`);
    }
  }

  /** A driver stops only where a group is singular, or where a slider has run far away. */
  #checkLimit({ at, determinants, positions }) {
    if (determinants.some((determinant) => Math.abs(determinant) < 1e-3)) return;
    if (Object.values(positions).some((position) => Math.abs(position) > 10 * this.size)) return;
    throw new Finding("limit", `nothing stops the driver at ${at}`);
  }

  /** The driver must stop at a gap, and nowhere close to a pose that it can pass. */
  #checkPassage() {
    const { critical, miss } = this.near;
    if (miss !== 0 && Math.abs(miss) < UNDECIDED * this.size) return;
    const [lowest = -Infinity, highest = Infinity] = this.limits;
    if (miss < 0 && critical > lowest && critical < highest) {
      throw new Finding("gap", `the driver crosses a gap of ${-miss} at ${critical}`);
    }
    const blocked = this.limits.find((limit) => Math.abs(limit - critical) < 1e-5);
    if (miss !== 0 || blocked === undefined) return;
    // A later dyad may well be unable to follow.
    const { determinants } = this.#poseAt(blocked);
    const stalls = (group, k) => group.miss === undefined && Math.abs(determinants[k]) < 1e-3;
    if (this.blueprint.groups.some(stalls)) return;
    throw new Finding("limit", `the driver stops at the change point at ${critical}`);
  }

  /** Halving a step smooths any true motion. A leap or a kink would stay. */
  #checkBetween(a, b) {
    const step = b.at - a.at;
    const crossed = this.#crossedGroups(a, b);
    if (!this.#isSmooth(a, b)) {
      const middle = a.at + step / 2;
      if (step < 1e-14 * Math.max(1, Math.abs(middle))) {
        if (a.stalled || b.stalled) return;
        throw new Finding("leap", `the motion breaks at ${middle}`);
      }
      const pose = this.#poseAt(middle);
      this.#checkBetween(a, pose);
      this.#checkBetween(pose, b);
      return;
    }
    for (const k of crossed) {
      const [before, after] = [a.determinants[k], b.determinants[k]];
      this.#poseAt(a.at + (step * before) / (before - after));
      this.seen.changePoints++;
    }
  }

  /** The groups whose determinant changes sign. Only one with a true change point may. */
  #crossedGroups(a, b) {
    if (a.stalled || b.stalled) return [];
    return this.blueprint.groups.flatMap(({ name, miss }, k) => {
      if (a.determinants[k] * b.determinants[k] >= 0) return [];
      if (Math.abs(miss) < UNDECIDED * this.size) return [k];
      // At a limit the two assemblies are one, and rounding gives the sign.
      const flat = Math.min(Math.abs(a.determinants[k]), Math.abs(b.determinants[k])) < 1e-6;
      if (flat && this.#roomAround(a, b) < AT_LIMIT) return [];
      throw new Finding("assembly", `${name} changed assembly between ${a.at} and ${b.at}`);
    });
  }

  /** How near either pose is to a limit. */
  #roomAround(a, b) {
    const roomAt = (end) => Math.min(Math.abs(a.at - end), Math.abs(b.at - end));
    return Math.min(...this.limits.map(roomAt));
  }

  /** Whether the trapezium rule carries each point's place, and its velocity, from a to b. */
  #isSmooth(a, b) {
    const step = b.at - a.at;
    const surprise = (p, q, order) => {
      const x = q[order][0] - p[order][0] - (step / 2) * (p[order + 1][0] + q[order + 1][0]);
      const y = q[order][1] - p[order][1] - (step / 2) * (p[order + 1][1] + q[order + 1][1]);
      return Math.sqrt(x * x + y * y);
    };
    // Rates grow without bound towards a limit, so only places are compared there.
    const atLimit = this.#roomAround(a, b) < Math.max(2 * step, AT_LIMIT);
    return a.motions.every((p, k) => {
      const q = b.motions[k];
      const reach = LEAP * Math.max(this.size, distance(p[0], a.motions[0][0]));
      if (atLimit || a.stalled || b.stalled) return distance(p[0], q[0]) < reach;
      const speed = this.size + magnitude(p[1]) + magnitude(q[1]);
      return surprise(p, q, 0) < reach && surprise(p, q, 1) < LEAP * speed;
    });
  }
}
