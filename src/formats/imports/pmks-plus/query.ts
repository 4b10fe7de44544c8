import { LinkworkError } from "../../../text/error";
import { checkOneLink, percentDecoded } from "../reading";

const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_-";

/** The two checks use only the letters and numerals. */
const CHECK_BASE = 62;

/** Forms of link that cannot be read, by how they start. */
const OTHER_FORMS = new Map([
  ["pmks2:", "the newer PMKS+ document format"],
  ["data=", "PMKS-Refactor"],
  ["j=", "PMKS+ of 2023 or before"],
]);

export const damaged = (fault: string): LinkworkError =>
  new LinkworkError(
    `this PMKS+ link is damaged or cut short: ${fault}. Copy the whole link again from PMKS+.`,
    1,
  );

/** Digits of base 64, highest first. */
export function unsignedIn(digits: string): number | undefined {
  if (!/^[\w-]{1,9}$/.test(digits)) return undefined;
  return Array.from(digits).reduce((value, digit) => value * 64 + DIGITS.indexOf(digit), 0);
}

/** A leading 0 is a minus. */
export function integerIn(digits: string): number | undefined {
  const size = unsignedIn(digits);
  return size && digits.startsWith("0") ? -size : size;
}

/** 32-bit FNV-1a, as six digits. */
function digestOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  const places = [5, 4, 3, 2, 1, 0];
  return places
    .map((place) => DIGITS[Math.floor((hash >>> 0) / CHECK_BASE ** place) % CHECK_BASE])
    .join("");
}

/** What follows a link's `?`, without what mail and other sites add: breaks, tracking, a fragment. */
function queryOf(text: string): string {
  const joined = text.trim().replaceAll("\n", "");
  const mark = joined.indexOf("?");
  // In a bare query, a ? can only be in a name, and so comes after a comma.
  const isLink =
    mark >= 0 && (/:\/\//.test(joined.slice(0, mark)) || !joined.slice(0, mark).includes(","));
  const query = isLink ? joined.slice(mark + 1) : joined;
  const lastRecord = Math.max(0, query.lastIndexOf(".."));
  const added = query.slice(lastRecord).search(/[#&]|=$/);
  return percentDecoded(added < 0 ? query : query.slice(0, lastRecord + added));
}

const otherFormOf = (text: string): [start: string, source: string] | undefined =>
  [...OTHER_FORMS].find(([start]) =>
    percentDecoded(text.trimStart().slice(0, 30)).startsWith(start),
  );

const otherFormIn = (text: string): [start: string, source: string] | undefined =>
  otherFormOf(text) ?? otherFormOf(text.slice(text.indexOf("?") + 1));

export const isPmksPlus = (text: string): boolean =>
  otherFormIn(text) !== undefined ||
  /^[\w-]{1,4}\.[\w,-]+\.[\w,-]+\.\d+\./.test(queryOf(text)) ||
  /^\s*https?:\/\/[\w.]{0,20}pmksplus\./i.test(text);

/** The query, with its checks verified and taken off. */
export function checkedQuery(text: string): string {
  checkOneLink(text, /https?:\/\//g);
  const other = otherFormIn(text);
  if (other) {
    throw new LinkworkError(
      `this link starts "${other[0]}", so it comes from ${other[1]}, which cannot be imported. Draw the mechanism again, in Linkwork's editor or in a PMKS+ that writes the usual link.`,
      1,
    );
  }
  const query = queryOf(text);
  const digest = /\*([0-9A-Za-z]{6})$/.exec(query);
  const counted = query.slice(0, digest?.index);
  if (digest && digestOf(counted) !== digest[1])
    throw damaged("its checksum, after the *, does not match");
  const body = counted.slice(0, -1);
  if (counted.at(-1) !== DIGITS[body.length % CHECK_BASE])
    throw damaged("the checksum of its length does not match");
  return body;
}
