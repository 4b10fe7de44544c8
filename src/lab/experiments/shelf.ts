import { BUNDLED_SCENES } from "../../elements/bundled";
import type { Experiment } from "../../formats/experiments/experiment";
import { readExperiment } from "../../formats/experiments/read";
import { store } from "../../elements/store";

const files = import.meta.glob<string>("../../../experiments/*.yaml", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The ready sheets by name. The number that starts each file's name only puts them in order. */
const BUNDLED: ReadonlyMap<string, string> = new Map(
  Object.entries(files).map(([path, text]) => [path.replace(/^.*\/(?:\d+-)?|\.yaml$/g, ""), text]),
);

/** What starts the name of a sheet that was opened from a file. Its title follows. */
const OWN = "file:";
const TEXTS = "linkwork.sheet.";

export interface Sheet {
  readonly name: string;
  readonly text: string;
  readonly experiment: Experiment;
  readonly own: boolean;
}

const read = new Map<string, Experiment>();

function experimentIn(text: string): Experiment {
  const experiment = read.get(text) ?? readExperiment(text, BUNDLED_SCENES);
  read.set(text, experiment);
  return experiment;
}

/** The ready sheets, then those that have been opened in this browser. */
export const sheetNames = (): string[] => [
  ...BUNDLED.keys(),
  ...store.keysFrom(TEXTS).map((key) => key.slice(TEXTS.length)),
];

/** Throws a `LinkworkError` if its file is at fault. */
export function sheetNamed(name: string): Sheet | undefined {
  const text = BUNDLED.get(name) ?? store.get(TEXTS + name);
  if (text === undefined) return undefined;
  return { name, text, experiment: experimentIn(text), own: !BUNDLED.has(name) };
}

/** Keeps a file, and gives its name. A new draft with the same title takes over the readings. */
export function shelve(text: string): string {
  const name = OWN + experimentIn(text).title;
  store.set(TEXTS + name, text);
  return name;
}

/** Its readings stay, for when the file is opened again. */
export function unshelve(name: string): void {
  store.remove(TEXTS + name);
}
