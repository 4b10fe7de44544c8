import { ORIGIN, add, magnitude, perpendicular, scale } from "../../math/vector";
import type { Group } from "../../solver/groups/step";
import type { Term } from "../../solver/skeleton";
import { plain } from "../../units/format";
import {
  drawLocus,
  failureOf,
  joinEnds,
  lineOf,
  markCrossing,
  slopeOf,
  type Locus,
} from "./crossing";
import type { Draft } from "./draft";
import { formulaOf } from "./givens";
import { hopsOf, reversed, reversedPath, type Hop } from "./hops";
import { placeOn } from "./images";
import { knownParts, layHop, layParts, ownPart, partsFromVelocities, resultantOf } from "./parts";
import { joined, say, type Phrase } from "./phrase";
import { ratiosOf } from "./ratios";
import { readArm, readHop } from "./readings";
import type { Vertex } from "./space";
import { NOTE, type Stroke } from "./step";
import { capitals, degreesOf, degreesText, letters } from "./wording";

export type Outcome = "closed" | "parallel" | "no direction" | "no order";

/** One way to the crossing: its line, and what is left to do once the lines have crossed. */
interface Approach {
  readonly locus: Locus;
  finish(): void;
}

/** A hop's rate as Σ factor × rate. */
type Terms = (hop: Hop) => readonly Term[];

/** Closes a group's loop by two lines of known direction, where that can be done. */
export function closeLoop(draft: Draft, group: Group): Outcome {
  if (group.loops.length !== 1) return "no order";
  const path = unknownStretch(draft, hopsOf(draft.space, group.loops[0]));
  if (!path) return "no order";
  if (path.length === 1) {
    const [hop] = path;
    if (!hop.slides && magnitude(hop.per) < 1e-6 * draft.space.chain.size) return "no direction";
    joinEnds(draft, hop);
    return "closed";
  }

  const ratios = ratiosOf(draft.space.skeleton, draft.sources, group.coordinates);
  const termsOf: Terms = ({ coordinate }) =>
    (draft.knows(coordinate) ? undefined : ratios.get(coordinate)) ?? [{ coordinate, factor: 1 }];
  const hops = [path, reversedPath(path)]
    .filter((each) => drawable(draft, each, termsOf))
    .sort((a, b) => preference(draft, b) - preference(draft, a))
    .at(0);
  if (!hops) return "no order";

  const [lead, last] = [hops.slice(0, -1), reversed(hops[hops.length - 1])];
  const geared = lead.slice(1).some((hop) => !draft.knows(hop.coordinate));
  const first =
    geared || ratios.has(lead[0].coordinate)
      ? approachGeared(draft, lead, termsOf)
      : approach(draft, lead);
  const second = approach(draft, [last]);
  const loci = [first.locus, second.locus] as const;
  const failure = failureOf(draft, loci);
  if (failure) return failure;
  markCrossing(draft, loci, last);
  first.finish();
  second.finish();
  return "closed";
}

/** Draws the known hops at both ends of a loop, and returns the rest. */
function unknownStretch(draft: Draft, hops: readonly Hop[]): Hop[] | undefined {
  const advance = (path: readonly Hop[]): Hop[] => {
    const start = path.findIndex(({ coordinate }) => !draft.knows(coordinate));
    for (const hop of path.slice(0, start)) {
      if (draft.has(hop.to)) continue;
      if (hop.slides) layHop(draft, hop);
      else placeOn(draft, hop.body, hop.to);
    }
    return reversedPath(path.slice(start));
  };
  if (hops.every(({ coordinate }) => draft.knows(coordinate))) return undefined;
  if (!draft.has(hops[0].from) || !draft.has(hops[hops.length - 1].to)) return undefined;
  return advance(advance(hops));
}

/** Whether the last hop has one unknown to itself, and all the others share a second. */
function drawable(draft: Draft, hops: readonly Hop[], termsOf: Terms): boolean {
  const [lead, last] = [hops.slice(0, -1), hops[hops.length - 1]];
  const open = lead.filter(({ coordinate }) => !draft.knows(coordinate));
  const terms = open.flatMap(termsOf);
  const unknowns = new Set(terms.map((term) => term.coordinate).filter((c) => !draft.knows(c)));
  const own = (hop: Hop): boolean => termsOf(hop)[0]?.coordinate === hop.coordinate;
  const turnsOnly =
    open.every(({ slides }) => !slides) &&
    terms.every(({ coordinate }) => draft.rateOf(coordinate).turning);
  const simple = open.length === 1 && own(open[0]);
  return (
    own(last) && unknowns.size === 1 && !unknowns.has(last.coordinate) && (simple || turnsOnly)
  );
}

/** Lines should cross at a real point, and the first should start from the latest vertex. */
function preference(draft: Draft, hops: readonly Hop[]): number {
  const crossing = hops[hops.length - 1].from;
  return draft.orderOf(hops[0].from) - (crossing.under ? 1e6 : 0);
}

/** One unknown hop. Known hops that follow it are drawn first, since vectors add in any order. */
function approach(draft: Draft, [hop, ...known]: readonly Hop[]): Approach {
  const crossing = (known.at(-1) ?? hop).to;
  let tip: Vertex = hop.from;
  const borrowed = known.map((each) => {
    const start = tip;
    const parts = knownParts(draft, each).map((part, k) => ({ ...part, early: k === 0 }));
    tip = layParts(draft, parts, start);
    return { each, start, end: tip };
  });
  const through = layParts(draft, partsFromVelocities(draft, hop), tip);
  return {
    locus: drawLocus(draft, hop, through, crossing),
    finish() {
      for (const { each, start, end } of borrowed.toReversed()) {
        moveBack(draft, each, [start, end], each === known[0] ? hop : undefined);
      }
      draft.close(hop);
      draft.sources.add(hop.coordinate);
      draft.postpone(hop.coordinate, () => {
        readHop(draft, hop, through, crossing);
      });
    },
  };
}

/** Copies a side that was drawn early into its true place, which gives the vertex at its tail. */
function moveBack(draft: Draft, hop: Hop, [start, end]: [Vertex, Vertex], before?: Hop): void {
  const side = [start.id, end.id] as const;
  const image = { from: hop.to.id, side, along: -1, across: 0, to: hop.from.id };
  const strokes = [resultantOf(hop), ...(before ? [resultantOf(before)] : [])];
  draft.add({ operation: { kind: "image", ...image }, strokes }, () => {
    const [copy, original] = [letters(hop.from, hop.to), letters(start, end)];
    const result = draft.write.onPaper(magnitude(draft.side(start, end)));
    return {
      sentence: say`Now move the known side to its true place: draw ${copy} equal and parallel to ${original}, ending at ${letters(hop.to)}, to find ${letters(hop.from)}.`,
      working: [{ symbol: [copy], formula: [original], result }],
      body: hop.body,
      lit: [{ role: "whole", body: hop.body, from: start.id, to: end.id }],
    };
  });
  draft.close(hop);
}

/** Links whose rates are k × one unknown + a known share: together they turn one arm, Σ k × link. */
function approachGeared(draft: Draft, hops: readonly Hop[], termsOf: Terms): Approach {
  const open = hops.filter(({ coordinate }) => !draft.knows(coordinate));
  const shares = open.flatMap((hop) =>
    termsOf(hop).flatMap((term) => (draft.knows(term.coordinate) ? [] : [{ hop, ...term }])),
  );
  const [{ coordinate }] = shares;
  const rate = draft.rateOf(coordinate);
  const tied = open.filter((hop) => hop.coordinate !== coordinate);
  if (tied.length > 0) {
    const ties = tied.map((hop) => [hop.coordinate, termsOf(hop)] as const);
    const equations = (): Phrase[] =>
      ties.map(
        ([each, terms]) => say`${draft.rateOf(each).symbol} = ${formulaOf(draft, each, terms)}`,
      );
    draft.add({ operation: NOTE }, () => ({
      sentence: say`With counter-clockwise positive, the drive makes ${joined(equations(), " and ")}, so draw the known shares first and leave all that depends on ${rate.symbol} to one line.`,
      body: tied[0].body,
    }));
  }
  const parts = hops.flatMap((hop) => {
    if (!open.includes(hop)) return knownParts(draft, hop);
    const known = termsOf(hop).filter(
      (term) => draft.knows(term.coordinate) && !draft.steady.has(term.coordinate),
    );
    return [...partsFromVelocities(draft, hop), ...known.map((term) => ownPart(draft, hop, term))];
  });
  const through = layParts(draft, parts, hops[0].from);
  const crossing = hops[hops.length - 1].to;
  const per = shares.reduce((sum, { hop, factor }) => add(sum, scale(hop.per, factor)), ORIGIN);
  const arm = scale(perpendicular(per), -1);
  const sum = shares
    .map(({ hop, factor }, k) => {
      const sign = factor < 0 ? "− " : k > 0 ? "+ " : "";
      const times = plain(Math.abs(factor)) === "1" ? "" : `${plain(Math.abs(factor))} × `;
      return `${sign}${times}${capitals(hop.from, hop.to)}`;
    })
    .join(" ");
  const name = "the arm";
  const line = lineOf({ through, per });
  const ends = { body: rate.body, from: through.id, to: crossing.id, note: "⊥ arm" };
  const strokes: Stroke[] = [{ ...ends, role: "line", direction: line.direction }];
  draft.add({ operation: { kind: "line", ...line }, strokes }, () => ({
    sentence: say`Through ${letters(through)} draw a line perpendicular to ${name} ${sum}, added as vectors on the space diagram, for the share that depends on ${rate.symbol}.`,
    working: [
      {
        symbol: ["arm"],
        formula: [sum],
        result: draft.write.length(magnitude(arm)),
        remark: `at ${degreesText(degreesOf(arm))}`,
      },
      slopeOf(per, name),
    ],
    body: rate.body,
  }));
  const role = draft.kind === "velocity" ? "whole" : "tangential";
  return {
    locus: { through, per, turning: true, strokes: [{ ...ends, role }] },
    finish() {
      draft.sources.add(coordinate);
      readArm(draft, coordinate, [through, crossing], { arm, name });
    },
  };
}
