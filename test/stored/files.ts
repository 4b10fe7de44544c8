import { readFileSync } from "node:fs";

/** One of the frozen files in this folder. */
export const stored = (name: string): string =>
  readFileSync(new URL(name, import.meta.url), "utf8");

/** Whose answer string and saved work these are. */
export const STUDENT = "Søren 07";

/** A browser's `localStorage`, by key. */
export const STORED_ITEMS: Readonly<Record<string, string>> = JSON.parse(stored("browser.json"));

/** As in a browser, the items are its only enumerable keys. */
export function storageOf(items: Readonly<Record<string, string>>): Storage {
  const methods = {
    get length() {
      return Object.keys(storage).length;
    },
    key: (index: number) => Object.keys(storage).at(index) ?? null,
    getItem: (key: string) => storage[key] ?? null,
    setItem: (key: string, value: string) => void (storage[key] = value),
    removeItem: (key: string) => Reflect.deleteProperty(storage, key),
  };
  const storage = Object.assign(Object.create(methods), items);
  return storage;
}
