import { captionsOf } from "../../analysis/captions";
import { contactsOf } from "../../analysis/gear-contacts";
import { epicyclicSets, type EpicyclicSet } from "../../analysis/gear-sets";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Diagram } from "../diagram";
import { PitchLineView } from "./pitch-line-view";

const setsOf = (mechanism: Mechanism): EpicyclicSet[] =>
  epicyclicSets(mechanism).filter((set) => contactsOf(mechanism, set).length > 0);

export const TRAIN_DIAGRAMS: readonly Diagram[] = [
  {
    name: "pitch-line",
    tab: "Speeds",
    title: "Pitch-line velocity diagram",
    subjects: (mechanism) =>
      setsOf(mechanism).map(
        ({ carrier }) => captionsOf(mechanism)[mechanism.bodyNamed(carrier)].text,
      ),
    view: (overview, options) =>
      new PitchLineView(overview, setsOf(overview.mechanism)[options.subject], options),
  },
];
