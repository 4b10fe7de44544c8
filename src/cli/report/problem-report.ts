import { cellText, type DesignTable } from "../../problems/design/table";
import type { Problem } from "../../problems/problem";
import type { Solved } from "../../problems/solution";
import { factsOf } from "../../problems/symbols";
import type { Answer } from "../../problems/working/answers";
import { arrangementOf } from "../../problems/working/arrangement";
import { equationText } from "../../problems/working/notation";
import { digitsOf, NUMBERS_NOTE } from "../../problems/working/numbers";
import { unitOf } from "../../problems/working/shown-units";
import type { Step } from "../../problems/working/steps";
import type { Worked } from "../../problems/working/worked";
import { sizeOf } from "../../units/units";
import { blocks, paragraph } from "./layout";
import { table, type Row } from "./table";

const columnsOf = (heading: string): Parameters<typeof table>[0] => [
  { heading },
  { heading: "Value", unit: "" },
  { heading: "Unit" },
  { heading: "Meaning" },
];

const sensed = (unit: string, sense = ""): string => `${unit} ${sense}`.trim();

function givenLines(problem: Problem): string[] {
  const { topic, given, equations } = problem;
  const rows = [...given].map(([name, { value, sense }]): Row => {
    const unit = unitOf(problem, name);
    return [
      name,
      digitsOf(value / sizeOf(unit)),
      sensed(unit, sense),
      factsOf(topic, name).meaning,
    ];
  });
  return [
    ...table(columnsOf("Given"), () => rows),
    ...arrangementOf(problem).map((sentence) => paragraph(sentence)),
    ...equations.map(({ equation }) => paragraph(equationText(topic, equation))),
  ];
}

const WIDTH = 80;

/** A long chain of equal things breaks before each = after the first. */
function formulaLines(text: string): string[] {
  const indent = "     ";
  const [left, first, ...rest] = text.split(" = ");
  if (indent.length + text.length <= WIDTH || rest.length === 0) return [`${indent}${text}\n`];
  const hanging = indent + " ".repeat(Math.min(left.length, 12));
  return [`${indent}${left} = ${first}\n`, ...rest.map((part) => `${hanging} = ${part}\n`)];
}

const stepLines = ({ title, lines }: Step, index: number): string[] => [
  paragraph(title, `${index + 1}. `),
  ...lines.flatMap(({ law, text }) => [
    ...(law ? [paragraph(`${law}:`, "   ")] : []),
    ...formulaLines(text),
  ]),
];

const answerRows = ({ symbol, digits, unit, sense, meaning, beside }: Answer): Row[] => [
  [symbol, digits, sensed(unit, sense), meaning],
  ...beside.map((aside): Row => ["", aside.digits, unit, `  ${aside.label}`]),
];

function workedBlocks({ assumptions, steps, answers, notes }: Worked): Iterable<string>[] {
  return [
    assumptions.length > 0
      ? ["Assumptions\n", ...assumptions.map((each) => paragraph(each, "- "))]
      : [],
    steps.length > 0 ? ["Working\n", paragraph(NUMBERS_NOTE)] : [],
    ...steps.map(stepLines),
    table(columnsOf("Answer"), () => answers.flatMap(answerRows)),
    notes.map((note) => paragraph(note, "Note: ")),
  ];
}

function designBlocks({ title, method, columns, rows }: DesignTable): Iterable<string>[] {
  const cells = rows.map((row) => row.map((value, k) => cellText(value, columns[k])));
  const numeric = columns.map(({ heading, unit = "" }) => ({ heading, unit }));
  return [[`${title}\n`, paragraph(method)], table(numeric, () => cells)];
}

/** A problem's givens, assumptions, working and answers, for people. */
export function problemReport(stated: Problem, { solution }: Solved): Generator<string> {
  const all = [solution, ...solution.others];
  return blocks([
    [stated.title, stated.description].flatMap((text) => (text?.trim() ? paragraph(text) : [])),
    givenLines(stated),
    ...(solution.design ? designBlocks(solution.design) : []),
    ...all.flatMap((worked, k) => [
      all.length > 1 ? [`Solution ${k + 1} of ${all.length}\n`] : [],
      ...workedBlocks(worked),
    ]),
  ]);
}
