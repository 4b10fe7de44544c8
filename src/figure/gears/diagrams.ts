import type { Action } from "../../gears/teeth/action";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Diagram } from "../diagram";
import { assemblyOf } from "./assembly";
import { MeshView } from "./mesh-view";
import { ToothView } from "./tooth-view";

/** The meshes on parallel axes whose teeth engage. */
const actionsOf = (mechanism: Mechanism): Action[] =>
  assemblyOf(mechanism).actions.filter(({ contactRatio }) => contactRatio > 0);

function subjects(mechanism: Mechanism): string[] {
  const titles = new Map(assemblyOf(mechanism).members.map(({ name, title }) => [name, title]));
  return actionsOf(mechanism).map(({ pair }) =>
    [pair.pinion, pair.mate].map(({ name }) => titles.get(name)).join("–"),
  );
}

/** Close-ups of a mesh: how the teeth act, and what their parts are called. */
export const GEAR_DIAGRAMS: readonly Diagram[] = [
  {
    name: "mesh",
    tab: "Mesh",
    title: "The mesh and its line of action",
    subjects,
    view: (overview, options) =>
      new MeshView(overview, actionsOf(overview.mechanism)[options.subject], options),
  },
  {
    name: "tooth",
    tab: "Tooth",
    title: "The parts of a tooth",
    subjects,
    view: (overview, options) =>
      new ToothView(overview, actionsOf(overview.mechanism)[options.subject], options),
  },
];
