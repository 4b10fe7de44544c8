import { Blueprint } from "./blueprint.js";
import * as parts from "./parts.js";
import { TURN, add, cross, distance, dot, heading, magnitude } from "./plane.js";
import { polar, scale, subtract } from "./plane.js";

/**
 * Chooses sizes at random, in one of three styles:
 * - `plain`: any real numbers.
 * - `grid`: whole numbers, where sizes coincide and several groups are often singular at once.
 * - `near`: one dyad is sized to miss a change point by `miss`, which may be 0. Above 0 it squeezes
 *   past, and below 0 a narrow gap stops the driver.
 */
export class Designer {
  /** Whether the sign of `miss` tells if the driver passes the critical pose. */
  foretold = true;

  constructor(dice, style) {
    this.dice = dice;
    this.style = style;
    this.centre = this.#onGrid ? [0, 0] : polar(dice.decades(-1, 1.3), dice.angle());
    this.arm = this.#offset(dice.choose([1, 1, 3]), [[0, 0]]);
    this.blueprint = new Blueprint(heading(this.arm));
    /** The construction's number at the change point. */
    this.critical = this.blueprint.start + dice.sign() * dice.decades(-1.5, 0.3);
    this.miss = dice.chance(0.3) ? 0 : dice.sign() * dice.decades(-12, -3);
  }

  crank() {
    return this.#driving(parts.crank(this.blueprint, this.centre, magnitude(this.arm)));
  }

  ram() {
    return this.#driving(parts.ram(this.blueprint, this.line("ground")));
  }

  /** A second crank, geared to the first. */
  gearedCrank(first) {
    const teeth = this.dice.choose([20, 40, 60].flatMap((a) => [20, 40].map((b) => [a, b])));
    const [phase, length] = [this.#angle(), magnitude(this.#offset(1, [[0, 0]]))];
    const second = parts.crank(this.blueprint, this.#place(), length, -teeth[0] / teeth[1], phase);
    this.blueprint.gearing = { links: [first.body, second.body], teeth, phase };
    return second;
  }

  pointOn(body) {
    return this.blueprint.attach(body, this.blueprint.toLocal(this.#drawn, body, this.#place()));
  }

  line(guide, place = this.#place()) {
    const pose = this.#drawn;
    const through = this.blueprint.toLocal(pose, guide, place);
    return { guide, through, angle: this.#angle() - pose.angles[guide] };
  }

  /** A dyad from a point to a body. `critical` marks the one that the `near` style sizes. */
  dyad(kind, from, base = "ground", critical = false) {
    if (!critical || this.style !== "near") return this[kind](from, base);
    const near = { rrr: this.#nearRrr, rrp: this.#nearRrp, rpr: this.#nearRpr }[kind];
    return this.planted(near.call(this, from, base, this.#pathOf(from, base)));
  }

  /** Notes that a dyad misses a change point by `miss`. */
  planted(dyad) {
    dyad.group.miss = this.miss;
    return dyad;
  }

  rrr(from, base) {
    const to = this.pointOn(base);
    const [pin, { places }] = [this.#place(), this.#drawn];
    const [p, q] = [subtract(pin, places[from]), subtract(pin, places[to])];
    const sizes = { a: magnitude(p), b: magnitude(q), side: Math.sign(cross(p, q)) };
    return parts.rrr(this.blueprint, from, to, sizes);
  }

  rrp(from, base) {
    const [pin, pose] = [this.#place(), this.#drawn];
    const line = this.line(base, pin);
    const rod = subtract(pin, pose.places[from]);
    const side = Math.sign(dot(rod, this.blueprint.lineIn(pose, line).along));
    return parts.rrp(this.blueprint, from, line, { length: magnitude(rod), side });
  }

  rpr(from, base) {
    const pivot = this.pointOn(base);
    const { places } = this.#drawn;
    const gap = subtract(places[from], places[pivot]);
    const offset = this.dice.chance(0.4) ? 0 : cross(polar(1, this.#angle()), gap);
    return parts.rpr(this.blueprint, from, pivot, { offset, side: this.dice.sign() });
  }

  rpp(from, base) {
    const angle = this.#onGrid ? this.dice.choose([1, 2, 3]) : this.dice.between(0.5, 3.5);
    return parts.rpp(this.blueprint, from, this.line(base), (angle * TURN) / 8);
  }

  /** The links lie in line where the point is nearest to their pivot, or furthest from it. */
  #nearRrr(from, base, { place, normal, curvature }) {
    const { dice, miss, blueprint } = this;
    const side = dice.sign();
    if (dice.chance(0.25)) {
      // As in a kite, the point passes through the pivot of an equal link.
      const a = dice.between(1, 4);
      const to = blueprint.attach(base, add(place, scale(normal, Math.max(miss, 0))));
      return parts.rrr(blueprint, from, to, { a, b: a + Math.min(miss, 0), side });
    }
    const reach = dice.sign() * dice.between(0.5, 4);
    const to = blueprint.attach(base, add(place, scale(normal, reach)));
    const span = Math.abs(reach);
    if (reach * curvature > 1) {
      const a = span * dice.between(0.15, 0.85);
      return parts.rrr(blueprint, from, to, { a, b: span - a + miss, side });
    }
    const short = dice.between(0.4, 3);
    const [a, b] = dice.chance(0.5) ? [short, short + span - miss] : [short + span - miss, short];
    return parts.rrr(blueprint, from, to, { a, b, side });
  }

  /** The rod stands square to the guide where the point is furthest from it. */
  #nearRrp(from, guide, { place, normal, curvature }) {
    // A straight path has no furthest point.
    if (curvature === 0) this.foretold = false;
    const height = this.dice.between(0.5, 4);
    const through = add(place, scale(normal, Math.sign(curvature) * height));
    const line = { guide, through, angle: heading(normal) + TURN / 4 };
    const sizes = { length: height + this.miss, side: this.dice.sign() };
    return parts.rrp(this.blueprint, from, line, sizes);
  }

  /** The block comes to the foot of its slot, or to the pivot itself, where it is nearest. */
  #nearRpr(from, base, { place, normal, curvature }) {
    const { dice, miss, blueprint } = this;
    const span = dice.chance(0.4) ? Math.max(miss, 0) : dice.between(0.2, 2);
    const pivot = blueprint.attach(base, add(place, scale(normal, curvature > 0 ? -span : span)));
    return parts.rpr(blueprint, from, pivot, { offset: span - miss, side: dice.sign() });
  }

  /** A point's path as a body sees it, at the critical pose. A sharp bend needs the finer step. */
  #pathOf(point, body) {
    const [coarse, fine] = [2e-4, 2e-5].map((step) => this.#differenced(point, body, step));
    return distance(coarse.normal, fine.normal) > 1e-8 ? fine : coarse;
  }

  /** By five-point differences. */
  #differenced(point, body, step) {
    const [farBack, back, place, on, farOn] = [-2, -1, 0, 1, 2].map((k) => {
      const pose = this.blueprint.poseAt(this.critical + k * step);
      return this.blueprint.toLocal(pose, body, pose.places[point]);
    });
    const chord = subtract(scale(subtract(on, back), 8), subtract(farOn, farBack));
    const normal = polar(1, heading(chord) + TURN / 4);
    const bend = dot(normal, subtract(add(on, back), scale(place, 2)));
    return { place, normal, curvature: bend / (magnitude(chord) / 12) ** 2 };
  }

  #driving(part) {
    this.blueprint.driver = part.body;
    return part;
  }

  get #onGrid() {
    return this.style === "grid";
  }

  get #drawn() {
    return this.blueprint.poseAt(this.blueprint.start);
  }

  #angle() {
    return this.#onGrid ? (Math.floor(this.dice.between(0, 8)) * TURN) / 8 : this.dice.angle();
  }

  /** A place that is clear of every point so far. */
  #place() {
    const taken = Object.values(this.#drawn.places).map((place) => subtract(place, this.centre));
    return add(this.centre, this.#offset(3, taken));
  }

  #offset(reach, taken) {
    const part = () =>
      this.#onGrid
        ? Math.round(this.dice.between(-reach - 0.5, reach + 0.5))
        : this.dice.between(-reach, reach);
    for (;;) {
      const offset = [part(), part()];
      if (!taken.some((other) => distance(other, offset) < 0.3)) return offset;
    }
  }
}
