import * as v from "valibot";
import type { Difference } from "./difference";

const PREFIX = "linkwork.drawing.";
const VERSION = 1;

const JSON_TEXT = v.pipe(v.string(), v.parseJson());
const NEWER = v.pipe(JSON_TEXT, v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }));
const STEP = v.object({
  from: v.pipe(v.number(), v.finite()),
  removed: v.string(),
  inserted: v.string(),
});
const SAVE = v.pipe(
  JSON_TEXT,
  v.object({
    version: v.literal(VERSION),
    text: v.string(),
    // The text is the work, so it opens whatever has become of the rest.
    time: v.fallback(v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15)), 0),
    steps: v.fallback(v.array(STEP), []),
  }),
);

export interface Save {
  readonly text: string;
  /** When it was last changed, in milliseconds from 1970. */
  readonly time: number;
  /** The edits that can still be undone. */
  readonly steps: readonly Difference[];
}

/** What lies under one id. `stored` is exactly as the browser has it. */
export type Entry = { readonly id: string; readonly stored: string } & (
  { readonly save: Save } | { readonly save?: undefined; readonly fault: "newer" | "damaged" }
);

export type Refusal = "full" | "blocked";

export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");

/** The drawings that the browser keeps. Each has its own key, so tabs share no list to fight over. */
export class Cabinet {
  /** In a sandboxed frame, even naming `localStorage` throws. */
  constructor(private readonly storage: () => Storage = () => localStorage) {}

  /** The latest first. */
  list(): Entry[] {
    const keys = this.reading((storage) =>
      Array.from({ length: storage.length }, (_, i) => storage.key(i) ?? ""),
    );
    return (keys ?? [])
      .filter((key) => key.startsWith(PREFIX))
      .flatMap((key) => this.get(key.slice(PREFIX.length)) ?? [])
      .sort((a, b) => (b.save?.time ?? 0) - (a.save?.time ?? 0));
  }

  get(id: string): Entry | undefined {
    const stored = this.reading((storage) => storage.getItem(PREFIX + id)) ?? undefined;
    if (stored === undefined) return undefined;
    const save = v.safeParse(SAVE, stored);
    if (save.success) return { id, stored, save: save.output };
    return { id, stored, fault: v.safeParse(NEWER, stored).success ? "newer" : "damaged" };
  }

  /** Gives why the browser would not take it, if it would not. What was there then stays. */
  put(id: string, save: Save): Refusal | undefined {
    const withSteps = (steps: Save["steps"]): Refusal | undefined =>
      this.write(id, JSON.stringify({ version: VERSION, ...save, steps }));
    // Where room is short, the text matters more than the steps.
    return withSteps(save.steps) && withSteps([]);
  }

  remove(id: string): void {
    this.storage().removeItem(PREFIX + id);
  }

  /** Undoes `remove`. A tab that has the drawing open may have saved it again meanwhile. */
  putBack({ id, stored }: Entry): Refusal | undefined {
    return this.write(this.get(id) ? newId() : id, stored);
  }

  private write(id: string, stored: string): Refusal | undefined {
    try {
      this.storage().setItem(PREFIX + id, stored);
      return undefined;
    } catch (error) {
      return (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
    }
  }

  private reading<Result>(read: (storage: Storage) => Result): Result | undefined {
    try {
      return read(this.storage());
    } catch {
      return undefined;
    }
  }
}
