import { fnv1a } from "../math/hash";
import type { Tree } from "../scene/tree";

/** A lecturer may change these after students have answered. */
const INCIDENTAL = /^\/(?:title|description|exercise\/(?:prompt|marks|tolerance))$/;

function canonical({ value }: Tree, path: string): unknown {
  if (Array.isArray(value)) return value.map((each) => canonical(each, `${path}/`));
  if (!(value instanceof Map)) return value;
  return [...value.keys()]
    .filter((key) => !INCIDENTAL.test(`${path}/${key}`))
    .sort()
    .map((key) => [key, canonical(value.get(key)!, `${path}/${key}`)]);
}

/** Tells one exercise from another, whatever its layout, comments and order of keys. */
export const fingerprintOf = (root: Tree): string =>
  fnv1a(JSON.stringify(canonical(root, ""))).toString(36);
