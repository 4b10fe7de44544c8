import { splitSense, type Sense } from "../../units/sense";
import { tidy } from "../../units/typing";
import type { Answers, ChoiceField, Field, Heard } from "./form";
import { plainLetters } from "./letters";

export const SENSE_WORDS: Readonly<Record<Sense, string>> = {
  cw: "clockwise",
  ccw: "counter-clockwise",
};

/** A sense word, or else a written sign. */
export function hearSense(text: string): Heard | undefined {
  const { rest, sense } = splitSense(text);
  if (sense) return { value: sense, rest };
  // In "-30 + 90" the sign belongs to one term only.
  if (!/^[-+][^-+]+$/.test(text)) return undefined;
  return { value: text.startsWith("-") ? "cw" : "ccw", rest: text.slice(1).trim() };
}

/** Hears the first option whose pattern occurs in a text. */
export function hearing(
  patterns: Readonly<Record<string, RegExp>>,
): (text: string) => Heard | undefined {
  return (text) => {
    const found = Object.entries(patterns).find(([, pattern]) => pattern.test(text));
    return found && { value: found[0], rest: tidy(text.replace(found[1], " ")) };
  };
}

/** The answers with every choice that was typed in words moved to its own field. */
export function understand(fields: readonly Field[], answers: Answers): Answers {
  const understood = { ...answers };
  for (const field of fields) {
    if (field.kind !== "choice" || !field.typedIn) continue;
    const { key } = field.typedIn;
    const heard = field.typedIn.hear(tidy(plainLetters(understood[key] ?? "")));
    if (!heard) continue;
    understood[field.key] = heard.value;
    understood[key] = heard.rest;
  }
  return understood;
}

/** The answers after an option is picked. Typed words would overrule it, so they are taken out. */
export function choose(
  fields: readonly Field[],
  answers: Answers,
  choice: ChoiceField,
  value: string,
): Answers {
  const sharingItsText = fields.filter(
    (field) => field.kind === "choice" && field.typedIn?.key === choice.typedIn?.key,
  );
  return { ...understand(sharingItsText, answers), [choice.key]: value };
}
