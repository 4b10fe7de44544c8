import { html, nothing, type TemplateResult } from "lit";
import { ICONS } from "../elements/icons";
import { classTooLarge, MOST_CLASS_BYTES } from "../formats/answers/decode";
import { exerciseInPage, isPage } from "../formats/pack/unpack";
import { fileTooLarge, MOST_BYTES } from "../scene/limits";
import { decodeText } from "../text/decode";
import { LinkworkError } from "../text/error";

/** The bytes of a chosen or dropped file, up to the limit for a class's answers. */
export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > MOST_CLASS_BYTES) throw classTooLarge();
  const bytes = await file.arrayBuffer().catch(() => {
    throw new LinkworkError("it could not be read. If it is a folder, choose a file inside it.");
  });
  return new Uint8Array(bytes);
}

/** The text of a chosen or dropped scene, problem, exercise or lab sheet. */
export async function textOfFile(file: File): Promise<string> {
  if (file.size > MOST_BYTES) throw fileTooLarge();
  return decodeText(await bytesOf(file));
}

/** The same, or the exercise in an offline page. */
export async function exerciseOfFile(file: File): Promise<string> {
  const start = await file
    .slice(0, 64)
    .text()
    .catch(() => "");
  return isPage(start) ? exerciseInPage(decodeText(await bytesOf(file))) : textOfFile(file);
}

/** Takes one file or more. */
export type OpenFiles = (...files: File[]) => unknown;

/** Empties the input, so that the same file can be chosen again once it has been corrected. */
function handOver({ target }: Event, open: OpenFiles): void {
  const input = target as HTMLInputElement;
  const files = Array.from(input.files ?? []);
  input.value = "";
  if (files.length > 0) open(...files);
}

/** Gives a function that shows the browser's file picker, for a control with a look of its own. */
export function filePicker(open: OpenFiles, { multiple = false } = {}): () => void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple });
  input.addEventListener("change", (event) => handOver(event, open));
  return () => input.click();
}

/** A button that shows the browser's file picker. `name` tells apart several on one page. */
export function fileButton(label: string, open: OpenFiles, name?: string): TemplateResult {
  const choose = ({ currentTarget }: Event): void =>
    ((currentTarget as Element).nextElementSibling as HTMLElement).click();
  const chosen = (event: Event): void => handOver(event, open);
  return html`<button @click=${choose}>${ICONS.folder}${label}</button>
    <input type="file" name=${name ?? nothing} hidden @change=${chosen} />`;
}
