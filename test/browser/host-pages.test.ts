import { describe, expect, it } from "vitest";
import { useBrowser } from "../support/browser";
import { frames, pageWith, Sim } from "./support/sim";

const { open } = useBrowser();

const MODULE = '<script type="module" src="/web/linkwork.js"></script>';
const CLASSIC = '<script src="/linkwork.iife.js"></script>';
const ENGINE = '<linkwork-sim paused scene="engine"></linkwork-sim>';
const PROBLEM = "<linkwork-problem></linkwork-problem>";

const EXERCISE = '<linkwork-exercise scene="engine"></linkwork-exercise>';

const served = (body, script = MODULE, options = {}) =>
  open("/page.html", { html: pageWith(body, script), ...options });

const allReady = (page) =>
  page.evaluate(async () => {
    const elements = [
      ...document.querySelectorAll("linkwork-sim, linkwork-problem, linkwork-exercise"),
    ];
    await Promise.all(elements.map(({ localName }) => customElements.whenDefined(localName)));
    await Promise.all(elements.map(({ ready }) => ready));
  });

/** How many pixels of the mechanism's canvas have exactly this colour. */
const pixelsOf = (sim, [red, green, blue]) =>
  sim.surface("mechanism").evaluate(
    (surface, wanted) => {
      const canvas = surface.querySelector("canvas");
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Uint32Array(data.buffer).filter((pixel) => pixel === wanted).length;
    },
    ((255 << 24) | (blue << 16) | (green << 8) | red) >>> 0,
  );

/** The place and the style of everything inside the elements. */
const looks = (page) =>
  page.locator("body > * *").evaluateAll((all) =>
    all.map((each) => {
      const { x, y, width, height } = each.getBoundingClientRect();
      const { color, backgroundColor, font, textTransform, textShadow } = getComputedStyle(each);
      const style = [color, backgroundColor, font, textTransform, textShadow];
      return [each.localName, x, y, width, height, ...style].join(" ");
    }),
  );

describe("a page's styles", () => {
  it("move and restyle nothing, however hostile", async () => {
    const { page } = await served(ENGINE + PROBLEM);
    await allReady(page);
    const before = await looks(page);
    expect(before.length).toBeGreaterThan(200);
    await page.addStyleTag({
      content: `* {
        color: lime !important; font-size: 40px !important; font-style: italic !important;
        font-weight: 900 !important; font-variant: small-caps !important; line-height: 3 !important;
        letter-spacing: 5px !important; word-spacing: 20px !important; text-indent: 30px !important;
        text-align: center !important; text-transform: uppercase !important; direction: rtl;
        text-shadow: 2px 2px red !important; white-space: pre !important; transition: none !important;
      }
      :root { --text: red; --card: red; --link1: lime; --gutter: 90px; --control: 90px }
      div, p, h2, section, table, button, input, canvas, svg { display: none !important }`,
    });
    await frames(page);
    expect(await looks(page)).toEqual(before);
  });

  it("lend their font and colour scheme, and theme it by properties and parts", async () => {
    const { page, errors } = await served(
      `<style>body { font-family: monospace }</style>${ENGINE}`,
    );
    const sim = new Sim(page);
    await sim.ready();
    const styleOf = (selector, property) =>
      sim.element
        .locator(selector)
        .first()
        .evaluate((element, name) => getComputedStyle(element)[name], property);
    // A label can be replaced, as the figure is fitted, between finding it and reading it.
    await expect.poll(() => styleOf("text", "fontFamily")).toBe("monospace");
    expect(await pixelsOf(sim, [0xc0, 0x3a, 0x14])).toBeGreaterThan(20);

    await page.addStyleTag({ content: ":root { color-scheme: dark }" });
    await expect.poll(() => pixelsOf(sim, [0xff, 0x8a, 0x50])).toBeGreaterThan(20);
    expect(await styleOf("section", "backgroundColor")).toBe("rgb(23, 28, 36)");

    await page.addStyleTag({
      content: `body { --linkwork-link1: hsl(120 100% 50%); --linkwork-height: 700px }
        linkwork-sim::part(title) { font-size: 30px }`,
    });
    await expect.poll(() => pixelsOf(sim, [0, 255, 0])).toBeGreaterThan(20);
    expect(await styleOf("h2", "fontSize")).toBe("30px");
    expect(await styleOf(".stage", "height")).toBe("700px");
    expect(errors).toEqual([]);
  });
});

it.each([
  ["module", MODULE],
  ["classic", CLASSIC],
])("the %s build runs every view under a strict policy, from its own site", async (_, script) => {
  const policy = `<meta http-equiv="Content-Security-Policy"
    content="default-src 'none'; script-src 'self'; connect-src 'self'" />`;
  const problem = '<linkwork-problem scene="tensions-from-power"></linkwork-problem>';
  const { page, errors } = await served(ENGINE + problem + EXERCISE, policy + script);
  await allReady(page);
  const sim = new Sim(page, "body > linkwork-sim");
  expect((await sim.ink()).share).toBeGreaterThan(0.02);
  for (const tab of ["steps", "plots", "centres", "inversions", "pairs"]) {
    await sim.run((element, name) => void (element.tab = name), tab);
    await sim.element.locator(`linkwork-${tab}`).waitFor();
  }
  await page.locator("math").first().waitFor();
  // Each breach of the policy, such as a request to another site, is logged as an error.
  expect(errors).toEqual([]);
});

it("runs in a sandboxed frame, which has no storage and no origin", async () => {
  await open("/inner.html", { html: pageWith(ENGINE + PROBLEM + EXERCISE, CLASSIC) });
  const frame = '<iframe sandbox="allow-scripts" src="/inner.html" width="800" height="600">';
  const { page, errors } = await served(`${frame}</iframe>`, "");
  const sim = new Sim(page.frames()[1], "body > linkwork-sim");
  expect((await sim.ink()).share).toBeGreaterThan(0.02);
  await sim.button("Step back").click();
  expect(await sim.degrees()).not.toBe(45);
  expect(errors).toEqual([]);
});

it("takes neither the focus nor the wheel", async () => {
  const { page } = await served(`<input autofocus />
    <linkwork-sim scene="engine"></linkwork-sim>${PROBLEM + EXERCISE}<div style="height: 3000px"></div>`);
  await allReady(page);
  expect(await page.evaluate(() => [document.activeElement.localName, scrollY])).toEqual([
    "input",
    0,
  ]);
  await new Sim(page, "body > linkwork-sim").surface("mechanism").hover();
  await page.mouse.wheel(0, 300);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(300);
});

it.each([
  ["module, module", MODULE + MODULE.replace(".js", ".js?again")],
  ["classic, classic", CLASSIC + CLASSIC],
  ["classic, module", CLASSIC + MODULE],
  ["module, classic", MODULE + CLASSIC.replace("<script", "<script defer")],
])("is unharmed by two scripts: %s", async (_, scripts) => {
  const { page, errors } = await served(
    `<linkwork-sim paused scene="engine" tab="steps"></linkwork-sim>
    <linkwork-problem scene="tensions-from-power"></linkwork-problem>`,
    scripts,
  );
  await allReady(page);
  expect((await new Sim(page, "body > linkwork-sim").ink()).share).toBeGreaterThan(0.02);
  await page.locator("linkwork-steps .surface text").first().waitFor({ state: "attached" });
  await page.locator('[part="drive"] .surface text').first().waitFor({ state: "attached" });
  expect(errors).toEqual([]);
});

it("ends with the last of what was asked while its code and its file were on their way", async () => {
  const { page, errors } = await served(`<div style="height: 5000px"></div>
    <linkwork-sim scene="crank-rocker" at="10"></linkwork-sim>`);
  const stalled = page.waitForRequest("**/slow.yaml");
  await page.route("**/slow.yaml", () => {});
  const element = page.locator("linkwork-sim");
  await element.evaluate((sim) => {
    sim.pause();
    sim.setAttribute("src", "slow.yaml");
    sim.set = "crank=40";
    sim.scrollIntoView();
  });
  await stalled;
  await element.evaluate((sim) => {
    sim.removeAttribute("src");
    sim.setAttribute("scene", "engine");
    sim.setAttribute("at", "90");
  });
  const sim = new Sim(page);
  const { points } = await sim.state();
  expect(await sim.paused()).toBe(true);
  expect(await sim.degrees()).toBe(90);
  expect(Object.values(points).map(({ position }) => position)).toContainEqual([
    expect.closeTo(0),
    expect.closeTo(0.04, 9),
  ]);
  expect(errors).toEqual([]);
});
