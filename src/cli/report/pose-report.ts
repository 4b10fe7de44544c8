import { captionsOf } from "../../analysis/captions";
import { defaultUnits, digitsIn, UNBOUNDED } from "../../analysis/display-units";
import { readoutsOf, type Directed } from "../../analysis/readouts";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { effortTable, rotationCell, steadyTables, wheelTable, type Source } from "./drive-report";
import { headingOf, warningLines } from "./heading";
import { blocks, paragraph } from "./layout";
import { table, type Cell, type Column, type Row } from "./table";

const DEGREES = "deg";

const vectorColumns = (heading: string, unit: string): Column[] => [
  { heading, unit },
  { heading: "dir", unit: DEGREES },
];

function vectorCells(vector: Directed | undefined, unit: string): Cell[] {
  if (!vector) return ["", ""];
  const { size, direction } = vector;
  return [digitsIn(size, unit), direction === undefined ? "" : digitsIn(direction, DEGREES)];
}

function linkTable({ readouts, units, bodyText }: Source): Iterable<string> {
  const columns = [
    { heading: "Links" },
    { heading: "angle", unit: DEGREES },
    { heading: "ω", unit: units.angularVelocity },
    { heading: "α", unit: units.angularAcceleration },
  ];
  return table(columns, () =>
    readouts.links.map(({ body, angle, omega, alpha }) => [
      bodyText(body),
      digitsIn(angle, DEGREES),
      rotationCell(omega, units.angularVelocity),
      rotationCell(alpha, units.angularAcceleration),
    ]),
  );
}

function sliderTable({ readouts, units, bodyText }: Source): Iterable<string> {
  const anyTurns = readouts.sliders.some(({ coriolis }) => coriolis);
  const columns = [
    { heading: "Sliders" },
    { heading: "position", unit: units.length },
    ...vectorColumns("v", units.velocity),
    ...vectorColumns("a", units.acceleration),
    ...(anyTurns ? vectorColumns("Coriolis", units.acceleration) : []),
  ];
  return table(columns, () =>
    readouts.sliders.map(({ body, position, velocity, acceleration, coriolis }) => [
      bodyText(body),
      digitsIn(position, units.length),
      ...vectorCells(velocity, units.velocity),
      ...vectorCells(acceleration, units.acceleration),
      ...(anyTurns ? vectorCells(coriolis, units.acceleration) : []),
    ]),
  );
}

function pointTable({ readouts, units, pointName }: Source): Iterable<string> {
  const columns = [
    { heading: "Points" },
    { heading: "x", unit: units.length },
    { heading: "y", unit: units.length },
    ...vectorColumns("v", units.velocity),
    ...vectorColumns("a", units.acceleration),
  ];
  return table(columns, () =>
    readouts.points.map(({ point, position, velocity, acceleration }) => [
      pointName(point),
      ...position.map((each) => digitsIn(each, units.length)),
      ...vectorCells(velocity, units.velocity),
      ...vectorCells(acceleration, units.acceleration),
    ]),
  );
}

function pinTable({ readouts, units, pointName }: Source): Iterable<string> {
  const columns = [
    { heading: "Pins" },
    { heading: "radius", unit: units.length },
    { heading: "between" },
    { heading: "rubbing", unit: units.rubbing },
  ];
  const rows = readouts.pins.flatMap(({ point, radius, pairs }) =>
    pairs.map(({ name, rubbing }, index): Row => [
      ...(index === 0 ? [pointName(point), digitsIn(radius, units.length)] : ["", ""]),
      name,
      digitsIn(rubbing, units.rubbing),
    ]),
  );
  return table(columns, () => rows);
}

function transmissionTable({ readouts, pointName }: Source): Iterable<string> {
  return table([{ heading: "Transmission" }, { heading: "angle", unit: DEGREES }], () =>
    readouts.transmissions.map(({ point, angle }) => [
      `at ${pointName(point)}`,
      digitsIn(angle, DEGREES),
    ]),
  );
}

const deadCentreNote = (driver: string): string =>
  paragraph(
    `This is a dead centre: ${driver} is at the limit of its travel, and can go no further. ` +
      `The rates shown as ${UNBOUNDED} have no finite value here.`,
  );

function key({ readouts }: Source): string {
  const sliders = readouts.sliders.length > 0 ? " A slider's motion is relative to its guide." : "";
  return paragraph(`Angles and directions (dir) are counter-clockwise from the x axis.${sliders}`);
}

/** One pose as tables for people. */
export function poseReport(mechanism: Mechanism, pose: Pose): Generator<string> {
  const { scene, chain } = mechanism;
  const captions = captionsOf(mechanism);
  const source: Source = {
    readouts: readoutsOf(mechanism, pose),
    units: defaultUnits(scene),
    bodyText: (body) => captions[body].text,
    pointName: (point) => chain.points[point].name,
  };
  const driver = captions[chain.drives[0].body];
  const tables = [
    wheelTable,
    linkTable,
    sliderTable,
    pointTable,
    pinTable,
    transmissionTable,
    effortTable,
  ];
  return blocks([
    ...headingOf(mechanism, { pose }),
    pose.deadCentre ? [deadCentreNote(`${driver.noun} ${driver.letters}`)] : [],
    ...tables.map((tableOf) => tableOf(source)),
    ...steadyTables(mechanism, pose, source.units),
    mechanism.linkage.length > 0 ? [key(source)] : [],
    warningLines(mechanism),
  ]);
}
