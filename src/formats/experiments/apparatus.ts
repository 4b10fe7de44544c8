import { plottedQuantity, roundingOf } from "../../analysis/plots/measures";
import { Mechanism } from "../../mechanism/mechanism";
import { parseScene, resolveScene, type SceneFile } from "../../scene/read";
import type { Param } from "../../scene/scene";
import { readSettings } from "../../scene/settings";
import { LinkworkError } from "../../text/error";
import { bare, type Amount } from "../../units/amount";
import { readQuantity } from "../../units/quantity";
import { sizeOf } from "../../units/units";
import { DRIVER, type Column } from "./experiment";

/** How the apparatus stands for one reading, in the units that its controls show. */
export interface Setting {
  /** The first driver's value, where the readings depend on it. */
  readonly at?: number;
  /** The params that are given a value. */
  readonly params: ReadonlyMap<string, number>;
}

/** An experiment's scene, which can be set and read. */
export class Apparatus {
  /** With the file's own sizes. */
  readonly mechanism: Mechanism;
  private readonly file: SceneFile;
  private readonly mechanisms = new Map<string, Mechanism>();

  constructor(readonly source: string) {
    this.file = parseScene(source);
    this.mechanism = new Mechanism(resolveScene(this.file));
  }

  get params(): readonly Param[] {
    return this.mechanism.scene.params;
  }

  get driverUnit(): string {
    const { scene } = this.mechanism;
    return scene.drivers[0].moves === "angle" ? "°" : scene.units;
  }

  /** The params that a simulation's `set` attribute moves from the file's values. */
  paramsIn(set: string | undefined): Map<string, number> {
    const settings = readSettings(set ?? "");
    const all = new Map([...settings].map(([name, value]) => [name, Number(value)]));
    const asWritten = { params: new Map<string, number>() };
    const moved = new Map([...all].filter(([name, to]) => to !== this.valueOf(name, asWritten)));
    try {
      // A param that is worked out from a moved one is moved by being held at its old value.
      const { params } = resolveScene(this.file, moved);
      return params.every(({ name, value }) => (all.get(name) ?? value) === value) ? moved : all;
    } catch (error) {
      if (error instanceof LinkworkError) return all;
      throw error;
    }
  }

  /** What one control shows: a param's name, or the driver's word. */
  valueOf(control: string, { at, params }: Setting): number {
    if (control === DRIVER) return at ?? NaN;
    return params.get(control) ?? this.params.find(({ name }) => name === control)?.value ?? NaN;
  }

  /** A row of the table, in the columns' units. Throws if the scene cannot be set so. */
  measure(columns: readonly Column[], setting: Setting): number[] {
    const mechanism = this.mechanismAt(setting);
    const pose = mechanism.poseAt(mechanism.travelFor({ at: setting.at }));
    const { params } = mechanism.scene;
    const standing = {
      ...setting,
      params: new Map(params.map(({ name, value }) => [name, value])),
    };
    const known = new Map(params.map(({ name, value }) => [name, bare(value)]));
    const valueIn = ({ source, text, unit }: Column): number => {
      if (source === "set") return this.valueOf(text, standing);
      if (source === "formula") return workOut(text, known);
      const quantity = plottedQuantity(mechanism, text);
      const value = quantity.read(pose);
      if (Math.abs(value) <= roundingOf(mechanism, quantity.kind)) return 0;
      // Without their last digits, readings that should be equal cancel exactly in a formula.
      return Number((value / sizeOf(unit)).toPrecision(12));
    };
    return columns.map((column) => {
      const value = valueIn(column);
      known.set(column.name, bare(value));
      return value;
    });
  }

  private mechanismAt(setting: Setting): Mechanism {
    if (setting.params.size === 0) return this.mechanism;
    const key = settingsText(setting);
    const mechanism =
      this.mechanisms.get(key) ?? new Mechanism(resolveScene(this.file, setting.params));
    this.mechanisms.set(key, mechanism);
    return mechanism;
  }
}

/** "crank=45, rod=180". */
export const settingsText = ({ params }: Setting): string =>
  [...params].map(([name, value]) => `${name}=${value}`).join(", ");

/** A formula has no value in a row where it divides by zero, or uses a cell that has none. */
function workOut(formula: string, params: ReadonlyMap<string, Amount>): number {
  try {
    const value = readQuantity(formula, "number", { params });
    // The sine of 180° is not quite 0.
    return Math.abs(value) < 1e-12 ? 0 : value;
  } catch (error) {
    if (error instanceof LinkworkError) return NaN;
    throw error;
  }
}
