import type { LinkageSketch } from "../../../gears/train";
import { boxAround, heightOf, widthOf } from "../../../math/box";
import {
  ORIGIN,
  add,
  cross,
  distance,
  dot,
  polar,
  rotate,
  scale,
  subtract,
  toLocal,
  toWorld,
  type Placement,
  type Vector,
} from "../../../math/vector";
import { Sketch } from "../../../mechanism/sketch";
import { allPoints, hostOf, named } from "../../../scene/edit/parts";
import { GROUND, type Scene, type Slider } from "../../../scene/scene";

/** Bodies times passes, so that a large sheet takes no longer than a small one. */
const MOST_FITS = 12_000;
/** How much harder a fixed point pulls than a moving one. */
const FIRM = 1e6;

/** A point, and where in its own frame a body would have it. */
interface Hold {
  readonly point: string;
  readonly local: Vector;
  /** A point that slides in the body cannot anchor it, even if that point is fixed. */
  readonly slides?: boolean;
}

/**
 * Joins up a linkage near its sketch, with any number of freedoms or loose parts. Each body in turn
 * is fitted to its points by least squares, and then pulls them to where it has them.
 */
export class Relaxed implements LinkageSketch {
  /** Whether every joint meets. */
  readonly closed: boolean;

  private readonly sketch: Sketch;
  private readonly places: Map<string, Vector>;
  private readonly frames = new Map<string, Placement>();
  private readonly holds = new Map<string, Hold[]>();
  private readonly fixed: ReadonlySet<string>;

  /** `steady` is a link that keeps its sketched angle. Throws if a point has no place in the sketch. */
  constructor(
    private readonly scene: Scene,
    private readonly steady?: string,
  ) {
    const sketch = (this.sketch = new Sketch(scene));
    const points = allPoints(scene).map(({ name }) => name);
    this.places = new Map(points.map((name) => [name, sketch.place(name)]));
    for (const { name } of [...scene.links, ...scene.sliders]) {
      const holds = sketch
        .pointsOf(name)
        .map((point) => ({ point, local: this.local(name, point) }));
      this.frames.set(name, sketch.frame(name));
      this.holds.set(name, holds);
    }
    const isOnWheel = (point: string): boolean => {
      const host = hostOf(scene, point);
      return host !== undefined && !this.frames.has(host);
    };
    this.fixed = new Set([...sketch.pointsOf(GROUND), ...points.filter(isOnWheel)]);

    const box = boxAround(this.places.values());
    const size = Math.max(widthOf(box), heightOf(box), 1e-9);
    const bodies = [
      ...new Set([...this.frames.keys(), ...scene.sliders.map(({ guide }) => guide)]),
    ];
    let gap = bodies.length > 0 ? Infinity : 0;
    for (let fits = 0; gap > 1e-13 * size && fits < MOST_FITS; fits += bodies.length) {
      gap = Math.max(...bodies.map((body) => this.fit(body)));
    }
    this.closed = gap < 1e-5 * size;
  }

  place(point: string): Vector {
    return this.places.get(point)!;
  }

  frame(body: string): Placement {
    return this.frames.get(body) ?? this.sketch.frame(body);
  }

  pointsOf(body: string): string[] {
    return this.sketch.pointsOf(body);
  }

  local(body: string, point: string): Vector {
    return this.sketch.local(body, point);
  }

  /** Returns the farthest that one of its points was from its place. */
  private fit(body: string): number {
    const riders = this.scene.sliders.filter(({ guide }) => guide === body);
    const holds = [...(this.holds.get(body) ?? []), ...riders.map((each) => this.onGuide(each))];
    if (this.frames.has(body)) this.frames.set(body, this.bestFrame(holds, this.heldAngle(body)));
    let gap = 0;
    for (const { point, local } of holds) {
      const wanted = toWorld(this.frame(body), local);
      gap = Math.max(gap, distance(wanted, this.place(point)));
      if (!this.fixed.has(point)) this.places.set(point, wanted);
    }
    return gap;
  }

  /** A guide holds a slider's point at the nearest place on its line, or where a driver says. */
  private onGuide({ name, point, guide, through, angle }: Slider): Hold {
    const origin = typeof through === "string" ? this.local(guide, through) : through;
    const [nearest] = toLocal({ origin, angle }, toLocal(this.frame(guide), this.place(point)));
    const position = this.stated(name, "position") ?? nearest;
    return { point, local: add(origin, polar(position, angle)), slides: true };
  }

  private heldAngle(body: string): number | undefined {
    if (body === this.steady) return this.sketch.frame(body).angle;
    const slider = named(this.scene.sliders, body);
    return slider ? this.frame(slider.guide).angle + slider.angle : this.stated(body, "angle");
  }

  private stated(body: string, moves: "angle" | "position"): number | undefined {
    return this.scene.drivers.find((each) => each.body === body && each.moves === moves)?.start;
  }

  /** tan θ = Σ w (a × b) / Σ w (a · b), with a and b measured from the two centroids. */
  private bestFrame(holds: readonly Hold[], heldAngle: number | undefined): Placement {
    const weighted = holds.map(({ point, local, slides }) => ({
      local,
      world: this.place(point),
      weight: this.fixed.has(point) && !slides ? FIRM : 1,
    }));
    const total = weighted.reduce((sum, { weight }) => sum + weight, 0);
    const [inBody, inWorld] = (["local", "world"] as const).map((key) =>
      weighted.reduce((sum, each) => add(sum, scale(each[key], each.weight / total)), ORIGIN),
    );
    let [sine, cosine] = [0, 0];
    for (const { local, world, weight } of weighted) {
      const [a, b] = [subtract(local, inBody), subtract(world, inWorld)];
      sine += weight * cross(a, b);
      cosine += weight * dot(a, b);
    }
    const angle = heldAngle ?? Math.atan2(sine, cosine);
    return { origin: subtract(inWorld, rotate(inBody, angle)), angle };
  }
}
