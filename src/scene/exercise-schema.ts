import * as v from "valibot";
import { described, optional, QUANTITY, section, TEXT } from "./schema-parts";

export const DIAGRAM_KINDS = ["velocity", "acceleration"] as const;

const VARIED = v.strictObject(
  {
    min: described(QUANTITY, "The least value that a student may get."),
    max: described(QUANTITY, "The greatest."),
    step: optional(QUANTITY, "The values lie this far apart, from min."),
  },
  "{ min, max, step }",
);

/** The key that makes a scene or a problem an exercise. `grading` reads it. */
export const EXERCISE = optional(
  v.strictObject({
    prompt: v.nullish(described(TEXT, "The question in your own words.")),
    ask: v.nullish(
      described(
        v.array(v.string("a quantity such as v(C)"), "a list such as [v(C), omega(CD)]"),
        "The quantities, or a problem's symbols, that are to be typed.",
      ),
    ),
    draw: v.nullish(
      described(
        v.array(v.picklist(DIAGRAM_KINDS), "a list such as [velocity]"),
        "The diagrams that are to be drawn.",
      ),
    ),
    marks: section(QUANTITY),
    tolerance: optional(QUANTITY, "By default 5% for a linkage, and 1% for anything else."),
    vary: section(VARIED),
  }),
  "What students are asked, and how it is marked.",
);

export type ExerciseData = NonNullable<v.InferOutput<typeof EXERCISE>>;
