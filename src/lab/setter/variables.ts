import { DEGREE } from "../../math/angle";
import { roundUp } from "../../math/numbers";
import { setAt, valueAt } from "../../scene/edit/splice";
import { rounded } from "../../scene/param-values";
import { sizeOf } from "../../units/units";
import type { Setting } from "./setting";

/** A number of the file that could differ from student to student. */
export interface Variable {
  readonly name: string;
  readonly label: string;
  readonly value: number;
  readonly unit: string;
  /** The first driver's key that holds it, if it is not a param yet. */
  readonly key?: "angle" | "speed";
}

/** The file's params, and the driver's angle and speed, which most questions vary. */
export function variablesOf({ text, whole: { params, linkage } }: Setting): Variable[] {
  if (!linkage) return [...params];
  const { scene, chain } = linkage.mechanism;
  const [{ speed, speedUnit, moves }] = scene.drivers;
  const isParam = (word: string): boolean => params.some(({ name }) => name === word);
  const lifted = (key: "angle" | "speed", value: number, unit: string): Variable[] => {
    const written = valueAt(text, ["drivers", 0, key]);
    const words = typeof written === "string" ? written.split(/[^\p{L}\d_]+/u) : [];
    const name = [key, `driver_${key}`].find((each) => !isParam(each));
    if (!name || words.some(isParam)) return [];
    return [{ name, key, label: `Driver's ${key}`, value: Number(value.toPrecision(12)), unit }];
  };
  const turns = moves === "angle";
  const sense = speed < 0 ? " cw" : " ccw";
  return [
    ...params,
    ...(turns && linkage.mechanism.linkage.length > 0
      ? lifted("angle", chain.drives[0].start / DEGREE, "°")
      : []),
    ...(speed === 0
      ? []
      : lifted(
          "speed",
          (turns ? Math.abs(speed) : speed) / sizeOf(speedUnit),
          speedUnit + (turns ? sense : ""),
        )),
  ];
}

/** About a tenth either way, or 15° for an angle, in round steps. */
function usualRange({ value, unit }: Variable): { min: number; max: number; step: number } {
  const fine = unit === "°" ? 5 : roundUp(Math.abs(value || 30) / 40, [1, 2, 5]);
  const step =
    Number.isInteger(value) && (Math.abs(value) >= 10 || unit === "") ? Math.max(fine, 1) : fine;
  const middle = Math.round(value / step) * step;
  return { min: rounded(middle - 3 * step), max: rounded(middle + 3 * step), step };
}

/** The file's text with a variable varied. */
export function varying(text: string, variable: Variable): string {
  const { name, label, value, unit, key } = variable;
  const written = key === "angle" ? value : `${value} ${unit}`;
  const named = key
    ? setAt(setAt(text, ["params", name], { value: written, label }), ["drivers", 0, key], name)
    : text;
  return setAt(named, ["exercise", "vary", name], usualRange(variable));
}
