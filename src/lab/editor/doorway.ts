import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Notice } from "../notice";

/** Shows a notice above the scene of that text, for as long as it stays open. */
export type Annotate = (scene: string, notice: Notice | undefined) => void;

const HEARD = ["paste", "dragover", "drop"] as const;

const ASIDE =
  "dialog, textarea, [contenteditable], input:not([type=range], [type=checkbox], [type=radio])";

/** Fields and dialogs have their own use for what is pasted or dropped on them. */
export const isAside = (event: Event): boolean =>
  event.composedPath().some((node) => node instanceof Element && node.matches(ASIDE));

/** A picture is for tracing over, which is the drawing surface's affair. */
export const isPicture = ({ items }: DataTransfer): boolean =>
  [...items].some(({ type }) => type.startsWith("image/"));

/** After a click on bare paper nothing has the focus, and keys go to the body. */
export function isWithin(event: Event, lab: Node): boolean {
  const path = event.composedPath();
  return path[0] === document.body || path.includes(lab);
}

/** Opens a mechanism that is pasted or dropped on any page of the lab that has no use for it. */
export class Doorway implements ReactiveController {
  constructor(
    private readonly lab: ReactiveControllerHost & HTMLElement,
    private readonly annotate: Annotate,
  ) {
    lab.addController(this);
  }

  hostConnected(): void {
    for (const type of HEARD) window.addEventListener(type, this);
  }

  hostDisconnected(): void {
    for (const type of HEARD) window.removeEventListener(type, this);
  }

  /** Goes to the page for a file's text. Throws a `LinkworkError` if it is a refused import. */
  async enter(text: string): Promise<void> {
    (await import("./arrival")).enter(text, this.annotate);
  }

  handleEvent(event: ClipboardEvent | DragEvent): void {
    if (event.defaultPrevented || isAside(event) || !isWithin(event, this.lab)) return;
    const data = event instanceof DragEvent ? event.dataTransfer : event.clipboardData;
    if (!data || isPicture(data)) return;
    if (data.types.includes("Files")) event.preventDefault();
    else if (event instanceof DragEvent) return;
    const given = data.files.item(0) ?? data.getData("text/plain");
    if (event.type === "dragover" || !given) return;
    void import("./arrival").then(({ receive }) => receive(given, this.annotate));
  }
}
