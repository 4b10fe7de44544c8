import { add, between, distance, polar, subtract, type Vector } from "../../../src/math/vector";
import { Drawing } from "./drawing";

/** Draws random mechanisms, from a source of whole numbers from 0 to below `count`. */
export class Draughtsman extends Drawing {
  /** On a coarse grid, sizes coincide and links line up, as they do in textbooks. */
  constructor(
    private readonly roll: (count: number) => number,
    private readonly onGrid = false,
  ) {
    super();
  }

  choose<Item>(items: readonly Item[]): Item {
    return items[this.roll(items.length)];
  }

  /** A place that is clear of every other point. */
  somewhere(centre: Vector = [0, 0], reach = 3): Vector {
    const offset = () =>
      this.onGrid ? this.roll(2 * reach + 1) - reach : reach * (this.roll(1e6) / 5e5 - 1);
    let place = add(centre, [offset(), offset()]);
    while ([...this.places.values()].some((other) => distance(other, place) < 0.3)) {
      place = add(place, [1, 0]);
    }
    return place;
  }

  anyAngle(): number {
    const count = this.onGrid ? 8 : 1e6;
    return (2 * Math.PI * this.roll(count)) / count;
  }

  /** Two guides that are not parallel. */
  crossingAngles(): number[] {
    const angle = this.anyAngle();
    return [
      angle,
      angle + Math.PI / 4 + (this.onGrid ? this.roll(3) * 0.25 : this.roll(500) / 1e3) * Math.PI,
    ];
  }

  free = (): string => this.point(this.somewhere());
  on = (body: string): string => this.pointOn(body, this.somewhere());
  pivot = (): string => this.on("ground");

  driven(body: string): string {
    this.drive(body, this.choose([-3, -1, 2, 5]));
    return body;
  }

  /** A driven crank, often short enough to turn right round. Returns its pin. */
  crankPin(): string {
    const pivot = this.pivot();
    const pin = this.point(this.somewhere(this.at(pivot), this.choose([1, 1, 3])));
    this.driven(this.link(pivot, pin));
    return pin;
  }

  // Each dyad hangs from a moving point and a body, and returns its own two bodies.

  rrr(from: string, base = "ground"): string[] {
    const pin = this.free();
    return [this.link(from, pin), this.link(this.on(base), pin)];
  }

  rrp(from: string, base = "ground"): string[] {
    const pin = this.free();
    return [this.link(from, pin), this.slider(pin, base, this.anyAngle())];
  }

  rpr(from: string, base = "ground"): string[] {
    const lever = this.link(this.on(base), this.free());
    return [lever, this.slider(from, lever, this.anyAngle())];
  }

  rpp(from: string, base = "ground"): string[] {
    const [first, second] = this.crossingAngles();
    const yoke = this.slider(this.free(), base, first);
    return [yoke, this.slider(from, yoke, second)];
  }

  prp(guide: string, base = "ground"): string[] {
    const [pin, [first, second]] = [this.free(), this.crossingAngles()];
    return [this.slider(pin, guide, first), this.slider(pin, base, second)];
  }

  anyDyad(from: string, base = "ground"): string[] {
    return this[this.choose(["rrr", "rrr", "rrp", "rpr", "rpp"] as const)](from, base);
  }

  /** A plate held by three links, one of them from `from`. */
  triad(from: string): string {
    const corners = [this.free(), this.free(), this.free()];
    this.link(from, corners[0]);
    this.link(this.pivot(), corners[1]);
    this.link(this.pivot(), corners[2]);
    return this.link(...corners);
  }

  /** A second link that is equal and parallel to one from `pivot` to `pin`. Returns its pin. */
  parallelCrank(pivot: string, pin: string): string {
    const other = this.pivot();
    const end = this.point(add(this.at(other), subtract(this.at(pin), this.at(pivot))));
    this.link(other, end);
    return end;
  }
}

export const FAMILIES: Record<string, (d: Draughtsman) => unknown> = {
  "four-bars": (d) => d.on(d.rrr(d.crankPin())[0]),
  "slider-cranks": (d) => d.on(d.rrp(d.crankPin())[0]),
  "offset slotted levers": (d) => d.rpr(d.crankPin()),
  "yokes, with a slider on a slider": (d) => d.rpp(d.crankPin()),
  "two sliders on one pin": (d) => d.prp(d.driven(d.link(d.pivot(), d.free()))),
  "chains of three dyads": (d) => {
    const first = d.anyDyad(d.crankPin());
    const second = d.anyDyad(d.on(d.choose(first)));
    d.anyDyad(d.on(d.choose(second)), d.choose(["ground", ...first]));
  },
  "sliders on moving guides": (d) => {
    const [coupler, rocker] = d.rrr(d.crankPin());
    d.choose([
      () => d.rrp(d.pivot(), coupler),
      () => d.rpp(d.pivot(), coupler),
      () => d.prp(coupler, rocker),
    ])();
  },
  "slider drivers": (d) => {
    const pin = d.free();
    d.driven(d.slider(pin, "ground", d.anyAngle()));
    d.rrr(pin);
  },
  "floating drivers": (d) => {
    const pin = d.free();
    d.link(d.pivot(), pin);
    d.driven(d[d.choose(["rrr", "rrp"] as const)](pin)[0]);
  },
  "driven rams that swing": (d) => {
    const pin = d.free();
    d.link(d.pivot(), pin);
    d.driven(d.rpr(pin)[1]);
  },
  "five-bars with two drivers": (d) => {
    const [first, second] = [d.crankPin(), d.crankPin()];
    const pin = d.point(d.somewhere([0, 6]));
    d.link(first, pin);
    d.link(second, pin);
  },
  triads: (d) => d.triad(d.crankPin()),
  "triads with a slider": (d) => {
    const corners = [d.free(), d.free(), d.free()];
    d.link(d.crankPin(), corners[0]);
    d.link(d.pivot(), corners[1]);
    d.slider(corners[2], "ground", d.anyAngle());
    d.link(...corners);
  },
  "redundant parallel cranks": (d) => {
    const pin = d.crankPin();
    const rod = d.link(pin, d.parallelCrank("P0", pin), d.parallelCrank("P0", pin));
    d.anyDyad(d.on(rod));
  },
  "redundant braces": (d) => {
    const body = d.choose(d.anyDyad(d.crankPin()));
    d.link(d.on(body), d.on(body));
  },
  "redundant trammels": (d) => {
    const [centre, angle] = [d.pivot(), d.anyAngle()];
    const ends = [angle, angle + Math.PI / 2].map((each) => {
      const end = d.point(add(d.at(centre), polar(d.choose([1, 2, 3]), each)));
      d.slider(end, "ground", each);
      return end;
    });
    const middle = d.point(between(d.at(ends[0]), d.at(ends[1]), 0.5));
    d.link(...ends, middle);
    d.driven(d.link(centre, middle));
  },
  "redundant triads": (d) => {
    const plate = d.bodies.get(d.triad(d.crankPin()))!;
    d.link(plate.points[1], plate.points[2]);
  },
};
