import { kindOf } from "../formats/file-kind";
import { fragmentOf, readShareLink, type Shared } from "../formats/share-link";
import { LinkworkError } from "../text/error";

/** What the lab shows, as held in the address's fragment, so that a link reproduces the view. */
export type Address = PageAddress | SceneAddress;

const TOOLS = [
  "question",
  "problems",
  "experiments",
  "editor",
  "exercises",
  "setter",
  "marking",
] as const;

export type ToolName = (typeof TOOLS)[number];

export interface PageAddress {
  readonly page: "gallery" | ToolName;
  /** What the page has open, such as a problem's text. */
  readonly held?: string;
}

export interface SceneAddress {
  readonly page: "scene";
  /** The name of a bundled scene, or the whole text of any other. With neither, the lab's own. */
  readonly scene?: string;
  readonly text?: string;
  /** A pose to stand still in. Without one, the mechanism runs. */
  readonly at?: string;
  readonly set?: string;
  readonly show?: string;
  readonly tab?: string;
  readonly units?: string;
  /** Why the link could not be read. */
  readonly fault?: string;
}

const KEYS = ["scene", "at", "set", "show", "tab", "units", "text"] as const;

const PAGE_FOR = { problem: "problems", exercise: "exercises" } as const;

/** Where a file opens: a problem and an exercise have pages of their own. */
export function addressOf({ text, at, set, show, tab, units }: Shared): Address {
  const kind = kindOf(text);
  if (kind === "scene") return { page: "scene", text, at, set, show, tab, units };
  return { page: PAGE_FOR[kind], held: text };
}

function sharedAddress(hash: string): Address | undefined {
  try {
    const shared = readShareLink(hash);
    return shared && addressOf(shared);
  } catch (error) {
    if (!(error instanceof LinkworkError)) throw error;
    return { page: "scene", fault: error.message };
  }
}

/** Nothing, for a fragment that is not the lab's, such as a heading of the page around it. */
export function readAddress(hash: string): Address | undefined {
  const shared = sharedAddress(hash);
  if (shared) return shared;
  const fragment = hash.replace(/^#/, "");
  const fields = new URLSearchParams(fragment);
  const page = (["gallery", ...TOOLS] as const).find((name) => fields.has(name));
  if (page) return fields.get(page) ? { page, held: fields.get(page)! } : { page };
  if (fragment !== "" && !KEYS.some((key) => fragment.includes(`${key}=`))) return undefined;
  if (fields.get("scene") === "") fields.delete("scene");
  const view = Object.fromEntries(KEYS.map((key) => [key, fields.get(key) ?? undefined]));
  const { text } = view;
  return text === undefined ? { page: "scene", ...view } : addressOf({ ...view, text });
}

export function writeAddress(address: Address): string {
  if (address.page === "scene")
    return fragmentOf(Object.fromEntries(KEYS.map((key) => [key, address[key]])));
  const { page, held } = address;
  return `#${held ? new URLSearchParams({ [page]: held }).toString() : page}`;
}
