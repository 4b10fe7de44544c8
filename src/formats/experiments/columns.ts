import { defaultUnits } from "../../analysis/display-units";
import { ownerOf, plottedQuantity, roundingOf, unitOf } from "../../analysis/plots/measures";
import { bodyColours } from "../../figure/colours";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Quantity } from "../../mechanism/quantities";
import type { Param } from "../../scene/scene";
import { quoted, unknownName } from "../../text/nearest";
import { bare, ROTATIONS } from "../../units/amount";
import { KINDS, sameDimension } from "../../units/dimension";
import { isParamName, parseFormula } from "../../units/expression";
import { readQuantity } from "../../units/quantity";
import { findUnit, unknownUnit } from "../../units/units";
import type { Apparatus } from "./apparatus";
import { DRIVER, type Column } from "./experiment";
import type { Place } from "./place";
import type { ColumnData } from "./schema";

const MOST_COLUMNS = 20;
const SOURCES = ["set", "read", "formula"] as const;

/** All of a column but its name. */
type Content = Omit<Column, "name">;

export const paramColumn = ({ name, label, unit }: Param): Column => ({
  name,
  label,
  unit,
  source: "set",
  text: name,
  turning: false,
  colour: "text",
});

export function readColumns(
  section: ReadonlyMap<string, ColumnData>,
  apparatus: Apparatus,
  place: Place,
): Column[] {
  if (section.size > MOST_COLUMNS)
    throw place.fault(`has ${section.size} entries, past the limit of ${MOST_COLUMNS}.`);
  const posed = [...section.values()].some(({ set }) => set === DRIVER);
  const columns: Column[] = [];
  for (const [name, data] of section) {
    const entry = place.at(name);
    if (!isParamName(name))
      throw entry.fault('needs a name of letters, digits and _. Put the caption in "label".');
    if (SOURCES.filter((key) => data[key] !== undefined).length !== 1)
      throw entry.fault('needs exactly one of "set", "read" and "formula".');
    if (data.values && data.set === undefined)
      throw entry.at("values").fault('belongs with "set". Remove it.');

    let content: Content;
    if (data.set !== undefined) content = setColumn(data.set, data, columns, apparatus, entry);
    else if (data.read !== undefined) content = readColumn(data, posed, apparatus.mechanism, entry);
    else content = formulaColumn(name, data, columns, apparatus, entry);
    columns.push({ ...content, name, label: data.label?.toString() ?? content.label });
  }
  if (!columns.some(({ source }) => source === "set"))
    throw place.fault(
      'needs a setting for the student to choose. Add one such as "angle: { set: at }".',
    );
  return columns;
}

function setColumn(
  control: string,
  data: ColumnData,
  before: readonly Column[],
  { params, driverUnit }: Apparatus,
  place: Place,
): Content {
  const param = params.find(({ name }) => name === control);
  if (control !== DRIVER && !param) {
    const known = [DRIVER, ...params.map(({ name }) => name)];
    throw place.at("set").faultIn(unknownName("setting", control, known));
  }
  if (data.unit !== undefined)
    throw place
      .at("unit")
      .fault("cannot be chosen, since a setting has its control's unit. Remove it.");
  if (before.some(({ source, text }) => source === "set" && text === control))
    throw place.at("set").fault(`is ${quoted(control)}, which an earlier column sets. Remove one.`);
  if (param && control !== DRIVER) return paramColumn(param);
  const label = driverUnit === "°" ? "Driver's angle" : "Driver's position";
  return { label, unit: driverUnit, source: "set", text: DRIVER, turning: false, colour: "text" };
}

function readColumn(data: ColumnData, posed: boolean, mechanism: Mechanism, place: Place): Content {
  const quantity = place.at("read").locate(() => plottedQuantity(mechanism, data.read ?? ""));
  const { name, kind } = quantity;
  if (!posed && changesWithPose(mechanism, quantity)) {
    throw place
      .at("read")
      .fault('changes as the driver moves. Add a column such as "angle: { set: at }".');
  }
  let unit = unitOf(mechanism, quantity, defaultUnits(mechanism.scene));
  if (data.unit !== undefined) {
    const found = findUnit(data.unit);
    if (!found) throw place.at("unit").faultIn(unknownUnit(data.unit));
    const { dimension, noun, examples } = KINDS[kind];
    if (!sameDimension(found.dimension, dimension))
      throw place.at("unit").fault(`does not suit ${name}, which is ${noun}, such as ${examples}.`);
    unit = found.symbol;
  }
  const body = ownerOf(mechanism, quantity);
  // A belt is no body. Its tension is drawn in gold.
  const colour = body === undefined ? "link5" : bodyColours(mechanism)[body];
  const turning = kind !== "angle" && ROTATIONS.includes(kind);
  return { label: name, unit, source: "read", text: name, turning, colour };
}

function changesWithPose(mechanism: Mechanism, quantity: Quantity): boolean {
  const [first, ...others] = [0.13, 0.41, 0.78].map((share) =>
    quantity.read(mechanism.poseAt(mechanism.cycle.travelAt(share))),
  );
  const rounding = roundingOf(mechanism, quantity.kind) + 1e-9 * Math.abs(first);
  return others.some((value) => Math.abs(value - first) > rounding);
}

function formulaColumn(
  name: string,
  data: ColumnData,
  before: readonly Column[],
  { params }: Apparatus,
  place: Place,
): Content {
  const text = String(data.formula);
  const known = new Set([...params, ...before].map((each) => each.name));
  place.at("formula").locate(() => parseFormula(text, known));
  const unit = data.unit === undefined ? "" : (findUnit(data.unit)?.symbol ?? data.unit);
  return { label: name, unit, source: "formula", text, turning: false, colour: "text" };
}

/** A formula that has no value in any row is at fault, and not the rows. This throws the reason. */
export function checkFormula(
  columns: readonly Column[],
  index: number,
  row: readonly number[],
  apparatus: Apparatus,
): void {
  const cells = columns.slice(0, index).map(({ name }, k) => ({ name, value: row[k] }));
  if (cells.some(({ value }) => Number.isNaN(value))) return;
  const known = [...apparatus.params, ...cells].map(
    ({ name, value }) => [name, bare(value)] as const,
  );
  readQuantity(columns[index].text, "number", { params: new Map(known) });
}
