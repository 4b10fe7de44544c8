import * as v from "valibot";
import { ATTEMPTS } from "../../formats/answers/mark-class";
import { isPage } from "../../formats/pack/unpack";

export type Slot = "exercise" | "answers" | "gradebook";

/** What a dropped file is for, by what it says of itself. Undefined if it could be anything. */
export function slotFor(text: string): Slot | undefined {
  if (isPage(text)) return "exercise";
  const top = text.slice(0, 20_000);
  if (/Points Possible|Last downloaded from this course/.test(top)) return "gradebook";
  const isOurs = /^[\s{]*"?linkwork"?\s*:/m.test(top);
  return isOurs && /^[\s{]*"?(?:ground|problem|gears|pulleys)"?\s*:|"exercise"/m.test(top)
    ? "exercise"
    : undefined;
}

const KEPT = "linkwork.marking";

const SITTING = v.object({
  name: v.string(),
  text: v.string(),
  choices: v.array(v.tuple([v.string(), v.string()])),
  attempt: v.picklist(ATTEMPTS),
});

/** An answers file, and how it is to be read. */
export type Sitting = v.InferOutput<typeof SITTING>;

/** For this tab alone: it outlasts a reload, but is not left behind on a shared computer. */
export function keepSitting(sitting: Sitting | undefined): void {
  try {
    sessionStorage.removeItem(KEPT);
    if (sitting) sessionStorage.setItem(KEPT, JSON.stringify(sitting));
  } catch {
    // A file too large to keep is opened again after a reload.
  }
}

export function keptSitting(): Sitting | undefined {
  try {
    return v.parse(SITTING, JSON.parse(sessionStorage.getItem(KEPT) ?? ""));
  } catch {
    return undefined;
  }
}
