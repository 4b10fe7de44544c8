import { html, type TemplateResult } from "lit";
import * as v from "valibot";
import { ICONS } from "../../elements/icons";
import { classTooLarge, MOST_CLASS_BYTES } from "../../formats/answers/decode";
import { ATTEMPTS } from "../../formats/answers/mark-class";
import { LinkworkError } from "../../text/error";

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > MOST_CLASS_BYTES) throw classTooLarge();
  const bytes = await file.arrayBuffer().catch(() => {
    throw new LinkworkError("it could not be read. If it is a folder, choose a file inside it.");
  });
  return new Uint8Array(bytes);
}

export type Slot = "exercise" | "answers" | "gradebook";

/** What a dropped file is for, by what it says of itself. Undefined if it could be anything. */
export function slotFor(text: string): Slot | undefined {
  const top = text.slice(0, 20_000);
  if (/Points Possible|Last downloaded from this course/.test(top)) return "gradebook";
  const isOurs = /^[\s{]*"?linkwork"?\s*:/m.test(top);
  return isOurs && /^[\s{]*"?(?:ground|problem|gears|pulleys)"?\s*:|"exercise"/m.test(top)
    ? "exercise"
    : undefined;
}

/** A button that opens the browser's file picker. */
export function fileButton(slot: Slot, label: string, open: (file: File) => void): TemplateResult {
  const choose = ({ currentTarget }: Event): void =>
    (currentTarget as Element).parentElement!.querySelector<HTMLElement>("[type=file]")!.click();
  const chosen = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    if (input.files?.[0]) open(input.files[0]);
    // The same file may be chosen again once it has been corrected.
    input.value = "";
  };
  return html`<button @click=${choose}>${ICONS.folder}${label}</button>
    <input type="file" name=${slot} hidden @change=${chosen} />`;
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
