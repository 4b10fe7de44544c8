import { POLE, type Construction, type Step, type Stroke } from "../../analysis/construction/step";
import { defaultUnits } from "../../analysis/display-units";
import type { PolygonKind } from "../../analysis/polygon";
import { roundDown } from "../../math/numbers";
import { ORIGIN, add, scale, type Vector } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { unlessRefused } from "../../text/error";
import { KINDS } from "../../units/dimension";
import { formatQuantity } from "../../units/format";
import { readQuantity } from "../../units/quantity";
import { sizeOf } from "../../units/units";
import { bodyColours } from "../colours";
import type { Colour } from "../palette";
import { referencesOf, type Reference } from "./references";
import { lettersOf, type Point, type Sketch } from "./sketch";

export interface Linkage {
  readonly mechanism: Mechanism;
  readonly pose: Pose;
  readonly construction: Construction;
}

/** The sides that some steps add to one diagram, without the lines that only help to find them. */
export const sidesIn = (steps: readonly Step[], kind: Step["diagram"]): Stroke[] =>
  steps
    .filter(({ diagram }) => diagram === kind)
    .flatMap(({ strokes }) => strokes)
    .filter(({ role }) => role !== "line" && role !== "ray");

/** A vector v belongs at pole + v ÷ scale. */
export interface Placing {
  readonly pole: Vector;
  readonly scale: number;
  /** The student's label for each vertex of the construction that they drew. */
  readonly labels: ReadonlyMap<string, string>;
}

/** What a figure needs of the marker's `Marking`, which lies in a later layer. */
export interface Marked {
  readonly marks: readonly {
    readonly item: { readonly vertex?: { diagram: PolygonKind; point: number } | undefined };
    readonly verdict: string;
    readonly diagnosis: string | null;
    readonly summary: string;
  }[];
  readonly placings: Partial<Record<PolygonKind, Placing>>;
}

/** For tips and other points that stand for no point of the mechanism. */
const SPARE_LETTERS = Array.from("xyzwvutsnmkjh");

/** What there is to draw: one diagram of one pose. */
export class Brief {
  readonly construction: Construction;
  /** The symbol of the diagram's unit. */
  readonly unit: string;
  readonly references: readonly Reference[];
  /** "o, a, d". */
  readonly poleLabel: string;
  /** The label of each other vertex. */
  readonly labels: readonly string[];
  /** The sides of the finished polygon, each once. */
  readonly sides: readonly Stroke[];

  private readonly colours: readonly Colour[];
  private readonly pointNames: ReadonlySet<string>;

  constructor(
    { mechanism, pose, construction }: Linkage,
    readonly kind: PolygonKind,
  ) {
    this.construction = construction;
    this.unit = defaultUnits(mechanism.scene)[kind];
    this.references = referencesOf(mechanism, pose, construction.steps);
    this.colours = bodyColours(mechanism);
    this.pointNames = new Set(mechanism.points.map(({ name }) => name.toLowerCase()));
    this.poleLabel = construction.labels.get(POLE) ?? POLE;
    this.labels = [...construction.labels].filter(([id]) => id !== POLE).map(([, label]) => label);
    const sides = sidesIn(construction.steps, kind);
    const ends = sides.map(({ from, to }) => [from, to].sort().join(" "));
    this.sides = sides.filter((_, k) => ends.indexOf(ends[k]) === k);
  }

  colourOf(body: number | undefined): Colour {
    return (body ? this.colours.at(body) : undefined) ?? "quiet";
  }

  /** Three round scales that suit a sheet. They tell the diagram's size only within a factor of two. */
  get scales(): string[] {
    const unit = sizeOf(this.unit);
    const middle = roundDown((1.3 * this.construction.scales[this.kind]) / unit);
    const sizes = [roundDown(0.9 * middle), middle, roundDown(2.6 * middle)];
    return sizes.map((size) => formatQuantity(size * unit, this.unit));
  }

  /** What a centimetre of a sketch stands for, in SI, if it says. */
  scaleOf({ scale }: Sketch): number | undefined {
    if (!scale) return undefined;
    const bareUnit = KINDS[this.kind].si;
    const size = unlessRefused(() => readQuantity(scale, this.kind, { bareUnit })) ?? 0;
    return size > 0 ? size : undefined;
  }

  /** The marker's reading of a sketch, or until there is one, what its letters plainly say. */
  placingOf(sketch: Sketch, marking?: Marked): Placing {
    const marked = marking?.placings[this.kind];
    if (marked) return marked;
    const labels = new Map<string, string>();
    for (const [id, letters] of this.construction.labels) {
      const point = this.lettered(sketch, letters);
      if (point) labels.set(id, point.label);
    }
    return {
      pole: this.lettered(sketch, this.poleLabel)?.at ?? ORIGIN,
      scale: this.scaleOf(sketch) ?? this.construction.scales[this.kind],
      labels,
    };
  }

  /** The point that bears any letter of a label. */
  lettered({ points }: Sketch, label: string): Point | undefined {
    const letters = lettersOf(label);
    return points.find((point) => lettersOf(point.label).some((each) => letters.includes(each)));
  }

  /** Where a vertex of the true polygon falls on the student's sheet. */
  truePlace(id: string, { pole, scale: size }: Placing): Vector | undefined {
    const vector = this.construction.drawing[this.kind].get(id);
    const place = vector && add(pole, scale(vector, 1 / size));
    return place?.every(Number.isFinite) ? place : undefined;
  }

  /** A letter that is not in use, and that the marker will take for no point of the mechanism. */
  spareLetter(sketch: Sketch): string {
    const free = SPARE_LETTERS.filter((letter) => !this.pointNames.has(letter));
    const stems = free.length > 0 ? free : ["*"];
    for (let round = 1; ; round++) {
      const letter = stems
        .map((stem) => (round === 1 ? stem : `${stem}${round}`))
        .find((each) => !this.pointNames.has(each) && !this.lettered(sketch, each));
      if (letter) return letter;
    }
  }

  /** Whether a label names a vertex of the polygon, and not a tip or a helping point. */
  isVertex(label: string): boolean {
    const letters = [this.poleLabel, ...this.labels].flatMap(lettersOf);
    return lettersOf(label).some((letter) => letters.includes(letter));
  }
}
