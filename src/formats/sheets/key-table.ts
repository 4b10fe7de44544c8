import { degreesOf } from "../../analysis/construction/wording";
import type { Item } from "../../grading/item";
import { WRONG_SENSE } from "../../grading/mistakes/slips";
import { mistakeTitle } from "../../grading/mistakes/titles";
import type { Question } from "../../grading/question";
import type { Mistaken, Value } from "../../grading/scheme";
import { plain } from "../../units/format";
import { sizeOf } from "../../units/units";
import type { Candidate, SetClass } from "./class";
import { markup, type Markup } from "./paper";

/** With more columns of answers than this, the type is smaller. */
const ROOMY = 6;

const figures = ({ unit }: Item, value: number, digits = 3): string =>
  plain(value / sizeOf(unit), digits);

const shortSense = (value: number): string => (value < 0 ? " cw" : " ccw");

function valueText(item: Item, { value, vector }: Value): string {
  if (item.vertex) return `${figures(item, value)} at ${Math.round(degreesOf(vector!))}°`;
  if (item.form !== "rotation" || value === 0) return figures(item, value, item.calculated ? 4 : 3);
  return figures(item, Math.abs(value), item.calculated ? 4 : 3) + shortSense(value);
}

function acceptedText(item: Item): string {
  const { exact, allowance, form, vertex, vector } = item;
  if (vertex)
    return `${valueText(item, { value: exact, vector })} ±\u00a0${figures(item, allowance, 2)}`;
  const size = form === "rotation" ? Math.abs(exact) : exact;
  const isSize = form === "rotation" || form === "magnitude";
  const least = isSize ? Math.max(0, size - allowance) : size - allowance;
  const sense = form === "rotation" && size >= allowance ? shortSense(exact) : "";
  return `${figures(item, least, 4)} to ${figures(item, size + allowance, 4)}${sense}`;
}

/** A size alone shows no direction, and a value that is too small by a unit is seldom met. */
function isTelling(item: Item, { name, value, factor = 1 }: Mistaken): boolean {
  if (factor < 1) return false;
  if (item.vertex) return name !== WRONG_SENSE.name;
  // Only a calculated answer is wrong for lying nearer to a mistake, within its allowance.
  return Math.abs(value - item.exact) > (item.calculated ? 1e-6 : 1) * item.allowance;
}

function cellOf(question: Question, item: Item): Markup {
  const values = new Map<string, Set<string>>();
  for (const mistake of question.mistakesOf(item).filter((each) => isTelling(item, each)))
    values.set(
      mistake.name,
      (values.get(mistake.name) ?? new Set<string>()).add(valueText(item, mistake)),
    );
  const mistakes = [...values].map(
    ([name, texts]) =>
      markup`<small>${mistakeTitle(name)}: <span>${[...texts].join(", ")}</span></small>`,
  );
  return markup`<td><b>${acceptedText(item)}</b>${mistakes}</td>`;
}

export const numbersOf = ({ params, numbers }: Question): string[] =>
  params
    .filter(({ name }) => numbers.has(name))
    .map(({ label, value, unit }) =>
      `${label} ${value}${/^[°%]/.test(unit) ? "" : " "}${unit}`.trim(),
    );

function rowOf({ id, name, question }: Candidate): Markup {
  const numbers = numbersOf(question).map((text) => markup`<small>${text}</small>`);
  return markup`<tr><th scope="row"><b>${id}</b>${name && markup`<small><span>${name}</span></small>`}${numbers}</th>
${question.items.map((item) => cellOf(question, item))}</tr>
`;
}

function headingOf({ name, unit, weight }: Item): Markup {
  const marks = weight === 1 ? "1 mark" : `${plain(weight)} marks`;
  return markup`<th scope="col">${name}<small>${unit && `${unit}, `}${marks}</small></th>`;
}

/** For marking paper by eye: a row a student, with what is accepted and what each mistake gives. */
export function keyTable({ exercise, title, students }: SetClass): Markup {
  const { items } = exercise.stated;
  const notes = [
    "Accept what is in bold. Below it is what each usual mistake gives.",
    items.some(({ form }) => form === "rotation") && "A rotation with no sense earns half.",
    items.some(({ vertex }) => vertex) &&
      "A vertex is given from the pole, counter-clockwise from the right, with how far it may lie from there.",
    "An answer that follows rightly from an earlier wrong one earns its mark.",
  ];
  return markup`<section class="wide">
<header><h1>${title}</h1><p><b>Marker's key</b></p></header>
<p class="quiet">${notes.filter(Boolean).join(" ")}</p>
<table class="${items.length > ROOMY && "crowded"}">
<thead><tr><th scope="col">Student</th>${items.map(headingOf)}</tr></thead>
<tbody>${students.map(rowOf)}</tbody>
</table>
</section>`;
}
