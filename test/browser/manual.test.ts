import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Frame, Route } from "playwright-core";
import { transformWithOxc } from "vite";
import { expect, it } from "vitest";
import { blocksIn, FILES } from "../manual/pages";
import { useBrowser } from "../support/browser";
import { DIST } from "../support/paths";

const ELEMENTS = "linkwork-sim, linkwork-problem, linkwork-exercise";

/** For an example that leaves the script to its page. */
const SCRIPT = '<script type="module" src="SITE/web/linkwork.js"></script>';

const { open } = useBrowser();

/** What a reader would have put beside the page. */
const BESIDE = new Map([
  ...FILES.map(({ file, text }) => [file!, text] as const),
  ["linkwork.iife.js", readFileSync(join(DIST, "linkwork.iife.js"), "utf8")],
]);

async function expectReady(frame: Frame): Promise<void> {
  const elements = frame.locator(ELEMENTS);
  await elements.first().waitFor({ state: "attached" });
  for (const element of await elements.all()) {
    await element.scrollIntoViewIfNeeded();
    await element.evaluate(async (each: Element & { ready: Promise<void> }) => {
      await customElements.whenDefined(each.localName);
      await each.ready;
    });
    expect(await element.locator('[part~="error"]').allInnerTexts()).toEqual([]);
    await element.locator("canvas, svg, input").first().waitFor({ state: "attached" });
  }
}

it("gets every element in the manual's HTML ready, with no error", async () => {
  const { page, errors } = await open("/course/", { html: "", reducedMotion: "reduce" });
  for (const { text, where } of blocksIn("html", "md")) {
    const loadsItself = /<(script|iframe)[^>]+src=/.test(text);
    const html = `<!doctype html><meta charset="utf-8">${loadsItself ? "" : SCRIPT}${text}`;
    const serve = (route: Route): Promise<void> => {
      const name = new URL(route.request().url()).pathname.replace("/course/", "");
      if (name === "")
        return route.fulfill({ contentType: "text/html", body: html.replaceAll("SITE", "/site") });
      return BESIDE.has(name) ? route.fulfill({ body: BESIDE.get(name) }) : route.continue();
    };
    await page.route("**/course/*", serve);
    await page.reload();
    await expectReady(page.frames().at(-1)!);
    if (text.includes("lti.frameResize"))
      await expect.poll(() => page.locator("iframe").getAttribute("height")).toMatch(/^\d{3}/);
    expect(errors, where).toEqual([]);
    await page.unroute("**/course/*");
  }
});

/** Stands in for React 19, which listens for each `on…` and sets the rest as properties. */
function createElement(tag: string, props: Record<string, never>): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(props)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else Object.assign(element, { [name]: value });
  }
  return element;
}

it.each(blocksIn("jsx"))("hears the poses of the component at $where", async ({ text }) => {
  const { page, errors } = await open("/course/", { html: SCRIPT.replace("SITE", "/site") });
  // The script tag does the import's work. package.test.ts tries the import itself.
  const component = text.replace('import "linkwork/elements";', "");
  const { code } = await transformWithOxc(component, "example.jsx", {
    jsx: { runtime: "classic", pragma: "createElement", development: false },
  });
  const use = `document.body.append(Linkage({
    text: ${JSON.stringify(BESIDE.get("four-bar.yaml"))},
    onPose: ({ bodies }) => (document.title = bodies.AB.omega),
  }));`;
  await page.addScriptTag({ type: "module", content: [createElement, code, use].join("\n") });
  await expect.poll(async () => Number(await page.title())).toBeCloseTo(-4 * Math.PI);
  expect(errors).toEqual([]);
});
