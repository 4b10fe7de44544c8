import { magnitude, perpendicular, scale, type Vector } from "../../math/vector";
import type { Term } from "../../solver/skeleton";
import { plain } from "../../units/format";
import { amount } from "./arithmetic";
import type { Draft } from "./draft";
import { forwards, type Hop } from "./hops";
import { say, type Phrase } from "./phrase";
import type { Vertex } from "./space";
import type { Pointer, Stroke, Working } from "./step";
import {
  bearingOf,
  capitals,
  letters,
  motionOf,
  noteOf,
  ownRole,
  quantityOf,
  senseOf,
  symbolOf,
  wayOf,
  type Role,
} from "./wording";

/** A part of a relative motion whose size and direction are both known. */
export interface Part {
  readonly hop: Hop;
  readonly role: Role;
  /** It is this times the product of the rates. */
  readonly per: Vector;
  readonly rates: readonly string[];
  readonly formula?: Phrase;
  readonly figures?: string;
  /** How its direction is found. */
  readonly direction: Phrase;
  /** Whose motion it comes from, if it is only a share of its role. */
  readonly due?: string;
  /** Whether it is drawn out of its place, before either of its ends is known. */
  readonly early?: boolean;
}

/** The radial or Coriolis part, which the velocity diagram gives. */
export function partsFromVelocities(draft: Draft, hop: Hop): Part[] {
  const { space, write } = draft;
  if (draft.kind === "velocity" || !space.turns(hop.body)) return [];
  const angle = space.angleOf(hop.body);
  const [omega, speed] = [draft.rateOf(angle, "velocity"), draft.value(angle, "velocity")];
  const turning = amount(draft.tidyVelocity(speed, space.chain.size), omega.unit);
  if (!hop.slides) {
    const link = capitals(hop.from, hop.to);
    const radial: Part = {
      hop,
      role: "radial",
      per: perpendicular(hop.per),
      rates: [omega.name, omega.name],
      formula: say`${omega.symbol}² × ${link}`,
      figures: `(${turning})² × ${write.span(hop.from, hop.to)}`,
      direction: say`parallel to ${link}, pointing from ${hop.to.name} towards ${hop.from.name}`,
    };
    return [radial];
  }
  const sliding = draft.rateOf(hop.coordinate, "velocity");
  const along = draft.value(hop.coordinate, "velocity");
  const way = wayOf(scale(forwards(hop).per, along));
  const coriolis: Part = {
    hop,
    role: "coriolis",
    per: scale(perpendicular(hop.per), 2),
    rates: [omega.name, sliding.name],
    formula: say`2 × ${omega.symbol} × ${symbolOf(space, hop, "velocity", "sliding")}`,
    figures: `2 × ${turning} × ${amount(draft.tidyVelocity(along, 1), sliding.unit)}`,
    direction: say`the sliding velocity, which points ${way}, turned 90° ${senseOf(speed)} like ${omega.symbol}`,
  };
  return [coriolis];
}

/** The part that a hop's own rate sets, or the share of it that a rate geared to it does. */
export function ownPart(draft: Draft, hop: Hop, share?: Term): Part {
  const { space, write } = draft;
  const { coordinate, factor } = share ?? { coordinate: hop.coordinate, factor: 1 };
  const [rate, value] = [draft.rateOf(coordinate), draft.value(coordinate)];
  const part = {
    hop,
    role: ownRole(hop, draft.kind),
    per: scale(hop.per, factor),
    rates: [rate.name],
  };
  if (hop.slides) return { ...part, direction: [bearingOf(space, hop)] };
  const size = write.tidy(value * space.chain.size) === 0 ? 0 : Math.abs(value);
  const times = share ? `${plain(Math.abs(factor))} × ` : "";
  const sense = `${senseOf(factor * value)} about ${hop.from.name}`;
  return {
    ...part,
    formula: say`${times}${rate.symbol} × ${capitals(hop.from, hop.to)}`,
    figures: `${times}${amount(size, rate.unit)} × ${write.span(hop.from, hop.to)}`,
    direction: say`${bearingOf(space, hop)}, pointing ${sense}`,
    due: share && space.nameOf(rate.body),
  };
}

/** Every part of a hop whose rate is known. A steady link has no tangential part to draw. */
export function knownParts(draft: Draft, hop: Hop): Part[] {
  const [own, others] = [ownPart(draft, hop), partsFromVelocities(draft, hop)];
  return others.length > 0 && draft.steady.has(hop.coordinate) ? others : [...others, own];
}

/** The arrow for a part that is laid from one vertex to another. */
export function strokeOf(hop: Hop, role: Role, from: Vertex, to: Vertex): Stroke {
  const [tail, head] = hop.backwards ? [to, from] : [from, to];
  return { role, body: hop.body, from: tail.id, to: head.id, note: noteOf(hop, role) };
}

/** The resultant of a hop's parts. */
export const resultantOf = (hop: Hop): Stroke => ({
  ...strokeOf(hop, "whole", hop.from, hop.to),
  note: undefined,
});

export function pointerOf(hop: Hop, direction: Vector, sensed: boolean): Pointer {
  const { from, to } = forwards(hop);
  return { at: to.place, base: hop.slides ? undefined : from.place, direction, sensed };
}

/** Draws parts head to tail, and returns the last head: `end`, or else a new tip. */
export function layParts(draft: Draft, parts: Part[], start: Vertex, end?: Vertex): Vertex {
  return parts.reduce((from: Vertex, part, k) => {
    const last = k === parts.length - 1;
    const to = (last ? end : undefined) ?? draft.newTip();
    layPart(draft, part, from, to, parts.length === 1);
    return to;
  }, start);
}

/** Places the far end of a hop whose rate is known. */
export function layHop(draft: Draft, hop: Hop): void {
  layParts(draft, knownParts(draft, hop), hop.from, hop.to);
  draft.close(hop);
}

function layPart(draft: Draft, part: Part, from: Vertex, to: Vertex, alone: boolean): void {
  const { space, write, kind } = draft;
  const { hop, role, per, rates, formula, figures, due } = part;
  draft.place({ kind: "vector", from: from.id, to: to.id, per, rates }, () => {
    const [tail, head] = hop.backwards ? [to, from] : [from, to];
    const [vector, side] = [draft.side(tail, head), letters(tail, head)];
    const size = write.tidy(magnitude(vector));
    const ends = to === hop.to;
    const named = motionOf(space, hop, kind, role);
    const motion = due ? `share of the ${named} that is due to ${due}` : named;
    const start = hop.backwards
      ? say`Draw ${side}, so that it ends at ${letters(from)},`
      : say`From ${letters(from)} draw ${side}`;
    const rest = role === "radial" ? "tangential" : "sliding";
    const only = ends && alone && role !== ownRole(hop, kind);
    const steady = only ? `; at a steady speed there is no ${rest} part` : "";
    const aside = part.early ? " (neither end is known yet, so it is drawn here first)" : steady;
    const said =
      size > 0
        ? say`${start} for the ${motion}: ${part.direction}${aside}`
        : say`The ${motion} is zero, so ${letters(to)} falls on ${letters(from)}`;
    const symbol = due ? say`share` : [symbolOf(space, hop, kind, role)];
    const sum: Working = {
      symbol,
      formula,
      figures,
      ...write.stated(vector),
      quantity: due ? undefined : quantityOf(space, hop, kind, role),
      answer: role === "coriolis",
    };
    return {
      sentence: say`${said}${draft.introduce(hop.from, hop.to)}.`,
      working: [
        ...(hop.slides ? [] : write.spans(hop.from, hop.to)),
        sum,
        ...(size > 0 ? [write.drawn(side, symbol, size)] : []),
      ],
      body: hop.body,
      strokes: [
        { ...strokeOf(hop, role, from, to), ...(only && { role: "whole" }) },
        ...(ends && !alone ? [resultantOf(hop)] : []),
      ],
      pointer: size > 0 ? pointerOf(hop, vector, true) : undefined,
    };
  });
}
