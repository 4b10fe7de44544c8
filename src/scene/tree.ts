import { quoted } from "../text/nearest";

export type Scalar = string | number | boolean | null;

/** A value in a file, with the line of its key, or its own line when it has no key. */
export interface Tree {
  readonly line: number;
  readonly value: Scalar | Tree[] | Map<string, Tree>;
}

/** The keys and list positions that lead from the top of a file to a value. */
export type Path = readonly (string | number)[];

export function childOf({ value }: Tree, key: string | number): Tree | undefined {
  if (value instanceof Map) return value.get(String(key));
  return Array.isArray(value) && typeof key === "number" ? value[key] : undefined;
}

/** The line of a value or, if it is left out, that of the nearest thing that holds it. */
export function lineAt(root: Tree, path: Path): number {
  let tree = root;
  for (const key of path) {
    const child = childOf(tree, key);
    if (!child) break;
    tree = child;
  }
  return tree.line;
}

/** What a message calls a value: `"length" of link "CD"`, `"speed" of driver 1`. */
export function describePath(path: Path): string {
  if (path.length === 0) return "the file";
  const [section, entry, ...inner] = path;
  if (path.length === 1) return quoted(section);

  const noun = section === "ground" ? "ground point" : String(section).replace(/(?<=sh)es$|s$/, "");
  const owner = `${noun} ${typeof entry === "number" ? entry + 1 : quoted(entry)}`;
  const field = inner.findLast((key) => typeof key === "string");
  return field === undefined ? owner : `${quoted(field)} of ${owner}`;
}
