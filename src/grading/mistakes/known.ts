import { distance } from "../../math/vector";
import type { Item } from "../item";
import type { Mistaken } from "../scheme";
import {
  NO_CENTRIFUGAL,
  NO_SLIP,
  OPEN_FOR_CROSSED,
  WHOLE_GROOVE,
  WRAP_IN_DEGREES,
  WRONG_PULLEY,
} from "./belts";
import { CORIOLIS_REVERSED, NO_CORIOLIS } from "./coriolis";
import { MIRRORED_IMAGE, SCALE } from "./drawing";
import { OTHER_ASSEMBLY, RELATIVE_FOR_ABSOLUTE } from "./linkage";
import { madeBy, type Mistake, type Outcome } from "./mistake";
import { RATIO_INVERTED } from "./ratio";
import { DIAMETER_FOR_RADIUS, RUBBING_SIGN } from "./rubbing";
import { WRONG_SENSE, WRONG_UNIT } from "./slips";

const MISTAKES: readonly Mistake[] = [
  WRONG_SENSE,
  WRONG_UNIT,
  OTHER_ASSEMBLY,
  RELATIVE_FOR_ABSOLUTE,
  RUBBING_SIGN,
  DIAMETER_FOR_RADIUS,
  NO_CORIOLIS,
  CORIOLIS_REVERSED,
  MIRRORED_IMAGE,
  SCALE,
  WRAP_IN_DEGREES,
  WRONG_PULLEY,
  OPEN_FOR_CROSSED,
  RATIO_INVERTED,
  WHOLE_GROOVE,
  NO_SLIP,
  NO_CENTRIFUGAL,
];

export const mistakeNamed = (name: string): Mistake | undefined =>
  MISTAKES.find((each) => each.name === name);

/** What each known mistake makes of an item, where it makes any difference. */
export function mistakesOf(
  item: Item,
  outcomesOf: (mistake: Mistake) => readonly Outcome[] | undefined,
): Mistaken[] {
  const differs = ({ value, vector }: Outcome): boolean => {
    const gap = vector && item.vector ? distance(vector, item.vector) : value - item.exact;
    return Math.abs(gap) > 1e-6 * item.allowance && Number.isFinite(gap);
  };
  const mistaken: Mistaken[] = [];
  for (const mistake of MISTAKES)
    for (const outcome of outcomesOf(mistake) ?? [])
      if (differs(outcome)) mistaken.push(madeBy(mistake, outcome));
  return mistaken;
}
