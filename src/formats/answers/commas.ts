import type { Item } from "../../grading/item";
import { readTyped } from "../../grading/reading";
import { unlessRefused } from "../../text/error";
import { quoted } from "../../text/nearest";
import type { Report } from "./oddity";
import type { Script } from "./script";

/** 4,272 and 4.272 may each be a little over four, or a little over four thousand. */
const EITHER_WAY = /(?<![\d.,])[1-9]\d{0,2}([.,])\d{3}(?![\d.,])/;

/** 1 for a text whose comma must be a decimal mark, −1 if its point must be, and else 0. */
function evidenceIn(text: string): number {
  const sure = text.replace(EITHER_WAY, "");
  const mark = /\d([.,])\d+(?![\d.,])/.exec(sure)?.[1];
  if (mark === undefined || /\d,\d{3},\d/.test(sure)) return 0;
  return mark === "," ? 1 : -1;
}

function evidenceOf({ answer, pasted }: Script): number {
  let sum = 0;
  if (!pasted) for (const text of answer.typed.values()) sum += evidenceIn(text);
  return Math.sign(sum);
}

interface Doubt {
  readonly text: string;
  readonly mark: string;
  /** Whether the answer is of the right size only if that is a decimal mark, or only if not. */
  readonly fitsAsDecimal: boolean;
}

function doubtAbout(item: Item, text: string, unit: string | undefined): Doubt | undefined {
  const mark = EITHER_WAY.exec(text)?.[1];
  if (mark === undefined) return undefined;
  const small =
    unlessRefused(() => readTyped(item, text, { unit, decimalComma: true }))?.value ?? 0;
  const fits = (value: number): boolean => Math.abs(Math.log10(Math.abs(value / item.exact))) < 1;
  return fits(small) || fits(1000 * small) ? { text, mark, fitsAsDecimal: fits(small) } : undefined;
}

/**
 * Decides for each script whether a comma is a decimal mark: by its other numbers, else by the
 * class's, else by which reading is the size of the right answer. A close call is reported.
 */
export function settleCommas(
  scripts: readonly Script[],
  items: readonly Item[],
  report: Report,
): Script[] {
  const evidence = scripts.map(evidenceOf);
  const ofClass = Math.sign(evidence.reduce((sum, each) => sum + each, 0));
  return scripts.map((script, k) => {
    const { answer, line, pasted } = script;
    if (pasted) return script;
    const known = evidence[k] || ofClass;
    const marks = known > 0 ? /[.,]/ : /,/;
    const doubts = items.flatMap((item) => {
      const text = answer.typed.get(item.name) ?? "";
      return (marks.test(text) && doubtAbout(item, text, answer.units?.get(item.name))) || [];
    });
    const decimalComma = known === 0 ? doubts.at(0)?.fitsAsDecimal === true : known > 0;
    for (const { text, mark, fitsAsDecimal } of doubts) {
      const isDecimal = mark === "." || decimalComma;
      if (isDecimal === fitsAsDecimal && (known !== 0 || !isDecimal)) continue;
      const taken = isDecimal ? "as the decimal mark" : "to mark thousands";
      const name = mark === "." ? "point" : "comma";
      report("comma", `The ${name} in ${quoted(text)} was taken ${taken}.`, line);
    }
    return decimalComma ? { ...script, answer: { ...answer, decimalComma } } : script;
  });
}
