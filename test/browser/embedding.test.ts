import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../cli/support";
import { textOf } from "../scenes/bundled";
import { useBrowser, type OpenPage } from "../support/browser";
import { runCli } from "../support/cli";
import { DIST } from "../support/paths";
import { alike, frames, pageWith, Sim, solved } from "./support/sim";

const { open } = useBrowser();

const ENGINE = textOf("engine");
const CLASSIC = `<script src="${pathToFileURL(join(DIST, "linkwork.iife.js")).href}"></script>`;

const child = (text: string): string =>
  `<script type="text/yaml">\n${text.replace(/^/gm, "      ")}</script>`;

function fromDisk(html: string): Promise<OpenPage> {
  const file = join(scratchFolder(), "page.html");
  writeFileSync(file, html);
  return open(pathToFileURL(file).href);
}

const served = (body: string): Promise<OpenPage> => open("/page.html", { html: pageWith(body) });

const BUILDS = {
  module: served,
  classic: (body: string): Promise<OpenPage> => fromDisk(pageWith(body, CLASSIC)),
};

describe.each(Object.entries(BUILDS))("the %s build", (_, show) => {
  it("takes a file in each way", async () => {
    const { page, errors } = await show(`
      <linkwork-sim id="scene" paused scene="engine"></linkwork-sim>
      <linkwork-sim id="child" paused>${child(ENGINE)}</linkwork-sim>
      <linkwork-sim id="src" paused src="data:text/yaml,${encodeURIComponent(ENGINE)}"></linkwork-sim>
      <linkwork-sim id="source" paused></linkwork-sim>
      <script>document.getElementById("source").source = ${JSON.stringify(ENGINE)}</script>`);
    const expected = alike(solved(ENGINE));
    for (const way of ["scene", "child", "src", "source"]) {
      const sim = new Sim(page, `#${way}`);
      expect(await sim.state(), way).toEqual(expected);
      expect((await sim.ink()).share, way).toBeGreaterThan(0.02);
    }
    expect(errors).toEqual([]);
  });

  it("shows a bad file's message in place, and the others carry on", async () => {
    const bad = ENGINE.replace("links:", "lnks:");
    const { page, errors } = await show(`
      <script>addEventListener("linkwork-error", (event) => (window.heard = event.detail))</script>
      <linkwork-sim id="bad">${child(bad)}</linkwork-sim>
      <linkwork-sim id="good" scene="engine"></linkwork-sim>`);
    const { stderr } = runCli(["solve", "-"], { input: bad });
    const message = stderr.trim().replace(/^[^:]*/, "scene");
    const [refused, good] = [new Sim(page, "#bad"), new Sim(page, "#good")];
    expect(await refused.state()).toBeUndefined();
    expect(await refused.alert.textContent()).toContain(message);
    const line = bad.split("\n").indexOf("lnks:") + 1;
    expect(await page.evaluate("heard")).toEqual({ message, line });
    await expect.poll(() => good.degrees()).not.toBe(45);

    await refused.run((sim, text) => void (sim.firstElementChild!.textContent = text), ENGINE);
    await refused.box.waitFor();
    expect(errors).toEqual([]);
  });
});

// Such a page reads a classic script as Windows-1252, unless it starts with a byte order mark.
it("runs the classic build in a page that names no encoding", async () => {
  const { page } = await fromDisk(`${CLASSIC}<linkwork-sim paused scene="engine"></linkwork-sim>`);
  const sim = new Sim(page);
  await sim.ready();
  expect(await sim.alert.allTextContents()).toEqual([]);
  expect(await sim.box.inputValue()).toBe("45.00°");
});

it("fetches src in any encoding, and says when it is not there or too large", async () => {
  await open("/engine.yaml", { html: ENGINE });
  const { page } = await served('<linkwork-sim paused src="engine.yaml"></linkwork-sim>');
  const sim = new Sim(page);
  expect(await sim.degrees()).toBe(45);
  await sim.run((element) => element.setAttribute("src", "lost.yaml"));
  expect(await sim.alert.textContent()).toContain("lost.yaml: the file was not found");

  const saved = Buffer.from(`\ufeff${ENGINE.replace("angle: 45", "angle: 60")}`, "utf16le");
  await page.route("**/utf-16.yaml", (route) => route.fulfill({ body: saved }));
  await sim.run((element) => element.setAttribute("src", "utf-16.yaml"));
  await expect.poll(() => sim.degrees()).toBe(60);
  await page.route("**/long.yaml", (route) => route.fulfill({ body: ENGINE.padEnd(2 ** 21) }));
  await sim.run((element) => element.setAttribute("src", "long.yaml"));
  await expect.poll(() => sim.alert.textContent()).toMatch(/long\.yaml:1: .*limit of 1 MB/);
});

it("survives being moved, and being taken out and put back", async () => {
  const { page, errors } =
    await served(`<linkwork-sim id="one" paused scene="engine"></linkwork-sim>
    <linkwork-sim id="other" paused scene="engine"></linkwork-sim>`);
  const [one, other] = [new Sim(page, "#one"), new Sim(page, "#other")];
  await one.run((sim) => void document.body.append(sim));
  await one.run(async (sim) => {
    sim.seek(100);
    sim.remove();
    await new Promise(requestAnimationFrame);
    document.body.prepend(sim);
  });
  await other.run((sim) => sim.seek(100));
  expect(await one.degrees()).toBe(100);
  expect((await one.ink()).share).toBeCloseTo((await other.ink()).share, 4);
  await one.run((sim) => sim.play());
  await expect.poll(() => one.degrees()).not.toBe(100);
  expect(errors).toEqual([]);
});

it("draws when its hidden tab is shown, and is dragged on a scaled slide", async () => {
  const { page, errors } = await served(`<div hidden style="scale: 0.6">
    <linkwork-sim paused scene="engine" at="90"></linkwork-sim></div>`);
  const sim = new Sim(page);
  await sim.run((element) => element.parentElement!.removeAttribute("hidden"));
  await frames(page);
  expect((await sim.ink()).share).toBeGreaterThan(0.02);
  await sim.drag([0, 0.04], [-0.05, 0]);
  expect(Math.abs((await sim.degrees()) - 180)).toBeLessThanOrEqual(1);
  expect(errors).toEqual([]);
});
