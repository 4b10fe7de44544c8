import { respelt } from "../problems/symbols";

const spelt = (text: string): string =>
  respelt(text.normalize("NFKC").replace(/\s/g, ""))
    .replace(/^(?:[ωΩ]|w(?=[(_]))/, "omega")
    .replace(/^α/, "alpha");

const unbracketed = (text: string): string => spelt(text).replace(/[()_{}]/g, "");

/** From the strictest to the loosest. */
const SPELLINGS = [spelt, unbracketed, (text: string): string => unbracketed(text).toLowerCase()];

/** Finds a name as people write it: "ω (BC)", "V_c". A loose spelling must fit only one. */
export function namer(names: readonly string[]): (written: string) => string | undefined {
  const tables = SPELLINGS.map((spelling) => {
    const table = new Map<string, string | undefined>();
    for (const name of names)
      table.set(spelling(name), table.has(spelling(name)) ? undefined : name);
    return (written: string): string | undefined => table.get(spelling(written));
  });
  return (written) => tables.map((lookUp) => lookUp(written)).find((name) => name !== undefined);
}
