import * as v from "valibot";
import { quoted } from "../../text/nearest";
import { listOf } from "../../text/words";
import { evaluate, type Amount } from "../../units/amount";
import { isParamName, parseFormula, type Formula } from "../../units/expression";
import type { Field } from "../field";
import { inOwnUnit, inWorkingOrder, oneOf, ownUnit, rounded, roundStep } from "../param-values";
import type { Param } from "../scene";
import { described, LABEL, optional, QUANTITY, type Written } from "../schema-parts";

const FULL_PARAM = v.strictObject({
  value: described(QUANTITY, "A number, a quantity, or an expression over other params."),
  min: optional(QUANTITY, "The lower end of its slider."),
  max: optional(QUANTITY, "The upper end of its slider."),
  step: optional(QUANTITY, "The step of its slider."),
  label: LABEL,
});

export const PARAM = v.union(
  [v.number(), v.string(), FULL_PARAM],
  "a number, an expression or { value, min, max }",
);

type FullParam = v.InferOutput<typeof FULL_PARAM>;
type ParamData = v.InferOutput<typeof PARAM>;
type Section = ReadonlyMap<string, ParamData> | null | undefined;

interface WorkedParam {
  readonly formula: Formula;
  /** The unit it is written in, or "". */
  readonly unit: string;
  /** In that unit: what the file states, and what holds once settings are applied. */
  readonly stated: number;
  readonly value: number;
}

const inFull = (data: ParamData): FullParam => (typeof data === "object" ? data : { value: data });

function formulasOf(section: Section, field: Field): Map<string, Formula> {
  const formulas = field.entries(section, (name, data, entry): [string, Formula] => {
    if (!isParamName(name)) {
      throw entry.fault(
        "cannot be used in an expression. Name it with letters, digits and _, a letter first.",
      );
    }
    const read = (): Formula => parseFormula(inFull(data).value, section ?? undefined);
    return [name, entry.at("value").locate(read)];
  });
  return inWorkingOrder(new Map(formulas), ([first, ...others]) => {
    const route = others.length > 0 ? ` through ${listOf(others.map(quoted))}` : "";
    return field.at(first).fault(`depends on itself${route}. Break the circle with a number.`);
  });
}

/** Works out each param after those it uses, putting its amount in `amounts` for the fields. */
export function workOutParams(
  section: Section,
  settings: ReadonlyMap<string, number>,
  amounts: Map<string, Amount>,
  field: Field,
): Map<string, WorkedParam> {
  const worked = new Map<string, WorkedParam>();
  for (const [name, formula] of formulasOf(section, field)) {
    const amount = field.at(name, "value").locate(() => evaluate(formula, field.scene));
    const unit = ownUnit(amount, field.scene);
    const size = unit === "" ? 1 : oneOf(unit).value;
    const stated = unit === "" ? amount.value : rounded(amount.value / size);
    const setting = settings.get(name);
    amounts.set(name, setting === undefined ? amount : { ...amount, value: setting * size });
    worked.set(name, { formula, unit, stated, value: setting ?? stated });
  }
  return worked;
}

function rangeOf(data: FullParam, unit: string, stated: number, field: Field): Param["range"] {
  if (data.min === undefined && data.max === undefined && data.step === undefined) return undefined;
  if (data.min === undefined || data.max === undefined) {
    throw field.fault('needs both "min" and "max" to have a slider. Add what is missing.');
  }
  const read = (key: string, written: Written): number =>
    field.at(key).locate(() => inOwnUnit(written, unit, field.scene));

  const min = read("min", data.min);
  const max = read("max", data.max);
  if (min >= max) throw field.at("min").fault('must be less than its "max".');
  if (!Number.isFinite(max - min)) throw field.fault("has too wide a range. Narrow it.");
  const step = data.step === undefined ? roundStep(min, max, stated) : read("step", data.step);
  if (!(step > 0)) throw field.at("step").fault("must be greater than zero.");
  return { min, max, step };
}

/** The params as controls show them. Call it once every other field has been read. */
export function describeParams(
  section: Section,
  worked: ReadonlyMap<string, WorkedParam>,
  field: Field,
): Param[] {
  const { uses } = field.scene;
  // With `rod: 3 * crank`, what is known of rod passes on to crank.
  for (const [name, { formula }] of [...worked].reverse()) uses.note(formula, uses.of(name));

  return [...(section ?? [])].flatMap(([name, written]) => {
    const param = worked.get(name);
    if (!param) return [];
    const data = inFull(written);
    const entry = field.at(name);
    const use = uses.of(name);
    const unit = param.unit || (use.unit ?? "");
    return {
      name,
      line: entry.line,
      label: data.label?.toString() ?? name,
      value: param.value,
      unit,
      range: rangeOf(data, unit, param.stated, entry),
      body: use.body,
    };
  });
}
