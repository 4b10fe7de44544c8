import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Notice } from "../notice";
import { isAside, isPicture, isWithin } from "./events";

/** Shows a notice above the scene of that text, for as long as it stays open. */
export type Annotate = (scene: string, notice: Notice | undefined) => void;

const HEARD = ["paste", "dragover", "drop"] as const;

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
