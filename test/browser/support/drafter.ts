import type { Page } from "playwright-core";
import { load } from "../../../src/index";

type Place = readonly [x: number, y: number];

/** Someone at the editor's sheet. Places are in millimetres, or are the names of points. */
export class Drafter {
  /** Every click, drag and typed number so far. */
  actions = 0;
  readonly element;

  constructor(readonly page: Page) {
    this.element = page.locator("linkwork-drafting");
  }

  async ready() {
    await this.element.locator(".paper .surface text").first().waitFor();
  }

  text(): Promise<string> {
    return this.element.evaluate((element) => element.text);
  }

  /** What the library makes of the text, with nothing of the editor's. */
  async solved(options = {}) {
    return load(await this.text()).solve(options);
  }

  status() {
    return this.element.locator(".status").innerText();
  }

  /** Where a place is on the screen. */
  screen(place: Place | string): Promise<Place> {
    return this.element.evaluate(async (element, place) => {
      await element.updateComplete;
      const { camera, sheet } = element.bench;
      const at =
        typeof place === "string" ? sheet.shown.place(place) : place.map((mm) => mm / 1000);
      const [x, y] = camera.viewport.toFigure(at);
      const paper = element.shadowRoot.querySelector(".paper");
      paper.scrollIntoView({ block: "nearest" });
      const { left, bottom } = paper.getBoundingClientRect();
      return [left + x, bottom - y];
    }, place);
  }

  async press(name: string) {
    this.actions++;
    await this.element.getByRole("button", { name, exact: true }).click();
  }

  async tick(name: string) {
    this.actions++;
    await this.element.getByRole("checkbox", { name, exact: true }).click();
  }

  async tap(place: Place | string) {
    this.actions++;
    await this.page.mouse.click(...(await this.screen(place)));
  }

  async drag(from: Place | string, to: Place | string) {
    await this.dragOnScreen(await this.screen(from), await this.screen(to));
  }

  async dragOnScreen(from: Place, to: Place) {
    const { mouse } = this.page;
    this.actions++;
    await mouse.move(...from);
    await mouse.down();
    await mouse.move(...to, { steps: 3 });
    await mouse.up();
  }

  /** Brings a number to a value with its − and + buttons. */
  async step(title: string, value: number) {
    const input = this.element.getByRole("textbox", { name: title, exact: true });
    for (let clicks = 0; clicks < 40; clicks++) {
      const now = Number(await input.inputValue());
      if (now === value) return;
      await this.press(`${now < value ? "More" : "Less"} ${title}`);
    }
    throw new Error(`${title} did not come to ${value}.`);
  }

  /** Clicks a dimension where it is written on the sheet. */
  async tapDimension(words: string, by: "mouse" | "touch" = "mouse") {
    const label = this.element.locator(".paper text").filter({ hasText: words }).first();
    const box = (await label.boundingBox())!;
    this.actions++;
    const at = [box.x + box.width / 2, box.y + box.height / 2] as const;
    await (by === "touch" ? this.page.touchscreen.tap(...at) : this.page.mouse.click(...at));
  }

  async type(text: string) {
    this.actions++;
    await this.element.locator("#prompt:focus").waitFor();
    await this.page.keyboard.type(text);
    await this.page.keyboard.press("Enter");
  }
}
