import { LinkworkError } from "../../text/error";
import { unknownName } from "../../text/nearest";
import { byFileName, SCENE_LOADERS, textFor, type Sourced } from "../source";

/** The text of each exercise that ships with Linkwork, by its file's name. */
export const BUNDLED_EXERCISES = byFileName(
  import.meta.glob<string>("../../../exercises/*.yaml", {
    query: "?raw",
    import: "default",
    eager: true,
  }),
);

/** The lab's addresses hold an exercise either by a bundled one's name or as its whole text. */
export const isName = (held: string): boolean => /^[\w-]+$/.test(held);

/** The text of an element's file, where `scene` names a bundled exercise, or else a bundled scene. */
export async function exerciseTextFor(
  element: Sourced,
  signal: AbortSignal,
): Promise<string | undefined> {
  const { source, src, scene } = element;
  if (typeof source === "string" || src || !scene) return textFor(element, signal);
  const text = BUNDLED_EXERCISES.get(scene);
  if (text !== undefined) return text;
  if (SCENE_LOADERS.has(scene)) return textFor(element, signal);
  throw new LinkworkError(unknownName("bundled exercise", scene, BUNDLED_EXERCISES.keys()));
}
