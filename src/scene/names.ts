import { LinkworkError } from "../text/error";
import { quoted } from "../text/nearest";
import { MOST_BODIES } from "./limits";
import { GROUND } from "./scene";
import { childOf, lineAt, type Tree } from "./tree";

/** Names in the file's order, each with the section that defines it. */
export type NameSpace = ReadonlyMap<string, string>;

/** A quantity such as v(C) is read without the spaces round its name, so a name may have none. */
export function checkName(name: string, line: number): void {
  const trimmed = name.trim();
  if (trimmed === "") throw new LinkworkError("this name is blank. Write one, such as B.", line);
  if (trimmed === name) return;
  throw new LinkworkError(
    `the name ${quoted(trimmed)} is written with a space before or after it. Remove the space.`,
    line,
  );
}

/** The names that some sections define between them. None may be used twice. */
export function namesIn(root: Tree, sections: readonly string[]): NameSpace {
  const names = new Map<string, string>();
  for (const section of sections) {
    const entries = childOf(root, section)?.value;
    if (!(entries instanceof Map)) continue;
    for (const [name, { line }] of entries) {
      checkName(name, line);
      const other = names.get(name);
      if (other !== undefined) {
        const otherLine = lineAt(root, [other, name]);
        throw new LinkworkError(
          `${quoted(name)} is named in both "${other}" and "${section}", here and on line ${Math.min(line, otherLine)}. Rename or remove one.`,
          Math.max(line, otherLine),
        );
      }
      names.set(name, section);
    }
  }
  return names;
}

/** The moving bodies, and then the ground. */
export function bodiesIn(root: Tree, sections: readonly string[]): NameSpace {
  const bodies = namesIn(root, sections);
  if (bodies.size > MOST_BODIES) {
    const [name, section] = [...bodies][MOST_BODIES];
    throw new LinkworkError(
      `the scene has ${bodies.size} bodies, more than the limit of ${MOST_BODIES}. Split it into smaller scenes.`,
      lineAt(root, [section, name]),
    );
  }
  const section = bodies.get(GROUND);
  if (section !== undefined) {
    throw new LinkworkError(
      `"${GROUND}" is the name of the fixed frame. Give this body another name.`,
      lineAt(root, [section, GROUND]),
    );
  }
  return new Map([...bodies, [GROUND, GROUND]]);
}
