import { removeAt, setAt, valueAt } from "../../scene/edit/splice";
import { unlessRefused } from "../../text/error";

export const UNTITLED = "Untitled mechanism";

/** Empty if the scene has none. Nothing if the text is not keys and values, and so cannot have one. */
export function titleOf(text: string): string | undefined {
  const root = unlessRefused(() => valueAt(text, []));
  if (!(root instanceof Map)) return undefined;
  const title: unknown = root.get("title");
  return typeof title === "string" || typeof title === "number" ? String(title) : "";
}

export const retitled = (text: string, title: string): string =>
  title.trim() === "" ? removeAt(text, ["title"]) : setAt(text, ["title"], title);
