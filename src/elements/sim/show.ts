import type { Diagram } from "../../figure/diagram";
import { DIAGRAMS, diagramsOf } from "../../figure/diagrams";
import type { Mechanism } from "../../mechanism/mechanism";
import { unknownName } from "../../text/nearest";
import { STUDIES, type StudyKind } from "../studies/catalogue";

const SWITCHES = ["overlay", "table", "controls", "traces", "arrows"] as const;

export type Switch = (typeof SWITCHES)[number];

export type Tab = Diagram | StudyKind;

export const isStudy = (tab: Tab): tab is StudyKind => "load" in tab;

export const DEFAULT_SHOW = "diagrams studies table controls traces";

export const wordsOf = (show: string | null | undefined): string[] =>
  (show ?? DEFAULT_SHOW)
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);

export const switchesIn = (show: string | null | undefined): Set<Switch> =>
  new Set(SWITCHES.filter((name) => wordsOf(show).includes(name)));

/** The tabs that `show` asks for and the mechanism has. An overlay alone is of the velocity polygon. */
export function tabsIn(show: string | null | undefined, mechanism: Mechanism): Tab[] {
  const words = wordsOf(show);
  if (words.includes("overlay") && !words.includes("acceleration")) words.push("velocity");
  const asked =
    (group: string) =>
    ({ name }: Tab): boolean =>
      words.includes(group) || words.includes(name);
  const diagrams = diagramsOf(mechanism).filter(asked("diagrams"));
  const studies = STUDIES.filter((study) => study.suits(mechanism)).filter(asked("studies"));
  // Only the first few have room for a tab, and the construction should be among them.
  return [...diagrams.slice(0, 2), ...studies, ...diagrams.slice(2)];
}

export function faultsIn(show: string | null | undefined): string[] {
  const known = new Set([
    ...[...DIAGRAMS, ...STUDIES].map(({ name }) => name),
    "diagrams",
    "studies",
    ...SWITCHES,
  ]);
  return wordsOf(show)
    .filter((word) => !known.has(word))
    .map((word) => `show: ${unknownName("view", word, known)}`);
}

/** The attribute with one part switched on or off. */
export function toggled(show: string | undefined, name: Switch): string {
  const words = wordsOf(show);
  const on = switchesIn(show);
  if (!on.delete(name)) on.add(name);
  const tabs = words.filter((word) => SWITCHES.every((each) => each !== word));
  // An overlay's own polygon stays when it is moved beside the mechanism.
  if (tabs.length === 0 && name === "overlay") tabs.push("velocity");
  return [...tabs, ...SWITCHES.filter((each) => on.has(each))].join(" ");
}
