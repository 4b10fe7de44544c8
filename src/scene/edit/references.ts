import { BODY_SECTIONS } from "../schema";
import type { Path } from "../tree";
import type { Draft } from "./draft";

/** Stands for every key of a map or place in a list. */
const EACH = "*";

const onBodies = (...keys: string[]): string[][] =>
  BODY_SECTIONS.flatMap((section) => keys.map((key) => [section, EACH, key]));

/** The places at which a file names a point or a body. */
const PATTERNS = {
  point: [
    ["links", EACH, "points", EACH],
    ["sliders", EACH, "point"],
    ["sliders", EACH, "through"],
    ["springs", EACH, "between", EACH],
    ["traces", EACH],
    ...onBodies("at", "centre"),
  ],
  body: [
    ["points", EACH, "link"],
    ["sliders", EACH, "guide"],
    ["belts", EACH, "over", EACH],
    ["belts", EACH, "outside", EACH],
    ["belts", EACH, "loose"],
    ["meshes", EACH, EACH],
    ["drivers", EACH, "body"],
    ...onBodies("keyed", "coaxial", "carrier"),
  ],
};

const expand = (draft: Draft, pattern: readonly string[]): Path[] =>
  pattern.reduce<Path[]>(
    (paths, key) =>
      paths.flatMap((path) => (key === EACH ? draft.keys(path) : [key]).map((k) => [...path, k])),
    [[]],
  );

/** Every mention of a name, the last in a list first, so that each can be removed in turn. */
export function mentionsOf(draft: Draft, kind: keyof typeof PATTERNS, name: string): Path[] {
  return PATTERNS[kind].flatMap((pattern) =>
    expand(draft, pattern)
      .filter((path) => {
        const value = draft.get(path);
        return typeof value !== "object" && value !== undefined && String(value) === name;
      })
      .reverse(),
  );
}
