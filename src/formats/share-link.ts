import { strToU8 } from "fflate";
import { MOST_BYTES } from "../scene/limits";
import { LinkworkError } from "../text/error";
import { checksumOf, deflated, inflated } from "./packing";

/** How a file is first shown. Each is the attribute of that name on the file's element. */
export interface View {
  /** A pose to stand still in. Without one, the mechanism runs. */
  readonly at?: string;
  readonly set?: string;
  readonly show?: string;
  readonly tab?: string;
  readonly units?: string;
  /** For an exercise: "practice" or "test". */
  readonly mode?: string;
}

/** The whole text of a scene, a problem or an exercise, and its view. */
export interface Shared extends View {
  readonly text: string;
}

export const VIEW_KEYS = ["at", "set", "show", "tab", "units", "mode"] as const;

const VERSION = 1;

const ASK_AGAIN = "Copy the whole link, or ask for it again.";

const tooLarge = (): LinkworkError =>
  new LinkworkError("a link may hold a file of at most 1 MB. Make the file smaller.");

function unpacked(file: string): string {
  // A sentence that ends with the link may have lent it a full stop or a bracket.
  const [, packed, checksum] = /^([\w-]+)\.([\da-f]{8})/.exec(file) ?? [];
  if (!packed) throw new LinkworkError(`this link has been cut short. ${ASK_AGAIN}`);
  const damaged = new LinkworkError(`this link has been damaged on its way. ${ASK_AGAIN}`);
  if (checksum !== checksumOf(packed)) throw damaged;
  const result = inflated(packed, MOST_BYTES);
  if ("text" in result) return result.text;
  throw result.fault === "too-large" ? tooLarge() : damaged;
}

/** Fields as a fragment, with its "#". Those with no value are left out. */
export function fragmentOf(fields: Readonly<Record<string, string | undefined>>): string {
  const written = new URLSearchParams();
  for (const [key, value] of Object.entries(fields))
    if (value !== undefined) written.set(key, value);
  // These two need no escaping inside a value, and "set=crank=45" is easier to read.
  return `#${written.toString().replaceAll("%3D", "=").replaceAll("%2C", ",")}`;
}

/** The view alone, of anything that has one. */
export const viewOf = (holder: View): View =>
  Object.fromEntries(
    VIEW_KEYS.filter((key) => holder[key] !== undefined).map((key) => [key, holder[key]]),
  );

/**
 * `#share=1&at=30&file=DATA.CHECKSUM`, where DATA is the deflated UTF-8 text in URL-safe base 64.
 * The file comes last, so that a link cut at any place is known to be so.
 */
export function writeShareLink(shared: Shared): string {
  if (strToU8(shared.text).length > MOST_BYTES) throw tooLarge();
  const packed = deflated(shared.text);
  // The checksum ends the link, since chat programs drop a final - or _.
  const file = `${packed}.${checksumOf(packed)}`;
  return fragmentOf({ share: String(VERSION), ...viewOf(shared), file });
}

/** What a link, or its fragment alone, holds. Nothing, if it is not a share link. */
export function readShareLink(link: string): Shared | undefined {
  const fields = new URLSearchParams(link.slice(link.indexOf("#") + 1));
  const version = fields.get("share");
  if (version === null || !/^\d*$/.test(version)) return undefined;
  // "#share" alone may be a heading of the page around the lab.
  if (!link.includes("share=")) return undefined;
  if (Number(version) > VERSION)
    throw new LinkworkError("this link was made by a newer Linkwork. Update Linkwork to open it.");
  const view = Object.fromEntries(VIEW_KEYS.map((key) => [key, fields.get(key) ?? undefined]));
  return { ...viewOf(view), text: unpacked(fields.get("file") ?? "") };
}
