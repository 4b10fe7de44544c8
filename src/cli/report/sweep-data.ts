import { csvHeading, csvRow } from "../../formats/csv";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import type { Quantity } from "../../mechanism/quantities";
import { stateOf } from "../../mechanism/state";
import type { Sweep } from "../../mechanism/sweep";
import { KINDS } from "../../units/dimension";
import { printable, printableJson } from "../io/printable";
import { allQuantities } from "./default-quantities";

/** A row a frame: the first driver's value, and then each quantity. */
export function* sweepCsv(
  mechanism: Mechanism,
  sweep: Sweep,
  quantities: readonly Quantity[] = allQuantities(mechanism),
): Generator<string> {
  const driverKind = mechanism.chain.drives[0].moves === "angle" ? "angle" : "length";
  yield csvRow([
    csvHeading("at", KINDS[driverKind].si),
    ...quantities.map(({ name, kind }) => csvHeading(printable(name), KINDS[kind].si)),
  ]);
  for (const pose of sweep.poses()) {
    yield csvRow([pose.at, ...quantities.map((quantity) => quantity.read(pose))]);
  }
}

/** `{ summary, frames }`, with a frame to a line. */
export function* sweepJson(
  mechanism: Mechanism,
  sweep: Sweep,
  quantities?: readonly Quantity[],
): Generator<string> {
  const frameOf = (pose: Pose): object => {
    const state = stateOf(mechanism, pose);
    if (!quantities) return state;
    // JSON writes NaN as null, which is just what it stands for.
    const values = quantities.map((quantity) => [quantity.name, quantity.read(pose)] as const);
    return { ...state, quantities: Object.fromEntries(values) };
  };

  yield `{"summary":${printableJson(sweep.summary)},"frames":[`;
  let separator = "\n";
  for (const pose of sweep.poses()) {
    yield separator + printableJson(frameOf(pose));
    separator = ",\n";
  }
  yield "\n]}\n";
}
