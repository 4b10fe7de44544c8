import * as v from "valibot";
import { LENGTH_UNITS } from "../units/units";
import { EXERCISE } from "./exercise-schema";
import { described, NAME, optional, QUANTITY, section, TEXT } from "./schema-parts";
import { BELT } from "./sections/belts";
import { DRIVERS } from "./sections/drivers";
import { ARM, GEAR, MESHES } from "./sections/gears";
import { LINK } from "./sections/links";
import { PARAM } from "./sections/params";
import { PIN } from "./sections/pins";
import { GROUND_POINT, POINT, TRACES } from "./sections/points";
import { PULLEY } from "./sections/pulleys";
import { SLIDER } from "./sections/sliders";

export const FORMAT_VERSION = 1;

const UNITS = v.pipe(v.string("mm, cm, m, in or ft"), v.examples([...LENGTH_UNITS]));

const SPRING = v.strictObject({
  between: v.strictTuple([NAME, NAME], "a pair of points such as [A, B]"),
  stiffness: QUANTITY,
  length: optional(QUANTITY, "Its free length. Left out, the sketch gives it."),
});

/** The shape of a scene file. It has no transforms, so it describes the text as it is written. */
export const SCENE_SCHEMA = v.strictObject({
  linkwork: described(v.literal(FORMAT_VERSION), "The version of the file format."),
  title: v.nullish(TEXT),
  description: v.nullish(TEXT),
  units: optional(UNITS, "The unit of bare lengths: mm (the default), cm, m, in or ft."),
  free: optional(v.boolean("true or false"), "Run the chain under physics."),
  gravity: optional(QUANTITY, "Its acceleration downwards, when running free."),
  damping: optional(QUANTITY, "The share of its speed that every body loses per time."),
  params: section(PARAM),
  ground: section(GROUND_POINT),
  points: section(POINT),
  links: section(LINK),
  sliders: section(SLIDER),
  pins: section(PIN),
  springs: section(SPRING),
  pulleys: section(PULLEY),
  belts: section(BELT),
  gears: section(GEAR),
  arms: section(ARM),
  meshes: MESHES,
  drivers: DRIVERS,
  traces: TRACES,
  exercise: EXERCISE,
});

export type SceneData = v.InferOutput<typeof SCENE_SCHEMA>;

/** The sections whose entries share one set of names. */
export const POINT_SECTIONS = ["ground", "points"] as const;
export const BODY_SECTIONS = ["links", "sliders", "pulleys", "gears", "arms"] as const;
