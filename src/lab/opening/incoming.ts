import { FORMAT_NAMES, importScene, statesVersion } from "../../formats/imports";
import { readShareLink, viewOf, type View } from "../../formats/share-link";
import { LinkworkError, unlessRefused } from "../../text/error";
import type { Notice } from "../notice";

/** A Linkwork file, with what there is to know about where it came from. */
export interface Incoming {
  readonly text: string;
  readonly notice?: Notice;
  readonly view?: View;
  readonly undriven?: boolean;
}

/** Enough like Linkwork's own to be worth putting right. */
const isOwn = (text: string): boolean =>
  statesVersion(text) || /^(?:ground|points|links|sliders|pulleys|gears)[ \t]*:/m.test(text);

/** A share link or another simulator's file as a scene, or nothing if the text is neither. */
export function converted(written: string): Incoming | undefined {
  const link = written.trim();
  const shared = /\s/.test(link) ? undefined : readShareLink(link);
  if (shared) return { text: shared.text, view: viewOf(shared) };
  const imported = importScene(written);
  if (!imported) return undefined;
  const { text, format, notes, undriven } = imported;
  const notice = { heading: `Imported from ${format}.`, lines: notes };
  return { text, notice, undriven: undriven !== undefined };
}

/** Whether it is meant as a link or as another simulator's file, even one that must be refused. */
export const isForeign = (text: string): boolean =>
  unlessRefused(() => converted(text) !== undefined) ?? true;

export const isMechanism = (text: string): boolean => isOwn(text) || isForeign(text);

/** Anything that is opened, dropped or pasted. Throws a `LinkworkError` if it is no mechanism. */
export function incoming(text: string): Incoming {
  const other = converted(text);
  if (other) return other;
  if (isOwn(text)) return { text };
  throw new LinkworkError(
    `this is not a mechanism. Give a Linkwork scene or share link, or a file or link from ${FORMAT_NAMES}.`,
  );
}
