import {
  ORIGIN,
  add,
  heading,
  polar,
  rotate,
  scale,
  subtract,
  toLocal,
  type Placement,
  type Vector,
} from "../../../src/math/vector";

/** How a drawing is put on the sheet. None of it may change the motion. */
export interface View {
  readonly shift: Vector;
  readonly turn: number;
  readonly zoom: number;
  readonly reorder: <Item>(items: Item[]) => Item[];
}

export const AS_DRAWN: View = { shift: ORIGIN, turn: 0, zoom: 1, reorder: (items) => items };

export const seenIn = ({ shift, turn, zoom }: View, place: Vector): Vector =>
  scale(add(shift, rotate(place, turn)), zoom);

interface DrawnBody {
  readonly points: string[];
  readonly frame: Placement;
  readonly guide?: string;
}

/** A mechanism drawn exactly in one pose, in metres, so that the sketch supplies every size. */
export class Drawing {
  readonly places = new Map<string, Vector>();
  readonly bodies = new Map<string, DrawnBody>([
    ["ground", { points: [], frame: { origin: ORIGIN, angle: 0 } }],
  ]);
  readonly drivers: { body: string; speed: number }[] = [];
  /** Each driver's acceleration over its speed. Sharing one keeps the drivers in proportion. */
  readonly quickening = 0.7;

  point(at: Vector): string {
    const name = `P${this.places.size}`;
    this.places.set(name, at);
    return name;
  }

  pointOn(body: string, at: Vector): string {
    const name = this.point(at);
    this.bodies.get(body)!.points.push(name);
    return name;
  }

  at(point: string): Vector {
    return this.places.get(point)!;
  }

  link(...points: string[]): string {
    const origin = this.at(points[0]);
    const angle = heading(subtract(this.at(points[1]), origin));
    return this.addBody("link", { points, frame: { origin, angle } });
  }

  /** A slider whose line runs through its point, at an angle to the sheet's x axis. */
  slider(point: string, guide: string, angle: number): string {
    const frame = { origin: this.at(point), angle };
    return this.addBody("slider", { points: [point], frame, guide });
  }

  drive(body: string, speed: number): void {
    this.drivers.push({ body, speed });
  }

  /** The scene file. Every slider starts at position 1, before the zoom. */
  text(view = AS_DRAWN): string {
    const section = (entries: [string, unknown][]) => Object.fromEntries(view.reorder(entries));
    const bodies = [...this.bodies].slice(1);
    const fixed = this.bodies.get("ground")!.points;
    const moving = [...this.places.keys()].filter((name) => !fixed.includes(name));
    const links = bodies.filter(([, { guide }]) => !guide);
    const sliders = bodies.filter(([, { guide }]) => guide);
    return JSON.stringify({
      linkwork: 1,
      units: "m",
      ground: section(fixed.map((name) => [name, seenIn(view, this.at(name))])),
      points: section(moving.map((name) => [name, this.pointEntry(name, view)])),
      links: section(links.map(([name, { points }]) => [name, { points }])),
      sliders: section(sliders.map(([name, body]) => [name, this.sliderEntry(body, view)])),
      drivers: this.drivers.map(({ body, speed }) => {
        const [unit, zoom] = this.bodies.get(body)!.guide ? ["m", view.zoom] : ["rad", 1];
        const acceleration = `${speed * zoom * this.quickening} ${unit}/s^2`;
        return { body, speed: `${speed * zoom} ${unit}/s`, acceleration };
      }),
    });
  }

  private addBody(kind: string, body: DrawnBody): string {
    const name = `${kind}${this.bodies.size}`;
    this.bodies.set(name, body);
    return name;
  }

  private pointEntry(name: string, view: View): unknown {
    for (const [link, { guide, points, frame }] of this.bodies) {
      if (!guide || points.indexOf(name) < 1) continue;
      const [along, offset] = scale(toLocal(frame, this.at(name)), view.zoom);
      return { link, along, offset };
    }
    return seenIn(view, this.at(name));
  }

  private sliderEntry({ points: [point], frame, guide }: DrawnBody, view: View): unknown {
    const base = this.bodies.get(guide!)!.frame;
    const start = subtract(frame.origin, polar(1, frame.angle));
    const fixed = guide === "ground";
    const through = fixed ? seenIn(view, start) : scale(toLocal(base, start), view.zoom);
    const angle = frame.angle - base.angle + (fixed ? view.turn : 0);
    return { point, guide, through, angle: `${angle} rad` };
  }
}
