import { cross, direction, magnitude, perpendicular, scale, type Vector } from "../../math/vector";
import type { Draft } from "./draft";
import { forwards, type Hop } from "./hops";
import { layParts, partsFromVelocities, pointerOf, resultantOf, strokeOf } from "./parts";
import { joined, say } from "./phrase";
import { readHop } from "./readings";
import type { Vertex } from "./space";
import { NOTE, type Line, type Stroke, type Working } from "./step";
import {
  bearingOf,
  capitals,
  degreesOf,
  degreesText,
  letters,
  motionOf,
  noteOf,
  ownRole,
} from "./wording";

/** Lines whose angle has a smaller sine than this cannot be crossed, on paper or in figures. */
const PARALLEL = 1e-4;

/** A line of known direction, on which a vertex must lie. */
export interface Locus {
  readonly through: Vertex;
  readonly per: Vector;
  /** Whether `per` is a length on the mechanism, which may be none. */
  readonly turning: boolean;
  /** The sides that its crossing adds. */
  readonly strokes: readonly Stroke[];
}

export const lineOf = ({ through, per }: Pick<Locus, "through" | "per">): Line => ({
  through: through.id,
  direction: direction(per),
});

/** A line's slope, as a protractor would set it. */
export function slopeOf(per: Vector, link?: string): Working {
  const symbol = ["angle of the line"];
  if (link === undefined) return { symbol, result: degreesText(degreesOf(per) % 180) };
  const angle = degreesOf(scale(perpendicular(per), -1));
  const back = angle >= 90;
  return {
    symbol,
    formula: say`angle of ${link} ${back ? "−" : "+"} 90°`,
    figures: `${degreesText(angle)} ${back ? "−" : "+"} 90°`,
    result: degreesText(angle + (back ? -90 : 90)),
  };
}

/** Draws the line along which a hop's own part must lie, towards the vertex `to`. */
export function drawLocus(draft: Draft, hop: Hop, through: Vertex, to: Vertex): Locus {
  const { space, kind } = draft;
  const role = ownRole(hop, kind);
  const inPlace = to === hop.to;
  const parted = through !== hop.from && !hop.slides;
  const locus: Locus = {
    through,
    per: hop.per,
    turning: !hop.slides,
    strokes: [strokeOf(hop, role, through, to), ...(inPlace && parted ? [resultantOf(hop)] : [])],
  };
  const line = lineOf(locus);
  if (!hop.slides && magnitude(hop.per) < PARALLEL * space.chain.size) return locus;
  const { direction } = line;
  const ends = { body: hop.body, from: through.id, to: to.id };
  const strokes: Stroke[] = [{ role: "line", ...ends, direction, note: noteOf(hop, role) }];
  draft.add({ operation: { kind: "line", ...line }, strokes }, () => ({
    sentence: say`Through ${letters(through)} draw a line ${bearingOf(space, hop)}, for the ${motionOf(space, hop, kind, role)}, whose size is not yet known${draft.introduce(hop.from, hop.to)}.`,
    working: [
      ...(hop.slides || kind !== "velocity" ? [] : draft.write.spans(hop.from, hop.to)),
      slopeOf(hop.per, hop.slides ? undefined : capitals(hop.from, hop.to)),
    ],
    body: hop.body,
    pointer: pointerOf(hop, direction, false),
  }));
  return locus;
}

/** Why two lines have no single crossing, if they have none. */
export function failureOf(
  { space }: Draft,
  loci: readonly [Locus, Locus],
): "no direction" | "parallel" | undefined {
  const short = ({ per, turning }: Locus): boolean =>
    turning && magnitude(per) < PARALLEL * space.chain.size;
  if (loci.some(short)) return "no direction";
  const sine = cross(direction(loci[0].per), direction(loci[1].per));
  return Math.abs(sine) < PARALLEL ? "parallel" : undefined;
}

/** Marks the far end of a hop where two lines cross. */
export function markCrossing(draft: Draft, loci: readonly [Locus, Locus], hop: Hop): void {
  const { to } = hop;
  const lines = [lineOf(loci[0]), lineOf(loci[1])] as const;
  const strokes = loci.flatMap((locus) => locus.strokes);
  draft.add({ operation: { kind: "cross", lines, to: to.id }, strokes }, () => {
    const { write } = draft;
    const sizes = loci.map(({ through }) => write.tidy(magnitude(draft.side(through, to))));
    const on = loci.find((_, k) => sizes[k] === 0)?.through;
    const where = on ? say`, which is at ${letters(on)} itself` : "";
    const joins = loci.flatMap(({ strokes }) => strokes.slice(1));
    const sides = joins.map(({ from }) => [letters({ id: from, letter: from }, to)]);
    const resultants = joins.length > 1 ? "resultants" : "resultant";
    const closing =
      joins.length > 0 ? say`, and join the ${resultants} ${joined(sides, " and ")}` : "";
    return {
      sentence: say`Mark ${letters(to)} where the two lines cross${where}${closing}${draft.introduce(to)}.`,
      working: loci.map(({ through, strokes }, k) => ({
        symbol: [strokes[0].to === through.id ? letters(to, through) : letters(through, to)],
        result: write.onPaper(sizes[k]),
        remark: "by measurement",
      })),
      body: hop.body,
      pointer: { at: to.place },
    };
  });
}

/** Draws a hop whose two ends are both there already, as a redundant link's are. */
export function joinEnds(draft: Draft, given: Hop): void {
  const { space, kind } = draft;
  const hop = forwards(given);
  const role = ownRole(hop, kind);
  const tip = layParts(draft, partsFromVelocities(draft, hop), hop.from);
  const strokes = [
    strokeOf(hop, role, tip, hop.to),
    ...(tip === hop.from || hop.slides ? [] : [resultantOf(hop)]),
  ];
  draft.add({ operation: NOTE, strokes }, () => {
    const { write } = draft;
    const size = write.tidy(magnitude(draft.side(tip, hop.to)));
    const check =
      size > 0 ? `as a check, it comes out ${bearingOf(space, hop)}` : "it has no length";
    const meaning = draft.introduce(hop.from, hop.to);
    return {
      sentence: say`Join ${letters(tip)} to ${letters(hop.to)}, both already placed, for the ${motionOf(space, hop, kind, role)}: ${check}${meaning}.`,
      working: [
        { symbol: [letters(tip, hop.to)], result: write.onPaper(size), remark: "by measurement" },
      ],
      body: hop.body,
    };
  });
  draft.close(hop);
  if (draft.knows(hop.coordinate)) return;
  draft.sources.add(hop.coordinate);
  draft.postpone(hop.coordinate, () => {
    readHop(draft, hop, tip, hop.to);
  });
}
