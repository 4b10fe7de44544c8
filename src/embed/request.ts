import { readShareLink, VIEW_KEYS } from "../formats/share-link";

const KEYS = ["src", "scene", "text", ...VIEW_KEYS, "paused", "student", "theme"] as const;

export type Request = Partial<Record<(typeof KEYS)[number], string>>;

/** What an address asks for, in its query or its fragment. The fragment has the last word. */
export function requestOf({ search, hash }: { search: string; hash: string }): Request {
  const fields = new Map([...new URLSearchParams(search), ...new URLSearchParams(hash.slice(1))]);
  const stated = KEYS.filter((key) => fields.has(key)).map((key) => [key, fields.get(key)]);
  return { ...(Object.fromEntries(stated) as Request), ...readShareLink(hash) };
}
