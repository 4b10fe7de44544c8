/** By code unit, so that no result depends on the file's order or on the reader's locale. */
export const compareNames = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export const byName = <Item extends { readonly name: string }>(items: Iterable<Item>): Item[] =>
  [...items].sort((a, b) => compareNames(a.name, b.name));

/** The sets of items that the ties join, each in the order of `items`. */
export function groupsOf<Item>(items: readonly Item[], ties: Iterable<readonly Item[]>): Item[][] {
  const leaders = new Map(items.map((item) => [item, item]));
  const leaderOf = (item: Item): Item => {
    let leader = item;
    while (leaders.get(leader) !== leader) leader = leaders.get(leader)!;
    leaders.set(item, leader);
    return leader;
  };
  for (const tie of ties) {
    const known = tie.filter((item) => leaders.has(item));
    for (const item of known) leaders.set(leaderOf(item), leaderOf(known[0]));
  }
  return [...gather(items, leaderOf).values()];
}

/** The items under each key. */
export function gather<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const gathered = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const list = gathered.get(key);
    if (list) list.push(item);
    else gathered.set(key, [item]);
  }
  return gathered;
}
