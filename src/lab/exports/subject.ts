import { defaultUnits, type DisplayUnits } from "../../analysis/display-units";
import { switchesIn, tabsIn, type Switch } from "../../elements/sim/show";
import { Simulation } from "../../elements/sim/simulation";
import { readUnits } from "../../elements/sim/unit-choices";
import { readScene } from "../../scene/read";
import { readSettings } from "../../scene/settings";
import type { Exported } from "./index";

/** What is exported: a simulation apart from the one on screen, and what that one shows. */
export interface Subject {
  readonly name: string;
  readonly simulation: Simulation;
  /** The pose on screen. */
  readonly travel: number;
  readonly units: DisplayUnits;
  readonly switches: ReadonlySet<Switch>;
  /** The name of the diagram or study in front. */
  readonly front: string | undefined;
}

export function subjectOf({ name, text, set = "", at, show, tab, units }: Exported): Subject {
  const simulation = new Simulation(readScene(text, { set: readSettings(set) }));
  const { mechanism, timeline } = simulation;
  const tabs = tabsIn(show, mechanism).map((each) => each.name);
  return {
    name,
    simulation,
    travel: at === undefined ? 0 : timeline.travelTyped(at),
    units: { ...defaultUnits(mechanism.scene), ...readUnits(units).units },
    switches: switchesIn(show),
    front: tabs.find((each) => each === tab) ?? tabs.at(0),
  };
}
