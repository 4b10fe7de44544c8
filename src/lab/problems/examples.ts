import { BUNDLED_PROBLEMS } from "../../elements/problem/bundled";
import type { Topic } from "../../problems/symbols";

export interface Example {
  readonly name: string;
  readonly title: string;
  readonly text: string;
}

/** The bundled problems, in the order of a course. */
const ORDER: Readonly<Record<string, string>> = {
  "Belt speeds and lengths":
    "pulley-for-a-speed sum-of-diameters stock-belt line-shaft creep cone-pulleys",
  "Belt tensions and power":
    "crossed-belt tensions-from-power capstan two-frictions belt-width number-of-v-belts greatest-power two-speeds-one-power",
  Gears: "gear-pair compound-train teeth-for-centres reverted-train",
};

export function exampleOf(name: string, files = BUNDLED_PROBLEMS): Example {
  const text = files.get(name)!;
  return { name, text, title: /^title: (.*)$/m.exec(text)?.[1] ?? name };
}

export const EXAMPLE_GROUPS = Object.entries(ORDER).map(([heading, names]) => ({
  heading,
  examples: names.split(" ").map((name) => exampleOf(name)),
}));

export const OPENING_PROBLEM = exampleOf("crossed-belt").text;

export const blankProblem = (topic: Topic): string => `linkwork: 1\nproblem: ${topic}\n`;
