import { cross, magnitude, perpendicular, scale, type Vector } from "../../math/vector";
import { amount } from "./arithmetic";
import type { Draft } from "./draft";
import { forwards, type Hop } from "./hops";
import { pointerOf, strokeOf } from "./parts";
import { say, type Word } from "./phrase";
import type { Vertex } from "./space";
import { NOTE, POLE, type Stroke, type Telling, type Working } from "./step";
import {
  capitals,
  letters,
  motionOf,
  ownRole,
  quantityOf,
  senseOf,
  symbolOf,
  wayOf,
} from "./wording";

/** Reads a hop's rate from the side that stands for its own part, laid from `from` to `to`. */
export function readHop(draft: Draft, hop: Hop, from: Vertex, to: Vertex): void {
  const { name: rate } = draft.rateOf(hop.coordinate);
  const operation = { kind: "measure", from: from.id, to: to.id, per: hop.per, rate } as const;
  const placed = draft.has(forwards(hop).to);
  draft.add({ operation }, () => tellReading(draft, hop, [from, to], placed));
}

/** `placed` says whether the hop's far end had its vertex by then. */
function tellReading(draft: Draft, hop: Hop, [from, to]: Vertex[], placed: boolean): Telling {
  const { space, write, kind } = draft;
  const [role, rate] = [ownRole(hop, kind), draft.rateOf(hop.coordinate)];
  const [tail, head] = hop.backwards ? [to, from] : [from, to];
  const [vector, side] = [draft.side(tail, head), letters(tail, head)];
  const size = write.tidy(magnitude(vector));
  const [symbol, motion] = [symbolOf(space, hop, kind, role), motionOf(space, hop, kind, role)];
  const body = space.nameOf(hop.body);
  const measured: Working = {
    ...write.measured(symbol, side, vector),
    quantity: quantityOf(space, hop, kind, role),
    answer: hop.slides,
  };
  const shown = {
    body: hop.body,
    lit: [strokeOf(hop, role, from, to)],
    pointer: size > 0 ? pointerOf(hop, vector, true) : undefined,
  };
  if (hop.slides) {
    const verb = kind === "velocity" ? "slides" : "accelerates";
    const way = size > 0 ? `${body} ${verb} ${wayOf(vector)} along its guide` : "it is zero";
    const sentence = say`Measure ${side} for the ${motion}: ${way}.`;
    return { ...shown, sentence, working: [measured] };
  }
  const link = capitals(hop.from, hop.to);
  const sense = senseOf(cross(scale(perpendicular(hop.per), -1), vector));
  const way = `points ${wayOf(vector)}, which takes ${hop.to.name} ${sense} about ${hop.from.name}`;
  const turning: Working = {
    ...draft.stated(hop.coordinate),
    formula: say`${symbol} ÷ ${link}`,
    figures: `${amount(size, write.unit)} ÷ ${write.span(hop.from, hop.to)}`,
  };
  return {
    ...shown,
    sentence:
      size > 0
        ? say`For ${rate.symbol.letter} of ${body}, measure ${side} and divide by ${link}: ${side} ${way}.`
        : say`Since ${side} has no length, ${body} has no angular ${kind} at this instant.`,
    working: [measured, turning, ...(placed ? wholeOf(draft, hop) : [])],
  };
}

/** The resultant of a link's radial and tangential parts, unless it is a point's own. */
function wholeOf(draft: Draft, hop: Hop): Working[] {
  const { space, write, kind } = draft;
  const { from, to } = forwards(hop);
  if (kind === "velocity" || from.id === POLE) return [];
  const symbol = symbolOf(space, hop, kind, "whole");
  const quantity = quantityOf(space, hop, kind, "whole");
  return [{ ...write.measured(symbol, letters(from, to), draft.side(from, to)), quantity }];
}

/** Reads a rate that several links share, from a side that is the rate times an arm, turned 90°. */
export function readArm(
  draft: Draft,
  coordinate: number,
  [from, to]: [Vertex, Vertex],
  { arm, name }: { arm: Vector; name: Word },
): void {
  const rate = draft.rateOf(coordinate);
  const [side, size] = [letters(from, to), magnitude(draft.side(from, to))];
  const operation = { from: from.id, to: to.id, per: perpendicular(arm), rate: rate.name };
  draft.add({ operation: { kind: "measure", ...operation } }, () => ({
    sentence: say`For ${rate.symbol.letter} of ${draft.space.nameOf(rate.body)}, measure ${side} and divide by ${name}: its sense is the way that ${side} would turn ${name}.`,
    working: [
      draft.write.measured("share", side, draft.side(from, to)),
      {
        ...draft.stated(coordinate),
        formula: say`share ÷ ${name}`,
        figures: `${amount(draft.write.tidy(size), draft.write.unit)} ÷ ${draft.write.length(magnitude(arm))}`,
      },
    ],
    body: rate.body,
    lit: [{ role: "whole", body: rate.body, from: from.id, to: to.id }],
  }));
}

/** Every moving point's own velocity or acceleration. */
export function readPoints(draft: Draft): void {
  const { space, kind } = draft;
  const pole = { id: POLE, letter: POLE };
  const letter = kind === "velocity" ? "v" : "a";
  const sites = space.sites
    .slice(0, space.mechanism.points.length)
    .filter((site) => site.id !== POLE && draft.has(site));
  if (sites.length === 0) return;
  const rays = sites.map(({ id }): Stroke => ({
    role: "ray",
    body: undefined,
    from: POLE,
    to: id,
  }));
  draft.add({ operation: NOTE, strokes: rays }, () => ({
    sentence: say`Measure from the pole ${letters(pole)} to each point's vertex for its ${kind}, which points away from the pole.`,
    working: sites.map((site) => ({
      ...draft.write.measured(
        { letter, of: site.name },
        letters(pole, site),
        draft.side(pole, site),
      ),
      quantity: `${letter}(${site.name})`,
      answer: true,
    })),
  }));
}
