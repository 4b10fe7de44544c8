import type { Word } from "../../analysis/construction/phrase";
import { largest } from "../../math/numbers";
import { distance, rotate, scale } from "../../math/vector";
import type { Item } from "../item";
import { growthOf, wordFor, type Carried, type Own } from "../scheme";
import { byRuler, usesOf } from "./changes";
import { effortsAlong, throughMeshes } from "./meshes";
import type { Change } from "./rework";
import { diagramOf, type SceneScheme } from "./scheme";
import type { Sheets } from "./sheet";
import { drawnPart } from "./tips";
import { alongBelt, inProportion } from "./wheels";

/** Follow-through in a scene: the construction carried out again from a student's own answers. */
export class SceneCarrier {
  private readonly bearings = new Map<Item, Map<Item, boolean>>();

  constructor(private readonly scheme: SceneScheme) {}

  /** Each value that would be right for an item, given some of the earlier answers. */
  *carried(item: Item, earlier: readonly Own[], sheets: Sheets): Generator<Carried> {
    const { scheme } = this;
    const wrong = earlier.filter((own) => own.wrong);
    const sources = wrong.filter((own) => this.bearsOn(own.item, item));
    const drawn = this.asDrawn(earlier);
    if (sources.length > 0) {
      const uses = (own: Own): Change[][] => usesOf(scheme, own.item, own.reading);
      const typed = earlier.filter((own) => !own.item.vertex).map(uses);
      const all = (pick: 0 | -1): Change[] => typed.flatMap((ways) => ways.at(pick) ?? []);
      const ruled = [...byRuler(scheme), ...drawn];
      yield this.follow(item, sources, [...drawn, ...all(0)]);
      if (typed.length > 0) yield this.follow(item, sources, [...drawn, ...all(-1)]);
      yield this.follow(item, sources, [...ruled, ...all(0)]);
      // Each error alone is one more chance for a guess, so only the first and the latest are tried.
      for (const own of new Set([sources[0], ...sources.slice(-2)])) {
        const others = own.item.vertex ? drawn : [];
        for (const way of uses(own)) yield this.follow(item, [own], [...others, ...way]);
      }
    }
    yield* inProportion(scheme, item, wrong);
    if (wrong.length > 0) {
      yield* throughMeshes(scheme, item, earlier);
      yield* effortsAlong(scheme, item, earlier);
    }
    yield* alongBelt(scheme, item, wrong);
    yield* this.fromTips(item, sources, drawn, sheets);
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
    drawn: readonly Change[],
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
    const carried = this.follow(item, sources, [...tips, ...drawn]);
    const from = [...carried.from, ...new Set(misdrawn)];
    if (from.length > 0) yield { ...carried, from };
  }

  private follow(item: Item, sources: readonly Own[], changes: readonly Change[]): Carried {
    const { scheme } = this;
    const diagram = (each: Item): string => diagramOf(scheme.targetOf(each));
    const growths = sources.map(
      (own) => growthOf(own) ** (diagram(own.item) === diagram(item) ? 1 : 2),
    );
    return {
      ...scheme.valueAfter(item, changes),
      from: sources.slice(-2).map((own) => wordFor(own.item)),
      growth: sources.length > 0 ? largest(growths) : 1,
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
