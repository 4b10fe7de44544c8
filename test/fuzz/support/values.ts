import fc from "fast-check";

const stray = fc.oneof(
  fc.jsonValue({ maxDepth: 1 }),
  fc.constantFrom(undefined, 0, -1, 0.5, 1e300, "", "1e999", "__proto__", [], {}),
);

function withStray(value: unknown, turns: readonly number[], replacement: unknown): unknown {
  const keys = typeof value === "object" && value !== null ? Object.keys(value) : [];
  if (keys.length === 0 || turns.length === 0) return replacement;
  const key = keys[turns[0] % keys.length];
  const inner = withStray(value![key], turns.slice(1), replacement);
  return Array.isArray(value) ? value.with(+key, inner) : { ...value!, [key]: inner };
}

/** Valid JSON, in which one value somewhere has been replaced or left out. */
export const altered = (value: unknown): fc.Arbitrary<string> =>
  fc
    .tuple(fc.array(fc.nat(), { minLength: 1, maxLength: 8 }), stray)
    .map(([turns, replacement]) => JSON.stringify(withStray(value, turns, replacement)));
