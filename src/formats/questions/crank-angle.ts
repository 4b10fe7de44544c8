import { DEGREE } from "../../math/angle";
import { plain } from "../../units/format";
import { sizeOf } from "../../units/units";
import { choiceField, senseField } from "./fields";
import type { Field } from "./form";
import type { Reader } from "./reader";
import { hearing, SENSE_WORDS } from "./wording";

const AXES: Readonly<Record<string, { line: string; arrow: string; degrees: number }>> = {
  right: { line: "horizontal", arrow: "→", degrees: 0 },
  up: { line: "vertical", arrow: "↑", degrees: 90 },
  left: { line: "horizontal", arrow: "←", degrees: 180 },
  down: { line: "vertical", arrow: "↓", degrees: 270 },
};

export const CRANK_ANGLE: Field = {
  kind: "quantity",
  key: "angle",
  label: "Crank angle",
  unit: "°",
};

/** A crank angle that is read off the book's figure: from an axis, or from the line of centres. */
export function crankAngleFields(pin: string, pivot: string, otherPivot: string): Field[] {
  const names = `${pin}${pivot}${otherPivot}|${otherPivot}${pivot}${pin}`;
  const options = {
    ...Object.fromEntries(
      Object.entries(AXES).map(([value, { line, arrow }]) => [value, `${line} ${arrow}`]),
    ),
    centres: `line ${pivot}${otherPivot}`,
  };
  const hear = hearing({
    right: /(?:from|to|with) (?:the )?horizontal/i,
    up: /(?:from|to|with) (?:the )?vertical/i,
    centres: new RegExp(`^(?:angle ?|∠ ?)?(?:${names}) ?=?`, "i"),
  });
  return [
    CRANK_ANGLE,
    {
      ...choiceField("from", "Measured from", options),
      typedIn: { key: "angle", hear },
    },
    senseField("angle", "The angle is measured"),
  ];
}

/** The crank's angle from the x axis. `centres` is the heading of the other pivot, in degrees. */
export function readCrankAngle(read: Reader, centres: number): { angle: number; pose: string } {
  const { size, unit, sense } = read.rate("angle", "angle");
  const degrees = (size * sizeOf(unit)) / DEGREE;
  const from = read.text("from");
  const origin = Object.hasOwn(AXES, from)
    ? AXES[from]
    : { line: "line of centres", degrees: centres };
  return {
    angle: origin.degrees + (sense === "cw" ? -degrees : degrees),
    pose: `at ${plain(degrees)}° ${SENSE_WORDS[sense]} from the ${origin.line}`,
  };
}
