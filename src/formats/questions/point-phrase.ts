import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";
import { splitSense, type Sense } from "../../units/sense";
import type { DraftLink } from "./draft";
import { namesIn, POINT_NAME } from "./letters";

export interface Distance {
  /** The two points that it lies between. With "40 from B", only the joint. */
  readonly ends: readonly string[];
  readonly written: string;
  /** Whether it runs away from the link: "20 beyond C". */
  readonly beyond: boolean;
}

/** What a sentence about one extra point says, before it is checked against the mechanism. */
export interface PointPhrase {
  /** A name that stands alone, as in "E on BC". */
  name?: string;
  /** The link's joints in the order typed, which says which end is extended. */
  link?: readonly string[];
  extended: boolean;
  midpoint: boolean;
  distances: Distance[];
  /** "BCF clockwise". */
  order?: { readonly corners: readonly string[]; readonly sense: Sense };
}

const pattern = (source: string): RegExp =>
  new RegExp(source.replaceAll("NAME", `(?:${POINT_NAME})`), "i");

/** In lower case only, since AT and IS could be distances. */
const FILLER = /\b(?:[Pp]oint|[Tt]he|is|lies|at|read|link|when|where|if|a distance of)\b/g;
const MIDPOINT = /\b(?:mid[- ]?point|middle|cent(?:re|er))\b/i;
const EXTENDED = /\b(?:extended|produced|extension)\b/i;
const ON_LINK = pattern(String.raw`\b(?:on|of) (NAME{2})(?![\w'])`);
/** A comma between digits is a decimal mark. A new clause may also start with no mark at all. */
const CLAUSE_END = pattern(
  String.raw`;|,(?!\d)|(?<!\d),| and | (?=NAME{2}[ =]+[\d.])| (?=NAME{3} (?:anti|counter|clock|[ac]?c?w|[↺↻]))`,
);

const LONE_NAME = pattern("^NAME$");
const LONE_LINK = pattern("^NAME{2}$");
const ORDER = pattern("^(NAME{3}) (.+)$");
const FROM_JOINT = pattern(String.raw`^(?:(NAME) )?([\d.(].*) (from|beyond|past) (NAME)$`);
const BETWEEN = pattern(String.raw`^(NAME{2})[ =]+([\d.(].*)$`);
/** In "BE40" the digits are the distance, and not a part of E's name. */
const RUN_TOGETHER = pattern(String.raw`^(NAME[A-Z])(\d.*)$`);

/** Puts a link's letters for its label, or for the label's last word: "on the rod". */
function withLinksLettered(text: string, links: readonly DraftLink[]): string {
  return links.reduce((lettered, { label, name }) => {
    const words = `(?:${label}|${label.split(" ").at(-1)!})`;
    return lettered.replace(pattern(String.raw`\b(on|of) ${words}\b(?: ${name}\b)?`), `$1 ${name}`);
  }, text);
}

/** Adds one clause to the phrase, and says whether it could be read. */
function readClause(clause: string, phrase: PointPhrase): boolean {
  const order = ORDER.exec(clause);
  const sense = order && splitSense(`1 ${order[2]}`);
  const fromJoint = FROM_JOINT.exec(clause);
  const between = BETWEEN.exec(clause) ?? RUN_TOGETHER.exec(clause);

  if (LONE_NAME.test(clause)) {
    phrase.name = clause.toUpperCase();
  } else if (LONE_LINK.test(clause) && phrase.midpoint) {
    phrase.link = namesIn(clause);
  } else if (order && sense?.sense && sense.rest === "1") {
    phrase.order = { corners: namesIn(order[1]), sense: sense.sense };
  } else if (fromJoint) {
    const [, name = "", written, word, joint] = fromJoint;
    const beyond = word.toLowerCase() !== "from";
    phrase.distances.push({ ends: namesIn(name + joint), written, beyond });
  } else if (between) {
    phrase.distances.push({ ends: namesIn(between[1]), written: between[2], beyond: false });
  } else {
    return false;
  }
  return true;
}

/** Reads wording such as "BF 45, CF 30, BCF clockwise". `advice` ends the message for a fault. */
export function readPointPhrase(
  text: string,
  links: readonly DraftLink[],
  advice: string,
): PointPhrase {
  const phrase: PointPhrase = {
    midpoint: MIDPOINT.test(text),
    extended: EXTENDED.test(text),
    distances: [],
  };
  const bare = text.replace(MIDPOINT, ";").replace(/\b(?:on (?:the )?)?extension\b/i, ";");
  const words = bare.replace(EXTENDED, ";").replace(FILLER, "").replace(/ +/g, " ");
  const lettered = withLinksLettered(words, links);
  const link = ON_LINK.exec(lettered);
  if (link) phrase.link = namesIn(link[1]);

  for (const part of lettered.replace(ON_LINK, ";").replace(/\.$/, "").split(CLAUSE_END)) {
    const clause = part.trim();
    if (clause !== "" && !readClause(clause, phrase)) {
      throw new LinkworkError(`${quoted(clause)} cannot be read. ${advice}`);
    }
  }
  return phrase;
}
