import type { ChoiceField, Context, TextField } from "./form";
import { hearSense } from "./wording";

/** The length between two joints: "Crank AB". */
export function lengthField(
  { unit }: Context,
  key: string,
  noun: string,
  [first, second]: readonly [string, string],
): TextField {
  const names = [first + second, second + first];
  return { kind: "quantity", key, label: `${noun} ${names[0]}`, unit, names };
}

/** A distance that may be negative, and is 0 when left empty. */
export function offsetField(
  { unit }: Context,
  key: string,
  label: string,
  hint?: string,
): TextField {
  return { kind: "quantity", key, label, unit, hint, placeholder: "0" };
}

export function choiceField(
  key: string,
  label: string,
  options: Readonly<Record<string, string>>,
): ChoiceField {
  return {
    kind: "choice",
    key,
    label,
    options: Object.entries(options).map(([value, label]) => ({ value, label })),
  };
}

export const senseKey = (key: string): string => `${key}Sense`;

/** The sense of the rotation in the field `key`. */
export function senseField(key: string, label: string): ChoiceField {
  return {
    ...choiceField(senseKey(key), label, { cw: "Clockwise", ccw: "Counter-clockwise" }),
    typedIn: { key, hear: hearSense },
    wide: true,
  };
}

export const SPEED: TextField = {
  kind: "quantity",
  key: "speed",
  label: "Crank speed",
  placeholder: "rpm or rad/s",
};

export const SPEED_SENSE: ChoiceField = senseField("speed", "The crank turns");
