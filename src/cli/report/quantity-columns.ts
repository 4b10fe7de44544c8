import { defaultUnits, digitsIn } from "../../analysis/display-units";
import { roundingOf, unitOf } from "../../analysis/plots/measures";
import { TURN } from "../../math/angle";

import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import type { Quantity } from "../../mechanism/quantities";

import type { Cell, Column } from "./table";

export interface QuantityColumn extends Column {
  cellAt(pose: Pose): Cell;
}

/** A number this small beside others of its kind is rounding, and is shown as 0. */
export const ROUNDING = 1e-9;

/** A quantity as people read it: in the file's units, and a rotation with its sense. */
export function quantityColumn(mechanism: Mechanism, quantity: Quantity): QuantityColumn {
  const { name, kind } = quantity;
  const unit =
    kind === "angle" ? "deg" : unitOf(mechanism, quantity, defaultUnits(mechanism.scene));
  const noise = roundingOf(mechanism, kind);
  const isRotation =
    kind === "angularVelocity" || kind === "angularAcceleration" || kind === "torque";
  const cellAt = (pose: Pose): Cell => {
    const value = quantity.read(pose);
    if (Math.abs(value) <= noise) return "0";
    // A time ratio or a creep that does not exist is not an unbounded one.
    if ((kind === "number" || kind === "ratio") && Number.isNaN(value)) return "—";
    if (!isRotation || !Number.isFinite(value)) return digitsIn(value, unit);
    return { digits: digitsIn(Math.abs(value), unit), sense: value < 0 ? "cw" : "ccw" };
  };
  return { heading: name, unit, cellAt };
}

/** The same quantity, with an angle that falls a rounding short of a whole turn read as 0. */
export function roundedToTurn(quantity: Quantity): Quantity {
  if (quantity.kind !== "angle") return quantity;
  const read = (pose: Pose): number => {
    const angle = quantity.read(pose);
    return angle > TURN - ROUNDING ? 0 : angle;
  };
  return { ...quantity, read };
}
