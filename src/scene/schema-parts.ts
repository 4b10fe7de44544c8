import * as v from "valibot";

// A schema's message completes the sentence "… must be".

export const QUANTITY = v.union(
  [v.number(), v.string()],
  "a number, a quantity such as 40 mm, or an expression",
);

export const NAME = v.union([v.string(), v.number()], "a name");

export const TEXT = v.union([v.string(), v.number()], "text");

/** A caption that is left empty counts as left out. */
export const LABEL = v.nullish(described(TEXT, "The caption shown for it."));

export const COORDINATES = v.strictTuple([QUANTITY, QUANTITY], "a pair [x, y]");

export type Written = v.InferOutput<typeof QUANTITY>;

type Section<Entry extends v.GenericSchema> = v.NullishSchema<
  v.MapSchema<v.StringSchema<undefined>, Entry, string>,
  undefined
>;

/**
 * Named entries, or nothing. It is a Map, because a record loses names such as `__proto__`;
 * in JSON Schema it is an object whose `additionalProperties` are the entry.
 */
export function section<Entry extends v.GenericSchema>(entry: Entry): Section<Entry> {
  return v.nullish(v.map(v.string(), entry, 'a set of "name: …" entries, one to a line'));
}

/** A field that may be left out, with the help that an editor shows for it. */
export function optional<Schema extends v.GenericSchema>(
  schema: Schema,
  help: string,
): v.OptionalSchema<Schema, undefined> {
  return v.optional(described(schema, help));
}

export function described<Schema extends v.GenericSchema>(schema: Schema, help: string): Schema {
  // A description changes neither the input nor the output type.
  return v.pipe(schema, v.description(help)) as v.GenericSchema as Schema;
}
