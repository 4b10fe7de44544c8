import { LinkworkError } from "../text/error";
import { unknownName } from "../text/nearest";
import type { Mechanism } from "./mechanism";
import type { SizedPin } from "./pins";

/** What stands between the brackets of a quantity's name, looked up as one kind of thing. */
export class Subject {
  constructor(
    readonly mechanism: Mechanism,
    readonly text: string,
  ) {}

  point(name = this.text): number {
    return indexIn("point", name, this.mechanism.points);
  }

  body(name = this.text): number {
    return indexIn("body", name, this.mechanism.chain.bodies);
  }

  slider(): number {
    const sliders = this.mechanism.chain.bodies.filter(({ slide }) => slide);
    return this.body(sliders[indexIn("slider", this.text, sliders)].name);
  }

  /** The two names of "C/B", or nothing for a single name. */
  pair(): [string, string] | undefined {
    const { points, bodies } = this.mechanism.chain;
    if ([...points, ...bodies].some(({ name }) => name === this.text)) return undefined;
    const parts = this.text.split("/").map((part) => part.trim());
    return parts.length === 2 ? [parts[0], parts[1]] : undefined;
  }

  pin(point = this.point()): SizedPin {
    const pin = this.mechanism.pins.find((each) => each.point === point);
    if (pin) return pin;
    const { name } = this.mechanism.chain.points[point];
    throw new LinkworkError(
      `the rubbing velocity at ${name} needs the size of its pin. Add pins: { ${name}: { radius: 10 } }.`,
    );
  }
}

type Entries = readonly { name: string }[];

/** Reading every column of a long chain looks up thousands of names. */
const indices = new WeakMap<Entries, Map<string, number>>();

function indexIn(what: string, name: string, entries: Entries): number {
  const byName = indices.get(entries) ?? new Map(entries.map((entry, k) => [entry.name, k]));
  indices.set(entries, byName);
  const index = byName.get(name);
  if (index === undefined) throw new LinkworkError(unknownName(what, name, byName.keys()));
  return index;
}
