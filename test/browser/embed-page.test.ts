import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { writeShareLink } from "../../src/formats/share-link";
import { textOf } from "../scenes/bundled";
import { useBrowser } from "../support/browser";
import { DIST } from "../support/paths";
import { pageWith, Sim } from "./support/sim";

const { open } = useBrowser();

const SHARED = writeShareLink({ text: textOf("engine"), at: "120", show: "velocity controls" });

/** A course page that fits its frames as Canvas does. */
const course = (frame) =>
  pageWith(
    frame,
    `<script>
      addEventListener("message", ({ data }) => {
        if (data.subject === "lti.frameResize") document.querySelector("iframe").height = data.height;
      });
    </script>`,
  );

it.each([
  ["plain", ""],
  ["sandboxed", 'sandbox="allow-scripts"'],
])("shows a share link in a %s frame, which grows and shrinks to fit", async (_, sandbox) => {
  const html = course(`<iframe ${sandbox} width="400" src="/site/embed.html${SHARED}"></iframe>`);
  const { page, errors } = await open("/course.html", { html });
  const frame = page.frames()[1];
  const sim = new Sim(frame);
  expect(await sim.degrees()).toBe(120);
  expect(await sim.paused()).toBe(true);

  const slack = () =>
    frame.evaluate(() => Math.floor(Math.abs(innerHeight - document.body.offsetHeight)));
  await expect.poll(slack).toBeLessThanOrEqual(1);
  const tall = await frame.evaluate(() => innerHeight);
  await page.locator("iframe").evaluate((element) => void (element.width = 1000));
  await expect.poll(() => frame.evaluate(() => innerHeight)).toBeLessThan(tall - 100);
  await expect.poll(slack).toBeLessThanOrEqual(1);
  expect(errors).toEqual([]);
});

it("chooses the element by the file, and says what is wrong with an address", async () => {
  const { page, errors } = await open("/site/embed.html?scene=engine");
  await expect.poll(() => new Sim(page).degrees()).not.toBe(45);
  const visit = (fragment) => page.evaluate((hash) => void (location.hash = hash), fragment);

  await visit("#scene=tensions-from-power");
  await page.locator("linkwork-problem math").first().waitFor();
  const exercise = `${textOf("engine")}\nexercise: { ask: [v(B)] }`;
  await visit(writeShareLink({ text: exercise, mode: "test" }));
  await page.locator('linkwork-exercise[mode="test"]').getByRole("textbox").first().waitFor();
  await visit(SHARED.slice(0, -20));
  await page.getByRole("alert").getByText("cut short").waitFor();
  await visit("#scene=");
  await page.getByRole("alert").getByText("names no file").waitFor();
  expect(errors).toEqual([]);
});

it.each(["linkwork.html", "site/embed.html"])("runs %s from disk", async (file) => {
  const { page, errors } = await open(`${pathToFileURL(join(DIST, file))}#scene=engine&at=30`);
  const sim = new Sim(page);
  expect(await sim.degrees()).toBe(30);
  expect((await sim.ink()).share).toBeGreaterThan(0.02);
  expect(errors).toEqual([]);
});
