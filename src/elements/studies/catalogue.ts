import { hasConstruction } from "../../analysis/construction/reach";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Study } from "./study";

export interface StudyKind {
  /** Its word in the `show` and `tab` attributes. */
  readonly name: string;
  readonly tab: string;
  suits(mechanism: Mechanism): boolean;
  load(): Promise<{ default: new () => Study }>;
}

const hasLinks = ({ scene }: Mechanism): boolean => scene.links.length > 0;

/** Every study, in the order of their tabs. */
export const STUDIES: readonly StudyKind[] = [
  {
    name: "steps",
    tab: "Steps",
    suits: (mechanism) => hasLinks(mechanism) && hasConstruction(mechanism),
    load: () => import("./steps"),
  },
  {
    name: "plots",
    tab: "Plots",
    suits: ({ linkage }) => linkage.length > 0,
    load: () => import("./plots"),
  },
  { name: "centres", tab: "Centres", suits: hasLinks, load: () => import("./centres") },
  {
    name: "inversions",
    tab: "Inversions",
    suits: hasLinks,
    load: () => import("./inversions"),
  },
  { name: "pairs", tab: "Pairs", suits: hasLinks, load: () => import("./pairs") },
];
