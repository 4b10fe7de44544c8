import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";

/** Lets a page copy and paste as a person would. */
export const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

export async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+V");
}

export async function drop(target: Locator, name: string, text: string): Promise<void> {
  const dataTransfer = await target.page().evaluateHandle(
    (file) => {
      const data = new DataTransfer();
      data.items.add(new File([file.text], file.name));
      return data;
    },
    { name, text },
  );
  for (const type of ["dragover", "drop"]) await target.dispatchEvent(type, { dataTransfer });
}

/** The lab's editor page, as a test handles it. */
export class EditorPage {
  readonly element: Locator;
  readonly drawing: Locator;
  readonly textBox: Locator;
  readonly title: Locator;

  constructor(readonly page: Page) {
    this.element = page.locator("linkwork-editor-page");
    this.drawing = this.element.locator("linkwork-drafting");
    this.textBox = this.element.getByRole("textbox", { name: "The scene's text" });
    this.title = this.element.getByRole("textbox", { name: "Title" });
  }

  button(name: string): Locator {
    return this.element.getByRole("button", { name, exact: true });
  }

  /** The text that the drawing surface has. */
  drawn(): Promise<string> {
    return this.drawing.evaluate((surface: HTMLElement & { text: string }) => surface.text);
  }

  /** The text as it is on screen. */
  async typed(): Promise<string> {
    return (await this.textBox.locator(".cm-line").allTextContents()).join("\n");
  }

  async expectText(text: string): Promise<void> {
    await expect.poll(() => this.drawn()).toBe(text);
    await expect.poll(() => this.typed()).toBe(text);
  }

  async typeAtEnd(text: string): Promise<void> {
    await this.textBox.press("ControlOrMeta+End");
    await this.page.keyboard.type(text);
  }

  /** What the page says above the drawing. */
  async notices(): Promise<string> {
    return (await this.element.locator(".notice").allInnerTexts()).join("\n");
  }

  /** The address follows a moment after a change. */
  async reloadAt(address: RegExp): Promise<void> {
    await expect.poll(() => this.page.url()).toMatch(address);
    await this.page.reload();
  }
}
