import * as v from "valibot";
import { SCENE_SCHEMA } from "../../scene/schema";
import { described, NAME, optional, QUANTITY, section } from "../../scene/schema-parts";
import { NEGLECTS, TRAINS } from "../problem";

const { linkwork, title, description, units, params, exercise } = SCENE_SCHEMA.entries;

const list = <Item extends v.GenericSchema>(
  item: Item,
  example: string,
  help: string,
): v.NullishSchema<v.ArraySchema<Item, string>, undefined> =>
  v.nullish(described(v.array(item, `a list such as ${example}`), help));

const DESIGN = v.strictObject({
  speeds: list(QUANTITY, "[60 rpm, 80 rpm]", "The driven cone's speed on each step."),
  train: optional(v.picklist(TRAINS), "The kind of train for which to choose whole teeth."),
  stages: optional(QUANTITY, "The number of pairs in a compound train."),
  fewest: optional(QUANTITY, "The fewest teeth that a wheel may have."),
  most: optional(QUANTITY, "The most teeth that a wheel may have."),
});

/** The shape of a problem's file. */
export const PROBLEM_SCHEMA = v.strictObject({
  linkwork,
  title,
  description,
  units,
  params,
  problem: described(v.picklist(["belt", "gears"]), "Whose symbols and relations apply."),
  given: section(QUANTITY),
  equations: list(v.string("an equation"), "[d1 + d2 = 900 mm]", "Further relations."),
  keyed: list(v.array(QUANTITY, "a list of wheels such as [2, 3]"), "[[2, 3]]", "Shared shafts."),
  neglect: list(v.picklist(NEGLECTS), "[thickness]", "Effects to leave out."),
  find: list(NAME, "[d1, d2]", "What is asked. Without it, everything that follows."),
  design: optional(DESIGN, "Sizes to be chosen: the steps of cone pulleys, or whole teeth."),
  exercise,
});

export type ProblemData = v.InferOutput<typeof PROBLEM_SCHEMA>;
