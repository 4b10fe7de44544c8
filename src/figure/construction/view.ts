import { POLE, type Construction, type Stroke } from "../../analysis/construction/step";
import type { PolygonKind } from "../../analysis/polygon";
import { boxAround, inset, type Box } from "../../math/box";
import { distanceToSegment, type Capsule } from "../../math/capsule";
import { leastBy } from "../../math/numbers";
import { ORIGIN, add, type Vector } from "../../math/vector";
import { formatQuantity } from "../../units/format";
import { circle, line, polygon, type Figure, type Shape, type Size } from "../figure";
import { Lettering } from "../lettering";
import type { Colour } from "../palette";
import { DASHES } from "../polygon-key";
import { FOOT } from "../scale-bar";
import { quiet, widthOfText } from "../text";
import { Viewport, scaleToFit } from "../viewport";
import { arcOf, extentOfLine, gridOf, haloOf, isGuide, shapesOf, type Placed } from "./strokes";
import { writeNotes } from "./notes";
import { Vertices, type Mark } from "./vertices";

export interface ConstructionViewOptions extends Size {
  readonly kind: PolygonKind;
  /** The symbol of the unit in which sides are measured. */
  readonly unit: string;
  readonly colours: readonly Colour[];
  /** The side of a square in pixels, for a true scale. Unstated, the diagram fills the frame. */
  readonly square?: number;
}

export interface Moment {
  /** The index of the step that stands out. Unstated, the diagram is finished. */
  readonly step?: number;
  /** How much of that step is drawn, from 0 to 1. */
  readonly progress?: number;
  /** Whether the sizes of sides are left out. */
  readonly concealed?: boolean;
}

/** The room that is left round the vertices for their letters, in pixels. */
export const MARGIN = 30;
/** More earlier strokes than this are faded, or the new one would be lost among them. */
const CROWD = 18;

const PARTS = { radial: "radial", tangential: "tangential", coriolis: "Coriolis" } as const;

/** One diagram of a construction on squared paper, at one scale for all its steps. */
export class ConstructionView {
  private readonly frame: Box;
  private readonly viewport: Viewport;
  private readonly grid: Shape[];
  private readonly strokes: Placed[];
  private readonly vertices: Vertices;
  private readonly poleStep: number;

  constructor(
    private readonly construction: Construction,
    private readonly options: ConstructionViewOptions,
  ) {
    const { width, height, kind, square } = options;
    const { steps, drawing, scales, labels } = construction;
    this.frame = inset({ left: 0, bottom: 2 * FOOT - 4, right: width, top: height }, 2);
    const content = boxAround([ORIGIN, ...drawing[kind].values()]);
    const area = inset(this.frame, MARGIN);
    // A diagram that is only a point would otherwise get squares without end.
    const fitted = Math.min(scaleToFit(content, area) * scales[kind], 60);
    const pitch = square ?? (drawing[kind].size > 1 && fitted > 2 ? fitted : 30);
    this.viewport = Viewport.centred(content, area, pitch / scales[kind]);
    this.grid = [gridOf(this.frame, this.viewport.origin, pitch)];

    const own = [...steps.entries()].filter(([, { diagram }]) => diagram === kind);
    this.poleStep = own.find(([, { operation }]) => operation.kind === "pole")?.[0] ?? 0;
    this.strokes = own.flatMap(([index, { strokes }]) =>
      strokes.map((stroke) => this.placed(stroke, index)),
    );
    const marks = own.flatMap(([step, { operation }]): Mark[] => {
      const places = "to" in operation && operation.kind !== "measure" ? operation.to : undefined;
      const id = operation.kind === "pole" ? POLE : places;
      return id === undefined ? [] : [{ id, step, place: this.at(id)!, label: labels.get(id) }];
    });
    const lettering = new Lettering(this.frame);
    lettering.avoid(
      this.strokes.filter(({ stroke }) => stroke.role !== "ray").map(capsuleOfStroke),
    );
    this.vertices = new Vertices(marks, lettering, width < 400 ? 15 : 17);
  }

  figure({ step = Infinity, progress = 1, concealed = false }: Moment = {}): Figure {
    const { width, height, unit } = this.options;
    const before = this.strokes.filter((each) => each.step < step);
    const fresh = this.strokes.filter((each) => each.step === step);
    const lit = (this.construction.steps[step]?.lit ?? []).map((each) => this.placed(each, step));
    const lettering = new Lettering(this.frame);
    lettering.avoid([...before, ...fresh].map(capsuleOfStroke));

    // A crossing is marked first, and its sides then drawn to it. Any other vertex is arrived at.
    const crossing = this.construction.steps[step]?.operation.kind === "cross";
    const upTo = progress < 1 && !crossing ? step - 1 : step;
    const dots = this.vertices.draw(upTo, lettering);
    const mark = upTo === step ? this.vertices.placedBy(step) : undefined;
    const key = this.key([...before, ...fresh], lettering);
    const finished = step >= this.construction.steps.length;
    const sizes = concealed ? undefined : { unit, scale: this.viewport.scale, all: finished };
    writeNotes(progress < 1 ? [] : [...fresh, ...lit], before, sizes, lettering);

    const crowded = !finished && before.length > CROWD && fresh.length + lit.length > 0;
    const layer = (placed: Placed): number => Number(!isGuide(placed));
    const shapes = [
      ...(step < this.poleStep && !concealed ? this.preview() : []),
      ...this.images(upTo),
      ...lit.flatMap((each) => haloOf(each, 1)),
      ...fresh
        .filter(({ stroke }) => stroke.role !== "ray")
        .flatMap((each) => haloOf(each, progress)),
      ...(mark ? [circle(mark.place, 11, { fill: "text", opacity: 0.14 })] : []),
      ...before
        .toSorted((a, b) => layer(a) - layer(b))
        .flatMap((each) => shapesOf(each, 1, false))
        .map((shape) => (crowded ? { ...shape, opacity: 0.45 } : shape)),
      ...fresh.flatMap((each) => shapesOf(each, progress, true)),
      ...dots,
      ...key,
    ];
    return { width, height, parts: [{ shapes: this.grid }, { shapes }], labels: lettering.labels };
  }

  /** The body whose side lies within `reach` pixels of a place. */
  bodyAt(place: Vector, reach: number): number | undefined {
    const gap = ({ from, to }: Placed): number => distanceToSegment(place, from, to);
    const near = this.strokes.filter((each) => each.stroke.body && gap(each) <= reach);
    return leastBy(near, gap)?.stroke.body;
  }

  private at(vertex: string): Vector | undefined {
    const place = this.construction.drawing[this.options.kind].get(vertex);
    return place && this.viewport.toFigure(place);
  }

  private placed(stroke: Stroke, step: number): Placed {
    const [start, end] = [this.at(stroke.from)!, this.at(stroke.to)];
    const [from, to] = stroke.direction
      ? extentOfLine(this.frame, start, stroke.direction, end)
      : [start, end!];
    const colour = stroke.body === undefined ? "quiet" : this.options.colours[stroke.body];
    return { stroke, step, colour, from, to };
  }

  /** Before anything is drawn, a faint sight of where the steps lead. */
  private preview(): Shape[] {
    return this.strokes
      .filter((each) => !isGuide(each))
      .map(({ from, to, colour }) => line([from, to], { stroke: `${colour} wash`, width: 2.5 }));
  }

  /** The triangles of images, with the compass arcs that found their corners. */
  private images(upTo: number): Shape[] {
    const edges = this.strokes.filter(({ stroke, step }) => stroke.role === "edge" && step <= upTo);
    return edges.flatMap((edge, k) => {
      const other = edges.at(k + 1);
      if (other?.step !== edge.step) return [];
      const face = polygon([edge.from, other.from, edge.to], { fill: edge.colour, opacity: 0.14 });
      return [face, ...arcOf(edge), ...arcOf(other)];
    });
  }

  /** The foot says what a square stands for, and what the dashes that are in use mean. */
  private key(shown: readonly Placed[], lettering: Lettering): Shape[] {
    const { kind, unit, width } = this.options;
    const size = width < 400 ? 11 : 12;
    const scale = formatQuantity(this.construction.scales[kind], unit);
    const square = (
      [
        [0, -5],
        [10, -5],
        [10, 5],
        [0, 5],
      ] as const
    ).map((corner) => add([12, FOOT - 2], corner));
    const entries = (["radial", "tangential", "coriolis"] as const)
      .filter((role) => shown.some(({ stroke }) => stroke.role === role))
      .map((role) => ({ text: PARTS[role], dash: DASHES[role] }));
    let x = 28;
    const write = (text: string): void => {
      const label = { runs: [quiet(text)], size };
      lettering.pin({ ...label, at: [x, FOOT - 2], align: "start" });
      x += widthOfText(label) + (width < 400 ? 4 : 12);
    };
    write(scale);
    const samples = entries.flatMap(({ text, dash }) => {
      if (x + 22 + widthOfText({ runs: [quiet(text)], size }) > width + 6) return [];
      const ends = [x, x + 18].map((each): Vector => [each, FOOT - 2]);
      x += 22;
      write(text);
      return [line(ends, { stroke: "quiet", width: 2, dash })];
    });
    return [polygon(square, { stroke: "guide", width: 1 }), ...samples];
  }
}

const capsuleOfStroke = (placed: Placed): Capsule => ({
  from: placed.from,
  to: placed.to,
  radius: isGuide(placed) ? 0.5 : 2.5,
});
