import { TOOLS, type Tool } from "../../figure/board/tools/catalogue";
import { modulo } from "../../math/numbers";
import type { Vector } from "../../math/vector";

const ARROWS = new Map<string, Vector>([
  ["ArrowRight", [1, 0]],
  ["ArrowUp", [0, 1]],
  ["ArrowLeft", [-1, 0]],
  ["ArrowDown", [0, -1]],
]);

/** Letters that are typed within this many milliseconds spell one name. */
const SPELLING = 1000;

export const ZOOM_STEP = 1.4;

export const arrowOf = ({ key }: KeyboardEvent): Vector | undefined => ARROWS.get(key);

export const keyOf = (tool: Tool): string => String((TOOLS.indexOf(tool) + 1) % 10);

export type Command = Tool | "back" | "undo" | "redo" | "closer" | "farther";

/** What a key does anywhere on the board. A field keeps all its keys but Escape. */
export function commandOf(event: KeyboardEvent, typing: boolean): Command | undefined {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (key === "Escape") return "back";
  if (typing || altKey) return undefined;
  if (ctrlKey || metaKey) {
    if (key.toLowerCase() === "z") return shiftKey ? "redo" : "undo";
    return key === "y" ? "redo" : undefined;
  }
  if (key === "+" || key === "=") return "closer";
  return key === "-" ? "farther" : TOOLS.find((tool) => keyOf(tool) === key);
}

/** Moves the focus along a row of buttons with the arrows, or by the start of a button's name. */
export class Roving {
  private spelt = "";
  private spellingEnds = 0;

  readonly handleEvent = (event: KeyboardEvent): void => {
    const buttons = [...(event.currentTarget as Element).querySelectorAll("button")];
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    if (at < 0 || event.ctrlKey || event.metaKey || event.altKey) return;
    const next = this.destination(event, buttons, at);
    if (!next) return;
    event.preventDefault();
    next.focus();
  };

  private destination(
    event: KeyboardEvent,
    buttons: readonly HTMLButtonElement[],
    at: number,
  ): HTMLButtonElement | undefined {
    const { key, timeStamp } = event;
    const arrow = arrowOf(event);
    const begun = timeStamp < this.spellingEnds ? this.spelt : "";
    // A digit goes on with a name such as P1. On its own it chooses a tool.
    const spells = /^[\p{L}']$/u.test(key) || (begun !== "" && /^\d$/.test(key));
    const letter = spells ? key.toLowerCase().replace("'", "′") : "";
    const spelt = begun + letter;
    if (key !== "Shift") [this.spelt, this.spellingEnds] = [letter && spelt, timeStamp + SPELLING];
    if (arrow) return buttons[modulo(at + arrow[0] - arrow[1], buttons.length)];
    if (key === "Home" || key === "End") return buttons.at(key === "Home" ? 0 : -1);
    if (!letter) return undefined;

    const nameOf = (button: Element): string => button.textContent.trim().toLowerCase();
    const starting = (start: string, from: number): HTMLButtonElement | undefined =>
      [...buttons.slice(from), ...buttons].find((button) => nameOf(button).startsWith(start));
    const named = buttons.find((button) => nameOf(button) === spelt);
    return named ?? starting(spelt, spelt === letter ? 0 : at) ?? starting(letter, at + 1);
  }
}
