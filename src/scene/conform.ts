import * as v from "valibot";
import { LinkworkError } from "../text/error";
import { quoted, suggestion } from "../text/nearest";
import { listOf } from "../text/words";
import { describePath, type Path, type Tree } from "./tree";

type Any = v.GenericSchema;
type ObjectSchema = v.StrictObjectSchema<v.ObjectEntries, undefined>;

/** The schemas that the walk looks inside. Any other is a leaf, which valibot checks. */
type Walked =
  | ObjectSchema
  | v.OptionalSchema<Any, undefined>
  | v.NullishSchema<Any, undefined>
  | v.UnionSchema<Any[], undefined>
  | v.MapSchema<Any, Any, undefined>
  | v.ArraySchema<Any, undefined>
  | v.StrictTupleSchema<Any[], undefined>
  | v.PicklistSchema<string[], undefined>;

function fitsOutwardly({ type }: Any, { value }: Tree): boolean {
  if (type === "map" || type === "strict_object") return value instanceof Map;
  if (type === "array" || type === "strict_tuple") return Array.isArray(value);
  return false;
}

function describeValue({ value }: Tree): string {
  if (value === null) return "empty";
  if (value instanceof Map) return "a set of keys";
  return Array.isArray(value) ? `a list of ${value.length}` : quoted(String(value));
}

function expectation(schema: Any): string {
  if ("message" in schema && typeof schema.message === "string") return schema.message;
  const walked = schema as Walked;
  if (walked.type === "picklist") return listOf(walked.options, "or");
  if (walked.type === "strict_object") return `written as { ${Object.keys(walked.entries)[0]}: … }`;
  return schema.expects;
}

function mismatch(schema: Any, tree: Tree, path: Path, advice = ""): LinkworkError {
  return new LinkworkError(
    `${describePath(path)} must be ${expectation(schema)}, but it is ${describeValue(tree)}.${advice}`,
    tree.line,
  );
}

function conformObject(
  schema: ObjectSchema,
  entries: Map<string, Tree>,
  line: number,
  path: Path,
): object {
  const keys = Object.keys(schema.entries);
  const fields: Record<string, unknown> = {};
  for (const [key, child] of entries) {
    if (!keys.includes(key)) {
      const fix = suggestion(key, keys) ?? `Its keys can be ${keys.join(", ")}.`;
      throw new LinkworkError(
        `${describePath(path)} has an unknown key, ${quoted(key)}. ${fix}`,
        child.line,
      );
    }
    fields[key] = walk(schema.entries[key], child, [...path, key]);
  }

  for (const [key, field] of Object.entries(schema.entries)) {
    if (entries.has(key) || field.type === "optional" || field.type === "nullish") continue;
    throw new LinkworkError(
      `${describePath(path)} needs "${key}": add ${expectation(field)}.`,
      line,
    );
  }
  return fields;
}

function walk(anySchema: Any, tree: Tree, path: Path): unknown {
  const schema = anySchema as Walked;
  const { value } = tree;
  switch (schema.type) {
    case "optional":
      return walk(schema.wrapped, tree, path);
    case "nullish":
      return value === null ? undefined : walk(schema.wrapped, tree, path);
    case "union": {
      const option = schema.options.find((candidate) => fitsOutwardly(candidate, tree));
      if (option) return walk(option, tree, path);
      break;
    }
    case "strict_object":
      if (value instanceof Map) return conformObject(schema, value, tree.line, path);
      break;
    case "map":
      if (!(value instanceof Map)) break;
      return new Map(
        [...value].map(([name, entry]) => [name, walk(schema.value, entry, [...path, name])]),
      );
    case "array":
      if (!Array.isArray(value)) break;
      return value.map((item, i) => walk(schema.item, item, [...path, i]));
    case "strict_tuple": {
      if (!Array.isArray(value)) break;
      const surplus = value.length - schema.items.length;
      const advice = surplus > 0 ? ' Put a number that holds a comma in quotes, as "12,5".' : "";
      if (surplus !== 0) throw mismatch(schema, tree, path, advice);
      return value.map((item, i) => walk(schema.items[i], item, [...path, i]));
    }
    case "picklist": {
      const word = typeof value === "string" ? value.trim().toLowerCase() : undefined;
      const option = schema.options.find((candidate) => candidate.toLowerCase() === word);
      if (option !== undefined) return option;
      break;
    }
  }
  const isScalar = value === null || typeof value !== "object";
  if (isScalar && v.is(anySchema, value)) return value;
  throw mismatch(anySchema, tree, path);
}

/**
 * Checks a tree against a schema. Only the schema can tell named entries (a Map) from fixed keys
 * (an object), so the two are walked together, which also gives each fault its line.
 */
export function conform<Schema extends Any>(schema: Schema, tree: Tree): v.InferOutput<Schema> {
  return walk(schema, tree, []);
}
