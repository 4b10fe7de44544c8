import { construct } from "../../analysis/construction/construct";
import { hasConstruction } from "../../analysis/construction/reach";
import { bodyColours } from "../colours";
import type { Diagram } from "../diagram";
import { ConstructionView } from "./view";

const KINDS = ["velocity", "acceleration"] as const;

/** The finished constructions, with their construction lines. */
export const STEPS_DIAGRAM: Diagram = {
  name: "steps",
  tab: "Steps",
  title: "Construction",
  subjects: (mechanism) =>
    hasConstruction(mechanism) ? KINDS.map((kind) => `${kind} diagram`) : [],
  view({ mechanism }, { units, subject, ...size }) {
    const kind = KINDS[subject];
    const options = { ...size, kind, unit: units[kind], colours: bodyColours(mechanism) };
    let view: ConstructionView | undefined;
    return {
      figure(pose, { measured }) {
        view = new ConstructionView(construct(mechanism, pose, units), options);
        return view.figure({ concealed: !measured });
      },
      bodyAt: (place, reach) => view?.bodyAt(place, reach),
    };
  },
};
