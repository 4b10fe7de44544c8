import { captionsOf } from "../../analysis/captions";
import { digitsIn, UNBOUNDED } from "../../analysis/display-units";
import { TURN } from "../../math/angle";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Quantity } from "../../mechanism/quantities";
import type { Summary } from "../../mechanism/summary";
import type { Sweep } from "../../mechanism/sweep";
import { formatQuantity, plain } from "../../units/format";
import { chiefQuantities } from "./default-quantities";
import { driverValue, headingOf, warningLines } from "./heading";
import { blocks, paragraph, type Fact } from "./layout";
import { quantityColumn, roundedToTurn } from "./quantity-columns";
import { table, type Column, type Row } from "./table";

/** Every 30° of a crank, as the books tabulate it. */
const INTERVALS = 12;

function cycleText(mechanism: Mechanism, { limits, travel, periodic }: Summary): string {
  const show = (value: number): string => driverValue(mechanism, 0, value);
  if (limits) {
    return `between limits at ${show(limits[0])} and ${show(limits[1])}, a travel of ${show(travel)}`;
  }
  if (mechanism.chain.drives[0].moves === "position") {
    return `no limits, shown for a travel of ${show(travel)}`;
  }
  const count = plain(travel / TURN);
  const turns = count === "1" ? "one turn" : `${count} turns`;
  return periodic
    ? `full rotation, repeating after ${turns}`
    : `full rotation, shown for ${turns}, after which the motion does not repeat`;
}

function cycleFacts(mechanism: Mechanism, summary: Summary): Fact[] {
  const entries: Fact[] = [["Cycle", cycleText(mechanism, summary)]];
  const { speed } = mechanism.chain.drives[0];
  if (summary.fullRotation && summary.periodic && speed !== 0) {
    entries.push(["Period", formatQuantity(summary.travel / Math.abs(speed), "s")]);
  }
  return entries;
}

/** The strokes of the sliders and the swings of the rockers. */
function spanTables(mechanism: Mechanism, summary: Summary): Iterable<string>[] {
  const captions = new Map(captionsOf(mechanism).map(({ name, text }) => [name, text]));
  const { units } = mechanism.scene;
  const isTimed = summary.fullRotation && summary.periodic;
  const ratio: Column[] = isTimed ? [{ heading: "time ratio", unit: "" }] : [];
  const row = (name: string, span: string, timeRatio: number | null): Row => [
    captions.get(name) ?? name,
    span,
    ...ratio.map(() => (timeRatio === null ? "—" : digitsIn(timeRatio, ""))),
  ];
  return [
    table([{ heading: "Sliders" }, { heading: "stroke", unit: units }, ...ratio], () =>
      Object.entries(summary.sliders).map(([name, { stroke, timeRatio }]) =>
        row(name, digitsIn(stroke, units), timeRatio),
      ),
    ),
    table([{ heading: "Rockers" }, { heading: "swing", unit: "deg" }, ...ratio], () =>
      Object.entries(summary.rockers).map(([name, { swing, timeRatio }]) =>
        row(name, digitsIn(swing, "deg"), timeRatio),
      ),
    ),
  ];
}

function* frameTable(
  mechanism: Mechanism,
  sweep: Sweep,
  quantities: readonly Quantity[],
): Generator<string> {
  const { body, moves } = mechanism.chain.drives[0];
  const driver: Quantity = {
    name: captionsOf(mechanism)[body].text,
    kind: moves === "angle" ? "angle" : "length",
    read: (pose) => pose.at,
  };
  const columns = [driver, ...quantities.map(roundedToTurn)].map((quantity) =>
    quantityColumn(mechanism, quantity),
  );
  const seen = { unbounded: false };
  yield* table(columns, function* () {
    for (const pose of sweep.poses()) {
      const cells = columns.map((column) => column.cellAt(pose));
      seen.unbounded ||= cells.includes(UNBOUNDED);
      yield cells;
    }
  });
  if (!seen.unbounded) return;
  yield "\n";
  yield paragraph(`At a dead centre, the rates shown as ${UNBOUNDED} have no finite value.`);
}

/** The whole cycle as tables for people. */
export function sweepReport(
  mechanism: Mechanism,
  steps: number | undefined,
  quantities: readonly Quantity[] = chiefQuantities(mechanism),
): Generator<string> {
  // Between limits both ends are rows, which takes one more for the same intervals.
  const sweep = mechanism.sweep({ steps: steps ?? INTERVALS + (mechanism.cycle.limits ? 1 : 0) });
  const { summary } = sweep;
  return blocks([
    ...headingOf(mechanism, { more: cycleFacts(mechanism, summary) }),
    ...spanTables(mechanism, summary),
    frameTable(mechanism, sweep, quantities),
    warningLines(mechanism),
  ]);
}
