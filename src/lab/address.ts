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
}

const KEYS = ["scene", "at", "set", "show", "tab", "text"] as const;

/** Nothing, for a fragment that is not the lab's, such as a heading of the page around it. */
export function readAddress(hash: string): Address | undefined {
  const fragment = hash.replace(/^#/, "");
  const fields = new URLSearchParams(fragment);
  const page = (["gallery", ...TOOLS] as const).find((name) => fields.has(name));
  if (page) return fields.get(page) ? { page, held: fields.get(page)! } : { page };
  if (fragment !== "" && !KEYS.some((key) => fragment.includes(`${key}=`))) return undefined;
  if (fields.get("scene") === "") fields.delete("scene");
  return {
    page: "scene",
    ...Object.fromEntries(KEYS.map((key) => [key, fields.get(key) ?? undefined])),
  };
}

export function writeAddress(address: Address): string {
  if (address.page !== "scene") {
    const { page, held } = address;
    return `#${held ? new URLSearchParams({ [page]: held }).toString() : page}`;
  }
  const fields = new URLSearchParams();
  for (const key of KEYS) if (address[key] !== undefined) fields.set(key, address[key]);
  // These two need no escaping inside a value, and "set=crank=45" is easier to read.
  return `#${fields.toString().replaceAll("%3D", "=").replaceAll("%2C", ",")}`;
}
