import type { Diagnostic } from "@codemirror/lint";
import { StateEffect, StateField, type Line, type Text } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import { clamp } from "../../math/numbers";
import type { Fault } from "./faults";

export const lineOf = (doc: Text, number: number): Line => doc.line(clamp(number, 1, doc.lines));

/** Underlines the fault's line, less its indent. */
export function diagnosticOf(doc: Text, { line, message, severity }: Fault): Diagnostic {
  const { to, text } = lineOf(doc, line);
  return { from: to - text.trimStart().length, to, message, severity };
}

/** The line of the part that is selected in the drawing, if one is. */
export const choose = StateEffect.define<number | undefined>();

const CHOSEN = Decoration.line({ class: "cm-chosen" });

export const chosenLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(choose));
    if (!effect) return marks.map(changes);
    const line = effect.value;
    return Decoration.set(line === undefined ? [] : [CHOSEN.range(lineOf(newDoc, line).from)]);
  },
  provide: (field) => EditorView.decorations.from(field),
});
