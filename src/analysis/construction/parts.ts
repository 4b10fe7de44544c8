import { magnitude, perpendicular, scale, type Vector } from "../../math/vector";
import type { Term } from "../../solver/skeleton";
import { plain } from "../../units/format";
import { amount } from "./arithmetic";
import type { Draft } from "./draft";
import { forwards, type Hop } from "./hops";
import { say, type Phrase } from "./phrase";
import type { Vertex } from "./space";
import type { Pointer, Stroke, Telling, Working } from "./step";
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

/** How a part's size and direction are found. */
interface Derivation {
  readonly formula?: Phrase;
  readonly figures?: string;
  readonly direction: Phrase;
}

/** A part of a relative motion whose size and direction are both known. */
export interface Part {
  readonly hop: Hop;
  readonly role: Role;
  /** It is this times the product of the rates. */
  readonly per: Vector;
  readonly rates: readonly string[];
  readonly derivation: () => Derivation;
  /** Whose motion it comes from, if it is only a share of its role. */
  readonly due?: string;
  /** Whether it is drawn out of its place, before either of its ends is known. */
  readonly early?: boolean;
}

/** The radial or Coriolis part, which the velocity diagram gives. */
export function partsFromVelocities(draft: Draft, hop: Hop): Part[] {
  if (draft.kind === "velocity" || !draft.space.turns(hop.body)) return [];
  return [hop.slides ? coriolisPart(draft, hop) : radialPart(draft, hop)];
}

/** The size of a body's ω, with its unit. */
function turningOf(draft: Draft, angle: number): string {
  const size = draft.tidyVelocity(draft.value(angle, "velocity"), draft.space.chain.size);
  return amount(size, draft.rateOf(angle, "velocity").unit);
}

function radialPart(draft: Draft, hop: Hop): Part {
  const angle = draft.space.angleOf(hop.body);
  const omega = draft.rateOf(angle, "velocity");
  const derivation = (): Derivation => {
    const link = capitals(hop.from, hop.to);
    return {
      formula: say`${omega.symbol}² × ${link}`,
      figures: `(${turningOf(draft, angle)})² × ${draft.write.span(hop.from, hop.to)}`,
      direction: say`parallel to ${link}, pointing from ${hop.to.name} towards ${hop.from.name}`,
    };
  };
  const per = perpendicular(hop.per);
  return { hop, role: "radial", per, rates: [omega.name, omega.name], derivation };
}

function coriolisPart(draft: Draft, hop: Hop): Part {
  const { space } = draft;
  const angle = space.angleOf(hop.body);
  const [omega, sliding] = [angle, hop.coordinate].map((each) => draft.rateOf(each, "velocity"));
  const derivation = (): Derivation => {
    const [speed, along] = [angle, hop.coordinate].map((each) => draft.value(each, "velocity"));
    const way = wayOf(scale(forwards(hop).per, along));
    return {
      formula: say`2 × ${omega.symbol} × ${symbolOf(space, hop, "velocity", "sliding")}`,
      figures: `2 × ${turningOf(draft, angle)} × ${amount(draft.tidyVelocity(along, 1), sliding.unit)}`,
      direction: say`the sliding velocity, which points ${way}, turned 90° ${senseOf(speed)} like ${omega.symbol}`,
    };
  };
  const per = scale(perpendicular(hop.per), 2);
  return { hop, role: "coriolis", per, rates: [omega.name, sliding.name], derivation };
}

/** The part that a hop's own rate sets, or the share of it that a rate geared to it does. */
export function ownPart(draft: Draft, hop: Hop, share?: Term): Part {
  const { space } = draft;
  const { coordinate, factor } = share ?? { coordinate: hop.coordinate, factor: 1 };
  const rate = draft.rateOf(coordinate);
  const derivation = (): Derivation => {
    if (hop.slides) return { direction: [bearingOf(space, hop)] };
    const [{ write }, value] = [draft, draft.value(coordinate)];
    const size = write.tidy(value * space.chain.size) === 0 ? 0 : Math.abs(value);
    const times = share ? `${plain(Math.abs(factor))} × ` : "";
    const sense = `${senseOf(factor * value)} about ${hop.from.name}`;
    return {
      formula: say`${times}${rate.symbol} × ${capitals(hop.from, hop.to)}`,
      figures: `${times}${amount(size, rate.unit)} × ${write.span(hop.from, hop.to)}`,
      direction: say`${bearingOf(space, hop)}, pointing ${sense}`,
    };
  };
  return {
    hop,
    role: ownRole(hop, draft.kind),
    per: scale(hop.per, factor),
    rates: [draft.read(coordinate)],
    derivation,
    due: share && !hop.slides ? space.nameOf(rate.body) : undefined,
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
  const { space, kind } = draft;
  const { hop, role, per, rates, due } = part;
  const ends = to === hop.to;
  const only = ends && alone && role !== ownRole(hop, kind);
  const quantity = due ? undefined : quantityOf(space, hop, kind, role);
  draft.add(
    {
      operation: { kind: "vector", from: from.id, to: to.id, per, rates },
      strokes: [
        { ...strokeOf(hop, role, from, to), ...(only && { role: "whole" }) },
        ...(ends && !alone ? [resultantOf(hop)] : []),
      ],
      finds: quantity === undefined ? [] : [quantity],
    },
    () => tellPart(draft, part, { from, to, only, quantity }),
  );
}

interface Laying {
  readonly from: Vertex;
  readonly to: Vertex;
  /** Whether a radial or Coriolis part is the whole of its hop. */
  readonly only: boolean;
  readonly quantity: string | undefined;
}

function tellPart(draft: Draft, part: Part, { from, to, only, quantity }: Laying): Telling {
  const { space, write, kind } = draft;
  const { hop, role, due } = part;
  const { formula, figures, direction } = part.derivation();
  const [tail, head] = hop.backwards ? [to, from] : [from, to];
  const [vector, side] = [draft.side(tail, head), letters(tail, head)];
  const size = write.tidy(magnitude(vector));
  const named = motionOf(space, hop, kind, role);
  const motion = due ? `share of the ${named} that is due to ${due}` : named;
  const start = hop.backwards
    ? say`Draw ${side}, so that it ends at ${letters(from)},`
    : say`From ${letters(from)} draw ${side}`;
  const rest = role === "radial" ? "tangential" : "sliding";
  const steady = only ? `; at a steady speed there is no ${rest} part` : "";
  const aside = part.early ? " (neither end is known yet, so it is drawn here first)" : steady;
  const said =
    size > 0
      ? say`${start} for the ${motion}: ${direction}${aside}`
      : say`The ${motion} is zero, so ${letters(to)} falls on ${letters(from)}`;
  const symbol = due ? say`share` : [symbolOf(space, hop, kind, role)];
  const sum: Working = {
    symbol,
    formula,
    figures,
    ...write.stated(vector),
    quantity,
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
    pointer: size > 0 ? pointerOf(hop, vector, true) : undefined,
  };
}
