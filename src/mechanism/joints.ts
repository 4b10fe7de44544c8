import type { Train } from "../gears/train";
import { ORIGIN, toWorld, type Placement, type Vector } from "../math/vector";
import { GROUND, type Scene } from "../scene/scene";
import { bodiesOf } from "../scene/shafts";
import type { BodyPoint, ChainPoint } from "../solver/chain";
import type { Sketch } from "./sketch";

/**
 * The chain's points, and which bodies carry them. A wheel that only spins has none. One that
 * carries a point, or guides a slider, is pinned to its carrier like a link.
 */
export class Joints {
  readonly points: ChainPoint[];
  private readonly indices: ReadonlyMap<string, number>;
  private readonly carried = new Map<string, BodyPoint[]>();

  constructor(
    scene: Scene,
    private readonly sketch: Sketch,
    private readonly train: Train,
  ) {
    const sketched = new Set(
      scene.points.filter(({ kind }) => kind === "sketched").map(({ name }) => name),
    );
    this.points = [...scene.ground, ...scene.points].map(({ name }) => ({
      name,
      sketch: sketch.place(name),
      sketched: sketched.has(name),
    }));
    this.indices = new Map(this.points.map(({ name }, index) => [name, index]));

    for (const name of [GROUND, ...bodiesOf(scene).map((body) => body.name)]) {
      for (const point of sketch.pointsOf(name))
        this.add(name, this.indexOf(point), sketch.local(name, point));
    }
    for (const [name, track] of train.racks) {
      this.join(track.guide);
      this.add(name, this.hiddenPoint(name), ORIGIN);
    }
    for (const { guide } of scene.sliders) this.join(guide);
    for (const { carrier, point, local } of train.mounts.values()) {
      if (point !== undefined) this.add(carrier, this.indexOf(point), local);
    }
  }

  of(body: string): readonly BodyPoint[] {
    return this.carried.get(body) ?? [];
  }

  /** Where a body lies in the sketch. */
  frame(body: string): Placement {
    const mount = this.train.mounts.get(body);
    if (mount)
      return {
        origin: toWorld(this.frame(mount.carrier), mount.local),
        angle: this.sketch.startAngle(body),
      };
    const track = this.train.racks.get(body);
    if (!track) return this.sketch.frame(body);
    const guide = this.frame(track.guide);
    const line = { origin: toWorld(guide, track.through), angle: guide.angle + track.angle };
    return { origin: toWorld(line, [track.start, 0]), angle: line.angle };
  }

  private indexOf(point: string): number {
    return this.indices.get(point)!;
  }

  private hiddenPoint(body: string): number {
    return (
      this.points.push({
        name: body,
        sketch: this.frame(body).origin,
        sketched: false,
        hidden: true,
      }) - 1
    );
  }

  private add(body: string, point: number, local: Vector): void {
    this.join(body);
    if (!this.of(body).some((each) => each.point === point))
      this.carried.set(body, [...this.of(body), { point, local }]);
  }

  /** Gives a wheel its axis as its first point. */
  private join(body: string): void {
    const mount = this.train.mounts.get(body);
    if (!mount || this.carried.has(body)) return;
    const point = mount.point === undefined ? this.hiddenPoint(body) : this.indexOf(mount.point);
    this.carried.set(body, [{ point, local: ORIGIN }]);
    this.add(mount.carrier, point, mount.local);
  }
}
