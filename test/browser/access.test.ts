import { describe, expect, it } from "vitest";
import { violations } from "../support/axe";
import { useBrowser } from "../support/browser";
import { DESKTOP, frames, PHONE, Sim } from "./support/sim";

const { open } = useBrowser();

const course = (body, options = {}) =>
  open("/course.html", {
    html: `<!doctype html><html lang="en"><meta charset="utf-8" /><title>A course</title>
      <meta name="viewport" content="width=device-width" />
      <meta name="color-scheme" content="light dark" />
      <style>body { background: Canvas }</style>
      <script type="module" src="/web/linkwork.js"></script><main>${body}</main></html>`,
    ...options,
  });

async function simWith(attributes, options) {
  const { page } = await course(`<linkwork-sim ${attributes}></linkwork-sim>`, options);
  const sim = new Sim(page);
  await sim.ready();
  return sim;
}

/** A crank of 100 mm at 10 rad/s, square to the stroke, where the rod has no angular velocity. */
const SQUARE_CRANK = `linkwork: 1
title: Pump
ground: { O: [0, 0] }
points: { A: [0, 100], B: [280, 0] }
links: { crank: { points: [O, A] }, rod: { points: [A, B], length: 300 } }
sliders: { piston: { point: B } }
pins: { O: { radius: 20 } }
drivers: [{ body: crank, angle: 90, speed: 10 rad/s cw }]`;

describe("for a reader who cannot see it", () => {
  it("describes the mechanism and its state, and announces values only on request", async () => {
    const sim = await simWith("paused");
    await sim.run((element, text) => void (element.source = text), SQUARE_CRANK);
    const picture = sim.element.getByRole("img", { name: "Pump" });
    const spoken = sim.element.locator("[aria-live]");
    expect(await picture.getAttribute("aria-label")).toBe(
      "Pump, made of crank OA, rod AB and piston B. Paused: crank OA stands at 90.00°.",
    );
    expect(await sim.element.locator("#joints").textContent()).toBe(
      "Pin O joins the ground and crank OA. Pin A joins crank OA and rod AB. " +
        "Pin B joins rod AB and piston B. Piston B slides along the ground.",
    );
    expect((await spoken.textContent()).trim()).toBe("");

    await sim.button("Announce the values").press("Enter");
    const said = await spoken.textContent();
    expect(said).toContain("Crank OA: angular velocity 10.00 rad/s clockwise");
    expect(said).toContain("Point B: velocity 1.000 m/s at 0°");
    expect(said).toMatch(/Pin O rubs at (0\.2000 m|200\.0 mm)\/s/);

    await sim.button("Play").press("Enter");
    await expect.poll(() => sim.degrees()).not.toBe(90);
    expect(await picture.getAttribute("aria-label")).toMatch(/piston B\. In motion\.$/);
    expect(await spoken.textContent()).toBe(said);
    await sim.control("Place in the cycle").focus();
    expect(await sim.paused()).toBe(true);
  });
});

it("can be stopped by keyboard when it shows no controls", async () => {
  const sim = await simWith('scene="engine" show="traces"');
  for (const key of ["Tab", "Tab"]) await sim.page.keyboard.press(key);
  expect(await sim.button("Pause").evaluate((each) => getComputedStyle(each).opacity)).toBe("1");
  await sim.page.keyboard.press("Space");
  expect(await sim.paused()).toBe(true);
});

it("keeps its links apart from their ground under forced colours", async () => {
  const options = { forcedColors: "active", colorScheme: "dark" };
  const sim = await simWith('scene="engine" paused', options);
  const colours = await sim.surface("mechanism").evaluate((surface) => {
    const canvas = surface.querySelector("canvas");
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return [...new Set(new Uint32Array(data.buffer))].map((abgr) => abgr.toString(16));
  });
  // The dark theme's first two links, and the system's white on black.
  expect(colours).toEqual(expect.arrayContaining(["ff508aff", "ffff9e5d", "ffffffff", "ff000000"]));
  const track = await sim
    .control("Place in the cycle")
    .evaluate((slider) => getComputedStyle(slider).backgroundImage);
  expect(track).toContain("gradient");
});

it("fits a window that is zoomed to 200% and to 400%, and stays sharp", async () => {
  const { page } = await course(
    '<linkwork-sim paused scene="engine"></linkwork-sim><linkwork-problem scene="tensions-from-power">',
    { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 },
  );
  const sim = new Sim(page, "main > linkwork-sim");
  await sim.ready();
  await page.locator("linkwork-problem").evaluate(({ ready }) => ready);
  for (const width of [640, 320]) {
    await page.setViewportSize({ width, height: 360 });
    await frames(page);
    const outside = await page
      .locator("button:visible, input:visible, select:visible, [part=table] td:visible")
      .evaluateAll((all) => all.filter((each) => each.getBoundingClientRect().right > innerWidth));
    expect(outside).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    const canvas = sim.surface("mechanism").locator("canvas");
    expect(await canvas.evaluate((each) => each.width / each.clientWidth)).toBe(2);
  }
});

it("prints its figures and plots as vectors, in the light colours, without controls", async () => {
  const { page } = await course(
    `<linkwork-sim scene="engine"></linkwork-sim>
    <linkwork-sim paused scene="crank-rocker" tab="plots"></linkwork-sim>`,
    { colorScheme: "dark" },
  );
  await page.locator(".chart canvas").first().waitFor();
  const pdf = (await page.pdf()).toString("latin1");
  const widths = [...pdf.matchAll(/\/Subtype \/Image\s+\/Width (\d+)/g)].map(([, each]) => +each);
  expect(widths.filter((width) => width > 20)).toEqual([]);

  await page.emulateMedia({ media: "print" });
  const sim = new Sim(page, "linkwork-sim >> nth=0");
  const crank = sim.surface("mechanism").locator('path[stroke="var(--link1)"]').first();
  expect(await crank.evaluate((path) => getComputedStyle(path).stroke)).toBe("rgb(192, 58, 20)");
  expect(await sim.button("Pause").isVisible()).toBe(false);
  expect(
    await sim.element
      .getByText(/stands at/)
      .first()
      .isVisible(),
  ).toBe(true);
});

describe("axe finds nothing", () => {
  it("on a simulation, in each of its views", async () => {
    const sim = await simWith('scene="engine" paused', DESKTOP);
    const found = await violations(sim.page);
    for (const tab of ["steps", "plots", "centres", "inversions", "pairs"]) {
      await sim.run((element, name) => void (element.tab = name), tab);
      await sim.element.locator(`linkwork-${tab}`).waitFor();
      found.push(...(await violations(sim.page)));
    }
    expect(found).toEqual([]);
  });

  it("on drives, a problem and a refusal, on a phone", async () => {
    const { page } = await course(
      `<linkwork-sim paused scene="open-belt"></linkwork-sim>
      <linkwork-sim paused scene="planetary"></linkwork-sim>
      <linkwork-sim scene="unheard-of"></linkwork-sim>
      <linkwork-problem scene="tensions-from-power"></linkwork-problem>`,
      { ...PHONE, reducedMotion: "reduce" },
    );
    await page.locator("main > *").evaluateAll((all) => Promise.all(all.map(({ ready }) => ready)));
    expect(await violations(page)).toEqual([]);
  });

  it.each([
    ["scene=engine&at=45", "linkwork-sim .surface text"],
    ["question", "input"],
    ["problems", "linkwork-problem input"],
    ["experiments=four-bar", "linkwork-sim .surface text"],
  ])("in the lab at #%s", async (fragment, sign) => {
    const { page } = await open(`/site/#${fragment}`, { ...DESKTOP, reducedMotion: "reduce" });
    await page.locator("main").locator(`${sign}:visible`).first().waitFor();
    expect(await violations(page)).toEqual([]);
  });
});
