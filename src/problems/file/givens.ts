import { Field } from "../../scene/field";
import { MOST_TEETH } from "../../scene/gear-parts";
import { MOST_BODIES } from "../../scene/limits";
import type { Written } from "../../scene/schema-parts";
import { LinkworkError } from "../../text/error";
import { quoted, unknownName } from "../../text/nearest";
import { evaluate, isBare } from "../../units/amount";
import { KINDS } from "../../units/dimension";
import { parseFormula } from "../../units/expression";
import { formatQuantity } from "../../units/format";
import type { Quantity } from "../../units/quantity";
import type { Given } from "../problem";
import { findSymbol, numberIn, outOfRange, respelt, symbolNames } from "../symbols";
import type { SymbolFacts, Topic } from "../symbols";

/** How many times its typical value a given may be, or how many times smaller. */
const REACH = 1e9;

function unknownSymbol(topic: Topic, name: string): string {
  if (/^[dNT]\d+$/.test(name) && numberIn(name) > MOST_BODIES) {
    return `${quoted(name)} is past the limit of ${MOST_BODIES} wheels.`;
  }
  const other = topic === "belt" ? "gears" : "belt";
  const hint = findSymbol(other, name) ? ` It belongs to "problem: ${other}".` : "";
  return unknownName("symbol", name, symbolNames(topic, 2)) + hint;
}

export function readSymbol(topic: Topic, written: Written, field: Field): SymbolFacts {
  const name = respelt(String(written).trim());
  const facts = findSymbol(topic, name);
  if (facts) return facts;
  throw new LinkworkError(unknownSymbol(topic, name), field.line);
}

/** A bare module is in mm and a bare diametral pitch is per inch, as in a scene. */
function measure({ name, kind }: SymbolFacts, written: Written, field: Field): Quantity {
  if (kind === "length" && /^m\d*$/.test(name)) {
    const inMillimetres = new Field({ ...field.scene, lengthUnit: "mm" }, ["given", name]);
    return inMillimetres.measure(written, kind);
  }
  if (name === "VR" && /\d\s*:\s*\d/.test(String(written))) {
    throw field.fault(
      "is a ratio that books read both ways. Write driven ÷ driver speed, such as 1/4.",
    );
  }
  if (kind === "number" && /^T\d/.test(name)) {
    return field.measure(String(written).replace(/(?<=\d) ?teeth$/i, ""), kind);
  }
  if (kind !== "perLength") return field.measure(written, kind);
  const text = String(written).replace(/ ?(?:teeth ?)?(?:\/|per) ?([a-z]+)\.?\s*$/i, " $1^-1");
  const amount = field.locate(() => evaluate(parseFormula(text, field.scene.params), field.scene));
  return field.measure(isBare(amount) ? `(${text}) in^-1` : text, kind);
}

/** Half a unit in the last place of a plain figure such as 2.7 kW. One digit is taken as exact. */
function roundingOf({ formula, value }: Quantity): number {
  const { expression, text } = formula;
  const number = expression.type === "unit" ? expression.of : expression;
  const figure = /^(\d*)(?:\.(\d+))?(?![\d,.]|e[-+\d])/.exec(text);
  if (number.type !== "number" || !figure || figure[0].replace(/^[0.]+|\./g, "").length < 2)
    return 0;
  return Math.abs(((0.5 / 10 ** (figure.at(2)?.length ?? 0)) * value) / number.value);
}

function checkRange(topic: Topic, facts: SymbolFacts, { value, unit }: Given, field: Field): void {
  const { name, kind, typical, below = Infinity, mayBeZero } = facts;
  const show = (si: number): string =>
    formatQuantity(si, unit ?? (kind === "angle" ? "°" : KINDS[kind].si));
  const is = `is ${show(value)}`;
  const fault = outOfRange(facts, value);
  if (fault === "high") {
    const fix =
      kind === "ratio" ? "Write it as a percentage, such as 4%" : `Keep it under ${show(below)}`;
    throw field.fault(`${is}, which is too much for the ${facts.meaning}. ${fix}.`);
  }
  if (fault)
    throw field.fault(`${is}. Make it ${mayBeZero ? "zero or more" : "greater than zero"}.`);
  if (value > typical * REACH || (value !== 0 && value < typical / REACH)) {
    throw field.fault(`${is}, which is beyond any real drive. Check its unit.`);
  }
  if (topic !== "gears" || !/^T\d/.test(name)) return;
  if (value > MOST_TEETH) throw field.fault(`${is}, past the limit of ${MOST_TEETH} teeth.`);
  if (Math.abs(value - Math.round(value)) > 1e-9) {
    throw field.fault(`${is}, but teeth are counted. Make it a whole number.`);
  }
}

export function readGiven(topic: Topic, facts: SymbolFacts, written: Written, field: Field): Given {
  const quantity = measure(facts, written, field);
  // Speeds and torques are magnitudes. A minus sign is a sense, as it is in a scene.
  const turns = facts.kind === "angularVelocity" || facts.kind === "torque";
  const isSensed = turns && (quantity.sense !== undefined || quantity.value < 0);
  const isModule = facts.kind === "length" && /^m\d*$/.test(facts.name);
  const bareUnit = isModule ? "mm" : facts.kind === "length" ? field.scene.lengthUnit : undefined;
  const unit = facts.kind === "number" ? undefined : (quantity.unit ?? bareUnit);
  const given: Given = {
    value: turns ? Math.abs(quantity.value) : quantity.value,
    unit,
    sense: isSensed ? (quantity.value < 0 ? "cw" : "ccw") : undefined,
    rounding: roundingOf(quantity),
    line: field.line,
  };
  checkRange(topic, facts, given, field);
  return given;
}
