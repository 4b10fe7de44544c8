import { construct } from "../../analysis/construction/construct";
import { plainText } from "../../analysis/construction/phrase";
import type { Step, Working } from "../../analysis/construction/step";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { blocks, facts, flushRight, paragraph, widthOf } from "./layout";

const TITLES = { velocity: "Velocity diagram", acceleration: "Acceleration diagram" } as const;

const titled = (title: string): string[] => [`${title}\n`, `${"─".repeat(title.length)}\n`];

const outcomeOf = ({ result, remark }: Working): string =>
  remark === undefined ? result : `${result} ${remark}`;

/** One line if it fits, and otherwise a line for each equals sign. */
function workingLines(working: Working, indent: string): string[] {
  const { symbol, formula, figures } = working;
  const sides = [formula && plainText(formula), figures, outcomeOf(working)].filter(
    (side) => side !== undefined,
  );
  const name = plainText(symbol);
  const whole = paragraph([name, ...sides].join(" = "), indent);
  if (!whole.trimEnd().includes("\n")) return [whole];
  const hanging = `${indent}${" ".repeat(widthOf(name))} = `;
  return sides.map((side, k) =>
    k === 0 ? paragraph(`${name} = ${side}`, indent) : paragraph(side, hanging),
  );
}

function stepLines({ sentence, working }: Step, number: string): string[] {
  const indent = " ".repeat(number.length + 2);
  return [
    paragraph(plainText(sentence), number),
    ...working.flatMap((each) => workingLines(each, indent)),
  ];
}

/** The hand construction of one pose: every step with its arithmetic, and then the answers. */
export function stepsReport(mechanism: Mechanism, pose: Pose): Iterable<string> {
  const { steps, answers } = construct(mechanism, pose);
  if (steps.length === 0)
    return [paragraph("With no links or sliders, there is no diagram to construct.")];
  const width = String(steps.length).length;
  const lines = steps.flatMap((step, index) => [
    step.diagram === steps[index - 1]?.diagram ? [] : titled(TITLES[step.diagram]),
    stepLines(step, `${flushRight(String(index + 1), width)}. `),
  ]);
  const results = facts(answers.map((each) => [plainText(each.symbol), outcomeOf(each)]));
  return blocks([...lines, results.length > 0 ? [...titled("Answers"), ...results] : []]);
}
