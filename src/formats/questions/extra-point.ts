import { LinkworkError } from "../../text/error";
import { listOf } from "../../text/words";
import { plain } from "../../units/format";
import type { LengthUnit } from "../../units/units";
import type { Draft, DraftLink, Written } from "./draft";
import { readPointPhrase, type PointPhrase } from "./point-phrase";
import { positiveLength } from "./reader";

/** A point's entry in a scene. */
export type Attachment =
  | { readonly link: string; readonly along: Written }
  | { readonly link: string; readonly distances: readonly number[]; readonly side: string };

export interface ExtraPoint {
  readonly name: string;
  readonly attachment: Attachment;
  /** How the wording was understood, to be shown back. */
  readonly reading: string;
}

export interface PointContext {
  readonly draft: Draft;
  readonly unit: LengthUnit;
  /** The joints, and the extra points before this one. */
  readonly taken: readonly string[];
  readonly examples: readonly string[];
}

/** A distance from a joint to the new point. */
interface Reach {
  readonly joint: string;
  readonly length: number;
  readonly beyond: boolean;
}

type Placing = Omit<ExtraPoint, "name">;

/** For a midpoint that the book leaves unnamed. */
const SPARE_NAMES = Array.from("MNGHJKLUVWXYZ");

/** One extra point, from the book's wording. */
export function readExtraPoint(text: string, context: PointContext): ExtraPoint {
  const { draft, unit, examples } = context;
  const advice = `Write it like ${listOf(
    examples.map((each) => `"${each}"`),
    "or",
  )}.`;
  const phrase = readPointPhrase(text, draft.links, advice);
  const count = phrase.distances.length;
  if (phrase.midpoint ? count > 0 : count < 1 || count > 2) {
    throw new LinkworkError(`A point needs one distance, or two, or to be a midpoint. ${advice}`);
  }

  const joints = draft.links.flatMap((link) => link.points);
  const reaches = phrase.distances.map(({ ends, written, beyond }): Reach => {
    const joint = ends.find((end) => joints.includes(end));
    if (joint === undefined) {
      const choices = listOf([...new Set(joints)], "or");
      throw new LinkworkError(`${ends.join("")} starts at no link's end. Measure from ${choices}.`);
    }
    return { joint, length: positiveLength(written, unit), beyond };
  });
  const name = nameOf(phrase, reaches, context);
  const link = linkFor(phrase, reaches, draft);

  if (count === 2) return { name, ...offLink(name, link, reaches, phrase, unit) };
  if (phrase.order) {
    throw new LinkworkError(
      `A point off ${link.name} needs its distance from both ends. ${advice}`,
    );
  }
  if (count === 1) return { name, ...onLink(name, link, reaches[0], phrase, unit) };
  return {
    name,
    attachment: { link: link.name, along: `${link.size.param} / 2` },
    reading: `${name} is the midpoint of ${link.name}.`,
  };
}

function nameOf(phrase: PointPhrase, reaches: readonly Reach[], { taken }: PointContext): string {
  const farEnds = phrase.distances.flatMap(({ ends }, index) =>
    ends.toSpliced(ends.indexOf(reaches[index].joint), 1),
  );
  const names = [...new Set(phrase.name === undefined ? farEnds : [phrase.name, ...farEnds])];
  if (names.length > 1) {
    throw new LinkworkError(`This names ${listOf(names)}. Give each point a line of its own.`);
  }
  const name = names.at(0) ?? SPARE_NAMES.find((spare) => !taken.includes(spare));
  if (name === undefined) throw new LinkworkError("This point has no name. Start with its letter.");
  if (taken.includes(name)) {
    throw new LinkworkError(`${name} is in use already. Give the new point another letter.`);
  }
  return name;
}

function linkFor(phrase: PointPhrase, reaches: readonly Reach[], draft: Draft): DraftLink {
  const joints = [...new Set([...(phrase.link ?? []), ...reaches.map(({ joint }) => joint)])];
  const namesOf = (links: readonly DraftLink[]): string[] => links.map(({ name }) => name);
  const holders = draft.links.filter(({ points }) => joints.every((each) => points.includes(each)));
  if (holders.length === 0) {
    const choices = listOf(namesOf(draft.links), "or");
    throw new LinkworkError(
      `No moving link joins ${listOf(joints)}. Measure from the ends of ${choices}.`,
    );
  }
  // With "BE 40" a book means the coupler, since a point on a crank would be no exercise.
  const floating = holders.filter(({ points }) => points.every((each) => each in draft.points));
  const likely = holders.length > 1 && floating.length > 0 ? floating : holders;
  if (likely.length > 1) {
    const choices = namesOf(holders).map((name) => `"on ${name}"`);
    throw new LinkworkError(`This could be on more than one link. Add ${listOf(choices, "or")}.`);
  }
  return likely[0];
}

function onLink(
  name: string,
  link: DraftLink,
  { joint, length, beyond }: Reach,
  phrase: PointPhrase,
  unit: LengthUnit,
): Placing {
  const [first, second] = link.points;
  const other = joint === first ? second : first;
  // "BC extended" runs on past C. From B, a distance too short to get there must go the other way.
  const extendsHere = phrase.link?.[1] === joint || length <= link.size.value;
  const outwards = beyond || (phrase.extended && extendsHere);
  const along =
    joint === first
      ? outwards
        ? -length
        : length
      : `${link.size.param} ${outwards ? "+" : "-"} ${length}`;

  const distance = `${plain(length)} ${unit}`;
  const passes = length > link.size.value;
  const place = outwards
    ? `${other}${joint} extended, ${distance} beyond ${joint}`
    : `${passes ? `${joint}${other} extended` : link.name}, ${distance} from ${joint}`;
  return { attachment: { link: link.name, along }, reading: `${name} is on ${place}.` };
}

function offLink(
  name: string,
  link: DraftLink,
  reaches: readonly Reach[],
  { order }: PointPhrase,
  unit: LengthUnit,
): Placing {
  const [first, second] = link.points;
  const [a, b] = link.points.map((end) => reaches.find(({ joint }) => joint === end)?.length);
  if (a === undefined || b === undefined) {
    throw new LinkworkError(
      `Both distances are from ${reaches[0].joint}. Give ${first}${name} and ${second}${name}.`,
    );
  }
  const base = link.size.value;
  const slack = Math.min(a + b - base, base - Math.abs(a - b));
  const sides = `${plain(a)} ${unit} from ${first} and ${plain(b)} ${unit} from ${second}`;
  if (slack < -1e-12 * base) {
    throw new LinkworkError(
      `No point is ${sides}, since ${link.name} is ${plain(base)} ${unit} long. Check the three lengths.`,
    );
  }
  const placed = (side: string, reading: string): Placing => ({
    attachment: { link: link.name, distances: [a, b], side },
    reading,
  });
  if (slack < 1e-12 * base)
    return placed("left", `${name} is in line with ${link.name}, ${sides}.`);

  const corners = [first, second, name];
  const triangle = corners.join("");
  if (!order || !corners.every((corner) => order.corners.includes(corner))) {
    throw new LinkworkError(
      `${name} could be on either side of ${link.name}. Add "${triangle} clockwise" or "${triangle} counter-clockwise".`,
    );
  }
  // Any rotation of the three letters goes round the same way.
  const sameWay = order.corners[(order.corners.indexOf(first) + 1) % 3] === second;
  const clockwise = (order.sense === "cw") === sameWay;
  return placed(clockwise ? "right" : "left", `${name} is fixed to ${link.name}, ${sides}.`);
}
