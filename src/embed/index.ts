// The page for iframes: one element, chosen by the address, in a frame that fits it.
import { fetchText } from "../elements/source";
import { ELEMENT_FOR, kindOf } from "../formats/file-kind";
import { LinkworkError } from "../text/error";
import { kindNamed, KINDS } from "./kinds";
import { requestOf, type Request } from "./request";

const NOTHING_NAMED =
  "this address names no file. Copy it from the lab's Embed button, or end it with " +
  "?scene=engine, or with ?src= and the address of a file.";

const main = document.querySelector("main")!;
let showing: AbortController | undefined;

async function elementFor(request: Request, signal: AbortSignal): Promise<HTMLElement> {
  const { text, src, scene } = request;
  if (text === undefined && !src && !scene) throw new LinkworkError(NOTHING_NAMED);
  // The element tries a file that could not be fetched again, and shows its own message.
  const source = text ?? (src ? await fetchText(src, signal).catch(() => undefined) : undefined);
  const kind = source === undefined ? kindNamed(scene ?? "") : kindOf(source);
  await KINDS[kind].load();

  const element = Object.assign(document.createElement(ELEMENT_FOR[kind]), { source, src, scene });
  // As in the lab's links, a mechanism that is given a pose stands still in it.
  const view = request.at === undefined ? request : { ...request, paused: "" };
  for (const name of KINDS[kind].attributes) {
    if (view[name] !== undefined) element.setAttribute(name, view[name]);
  }
  return element;
}

function refusal(error: unknown): HTMLElement {
  const cause =
    error instanceof LinkworkError
      ? error.message
      : "its code could not be fetched. Check the connection, and load the page again.";
  const textContent = `Linkwork has nothing to show: ${cause}`;
  return Object.assign(document.createElement("p"), { role: "alert", textContent });
}

/** A frame cannot see the page round it, and most course pages are light whatever the system is. */
function colourScheme(theme = parent === window ? "auto" : "light"): string {
  if (theme === "auto") return "light dark";
  return theme === "dark" ? "dark" : "light";
}

async function show(): Promise<void> {
  showing?.abort();
  const { signal } = (showing = new AbortController());
  let content: HTMLElement;
  try {
    const request = requestOf(location);
    document.documentElement.style.colorScheme = colourScheme(request.theme);
    content = await elementFor(request, signal);
  } catch (error) {
    content = refusal(error);
  }
  if (!signal.aborted) main.replaceChildren(content);
}

/** The content is measured, and not the document, which is never shorter than its frame. */
function fitFrame(): void {
  const height = Math.ceil(main.getBoundingClientRect().height);
  const isEmpty = !main.firstElementChild?.clientHeight;
  if (!isEmpty) parent.postMessage({ subject: "lti.frameResize", height }, "*");
}

if (parent !== window) new ResizeObserver(fitFrame).observe(main);
addEventListener("hashchange", () => void show());
void show();
