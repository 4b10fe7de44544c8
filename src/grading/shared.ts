import type { Scheme } from "./scheme";

/**
 * Work that all the items and scripts of a question share is done once. The scheme holds the
 * result itself: a WeakMap would keep thousands of spent questions until a full collection.
 */
export const shared =
  <Own extends Scheme, Result>(work: (scheme: Own) => Result) =>
  (scheme: Own): Result => {
    if (!scheme.shared.has(work)) scheme.shared.set(work, work(scheme));
    return scheme.shared.get(work) as Result;
  };
