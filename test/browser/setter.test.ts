import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { FOUR_BAR, fourBar, size } from "../grading/support";
import { violations } from "../support/axe";
import { useBrowser } from "../support/browser";
import { DIST } from "../support/paths";

const browser = useBrowser();
const LAB = pathToFileURL(join(DIST, "linkwork.html")).href;
const MILLIMETRE = 96 / 25.4;

async function saved(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name }).click(),
  ]);
  return readFileSync(await download.path(), "utf8");
}

/** The printed distance between two vertices or joints, in millimetres, from their own dots. */
async function printedLengths(html, label) {
  const { page } = await browser.open("/printed.html", { html });
  await page.emulateMedia({ media: "print" });
  const centres = await page
    .getByRole("img", { name: label })
    .first()
    .evaluate((svg) =>
      [...svg.querySelectorAll("circle")]
        .map((circle) => circle.getBoundingClientRect())
        .map(({ x, y, width, height }) => [x + width / 2, y + height / 2]),
    );
  expect(await violations(page)).toEqual([]);
  return centres.flatMap(([x, y]) =>
    centres.map(([u, v]) => Math.hypot(x - u, y - v) / MILLIMETRE),
  );
}

const nearest = (lengths, wanted) => Math.min(...lengths.map((each) => Math.abs(each - wanted)));

test("a gallery scene, a problem and an open exercise each lead to the setter", async () => {
  const { page, errors } = await browser.open(`${LAB}#scene=engine&at=30`);
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const title = () => page.getByRole("textbox", { name: "Title", exact: true }).inputValue();
  await press("More actions");
  await press("Make an exercise");
  expect(await page.getByRole("textbox", { name: /Introduction/ }).inputValue()).toBe("");

  await page.getByRole("link", { name: "Belt and gear problems" }).click();
  await press("Make an exercise");
  await expect.poll(title).toMatch(/belt/i);

  await page.getByRole("link", { name: "Exercises", exact: true }).click();
  const tile = page.locator("linkwork-exercises .tile").first();
  const chosen = await tile.locator("b").innerText();
  await tile.click();
  await press("Embed");
  await page.getByRole("dialog", { name: `Embed “${chosen}”` }).waitFor();
  await page.keyboard.press("Escape");
  await press("Set it for a class");
  await expect.poll(title).toBe(chosen);
  expect(errors).toEqual([]);
});

test("the lab, opened from disk, turns a scene into an exercise and prints true-scale sheets", async () => {
  const held = new URLSearchParams({ setter: `# My note\n${FOUR_BAR}` });
  const { page, errors } = await browser.open(`${LAB}#${held}`);
  await page.getByRole("checkbox", { name: /Draw the velocity diagram/ }).check();
  await page.getByRole("checkbox", { name: /v\(C\) =/ }).check();
  await page.getByRole("textbox", { name: "Marks for v(C)" }).fill("2,5");
  await page.keyboard.press("Tab");
  await page.getByRole("checkbox", { name: /Driver's speed/ }).check();
  await page.getByRole("textbox", { name: "From (Driver's speed)" }).fill("50");
  await page.keyboard.press("Tab");
  await page.getByText(/above its max/).waitFor();
  await page.getByRole("textbox", { name: "to (Driver's speed)" }).fill("50");
  await page.keyboard.press("Tab");
  await page
    .locator("linkwork-exercise")
    .getByText(/50 rad\/s clockwise/)
    .waitFor();

  // The address follows a moment after the last change.
  await expect.poll(() => decodeURIComponent(page.url())).toMatch(/max:\+50/);
  await page.reload();
  const text = await saved(page, "Save exercise");
  expect(text).toContain("# My note");
  expect(parse(text).exercise).toMatchObject({
    draw: ["velocity"],
    ask: ["v(C)"],
    marks: { "v(C)": 2.5 },
    vary: { speed: { min: 50, max: 50 } },
  });

  await page.getByRole("textbox", { name: /class list/ }).fill("1001 Ada\n1002 Grace");
  const questions = await saved(page, "2 question sheets");
  const key = await saved(page, "Marker's key");
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    expect(await violations(page)).toEqual([]);
  }
  expect(errors).toEqual([]);

  const [, over, under] = /Scale ([\d.]+):([\d.]+)/.exec(questions);
  const joints = await printedLengths(questions, "Space diagram");
  for (const length of [40, 100, 80, 120])
    expect(nearest(joints, (length * over) / under)).toBeLessThan(0.05);

  const perCentimetre = Number(/1 cm = ([\d.]+) m\/s/.exec(key)[1]);
  const vertices = await printedLengths(key, "Velocity diagram");
  const { b, c, e } = fourBar({ w2: -50 });
  for (const velocity of [b, c, e])
    expect(nearest(vertices, (10 * size(velocity)) / perCentimetre)).toBeLessThan(0.05);
});
