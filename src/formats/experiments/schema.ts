import * as v from "valibot";
import { FORMAT_VERSION } from "../../scene/schema";
import { NAME, QUANTITY, TEXT } from "../../scene/schema-parts";

// A schema's message completes the sentence "… must be".

const COLUMN = v.strictObject({
  label: v.nullish(TEXT),
  set: v.optional(v.string('a param of the scene, or "at" for the driver')),
  values: v.optional(v.array(QUANTITY, "a list such as [0, 30, 60]")),
  read: v.optional(v.string("a quantity such as v(C)")),
  formula: v.optional(QUANTITY),
  unit: v.optional(v.string("a unit such as mm")),
});

const GRAPH = v.strictObject({
  x: NAME,
  y: v.union([v.string(), v.array(NAME)], "a column's name, or a list of them"),
});

const QUESTION = v.union(
  [v.string(), v.strictObject({ text: TEXT, lines: v.optional(v.number("a whole number")) })],
  "text",
);

const PARAGRAPHS = v.array(TEXT, 'a list, with "- " before each entry');

export const EXPERIMENT_SCHEMA = v.strictObject({
  linkwork: v.literal(FORMAT_VERSION),
  title: TEXT,
  aim: TEXT,
  theory: v.nullish(v.union([v.string(), PARAGRAPHS], "text, or a list of paragraphs")),
  scene: v.string('the name of a bundled scene, or a whole scene indented under "scene: |"'),
  show: v.optional(v.string('words such as "velocity controls"')),
  procedure: PARAGRAPHS,
  columns: v.map(v.string(), COLUMN, 'a set of "name: …" entries, one to a line'),
  graphs: v.nullish(v.array(GRAPH, "a list such as [{ x: angle, y: speed }]")),
  questions: v.nullish(v.array(QUESTION, 'a list, with "- " before each question')),
});

export type ExperimentData = v.InferOutput<typeof EXPERIMENT_SCHEMA>;

export type ColumnData = v.InferOutput<typeof COLUMN>;
