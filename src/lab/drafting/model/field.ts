import { roundDown } from "../../../math/numbers";
import type { Vector } from "../../../math/vector";
import { tidied, type Draft } from "../../../scene/edit/draft";
import type { Posture } from "../../../scene/edit/parts";
import {
  MODULE,
  paramAt,
  quantityOf,
  typeQuantity,
  writtenAt,
  type Measure,
} from "../../../scene/edit/quantities";
import type { Path } from "../../../scene/tree";
import { sizeOf } from "../../../units/units";
import type { Board } from "./tool";

/** Where a dimension is written: clear of a place, and towards an angle if there is room. */
export interface Spot {
  readonly at: Vector;
  readonly towards: number;
  /** In pixels, where that is more than a link's width. */
  readonly clearance?: number;
  /** The line that it measures, where no link shows that. */
  readonly span?: readonly [Vector, Vector];
}

/** A number of the drawing that can be typed. */
export interface Field {
  /** What it is, among those of its part. */
  readonly label: string;
  /** The same, among all on the sheet. */
  readonly title: string;
  readonly measure: Measure;
  /** In SI. */
  readonly value: number;
  /** Where the file has it, if it is written as such. */
  readonly path?: Path;
  /** Rewrites its entry so that it has that path. */
  prepare?(board: Board): void;
  /** Sets it, where that takes more than writing it down. */
  write?(board: Board, value: number): void;
  /** For one that is shown on the sheet. */
  spot?(posture: Posture): Spot;
  /** Its words there, given its number and unit. */
  caption?(amount: string): string;
}

const isTurning = ({ measure }: Field): boolean =>
  measure.kind === "angularVelocity" || measure.kind === "angularAcceleration";

/** A speed of turning is shown by its size, since its sense has a control of its own. */
export function countOf(field: Field): number {
  const count = field.value / sizeOf(field.measure.unit);
  return Math.abs(count) < 1e-9 ? 0 : tidied(isTurning(field) ? Math.abs(count) : count, 6);
}

/** The param that it is, which typing a number changes. */
export const paramOf = (draft: Draft, { path }: Field): string | undefined =>
  path && paramAt(draft, path);

/** What stands in its box: its number, or the expression that gives that. */
export function textOf(draft: Draft, field: Field): string {
  const written = field.path && writtenAt(draft, field.path);
  const isExpression =
    written !== undefined &&
    paramOf(draft, field) === undefined &&
    quantityOf(draft, written, field.measure).formula.params.size > 0;
  return String(isExpression ? written : countOf(field));
}

/** Takes what was typed. A bare speed keeps its sense. */
export function enter(board: Board, field: Field, typed: string): void {
  const { draft } = board;
  const { path, measure } = field;
  const { value, sense, formula } = quantityOf(draft, typed, measure);
  const keepsSense = isTurning(field) && field.value < 0 && value > 0 && !sense;
  field.prepare?.(board);
  if (field.write && (formula.params.size === 0 || !path)) field.write(board, value);
  else
    typeQuantity(
      draft,
      path!,
      keepsSense && !/^\s*\+/.test(typed) ? `${typed} cw` : typed,
      measure,
    );
}

/** The next round number above or below it, as it would be typed. Lengths go finer than the grid. */
export function stepped(field: Field, way: 1 | -1, grid: number): string {
  const count = countOf(field);
  const { kind, unit } = field.measure;
  const inProportion = roundDown((Math.abs(count) || 5) / (way > 0 ? 4 : 4.001));
  const steps: Partial<Record<Measure["kind"], number>> = {
    number: 1,
    angle: 5,
    length:
      field.measure === MODULE
        ? inProportion
        : 10 ** Math.ceil(Math.log10(grid / sizeOf(unit)) - 1 - 1e-9),
  };
  const step = steps[kind] ?? inProportion;
  return String(tidied(way * step * (Math.floor((way * count) / step + 1e-6) + 1)));
}
