import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import type { LinkworkSim } from "../../../src/elements";
import type { State } from "../../../src/mechanism/state";
import { runCli } from "../../support/cli";

export const DESKTOP = { viewport: { width: 1440, height: 900 } };

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

export const DEGREE = Math.PI / 180;

export type Place = readonly [number, number];

/** A course page with one script tag. */
export const pageWith = (
  body: string,
  script = '<script type="module" src="/web/linkwork.js"></script>',
): string => `<!doctype html><meta charset="utf-8" />${script}<body>${body}</body>`;

/** What `linkwork solve --json` prints for a scene's text. */
export function solved(text: string, ...options: string[]): State {
  const { stdout, stderr } = runCli(["solve", "-", "--json", ...options], { input: text });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

/** Equal, but for the last digits, in which Node's and Chromium's arithmetic may differ. */
export function alike(expected: unknown): unknown {
  if (typeof expected === "number") {
    return expect.closeTo(expected, 7 - Math.log10(1 + Math.abs(expected)));
  }
  if (Array.isArray(expected)) return expected.map(alike);
  if (expected === null || typeof expected !== "object") return expected;
  return Object.fromEntries(Object.entries(expected).map(([key, each]) => [key, alike(each)]));
}

export interface Ink {
  /** The share of the canvas that is painted. */
  share: number;
  /** The number of painted pixels in its outermost rows and columns. */
  onEdge: number;
  /** Differs between different pictures. */
  hash: number;
}

async function whenReady(sim: LinkworkSim): Promise<void> {
  await customElements.whenDefined("linkwork-sim");
  await sim.ready;
}

/** One `<linkwork-sim>`, as a test handles it. */
export class Sim {
  readonly element: Locator;

  constructor(
    readonly page: Page,
    selector = "linkwork-sim",
  ) {
    this.element = page.locator(selector);
  }

  /** Runs a function in the page once the element is ready, and waits for it to be so again. */
  async run<Result, Argument = undefined>(
    work: (sim: LinkworkSim, argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>> {
    // Finding the element costs more than the three calls together.
    const sim = await this.element.elementHandle();
    await sim.evaluate(whenReady);
    const result = await sim.evaluate(work as never, argument);
    await sim.evaluate(whenReady);
    await sim.dispose();
    return result as Awaited<Result>;
  }

  ready(): Promise<void> {
    return this.element.evaluate(whenReady);
  }

  state(): Promise<State> {
    return this.element.evaluate(async (sim: LinkworkSim) => {
      await customElements.whenDefined("linkwork-sim");
      await sim.ready;
      return sim.state!;
    });
  }

  /** The driver's angle in degrees, to six places, from 0 up to 360. */
  async degrees(): Promise<number> {
    const millionths = Math.round((1e6 * (await this.state()).at) / DEGREE);
    return (((millionths % 360e6) + 360e6) % 360e6) / 1e6;
  }

  paused(): Promise<boolean> {
    return this.run((sim) => sim.paused);
  }

  button(name: string | RegExp): Locator {
    return this.element.getByRole("button", { name, exact: true });
  }

  control(label: string): Locator {
    return this.element.getByLabel(label, { exact: true });
  }

  get box(): Locator {
    return this.element.getByRole("textbox");
  }

  get alert(): Locator {
    return this.element.getByRole("alert");
  }

  /** Clicks the value box and types, relying on the click to select what is there. */
  async type(text: string): Promise<void> {
    await this.box.click();
    await this.page.keyboard.type(`${text}\n`);
  }

  /** A table's number, followed by its sense or direction. */
  async cell(quantity: string): Promise<string> {
    const text = await this.element.locator(`td[data-quantity="${quantity}"]`).textContent();
    return text!.trim().replace(/\s+/g, " ");
  }

  surface(part: "mechanism" | "polygon"): Locator {
    return this.element.locator(`[part="${part}"] .surface`);
  }

  labels(part: "mechanism" | "polygon"): Promise<string[]> {
    return this.surface(part).locator("text").allTextContents();
  }

  /** What is on a canvas. One that is far from the screen is empty, and is first brought near. */
  ink(part: "mechanism" | "polygon" = "mechanism"): Promise<Ink> {
    return this.surface(part).evaluate(async (surface) => {
      const canvas = surface.querySelector("canvas")!;
      if (canvas.width === 1) surface.scrollIntoView({ block: "nearest" });
      while (canvas.width === 1) await new Promise(requestAnimationFrame);
      const { width, height } = canvas;
      const { data } = canvas.getContext("2d")!.getImageData(0, 0, width, height);
      const pixels = new Int32Array(data.buffer);
      let [painted, onEdge, hash] = [0, 0, 0];
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          const index = y * width + x;
          if (pixels[index] === 0) continue;
          painted++;
          if (x === 0 || y === 0 || x === width - 1 || y === height - 1) onEdge++;
          hash = (Math.imul(hash, 31) + pixels[index] + index) | 0;
        }
      }
      return { share: painted / pixels.length, onEdge, hash };
    });
  }

  /** Where a named point, or a place in metres, is in the window. */
  placeOf(target: string | Place): Promise<Place> {
    return this.run((sim, wanted) => {
      const { mechanismView, stage } = sim["figures"];
      const world = typeof wanted === "string" ? sim.state!.points[wanted].position : wanted;
      const [x, y] = mechanismView!.viewport.toFigure(world);
      const { left, bottom, width } = stage.element.getBoundingClientRect();
      const zoom = width / stage.size.width;
      return [left + zoom * x, bottom - zoom * y] as const;
    }, target);
  }

  /** Drags with the mouse, from the first place through the others. */
  async drag(from: string | Place, ...through: Place[]): Promise<void> {
    const { mouse } = this.page;
    await mouse.move(...(await this.placeOf(from)));
    await mouse.down();
    for (const place of through) await mouse.move(...(await this.placeOf(place)), { steps: 4 });
    await mouse.up();
  }
}

/** Draws a finger across the window. */
export async function swipe(page: Page, from: Place, to: Place): Promise<void> {
  const session = await page.context().newCDPSession(page);
  for (let step = 0; step <= 8; step++) {
    const [x, y] = from.map((start, axis) => start + ((to[axis] - start) * step) / 8);
    const type = step === 0 ? "touchStart" : "touchMove";
    await session.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y }] });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** Lets some frames pass, in which a running mechanism would move. */
export async function frames(page: Page, count = 4): Promise<void> {
  await page.evaluate(async (left) => {
    while (left-- > 0) await new Promise(requestAnimationFrame);
  }, count);
}
