import { cross, direction, distance, dot, magnitude, subtract } from "../../math/vector";
import type { Draft } from "./draft";
import { turnHop } from "./hops";
import { layHop } from "./parts";
import { say, type Phrase } from "./phrase";
import type { Site } from "./space";
import type { Stroke, Telling, Working } from "./step";
import { capitals, letters, senseOf } from "./wording";

/** Points this near, as a share of the chain's size or of their own side, are taken as in line. */
const NEGLIGIBLE = 1e-6;

/** Places a point of a body: by image if two others are there, and if not by the body's rate. */
export function placeOn(draft: Draft, body: number, site: Site): void {
  const [first, ...others] = draft.placedOn(body);
  const least = NEGLIGIBLE * draft.space.chain.size;
  const second = others.find(({ place }) => distance(place, first.place) > least);
  // No triangle is at hand for a coincident point that is out of line.
  const base = direction(subtract((second ?? first).place, first.place));
  const aside = site.under && Math.abs(cross(base, subtract(site.place, first.place))) > least;
  if (second && !aside) placeImage(draft, body, [first, second], site);
  else layHop(draft, turnHop(draft.space, body, first, site));
}

/** Where a point lies on a link, in shares of the side from `first` to `second`. */
interface Corner {
  readonly first: Site;
  readonly second: Site;
  readonly along: number;
  readonly across: number;
  readonly inLine: boolean;
}

function placeImage(draft: Draft, body: number, [first, second]: [Site, Site], site: Site): void {
  const [base, arm] = [subtract(second.place, first.place), subtract(site.place, first.place)];
  const [along, across] = [dot(base, arm) / dot(base, base), cross(base, arm) / dot(base, base)];
  const side = [first.id, second.id] as const;
  const inLine = Math.abs(across) < NEGLIGIBLE;
  const edge = (from: Site): Stroke => ({ role: "edge", body, from: from.id, to: site.id });
  draft.add(
    {
      operation: { kind: "image", from: first.id, side, along, across, to: site.id },
      strokes: inLine ? [edge(along > 1 ? second : first)] : [edge(first), edge(second)],
    },
    () => tellImage(draft, body, site, { first, second, along, across, inLine }),
  );
}

function tellImage(draft: Draft, body: number, site: Site, corner: Corner): Telling {
  const { space, write } = draft;
  const { first, second, along, across, inLine } = corner;
  const [known, link] = [letters(first, second), capitals(first, second)];
  const size = write.tidy(magnitude(draft.side(first, second)));

  const proportion = (from: Site): Working => ({
    symbol: [letters(from, site)],
    formula: say`${known} × ${capitals(from, site)} ÷ ${link}`,
    figures: `${write.onPaper(size)} × ${write.span(from, site)} ÷ ${write.span(first, second)}`,
    result: write.onPaper(magnitude(draft.side(from, site))),
  });
  const sentence = (): Phrase => {
    const vertex = letters(site);
    if (size === 0) {
      const whole = `the image of ${space.nameOf(body)}`;
      return say`Since ${known} has no length, ${whole} is one point, and ${vertex} falls on ${letters(first)}`;
    }
    if (!inLine) {
      const corners = [first, second, site];
      const triangle = `${capitals(...corners)}, with its letters running ${senseOf(across)} in both`;
      return say`On ${known} draw triangle ${letters(...corners)} similar to ${triangle}: an image is turned, never mirrored`;
    }
    if (along >= 0 && along <= 1) {
      return say`Mark ${vertex} on ${known}, dividing it in the same ratio as ${site.name} divides ${link}`;
    }
    const end = along > 1 ? second : first;
    return say`Extend ${known} beyond ${letters(end)} to ${vertex}, in the same proportion as ${site.name} lies beyond ${end.name} on ${link}`;
  };
  return {
    sentence: say`${sentence()}${draft.introduce(site)}.`,
    working: [...write.spans(first, site), ...(inLine ? [first] : [first, second]).map(proportion)],
    body,
    lit: [{ role: "whole", body, from: first.id, to: second.id }],
    pointer: { at: site.place },
  };
}
