import { boxAround, inset } from "../../math/box";
import type { Capsule } from "../../math/capsule";
import {
  add,
  direction,
  distance,
  scale,
  subtract,
  toLocal,
  toWorld,
  type Placement,
  type Vector,
} from "../../math/vector";
import { GROUND_BODY } from "../../solver/chain";
import { lines, polygon, type Shape } from "../figure";
import { band, hatching, placed, slab } from "../outlines";
import { BORE, WALL, addBarrel, barrelFor } from "./barrel";
import type { Kit, Spot } from "./kit";
import { RAM, YOKE, yokeReach } from "./sliders";
import { Solid } from "./solid";

/** The frame: brackets under fixed pins, and the guides and cylinders of fixed slides. */
export class Ground {
  readonly capsules: Capsule[] = [];
  private readonly walls: Vector[][] = [];
  private readonly hatches: Vector[][] = [];
  /** Drawn over the walls, so that two guides which cross open into each other. */
  private readonly beds: Shape[] = [];
  private readonly castings: Shape[] = [];

  constructor(private readonly kit: Kit) {
    for (const slider of kit.slidersOn(GROUND_BODY)) this.addGuide(slider);
    // Pins too close for a bracket each share one.
    const clusters: Spot[][] = [];
    for (const pivot of kit.spots(GROUND_BODY).filter(({ pinned }) => pinned)) {
      const near = clusters.find((pivots) =>
        pivots.some(({ at }) => distance(at, pivot.at) < 3.6 * kit.bar),
      );
      if (near) near.push(pivot);
      else clusters.push([pivot]);
    }
    for (const pivots of clusters) this.addBracket(pivots);
  }

  get shapes(): Shape[] {
    const { outline } = this.kit;
    return [
      lines(this.hatches, { stroke: "quiet", width: 0.55 * outline }),
      lines(this.walls, { stroke: "text", width: outline }),
      ...this.beds,
      ...this.castings,
    ];
  }

  /** How far a fixed guide's drawing reaches to each side of its line. */
  halfWidthOf(slider: number): number {
    const { kit } = this;
    if (kit.look(slider) === "yoke") {
      const reaches = kit
        .slidersOn(slider)
        .map((each) => kit.track(each))
        .flatMap(({ from, to }) => [-from, to]);
      return Math.max(...reaches) + 2 * kit.bar;
    }
    const width = kit.look(slider) === "piston" ? BORE + WALL : RAM.width;
    return width * kit.bar + 2 * kit.outline + this.depth;
  }

  private get depth(): number {
    return Math.min(9, Math.max(3, 0.42 * this.kit.bar));
  }

  /** A hatched wall along a frame's x axis, solid on the side that `side` points to. */
  private addWall(frame: Placement, from: number, to: number, y: number, side: 1 | -1): void {
    const ends = placed(frame, [
      [from, y],
      [to, y],
    ]);
    this.walls.push(ends);
    this.hatches.push(
      ...hatching(from, to, y, side * this.depth).map((stroke) => placed(frame, stroke)),
    );
    const middle = y + (side * this.depth) / 2;
    this.capsules.push({
      from: toWorld(frame, [from, middle]),
      to: toWorld(frame, [to, middle]),
      radius: this.depth / 2,
    });
  }

  private addChannel(frame: Placement, from: number, to: number, halfWidth: number): void {
    const { outline } = this.kit;
    const clear = halfWidth + 1.5 * outline;
    this.addWall(frame, from, to, clear, 1);
    this.addWall(frame, from, to, -clear, -1);
    this.beds.push(
      polygon(placed(frame, slab(from, to, clear - outline / 2, 0)), { fill: "guide wash" }),
    );
  }

  private addGuide(slider: number): void {
    const { kit } = this;
    const { bar } = kit;
    const { frame, from, to } = kit.track(slider);
    const look = kit.look(slider);
    if (look === "piston") {
      const solid = new Solid();
      const [start, end] = addBarrel(solid, kit, barrelFor(kit, slider));
      const outside = (BORE + WALL) * bar + 2 * kit.outline;
      this.addWall(frame, start, end, outside, 1);
      this.addWall(frame, start, end, -outside, -1);
      this.castings.push(...solid.shapes("quiet", kit.outline, "ground"));
      this.capsules.push(...solid.capsules);
    } else if (look === "yoke") {
      const [reach, length] = [yokeReach(kit, slider), YOKE.bearing * bar];
      this.addChannel(frame, from - reach - length, from - reach, YOKE.rod * bar);
      this.addChannel(frame, to + reach, to + reach + length, YOKE.rod * bar);
    } else {
      const overrun = (RAM.length + 0.4) * bar;
      this.addChannel(frame, from - overrun, to + overrun, RAM.width * bar);
    }
  }

  private addBracket(pivots: readonly Spot[]): void {
    const { bar, outline } = this.kit;
    const angle = pivots.every(({ point, at }) => this.hangs(point, at)) ? Math.PI : 0;
    const frame = { origin: pivots[0].at, angle };
    const heads = pivots.map(({ at }) => ({ at: toLocal(frame, at), radius: 0.92 * bar }));
    const { left, right, bottom } = inset(boxAround(heads.map(({ at }) => at)), -1.5 * bar);
    const feet: Vector[] = [
      [left, bottom],
      [right, bottom],
    ];
    const bracket = band([...heads, ...feet.map((at) => ({ at, radius: 0.01 }))]);
    this.castings.push(
      polygon(placed(frame, bracket), { fill: "ground", stroke: "quiet", width: 0.8 * outline }),
      lines([placed(frame, feet)], { stroke: "text", width: outline }),
    );
    this.addWall(frame, left - 0.45 * bar, right + 0.45 * bar, bottom, -1);
    for (const { at } of heads) {
      const [from, to] = placed(frame, [at, [at[0], bottom + bar]]);
      this.capsules.push({ from, to, radius: 1.1 * bar });
    }
  }

  /** Whether the links on a fixed pin stay below it, so that its bracket belongs above. */
  private hangs(pivot: number, at: Vector): boolean {
    const { kit } = this;
    const directions = kit.carriers[pivot]
      .filter((body) => body !== GROUND_BODY)
      .flatMap((body) => kit.spots(body).filter(({ point }) => point !== pivot))
      .flatMap(({ point }) => kit.pathIn(GROUND_BODY, point))
      .map((place) => direction(subtract(place, at)));
    const [, mean] = scale(directions.reduce(add, [0, 0]), 1 / directions.length);
    return mean < -0.55;
  }
}
