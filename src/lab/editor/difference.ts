/** At the offset `from`, `removed` gave way to `inserted`. */
export interface Difference {
  readonly from: number;
  readonly removed: string;
  readonly inserted: string;
}

/** The one stretch that lies between what two texts start with and what they end with. */
export function differenceOf(before: string, after: string): Difference {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  let tail = 0;
  while (tail < shorter - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return {
    from,
    removed: before.slice(from, before.length - tail),
    inserted: after.slice(from, after.length - tail),
  };
}

export const applied = (text: string, { from, removed, inserted }: Difference): string =>
  text.slice(0, from) + inserted + text.slice(from + removed.length);

export const reversed = ({ from, removed, inserted }: Difference): Difference => ({
  from,
  removed: inserted,
  inserted: removed,
});
