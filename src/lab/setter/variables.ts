import type { Question } from "../../grading/question";
import { DEGREE } from "../../math/angle";
import { roundUp } from "../../math/numbers";
import { factsOf } from "../../problems/symbols";
import { setAt, valueAt, type Plain } from "../../scene/edit/splice";
import { rounded } from "../../scene/param-values";
import type { Path } from "../../scene/tree";
import { capitalised } from "../../text/words";
import { sizeOf } from "../../units/units";
import type { Setting } from "./setting";

/** A number of the file that could differ from student to student. */
export interface Variable {
  readonly name: string;
  readonly label: string;
  readonly value: number;
  readonly unit: string;
  /** Where the file holds it, and the value to give its param, if it is not a param yet. */
  readonly lift?: { readonly path: Path; readonly written: Plain };
}

type Params = Question["params"];

/** A plain figure with any unit, such as "1.2 kN" or "900 rpm cw". */
const FIGURE = /^(\d+(?:\.\d+)?) ?((?:[°%]|\p{L}[\p{L}\d²³^/ ]*)?)$/u;

const paramCalled = (params: Params, word: unknown): Variable | undefined =>
  params.find(({ name }) => name === word);

/** The first driver's angle and speed, which most questions vary. */
function driverOf(text: string, { params, linkage }: Question): Variable[] {
  if (!linkage) return [];
  const { mechanism } = linkage;
  const [{ speed, speedUnit, moves }] = mechanism.scene.drivers;
  const lifted = (key: "angle" | "speed", exact: number, unit: string): Variable[] => {
    const path = ["drivers", 0, key];
    const held = valueAt(text, path);
    const words = typeof held === "string" ? held.split(/[^\p{L}\d_]+/u) : [];
    const used = words.flatMap((word) => paramCalled(params, word) ?? []);
    const name = [key, `driver_${key}`].find((each) => !paramCalled(params, each));
    if (!name || used.length > 0) return used;
    const value = Number(exact.toPrecision(12));
    const written = key === "angle" ? value : `${value} ${unit}`;
    return [{ name, label: `Driver's ${key}`, value, unit, lift: { path, written } }];
  };
  const turns = moves === "angle";
  const pace = (turns ? Math.abs(speed) : speed) / sizeOf(speedUnit);
  const sense = turns ? (speed < 0 ? " cw" : " ccw") : "";
  const hasPose = turns && mechanism.linkage.length > 0;
  return [
    ...(hasPose ? lifted("angle", mechanism.chain.drives[0].start / DEGREE, "°") : []),
    ...(speed === 0 ? [] : lifted("speed", pace, speedUnit + sense)),
  ];
}

/** A problem's givens. Their params take a prefix, since symbols such as m and s are units too. */
function givensOf(text: string, { params, problem }: Question): Variable[] {
  if (!problem) return [];
  const { topic, given } = problem.problem;
  return [...given.keys()].flatMap((symbol) => {
    const [name, path] = [`given_${symbol}`, ["given", symbol]];
    const written = valueAt(text, path);
    if (typeof written !== "string" && typeof written !== "number") return [];
    const figure = FIGURE.exec(String(written).replace(/ ?teeth$/i, ""));
    if (!figure || paramCalled(params, name)) return paramCalled(params, written) ?? [];
    const [whole, digits, unit] = figure;
    const [label, value] = [capitalised(factsOf(topic, symbol).meaning), Number(digits)];
    return { name, label, value, unit, lift: { path, written: unit ? whole : value } };
  });
}

/** The file's params, and what could become one. Each keeps its place in the list when it does. */
export function variablesOf({ text, whole }: Setting): Variable[] {
  const placed = new Set([...driverOf(text, whole), ...givensOf(text, whole)]);
  return [...whole.params.filter((param) => !placed.has(param)), ...placed];
}

/** About a tenth either way, or 15° for an angle, in round steps. A count stays above zero. */
function usualRange({ value, unit }: Variable): { min: number; max: number; step: number } {
  const fine = unit === "°" ? 5 : roundUp(Math.abs(value || 30) / 40, [1, 2, 5]);
  const isCount = Number.isInteger(value) && (Math.abs(value) >= 10 || unit === "");
  const step = isCount ? Math.max(fine, 1) : fine;
  const middle = Math.round(value / step) * step;
  const least = isCount && unit === "" && value > 0 ? 1 : -Infinity;
  return {
    min: Math.max(least, rounded(middle - 3 * step)),
    max: rounded(middle + 3 * step),
    step,
  };
}

/** The file's text with a variable varied. */
export function varying(text: string, variable: Variable): string {
  const { name, label, lift } = variable;
  const named = lift
    ? setAt(setAt(text, ["params", name], { value: lift.written, label }), lift.path, name)
    : text;
  return setAt(named, ["exercise", "vary", name], usualRange(variable));
}

/** The varied numbers that the title or the introduction states, and so would contradict. */
export function statedInWords(setting: Setting, variables: readonly Variable[]): Variable[] {
  const figures = [setting.title, setting.description].join(" ").match(/\d+(?:\.\d+)?/g) ?? [];
  return variables.filter(
    ({ name, value }) =>
      setting.written("vary", name, "min") !== undefined && figures.map(Number).includes(value),
  );
}
