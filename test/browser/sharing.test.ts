import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { strFromU8, unzipSync } from "fflate";
import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { checksumOf } from "../../src/formats/packing";
import { writeShareLink } from "../../src/formats/share-link";
import { textOf } from "../scenes/bundled";
import { violations } from "../support/axe";
import { useBrowser } from "../support/browser";
import { runCli } from "../support/cli";
import { DIST } from "../support/paths";
import { aloneOnDisk, downloaded } from "./support/downloads";
import { DESKTOP, PHONE, Sim } from "./support/sim";

const { open } = useBrowser();

const HOSTILE = '</script><img src=x onerror="document.title=1"><!-- <script> & ]]>';
const HOSTILE_SCENE = textOf("engine").replace(/^title: .*/m, `title: '${HOSTILE}'`);

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

const way = (page: Page, name: string) => page.getByRole("radio", { name });

const crankOf = async (sim: Sim): Promise<number> =>
  Math.hypot(...(await sim.state()).points.A.position);

async function add(page: Page, label: string): Promise<void> {
  await page.getByLabel("Another to add").selectOption({ label });
  await button(page, "Add").click();
}

async function chooseFiles(page: Page, files: Record<string, string>): Promise<void> {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Add your own files…").click(),
  ]);
  await chooser.setFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: "text/yaml",
      buffer: Buffer.from(text),
    })),
  );
}

describe("the lab in one file, alone on a disk", () => {
  it("packs three scenes into a page that then runs with no network", async () => {
    const address = aloneOnDisk(readFileSync(join(DIST, "linkwork.html")));
    const options = { ...DESKTOP, offline: true };
    const { page, errors } = await open(`${address}#scene=engine&at=30&set=crank=45`, options);
    await button(page, "Embed").click();
    expect(await page.getByRole("dialog").innerText()).toContain("has no public address");
    expect(await page.getByRole("dialog").getByRole("radio").count()).toBe(2);

    await add(page, "Drag link");
    await add(page, "Toggle");
    await button(page, "Remove Drag link").click();
    await chooseFiles(page, { "mine.yaml": HOSTILE_SCENE, "bad.yaml": "linkwork: 1\nlinx: {}" });
    await expect.poll(() => page.getByRole("alert").innerText()).toMatch(/^bad\.yaml:2: /);
    await button(page, `Move ${HOSTILE} up`).click();
    await page.getByRole("textbox", { name: "Title" }).fill("Week <3>");
    expect(await violations(page, "linkwork-embed-dialog")).toEqual([]);
    const { name, bytes } = await downloaded(page, "Download page");
    expect(name).toBe("week-3.html");
    expect(String(bytes)).toContain("Permission is hereby granted");

    await way(page, "SCORM").check();
    const zip = unzipSync((await downloaded(page, "Download package")).bytes);
    expect(strFromU8(zip["index.html"])).toContain("<linkwork-scorm>");
    await page.close();

    const packed = await open(aloneOnDisk(bytes), options);
    const titles = ["Slider-crank engine", HOSTILE, "Toggle press"];
    const sims = [1, 2, 3].map((part) => new Sim(packed.page, `#part-${part} linkwork-sim`));
    for (const [index, sim] of sims.entries()) {
      await sim.element.scrollIntoViewIfNeeded();
      expect(await sim.run((each) => each.about?.title)).toBe(titles[index]);
      await expect.poll(async () => (await sim.ink()).share).toBeGreaterThan(0.02);
      const before = await sim.degrees();
      if (index === 0) expect([before, await sim.paused()]).toEqual([30, true]);
      else await expect.poll(() => sim.degrees()).not.toBe(before);
    }
    expect(await crankOf(sims[0])).toBeCloseTo(0.045, 12);
    expect(await packed.page.getByRole("link").allInnerTexts()).toEqual(titles);
    expect(await packed.page.title()).toBe("Week <3>");
    expect([...errors, ...packed.errors]).toEqual([]);
  });
});

describe("a published lab", () => {
  const SITE = "https://lab.example/linkwork/";
  const COURSE = "https://course.example/";

  /** The browser is answered from dist/site, so nothing leaves this computer. */
  async function published(fragment: string, options = {}) {
    const opened = await open("about:blank", { ...DESKTOP, ...options });
    await opened.page.context().route(`${SITE}**`, (route) => {
      const file = new URL(route.request().url()).pathname.replace("/linkwork/", "");
      const headers = { "access-control-allow-origin": "*" };
      return route.fulfill({ path: join(DIST, "site", file || "index.html"), headers });
    });
    await opened.page.goto(SITE + fragment);
    return opened;
  }

  async function pasted(page: Page, snippet: string): Promise<Page> {
    const course = await page.context().newPage();
    await course.route(COURSE, (route) =>
      route.fulfill({ contentType: "text/html; charset=utf-8", body: `<!doctype html>${snippet}` }),
    );
    await course.goto(COURSE);
    return course;
  }

  it.each([
    ["a bundled scene", "#scene=engine&at=30&set=crank=45"],
    ["a scene of one's own", writeShareLink({ text: HOSTILE_SCENE, at: "30", set: "crank=45" })],
  ])("gives a link, an iframe and a script that show %s as it was", async (_, fragment) => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const { page, errors } = await published(fragment, { permissions });
    await button(page, "Embed").click();
    const copied = [];
    for (const name of ["Link", "Iframe", "Script"]) {
      await way(page, name).check();
      await page.getByRole("button", { name: "Copy" }).click();
      await page.getByText("Copied.").waitFor();
      copied.push(await page.evaluate(() => navigator.clipboard.readText()));
    }
    const [link, iframe, script] = copied;
    const linked = await page.context().newPage();
    await linked.goto(link);
    const framing = await pasted(page, iframe);
    const frame = await (await framing.locator("iframe").elementHandle())!.contentFrame();
    for (const each of [linked, frame as unknown as Page, await pasted(page, script)]) {
      const sim = new Sim(each);
      expect([await sim.degrees(), await sim.paused()]).toEqual([30, true]);
      expect(await crankOf(sim)).toBeCloseTo(0.045, 12);
    }
    expect(errors).toEqual([]);
  });

  it("has a dialog that axe passes, and that fits a phone", async () => {
    const { page } = await published("#problems", PHONE);
    await button(page, "Embed").click();
    for (const name of ["Script", "SCORM"]) {
      await way(page, name).check();
      expect(await violations(page, "linkwork-embed-dialog")).toEqual([]);
      expect(await page.getByRole("dialog").evaluate((each) => each.scrollWidth)).toBeLessThan(345);
    }
    const zip = unzipSync((await downloaded(page, "Download package")).bytes);
    expect(strFromU8(zip["index.html"])).toContain("<linkwork-problem>");
  });
});

it("refuses by name a share link that would expand to 100 MB", async () => {
  const data = deflateRawSync(Buffer.alloc(1e8, "a"), { level: 1 }).toString("base64url");
  const { page } = await open(`/site/#share=1&file=${data}.${checksumOf(data)}`);
  expect(await page.getByRole("alert").innerText()).toContain("at most 1 MB");
});

it("runs a page from linkwork pack, which axe passes", async () => {
  const input = `  # An indented first line\n${textOf("engine")}`;
  const files = ["-", "problems/crossed-belt.yaml"];
  const { stdout } = runCli(["pack", ...files, "-o", "-"], { input });
  const { page, errors } = await open(aloneOnDisk(stdout), { reducedMotion: "reduce" });
  expect(await crankOf(new Sim(page, "#part-1 linkwork-sim"))).toBeCloseTo(0.06, 12);
  await page.locator("linkwork-problem [part=answers]").waitFor();
  expect(await violations(page)).toEqual([]);
  expect(errors).toEqual([]);
});
