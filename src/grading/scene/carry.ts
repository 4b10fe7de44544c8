import type { Word } from "../../analysis/construction/phrase";
import type { PolygonKind } from "../../analysis/polygon";
import { largest } from "../../math/numbers";
import { distance, rotate, scale } from "../../math/vector";
import type { Item } from "../item";
import { growthOf, wordFor, type Carried, type Own } from "../scheme";
import { alongBelt } from "./belts";
import { byRuler, usesOf } from "./changes";
import { effortsAlong, throughMeshes } from "./meshes";
import type { Change } from "./rework";
import { diagramOf, type SceneScheme } from "./scheme";
import type { Sheets } from "./sheet";
import { drawnPart } from "./tips";
import { inProportion } from "./wheels";

/**
 * One of two errors may be a misreading, which leaves the diagram as it was. With more than this
 * many, picking which of them to believe would find a match for almost any guess.
 */
const MOST_TO_PICK_FROM = 2;

/** Follow-through in a scene: the construction carried out again from a student's own answers. */
export class SceneCarrier {
  private readonly bearings = new Map<Item, Map<Item, boolean>>();
  private readonly ruler: readonly Change[];

  constructor(private readonly scheme: SceneScheme) {
    this.ruler = byRuler(scheme);
  }

  /** Each value that would be right for an item, given some of the earlier answers. */
  *carried(item: Item, earlier: readonly Own[], sheets: Sheets): Generator<Carried> {
    const { scheme } = this;
    const wrong = earlier.filter((own) => own.wrong);
    const sources = wrong.filter((own) => this.bearsOn(own.item, item));
    const mayPick = sources.filter((own) => own.fresh).length <= MOST_TO_PICK_FROM;
    if (sources.length > 0) {
      yield* this.fromAll(item, sources, earlier);
      if (mayPick) yield* this.fromEach(item, sources, earlier);
    }
    if (wrong.length > 0) {
      if (mayPick) yield* inProportion(scheme, item, wrong);
      yield* throughMeshes(scheme, item, earlier);
      yield* effortsAlong(scheme, item, earlier);
      yield* alongBelt(scheme, item, earlier);
    }
    yield* this.fromTips(item, sources, earlier, sheets);
  }

  /** From all that the student has drawn and typed so far, and from the drawing alone. */
  private *fromAll(
    item: Item,
    sources: readonly Own[],
    earlier: readonly Own[],
  ): Generator<Carried> {
    const drawn = this.asDrawn(earlier);
    const typed = earlier.filter((own) => !own.item.vertex).map((own) => this.uses(own));
    const all = (pick: 0 | -1): Change[] => typed.flatMap((ways) => ways.at(pick) ?? []);
    const usual = [...drawn, ...all(0)];
    yield this.follow(item, sources, usual);
    if (typed.some((ways) => ways.length > 1))
      yield this.follow(item, sources, [...drawn, ...all(-1)]);
    yield this.follow(item, sources, [...this.ruler, ...usual]);
    for (const way of this.uses(sources.at(-1)!).slice(1))
      yield this.follow(item, sources, [...usual, ...way]);

    const misplaced = sources.filter((own) => own.item.vertex);
    if (misplaced.length > 0 && typed.length > 0) yield this.follow(item, misplaced, drawn);
  }

  /** From the first wrong answer alone, or from one of the latest two. */
  private *fromEach(
    item: Item,
    sources: readonly Own[],
    earlier: readonly Own[],
  ): Generator<Carried> {
    for (const own of new Set([sources[0], ...sources.slice(-2)])) {
      // A vertex is part of a whole drawing, and its first use is to stand where it was drawn.
      const others = own.item.vertex ? this.asDrawn(earlier) : [];
      for (const way of this.uses(own).slice(own.item.vertex ? 1 : 0))
        yield this.follow(item, [own], [...others, ...way]);
    }
  }

  private uses({ item, reading }: Own): Change[][] {
    return usesOf(this.scheme, item, reading);
  }

  /** Puts each vertex where the student drew it. */
  asDrawn(answers: readonly Own[]): Change[] {
    return answers.flatMap(({ item: { vertex }, reading }) =>
      vertex
        ? this.scheme.rework.movePoint(vertex.diagram, vertex.point, () => reading.vector!)
        : [],
    );
  }

  /** A part that points the right way but has the wrong length is a slip of arithmetic. */
  private *fromTips(
    item: Item,
    sources: readonly Own[],
    earlier: readonly Own[],
    { acceleration: sheet }: Sheets,
  ): Generator<Carried> {
    const { scheme } = this;
    const { rework } = scheme;
    if (!sheet || sheet.spare.length === 0 || diagramOf(scheme.targetOf(item)) !== "acceleration")
      return;
    const misdrawn: Word[] = [];
    const lay = (role: "radial" | "coriolis", words: string): Change[] =>
      rework
        .stepsLaying(role)
        .filter((step) => step < scheme.rankOf(item))
        .flatMap((step) =>
          rework.layPart(step, (part, from) => {
            const own = drawnPart(sheet.spare, from, part) ?? part;
            if (distance(own, part) > item.tolerance * sheet.floor) misdrawn.push(words);
            return own;
          }),
        );
    const tips = [
      ...lay("radial", "radial part (check its length)"),
      ...lay("coriolis", "Coriolis part (check its length)"),
    ];
    const carried = this.follow(item, sources, [...tips, ...this.asDrawn(earlier)]);
    const from = [...carried.from, ...new Set(misdrawn)];
    if (from.length > 0) yield { ...carried, from };
  }

  private follow(item: Item, sources: readonly Own[], changes: readonly Change[]): Carried {
    const { scheme } = this;
    const diagram = (each: Item): PolygonKind => diagramOf(scheme.targetOf(each));
    const growths = sources.map(
      (own) => growthOf(own) ** (diagram(own.item) === diagram(item) ? 1 : 2),
    );
    const drawing = scheme.drawingFor(item, changes);
    const { value, vector } = scheme.valueIn(item, drawing);
    // Errors of drawing grow only as far as the diagram itself has.
    const grown = Math.max(1, scheme.rework.growthOf(drawing, diagram(item)));
    return {
      value,
      vector,
      from: sources.slice(-2).map((own) => wordFor(own.item)),
      growth: sources.length > 0 ? Math.min(largest(growths), grown) : 1,
    };
  }

  /** Whether an error in one item would change another, found by making one. */
  private bearsOn(source: Item, item: Item): boolean {
    const known = this.bearings.get(item) ?? new Map<Item, boolean>();
    this.bearings.set(item, known);
    if (!known.has(source)) {
      const value = 1.37 * source.exact + source.allowance;
      const vector = source.vertex && scale(rotate(source.vector!, 0.3), 1.37);
      const nudged = vector && ([vector[0] + source.allowance, vector[1]] as const);
      const reading = { value, vector: nudged, sensed: true, unit: source.unit };
      const moves = usesOf(this.scheme, source, reading).some(
        (way) =>
          Math.abs(this.scheme.valueAfter(item, way).value - item.exact) > 1e-6 * item.allowance,
      );
      known.set(source, moves);
    }
    return known.get(source)!;
  }
}
