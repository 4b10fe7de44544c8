import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Locator, Page } from "playwright-core";
import { expect, it } from "vitest";
import { inWorkspace } from "../manual/workspace";
import { useBrowser } from "../support/browser";
import { ROOT } from "../support/paths";
import { CLIPBOARD } from "./support/editor-page";
import { DESKTOP, PHONE, Sim } from "./support/sim";

const STARTS = readFileSync(join(ROOT, "docs/start.md"), "utf8").replace(/\s+/g, " ");

const { open } = useBrowser();

/** Words that the page of starts must have, so that it and the lab cannot drift apart. */
function written(words: string): string {
  expect(STARTS).toContain(words);
  return words;
}

function named(page: Page, role: Parameters<Page["getByRole"]>[0], name: string): Locator {
  written(`**${name}**`);
  return page.getByRole(role, { name: new RegExp(`^\\s*${name}`) }).first();
}

async function download(page: Page, button: string, folder: string): Promise<string> {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    named(page, "button", button).click(),
  ]);
  const path = join(folder, file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

const shown = (page: Page, text: string): Promise<void> =>
  page.getByText(text).filter({ visible: true }).first().waitFor();

it("takes a student on a phone through the starts", async () => {
  const { page, errors } = await open("/site/#gallery", { ...PHONE, reducedMotion: "reduce" });
  await named(page, "link", "Gallery").tap();
  await named(page, "link", "Engine").tap();
  const angle = page.getByRole("textbox", { name: "Crank OA angle" });
  await angle.fill("60");
  await angle.press("Enter");
  await shown(page, written("1.886"));
  await named(page, "button", "Sliders and speed").tap();
  await named(page, "slider", "Rod AB").fill(written("140"));
  await shown(page, written("2.009"));
  await named(page, "button", "Acceleration").tap();
  await named(page, "button", "Steps").tap();
  await expect.poll(() => page.url()).toMatch(/at=60&set=rod.*140&tab=steps/);

  await named(page, "button", "Menu").tap();
  await named(page, "link", "Enter a question").tap();
  await named(page, "button", "Open, C above AD").tap();
  await named(page, "button", "Check my answer").tap();
  await named(page, "button", "Type my values").tap();
  await named(page, "textbox", "Velocity of C").fill(written("0.4 m/s"));
  await named(page, "textbox", "Angular velocity of rocker CD").fill(written("5 rad/s ccw"));
  await named(page, "button", "Check").tap();
  await shown(page, written("Correct"));
  await shown(page, written("Wrong sense"));
  await named(page, "button", "Show this step").tap();
  await named(page, "button", "Photo").waitFor();
  expect(errors).toEqual([]);
});

it("takes a lecturer through the starts", () =>
  inWorkspace(async (folder) => {
    const { page, errors } = await open("/site/#scene=engine&at=60", { ...DESKTOP, ...CLIPBOARD });
    const student = await page.context().newPage();
    await named(page, "button", "Embed").click();
    await named(page, "radio", "Offline page").check();
    await student.goto(pathToFileURL(await download(page, "Download page", folder)).href);
    expect(await new Sim(student).degrees()).toBe(60);
    await page.keyboard.press("Escape");

    await named(page, "link", "Exercises").click();
    await named(page, "link", "Four-bar chain").click();
    await named(page, "button", "Set it for a class").click();
    const exercise = await download(page, "Save exercise", folder);
    await named(page, "button", "Embed in a course").click();
    await student.goto(pathToFileURL(await download(page, "Download page", folder)).href);
    await student.getByRole("textbox").fill("1001");
    await student.keyboard.press("Enter");
    await named(student, "textbox", "Velocity of C").fill("0.43 m/s");
    await named(student, "button", "Copy my answer").click();
    const answer = await student.evaluate(() => navigator.clipboard.readText());
    await page.keyboard.press("Escape");

    await named(page, "link", "Mark a class").click();
    const choosers = page.locator("linkwork-marking input[type=file]");
    await choosers.first().setInputFiles(exercise);
    await named(page, "button", "Try a made-up class").waitFor();
    const buffer = Buffer.from(`Student number,Response\n1001,${answer}\n`);
    await choosers.nth(1).setInputFiles({ name: "form.csv", mimeType: "text/csv", buffer });
    // One of the two values and two vertices is right.
    expect(readFileSync(await download(page, "Download results", folder), "utf8")).toMatch(
      /^1001,.*0\.25,/m,
    );
    await named(page, "button", "Fill a gradebook").waitFor();
    expect(errors).toEqual([]);
  }));
