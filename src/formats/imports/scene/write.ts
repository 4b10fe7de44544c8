import { DEGREE, unwrap, withinTurn } from "../../../math/angle";
import { clamp, largest } from "../../../math/numbers";
import { cross, polar, subtract, toLocal, type Vector } from "../../../math/vector";
import { GROUND } from "../../../scene/scene";
import { FORMAT_VERSION } from "../../../scene/schema";
import { sceneText } from "../../../scene/write";
import type { Input, Model, Slide } from "../model";
import { joinFrame, leaveOutStrays } from "./frame";
import { turnedLink } from "./inputs";
import { Layout } from "./layout";
import { addBlocks, chooseSliders } from "./slides";

/** For each section of the scene, the line of the source that each entry came from. */
export type SourceLines = ReadonlyMap<string, readonly number[]>;

/** Drops the noise of arithmetic, and a minus on zero. */
const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals)) + 0;

const degrees = (angle: number): number => rounded(angle / DEGREE, 12);

/** The entries of a scene, as plain data. */
class Entries {
  /** Enough to keep a parallelogram one: the solver tells a change point by 1 part in 10¹³. */
  private readonly decimals: number;

  constructor(
    private readonly model: Model,
    private readonly layout: Layout,
  ) {
    const coordinates = [...model.points.values()].flatMap(({ at }) => at.map(Math.abs));
    this.decimals = clamp(14 - Math.floor(Math.log10(largest(coordinates, layout.size))), 0, 30);
  }

  point(name: string): object {
    const link = this.layout.attached.get(name);
    if (link === undefined) return this.pair(this.model.points.get(name)!.at);
    const [along, offset] = this.pair(this.layout.local(link, name));
    return { link, along, offset: offset || undefined };
  }

  link(name: string): object {
    const points = this.layout.listed.get(name)!;
    if (!this.model.links.get(name)!.shape) return { points };
    return { points, length: this.pair(this.layout.local(name, points[1]))[0] };
  }

  slider(name: string): object {
    const slide = this.layout.sliders.get(name)!;
    const [point] = this.layout.listed.get(name)!;
    const { guide } = slide;
    return {
      point,
      guide: guide === GROUND ? undefined : guide,
      through: this.through(slide, this.model.placeOn(name, point)),
      angle: degrees(unwrap(slide.angle - this.layout.frame(guide).angle, 0)) || undefined,
    };
  }

  driver({ driven, speed, position }: Input, turned: string | undefined): object {
    const shown = Number(speed.toPrecision(13));
    if ("slide" in driven) {
      const { link, reversed } = driven.slide;
      return {
        body: link,
        position: position === undefined ? undefined : rounded(position, this.decimals),
        speed: `${reversed ? -shown : shown} ${this.model.units}/s`,
      };
    }
    const { shape } = this.model.links.get(turned!)!;
    return {
      body: turned,
      angle: shape && degrees(withinTurn(this.layout.frame(turned!).angle)),
      speed: `${Math.abs(shown)} rpm ${shown < 0 ? "cw" : "ccw"}`,
    };
  }

  /** The line runs through the slider's own point. Name a point of the guide on it if there is one. */
  private through({ link, guide, through, angle }: Slide, origin: Vector): string | Vector {
    const { model, layout } = this;
    if (through !== undefined && model.links.get(guide)!.points.has(through)) {
      const aside = cross(polar(1, angle), subtract(origin, model.placeOn(guide, through)));
      // A slider with a shape of its own is only sketched near its line.
      if (model.links.get(link!)!.shape || Math.abs(aside) < 1e-13 * layout.size) return through;
    }
    return this.pair(toLocal(layout.frame(guide), origin));
  }

  private pair([x, y]: Vector): Vector {
    return [rounded(x, this.decimals), rounded(y, this.decimals)];
  }
}

/** Turns a model into a scene's text, adding to its notes whatever that had to assume. */
export function sceneOf(model: Model, format: string): { text: string; lines: SourceLines } {
  joinFrame(model);
  addBlocks(model);
  leaveOutStrays(model);
  const turned = model.inputs.map((input) => turnedLink(model, input));
  chooseSliders(
    model,
    turned.filter((name) => name !== undefined),
  );
  const layout = new Layout(model);
  const entries = new Entries(model, layout);

  const lines = new Map([["drivers", model.inputs.map(({ line }) => line)]]);
  const section = (
    key: string,
    parts: [string, { line: number }][],
    write: (name: string) => object,
  ): object => {
    lines.set(
      key,
      parts.map(([, { line }]) => line),
    );
    return parts.length > 0 ? { [key]: new Map(parts.map(([name]) => [name, write(name)])) } : {};
  };
  const points = [...model.points];
  const links = [...model.links].filter(([name]) => name !== GROUND && !layout.sliders.has(name));
  const drivers = model.inputs.map((input, i) => entries.driver(input, turned[i]));
  const traces = model.traces.filter((name) => !model.ground.has(name));

  const scene = {
    linkwork: FORMAT_VERSION,
    title: model.title ?? `Mechanism from ${format}`,
    units: model.units,
    ...section(
      "ground",
      points.filter(([name]) => model.ground.has(name)),
      (name) => entries.point(name),
    ),
    ...section(
      "points",
      points.filter(([name]) => !model.ground.has(name)),
      (name) => entries.point(name),
    ),
    ...section("links", links, (name) => entries.link(name)),
    ...section("sliders", [...layout.sliders], (name) => entries.slider(name)),
    ...(drivers.length > 0 && { drivers }),
    ...(traces.length > 0 && { traces }),
  };
  const comments = [`Imported from ${format}.`, ...model.notes].map((note) => `# ${note}\n`);
  return { text: comments.join("") + sceneText(scene), lines };
}
