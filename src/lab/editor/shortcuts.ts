import type { ReactiveController, ReactiveControllerHost } from "lit";
import { isAside, isPicture, isWithin } from "../opening/events";
import type { Command } from "./toolbar";

/** What the keyboard, the clipboard and a dragged file can ask of the page. */
export interface Requests {
  readonly run: (command: Command) => void;
  readonly openFile: (file: File) => void;
  /** Gives whether it has dealt with the text. `inText` says that it is going into the scene's. */
  readonly paste: (text: string, inText: boolean) => boolean;
}

const HEARD = ["keydown", "beforeinput", "paste", "dragover", "dragleave", "drop"] as const;

/** Hears keys, pastes and drops anywhere in the lab, while the editor is the page in front. */
export class Shortcuts implements ReactiveController {
  /** Whether a file is being held over the page. */
  hovering = false;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly requests: Requests,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    // Capturing comes before CodeMirror, which would put a dropped file into the text.
    for (const type of HEARD) window.addEventListener(type, this, true);
  }

  hostDisconnected(): void {
    for (const type of HEARD) window.removeEventListener(type, this, true);
  }

  handleEvent(event: Event): void {
    const { host } = this;
    if (!isWithin(event, host.getRootNode()) || host.getClientRects().length === 0) return;
    const [target] = event.composedPath();
    const inText = target instanceof HTMLElement && target.isContentEditable;
    if (!this.answer(event, isAside(event) && !inText, inText)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  private answer(event: Event, aside: boolean, inText: boolean): boolean {
    if (event instanceof DragEvent) return this.dragged(event, aside || inText);
    if (aside) return false;
    if (event instanceof ClipboardEvent) return this.pasted(event.clipboardData, inText);
    const request = event instanceof KeyboardEvent ? requestOfKey(event) : requestOfMenu(event);
    if (request) this.requests.run(request);
    return request !== undefined;
  }

  private pasted(data: DataTransfer | null, inText: boolean): boolean {
    if (!data || isPicture(data)) return false;
    if (data.files.length > 0) {
      this.requests.openFile(data.files[0]);
      return true;
    }
    const text = data.getData("text/plain");
    return text.trim() !== "" && this.requests.paste(text, inText);
  }

  /** A link may be dragged in too, except into a place that takes text. */
  private dragged({ type, dataTransfer: data }: DragEvent, takesText: boolean): boolean {
    if (!data || isPicture(data)) return false;
    const isLink = !takesText && data.types.includes("text/uri-list");
    if (!isLink && !data.types.includes("Files")) return false;
    this.hovering = type === "dragover";
    this.host.requestUpdate();
    if (type === "drop") this.pasted(data, false);
    return true;
  }
}

function requestOfKey(event: KeyboardEvent): Command | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  // On a keyboard with no Latin letters, a shortcut goes by the key's place.
  const letter = (/^[a-z]$/i.test(event.key) ? event.key : event.code.slice(3)).toLowerCase();
  if (letter === "z") return event.shiftKey ? "redo" : "undo";
  if (letter === "y" && event.ctrlKey) return "redo";
  return letter === "s" && !event.shiftKey ? "download" : undefined;
}

/** The browser's Edit menu, or a shake of the phone. */
function requestOfMenu(event: Event): Command | undefined {
  const { inputType } = event as InputEvent;
  if (inputType === "historyUndo") return "undo";
  return inputType === "historyRedo" ? "redo" : undefined;
}
