import { DEGREE, withinTurn } from "../../math/angle";
import type { Vector } from "../../math/vector";
import { parseFormula, type Expression } from "../../units/expression";
import { parseQuantity, type Quantity } from "../../units/quantity";
import { splitSense } from "../../units/sense";
import { tidy } from "../../units/typing";
import { sizeOf, type Kind } from "../../units/units";
import { oneOf, ownUnit } from "../param-values";
import type { Written } from "../schema-parts";
import type { Path } from "../tree";
import { tidied, type Draft } from "./draft";

/** What a field holds, and the unit that a bare number typed into it has. */
export interface Measure {
  readonly kind: Kind;
  readonly unit: string;
  /** Whether the file, too, may leave that unit out. */
  readonly bare?: boolean;
}

export const ANGLE: Measure = { kind: "angle", unit: "°", bare: true };
export const NUMBER: Measure = { kind: "number", unit: "", bare: true };
export const MODULE: Measure = { kind: "length", unit: "mm", bare: true };

export const lengthIn = (draft: Draft): Measure => ({
  kind: "length",
  unit: draft.lengthUnit,
  bare: true,
});

/** A drawn angle: a whole degree if it is nearly one, and otherwise a tenth. */
export function roundAngle(angle: number): number {
  const degrees = withinTurn(angle) / DEGREE;
  const isWhole = Math.abs(degrees - Math.round(degrees)) < 0.3;
  return ((isWhole ? Math.round(degrees) : Math.round(10 * degrees) / 10) % 360) * DEGREE;
}

export function writtenAt(draft: Draft, path: Path): Written | undefined {
  const value = draft.get(path);
  return typeof value === "string" || typeof value === "number" ? value : undefined;
}

export const quantityOf = (draft: Draft, written: Written, { kind, unit }: Measure): Quantity =>
  parseQuantity(written, kind, { ...draft.scope, bareUnit: unit || undefined });

function soleParam(node: Expression): string | undefined {
  if (node.type === "param") return node.name;
  return node.type === "unit" || node.type === "negate" ? soleParam(node.of) : undefined;
}

/** The param that a field simply names, as in `crank` or `n rpm cw`. */
export function paramAt(draft: Draft, path: Path): string | undefined {
  const written = writtenAt(draft, path);
  if (typeof written !== "string") return undefined;
  return soleParam(parseFormula(written, draft.scope.params).expression);
}

/** Gives a param a new count of its own unit. Its slider grows to take that in. */
export function setParam(draft: Draft, name: string, count: number): void {
  const { scope } = draft;
  const unit = ownUnit(scope.params!.get(name)!, scope);
  const range = draft.scene.params.find((param) => param.name === name)?.range;
  const path = ["params", name];
  const figure = count < 0 && splitSense(`1 ${unit}`).sense ? `(0 - ${-count})` : count;
  const value = unit === "" ? count : `${figure} ${unit}`;
  draft.set(draft.get(path) instanceof Map ? [...path, "value"] : path, value);
  if (range && count < range.min) draft.set([...path, "min"], count);
  if (range && count > range.max) draft.set([...path, "max"], count);
}

/** A field that names a param is proportional to it, so one trial gives the count that is needed. */
function countFor(draft: Draft, name: string, path: Path, value: number, kind: Kind): number {
  const { lengthUnit, params } = draft.scope;
  const amount = params!.get(name)!;
  const unit = ownUnit(amount, draft.scope);
  const one = new Map([[name, { ...amount, value: unit === "" ? 1 : oneOf(unit).value }]]);
  return value / parseQuantity(writtenAt(draft, path)!, kind, { lengthUnit, params: one }).value;
}

function literal(value: number, unit: string, { kind, ...measure }: Measure): Written {
  const count = tidied(value / sizeOf(unit), 14);
  if (measure.bare && unit === measure.unit) return count;
  const turns = kind === "angularVelocity" || kind === "angularAcceleration";
  return turns ? `${Math.abs(count)} ${unit} ${count < 0 ? "cw" : "ccw"}` : `${count} ${unit}`;
}

/** Sets a field to an SI value. If it names a param the param changes, and a stated unit stays. */
export function setQuantity(draft: Draft, path: Path, value: number, measure: Measure): void {
  const written = writtenAt(draft, path);
  const old = written === undefined ? undefined : quantityOf(draft, written, measure);
  if (old && Math.abs(old.value - value) <= 1e-13 * Math.abs(value)) return;
  const param = paramAt(draft, path);
  if (param === undefined) {
    draft.set(path, literal(value, old?.unit ?? measure.unit, measure));
    return;
  }
  // The one bare length that is not in the file's unit.
  const inFile = measure === MODULE && !old?.unit ? sizeOf(draft.lengthUnit) / sizeOf("mm") : 1;
  setParam(draft, param, tidied(countFor(draft, param, path, value * inFile, measure.kind)));
}

/** Sets a length to the draft's grain, unless it is that near already. */
export function setLength(draft: Draft, path: Path, length: number, grain = draft.grain): void {
  const measure = lengthIn(draft);
  const written = writtenAt(draft, path);
  const old = written === undefined ? NaN : quantityOf(draft, written, measure).value;
  if (Math.abs(old - length) <= grain / 2) return;
  setQuantity(draft, path, draft.count(length, grain) * sizeOf(measure.unit), measure);
}

/** Changes a length but leaves its params alone: `rod + 60` becomes `rod + 72`. */
export function shiftLength(draft: Draft, path: Path, length: number, grain = draft.grain): void {
  const measure = lengthIn(draft);
  const written = writtenAt(draft, path) ?? 0;
  const { value, formula } = quantityOf(draft, written, measure);
  if (formula.params.size === 0) {
    setLength(draft, path, length, grain);
  } else if (Math.abs(value - length) > Math.max(grain / 2, 1e-13 * Math.abs(length))) {
    const base = String(written).replace(/(?<=[\p{L}\d_)]) [+-] [\d.]+(?:e-\d+)?$/u, "");
    const shift = draft.count(length - quantityOf(draft, base, measure).value, grain);
    draft.set(path, shift === 0 ? base : `${base} ${shift < 0 ? "-" : "+"} ${Math.abs(shift)}`);
  }
}

/** Changes a length and keeps it tied to its params: a lone one changes, and a sum is shifted. */
export function stretch(draft: Draft, path: Path, length: number, grain = draft.grain): void {
  const move = paramAt(draft, path) === undefined ? shiftLength : setLength;
  move(draft, path, length, grain);
}

/** Lone params come first, since the expressions that use them move with them. */
export function paramsFirst<Each extends { path: Path }>(draft: Draft, fields: Each[]): Each[] {
  const rank = ({ path }: Each): number => Number(paramAt(draft, path) === undefined);
  return fields.toSorted((a, b) => rank(a) - rank(b));
}

/** Moves an exact place. A coordinate that names a param changes it. */
export function setPlace(draft: Draft, path: Path, at: Vector, grain = draft.grain): void {
  if (!Array.isArray(draft.get(path))) {
    draft.set(path, draft.counts(at, grain));
    return;
  }
  for (const axis of [0, 1]) stretch(draft, [...path, axis], at[axis], grain);
}

/** Takes what a person typed: a number in the field's unit, a quantity, or an expression. */
export function typeQuantity(draft: Draft, path: Path, typed: string, measure: Measure): void {
  const { value, unit, formula } = quantityOf(draft, typed, measure);
  if (formula.params.size > 0) draft.set(path, tidy(typed));
  else if (paramAt(draft, path) !== undefined) setQuantity(draft, path, value, measure);
  else draft.set(path, literal(value, unit ?? measure.unit, measure));
}
