import { LinkworkError } from "../../text/error";
import { unknownName } from "../../text/nearest";
import { byFileName, textFor, type Sourced } from "../source";

/** The text of each problem that ships with Linkwork, by its file's name. */
export const BUNDLED_PROBLEMS = byFileName(
  import.meta.glob<string>("../../../problems/*.yaml", {
    query: "?raw",
    import: "default",
    eager: true,
  }),
);

/** The text of an element's file, where `scene` names a bundled problem. */
export async function problemTextFor(
  element: Sourced,
  signal: AbortSignal,
): Promise<string | undefined> {
  const { source, src, scene } = element;
  if (typeof source === "string" || src || !scene) return textFor(element, signal);
  const text = BUNDLED_PROBLEMS.get(scene);
  if (text !== undefined) return text;
  throw new LinkworkError(unknownName("bundled problem", scene, BUNDLED_PROBLEMS.keys()));
}
