import { LinkworkError } from "../text/error";
import { quoted } from "../text/nearest";

/** New values for params, by name. A bare number is in the param's own unit. */
export type Settings =
  Readonly<Record<string, string | number>> | ReadonlyMap<string, string | number>;

const isMap = (set: Settings): set is ReadonlyMap<string, string | number> => set instanceof Map;

export function entriesOf(set: Settings): [name: string, value: string | number][] {
  return isMap(set) ? [...set] : Object.entries(set);
}

/** A comma between digits is part of a number: `crank=45,5, rod=180`. */
const SEPARATOR = /[;\n]|(?<!\d),|,(?!\d)/;

/** Reads `crank=45, rod=180`. Of two settings of one name, the later wins. */
export function readSettings(text: string): Map<string, string> {
  const settings = new Map<string, string>();
  for (const part of text.split(SEPARATOR)) {
    if (part.trim() === "") continue;
    const [name, value, ...surplus] = part.split("=").map((side) => side.trim());
    if (!name || !value || surplus.length > 0) {
      throw new LinkworkError(
        `${quoted(part.trim())} is not a setting. Write name=value, with commas between several: crank=45, rod=180.`,
      );
    }
    settings.set(name, value);
  }
  return settings;
}
