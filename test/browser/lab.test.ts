import type { Locator, Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { parseScene } from "../../src/scene/read";
import { ALL_NAMES, textOf } from "../scenes/bundled";
import { useBrowser } from "../support/browser";
import { downloaded } from "./support/downloads";
import { useLab } from "./support/lab";
import { alike, frames, pageWith, PHONE, Sim, solved } from "./support/sim";

const lab = useLab();
/** For a test that expects errors in the console. */
const { open } = useBrowser();

const link = (page: Page, name: string): Locator => page.getByRole("link", { name, exact: true });

const heading = (page: Page): Promise<string> => page.locator("h1:visible").innerText();

describe("the gallery", () => {
  it("has a picture of every scene, and a link that opens it", async () => {
    const { page } = await lab("", { reducedMotion: "reduce" });
    const folded = page.locator("linkwork-gallery").getByRole("button", { expanded: false });
    while ((await folded.count()) > 0) await folded.first().click();
    await expect
      .poll(() => page.locator("linkwork-gallery .thumbnail svg").count(), { timeout: 60_000 })
      .toBe(ALL_NAMES.length);
    for (const name of ALL_NAMES) {
      const entry = page.locator(`linkwork-gallery a[href="#scene=${name}"]`);
      await entry.click();
      await expect
        .poll(() => page.title())
        .toBe(`${parseScene(textOf(name)).data.title} · Linkwork`);
      expect(await entry.getAttribute("aria-current")).toBe("page");
    }
  });

  it("is searched as people type", async () => {
    const { page } = await lab("at=30");
    const found = async (words: string): Promise<string[]> => {
      await page.getByRole("searchbox").fill(words);
      return page.locator("linkwork-gallery a").allInnerTexts();
    };
    expect(await found("whitworth quick ret")).toEqual(["Whitworth"]);
    expect(await found("JANSENS")).toEqual(["Jansen’s leg"]);
    expect(await found("4 bar")).toContain("Drag link");
    expect(await found("fourbar")).toContain("Drag link");
    expect(await found("zzz")).toEqual([]);
    expect(await page.getByRole("status").innerText()).toContain("No mechanism matches");
    expect(await found("")).toHaveLength(ALL_NAMES.length);
  });

  it("can be skipped from the keyboard", async () => {
    const { page } = await lab("at=30");
    for (const key of ["Tab", "Enter", "Tab"]) await page.keyboard.press(key);
    expect(await page.locator("main :focus").count()).toBe(1);
  });

  it("is a page of its own on a phone, which Back leaves", async () => {
    const sim = await lab("scene=engine&at=70", PHONE);
    const { page } = sim;
    await link(page, "Gallery").tap();
    await link(page, "Toggle").tap();
    await expect.poll(() => heading(page)).toBe("Toggle press");
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await page.goBack();
    await page.getByRole("searchbox").waitFor();
    await page.goBack();
    await expect.poll(() => sim.degrees()).toBe(70);
    expect((await sim.ink()).share).toBeGreaterThan(0.02);
  });
});

describe("the address", () => {
  it("reproduces the scene, pose, sizes and view", async () => {
    const sim = await lab("");
    await sim.type("123.4");
    await sim.control("Crank CB").press("End");
    await sim.element.getByRole("switch", { name: "Arrows" }).click();
    await sim.button("Acceleration").click();
    await sim.page.waitForURL(/#scene=slotted-lever.*tab=acceleration/);

    const copy = await lab(new URL(sim.page.url()).hash.slice(1));
    expect(await copy.state()).toEqual(alike(await sim.state()));
    expect(await copy.paused()).toBe(true);
    expect(await copy.button("Acceleration").getAttribute("aria-pressed")).toBe("true");
    expect(await copy.element.getByRole("switch", { name: "Arrows" }).isChecked()).toBe(true);
  });

  it("goes Back and Forward by scenes, each as it was left", async () => {
    const sim = await lab("scene=engine");
    const { page } = sim;
    await sim.type("10");
    await sim.control("Crank OA").press("Home");
    const engine = await sim.state();
    await link(page, "Toggle").click();
    await expect.poll(() => heading(page)).toBe("Toggle press");
    expect(await sim.paused()).toBe(false);
    expect(await sim.control("Crank OA").inputValue()).toBe("40");
    await sim.type("250");
    await page.getByRole("link", { name: /question/ }).click();
    await expect.poll(() => heading(page)).toBe("Enter a textbook question");

    await page.goBack();
    await page.goBack();
    await expect.poll(() => sim.state()).toEqual(alike(engine));
    await page.goForward();
    await expect.poll(() => sim.degrees()).toBe(250);
    await link(page, "Linkwork").click();
    await expect.poll(() => heading(page)).toContain("slotted lever");
  });

  it("says when it names no scene, and the gallery still works", async () => {
    const sim = await lab("scene=engin");
    expect(await sim.alert.textContent()).toContain('Did you mean "engine"?');
    await link(sim.page, "Engine").click();
    await sim.box.waitFor();
    expect(await sim.alert.count()).toBe(0);
  });

  it("leaves the anchors of a course page alone", async () => {
    const body = `<a href="#notes">Notes</a><linkwork-lab></linkwork-lab>
      <h2 id="notes" style="height: 200vh">Notes</h2>`;
    const sim = await lab("scene=engine&at=70", { html: pageWith(body) });
    await link(sim.page, "Notes").click();
    await frames(sim.page);
    expect(await sim.degrees()).toBe(70);
    expect(Math.abs((await sim.page.locator("#notes").boundingBox())!.y)).toBeLessThan(1);
  });
});

describe("saving the open scene", () => {
  async function saved(fragment: string): Promise<{ name: string; text: string }> {
    const { page } = await lab(fragment);
    await page.getByRole("button", { name: "More actions" }).click();
    const { name, bytes } = await downloaded(page, "Save scene");
    return { name, text: String(bytes) };
  }

  it("gives the file as it was written, if nothing has been changed", async () => {
    expect(await saved("scene=toggle")).toEqual({ name: "toggle.yaml", text: textOf("toggle") });
  });

  it("keeps the sliders and the pose", async () => {
    const { text } = await saved("scene=engine&at=90&set=crank=45");
    expect(solved(text).points.A.position).toEqual(alike([0, 0.045]));
  });
});

it("hands the scene to its other pages with its sliders and its pose", async () => {
  const { page } = await lab("scene=engine&at=90&set=crank=45");
  for (const [action, key] of [
    ["Check my answer", "exercises"],
    ["Edit", "editor"],
    ["Make an exercise", "setter"],
  ]) {
    if (key === "setter") await page.getByRole("button", { name: "More actions" }).click();
    await page.getByRole("button", { name: action, exact: true }).click();
    await page.waitForURL(new RegExp(`#${key}=`));
    const held = new URLSearchParams(new URL(page.url()).hash.slice(1)).get(key)!;
    expect(solved(held).points.A.position).toEqual(alike([0, 0.045]));
    await link(page, "Mechanisms").click();
  }
});

it("offers a scene that runs free for embedding and export, but not for answers", async () => {
  const { page } = await lab("scene=flywheel-engine", { reducedMotion: "reduce" });
  const actions = page.getByRole("group", { name: "This scene" }).getByRole("button");
  await expect.poll(() => actions.allInnerTexts()).toEqual(["Edit", "Embed", "Export", "More"]);
});

it("says so when a page cannot be fetched", async () => {
  const { page } = await open("/site/");
  await new Sim(page).ready();
  await page.route("**/*.js", (route) => route.abort());
  await page.getByRole("link", { name: "Lab sheets" }).click();
  expect(await page.getByRole("alert").innerText()).toContain("could not be fetched");
});
