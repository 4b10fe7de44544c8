import type { PolygonKind } from "../analysis/polygon";
import type { Mechanism } from "../mechanism/mechanism";
import { BELT_DIAGRAMS } from "./belts/diagrams";
import type { Diagram } from "./diagram";
import { GEAR_DIAGRAMS } from "./gears/diagrams";
import { PolygonView } from "./polygon-view";
import { RUBBING_DIAGRAM } from "./rubbing-view";
import { TRAIN_DIAGRAMS } from "./trains/diagrams";

const polygonDiagram = (kind: PolygonKind, tab: string): Diagram => ({
  name: kind,
  tab,
  title: `${tab} diagram`,
  subjects: ({ linkage }) => (linkage.length > 0 ? [""] : []),
  view: (overview, { units, ...size }) =>
    new PolygonView(overview, { ...size, kind, unit: units[kind] }),
});

/** Every figure that can stand beside a mechanism, in the order of their tabs. */
export const DIAGRAMS: readonly Diagram[] = [
  polygonDiagram("velocity", "Velocity"),
  polygonDiagram("acceleration", "Acceleration"),
  ...BELT_DIAGRAMS,
  ...TRAIN_DIAGRAMS,
  ...GEAR_DIAGRAMS,
  RUBBING_DIAGRAM,
];

export const diagramsOf = (mechanism: Mechanism): Diagram[] =>
  DIAGRAMS.filter((diagram) => diagram.subjects(mechanism).length > 0);

/** The polygon that a diagram is, if it is one. Only polygons can be laid over the mechanism. */
export const polygonKindOf = ({ name }: Diagram): PolygonKind | undefined =>
  name === "velocity" || name === "acceleration" ? name : undefined;
