import { largest, roundDown } from "../../../math/numbers";
import {
  add,
  distance,
  dot,
  heading,
  ORIGIN,
  polar,
  subtract,
  toLocal,
  type Placement,
  type Vector,
} from "../../../math/vector";
import { GROUND } from "../../../scene/scene";
import { quoted } from "../../../text/nearest";
import { listOf } from "../../../text/words";
import type { Model, Slide } from "../model";
import { unusedName } from "../reading";
import { chooseAnchors, type Holder } from "./anchors";

/** Gives each body of a model the points and the frame that a scene's link or slider needs. */
export class Layout {
  /** By the name of the link that has become the slider. */
  readonly sliders: ReadonlyMap<string, Slide>;
  /** The points that each body lists. They give its frame. */
  readonly listed: Map<string, string[]>;
  /** The body to which each of the other points is attached. */
  readonly attached = new Map<string, string>();
  /** The mechanism's extent, in its own unit. */
  readonly size: number;
  private readonly added: string[] = [];

  constructor(private readonly model: Model) {
    const places = [...model.points.values(), ...model.slides].map(({ at }) => at);
    this.size = largest(places.map((place) => distance(place, places[0]))) || 1;
    this.sliders = new Map(model.slides.map((slide) => [slide.link!, slide]));

    const moving = [...model.links.keys()].filter((name) => name !== GROUND);
    this.listed = chooseAnchors(
      model,
      moving.flatMap((name) => this.asHolder(name) ?? []),
    );
    for (const [name, anchors] of this.listed) {
      for (const point of model.links.get(name)!.points)
        if (!anchors.includes(point)) this.attached.set(point, name);
    }
    for (const name of moving)
      if (!this.listed.has(name)) this.listed.set(name, this.pointsOfLink(name));

    if (this.added.length > 0) {
      const points = this.added.length > 1 ? "the points" : "the point";
      model.notes.push(
        `Added: ${points} ${listOf(this.added.map(quoted))}, since a link needs two and a slider one.`,
      );
    }
  }

  frame(body: string): Placement {
    if (body === GROUND) return { origin: ORIGIN, angle: 0 };
    const [origin, second] = this.listed.get(body)!.map((point) => this.model.placeOn(body, point));
    return { origin, angle: this.sliders.get(body)?.angle ?? heading(subtract(second, origin)) };
  }

  local(body: string, point: string): Vector {
    return toLocal(this.frame(body), this.model.placeOn(body, point));
  }

  private asHolder(name: string): Holder | undefined {
    const { points, shape } = this.model.links.get(name)!;
    const slide = this.sliders.get(name);
    if (!slide) return shape && { name, points: [...points], room: 2 };

    if (points.size === 0) this.addPoint(name, "point", slide.at);
    const onLine = slide.point !== undefined && points.has(slide.point) ? [slide.point] : [];
    const origin = shape && slide.point;
    return { name, points: [...new Set([...onLine, ...points])], room: 1, origin };
  }

  /** In the file's order, but starting with two that can give the link its frame. */
  private pointsOfLink(name: string): string[] {
    const { model } = this;
    const { points } = model.links.get(name)!;
    const slot = model.slides.find(({ guide }) => guide === name);
    // A guide places its sliders, so it must not be placed from a slider that it may be guiding.
    const usable = [...points].filter((point) => {
      const holder = this.attached.get(point);
      return !slot || holder === undefined || this.sliders.get(holder)?.guide === GROUND;
    });
    const first = usable.at(0) ?? this.addPoint(name, "point", slot!.at);
    const origin = model.placeOn(name, first);
    const second =
      usable.find((point) => distance(model.placeOn(name, point), origin) > 1e-9 * this.size) ??
      this.addPoint(name, "end", this.endFrom(origin, slot));
    return [...new Set([first, second, ...points])];
  }

  /** A place for a second point: along the link's slot and past its block, if it has one. */
  private endFrom(origin: Vector, slot: Slide | undefined): Vector {
    const reach = roundDown(this.size / 2);
    if (!slot) return add(origin, [reach, 0]);
    const outwards = dot(subtract(slot.at, origin), polar(1, slot.angle)) < 0 ? -1 : 1;
    return add(slot.at, polar(outwards * reach, slot.angle));
  }

  private addPoint(body: string, role: string, at: Vector): string {
    const { model } = this;
    const name = unusedName(`${body}_${role}`, model.points);
    model.addPoint(name, { at, line: model.links.get(body)!.line }, [body]);
    this.added.push(name);
    return name;
  }
}
