import { digitsIn, type DisplayUnits } from "../../analysis/display-units";
import { driveTables } from "../../analysis/drive-tables";
import type { Readouts, Rotation } from "../../analysis/readouts";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { paragraph } from "./layout";
import { table, type Cell } from "./table";

/** What every table of a pose is made from. */
export interface Source {
  readonly readouts: Readouts;
  readonly units: DisplayUnits;
  readonly bodyText: (body: number) => string;
  readonly pointName: (point: number) => string;
}

export const rotationCell = ({ size, sense }: Rotation, unit: string): Cell => ({
  digits: digitsIn(size, unit),
  sense,
});

export function wheelTable({ readouts, units, bodyText }: Source): Iterable<string> {
  const columns = [
    { heading: "Wheels" },
    { heading: "speed", unit: units.shaftSpeed },
    { heading: "ω", unit: units.angularVelocity },
    { heading: "α", unit: units.angularAcceleration },
  ];
  return table(columns, () =>
    readouts.wheels.map(({ body, omega, alpha }) => [
      bodyText(body),
      rotationCell(omega, units.shaftSpeed),
      rotationCell(omega, units.angularVelocity),
      rotationCell(alpha, units.angularAcceleration),
    ]),
  );
}

export function effortTable({ readouts, units, bodyText }: Source): Iterable<string> {
  return table([{ heading: "Efforts" }, { heading: "", unit: "" }, { heading: "" }], () =>
    readouts.efforts.map(({ body, held, effort }) => {
      const name = `${bodyText(body)}, to ${held ? "hold" : "drive"} it`;
      if ("sense" in effort)
        return [name, digitsIn(effort.size, units.torque), `${units.torque} ${effort.sense ?? ""}`];
      const direction =
        effort.direction === undefined ? "" : `at ${digitsIn(effort.direction, "°")}°`;
      return [name, digitsIn(effort.size, units.force), `${units.force} ${direction}`];
    }),
  );
}

/** Each belt's tensions, the tabular method and the train value. */
export function steadyTables(
  mechanism: Mechanism,
  pose: Pose,
  units: DisplayUnits,
): Iterable<string>[] {
  return driveTables(mechanism, pose, units).map(function* ({ title, headings, rows, note }) {
    const columns = headings?.map((heading) => ({ heading })) ?? [
      { heading: "", unit: "" },
      { heading: "" },
    ];
    yield* table([{ heading: title }, ...columns], () =>
      rows.map(({ label, cells }) => [label, ...cells]),
    );
    if (note) yield paragraph(note);
  });
}
