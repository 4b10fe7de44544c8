import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { CANVAS, DRAWN, TYPED, VARIED } from "../formats/answers/support";
import { violations } from "../support/axe";
import { useBrowser } from "../support/browser";
import { DIST } from "../support/paths";
import { DESKTOP, PHONE } from "./support/sim";

const { open } = useBrowser();

const FROM_DISK = `${pathToFileURL(join(DIST, "linkwork.html")).href}#marking`;

const entryOf = (student, c) =>
  `- student: ${student}\n  v(C): 1 m/s\n  velocityDiagram: { scale: 1 m/s, vertices: { o: [0, 0], b: [-1, 0], c: ${c} } }\n`;

const CLASS = entryOf("ann", "[-1, 0]") + entryOf("bo", "[-1, 0.4]") + entryOf("<b>cy</b>", "[]");

async function markingPage(options) {
  const { page, errors } = await open(FROM_DISK, options);
  const marking = page.locator("linkwork-marking");
  const button = (name) => marking.getByRole("button", { name, exact: typeof name === "string" });
  return {
    page,
    errors,
    marking,
    button,
    scores: () => marking.locator(".score").allInnerTexts(),
    choose: (slot, text) =>
      marking
        .locator(`[name=${slot}]`)
        .setInputFiles({ name: `${slot}.txt`, mimeType: "text/plain", buffer: Buffer.from(text) }),
    drop: (...texts) =>
      marking.evaluate((element, texts) => {
        const dataTransfer = new DataTransfer();
        for (const text of texts) dataTransfer.items.add(new File([text], "dropped.txt"));
        element.dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
      }, texts),
    download: async (name) => {
      const [file] = await Promise.all([page.waitForEvent("download"), button(name).click()]);
      return readFileSync(await file.path(), "utf8");
    },
  };
}

const soon = (read) => expect.poll(read, { timeout: 30_000 });

it("marks a class from disk, and keeps an overruled mark", async () => {
  const { page, errors, marking, button, scores, choose, drop, download } =
    await markingPage(DESKTOP);
  await drop(CLASS, DRAWN);
  await soon(scores).toEqual(["100%", "66.7%", "66.7%"]);
  expect(await button("<b>cy</b>").count()).toBe(1);
  expect(await violations(page)).toEqual([]);

  await button("bo").click();
  await marking.getByRole("img", { name: /true polygon laid over it/ }).waitFor();
  const credit = marking.getByRole("group", { name: "Credit for velocity(c)" });
  await credit.getByRole("button", { name: "Half" }).press("Enter");
  await soon(scores).toEqual(["100%", "83.3%", "66.7%"]);
  expect(await violations(page)).toEqual([]);

  // It is marked again with other weights, in another order, and then after a reload.
  const address = page.url();
  await choose("exercise", DRAWN.replace("draw:", "marks: { v(C): 2 }, draw:"));
  await choose("answers", entryOf("BO", "[-1, 0.4]") + entryOf("ann", "[-1, 0]"));
  await soon(scores).toEqual(["87.5%", "100%"]);
  await page.waitForURL(({ href }) => href !== address);
  await page.reload();
  await soon(scores).toEqual(["87.5%", "100%"]);
  expect(await download("Download results")).toMatch(/\nBO,,0.875,.*,0.5,overruled \(was wrong\)/);

  await drop(CANVAS);
  expect(await download("Download the filled gradebook")).toBe(
    CANVAS.replace("4.00,,", "4.00,20,").replace('"",,', '"",17.5,'),
  );
  expect(await violations(page)).toEqual([]);

  // The ruling was on one answer, and does not pass to the next.
  await choose("answers", entryOf("bo", "[-1, 0.7]"));
  await soon(scores).toEqual(["75%"]);
  await button(/^Reported/).click();
  await marking.getByText(/has changed the answer to velocity\(c\)/).waitFor();
  expect(errors).toEqual([]);
}, 240_000);

it("asks which column is which, and pages through thousands on a phone", async () => {
  const { page, errors, marking, button, scores, choose } = await markingPage(PHONE);
  await choose("exercise", TYPED);
  const rows = Array.from({ length: 3000 }, (_, k) => `s${k},1,${k % 1000 === 7 ? "-" : "+"}10`);
  await choose("answers", ["student,Q1,Q2", ...rows].join("\n"));
  await marking.getByText(/no column holds answers/).waitFor();
  await marking.getByRole("combobox", { name: "v(C)" }).selectOption("Q1");
  await soon(scores).toEqual(Array(50).fill("50%"));
  await marking.getByRole("combobox", { name: "omega(AB)" }).selectOption("Q2");
  await soon(async () => (await scores())[0]).toBe("100%");

  await button("Next page").click();
  await marking.getByText("51 to 100 of 3,000").waitFor();
  await button("Summary").click();
  await button("Wrong sense").click();
  await soon(() => marking.locator("tbody .who").allInnerTexts()).toEqual(["s7", "s1007", "s2007"]);

  await choose("exercise", "linkwork: 1\nproblem: gears\ngiven: {");
  await marking.getByText(/^exercise.txt:3:/).waitFor();
  expect(await scores()).toHaveLength(3);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await violations(page)).toEqual([]);

  await button("Close the file").click();
  await choose(
    "exercise",
    VARIED.replace("min: 10, max: 900", "min: 7, max: 7").replace("10 rad/s", "10 rpm"),
  );
  await marking.getByText("Each student has their own numbers").waitFor();
  await button("Try a made-up class").click();
  await button("example 2").click();
  expect(await marking.locator(".numbers").innerText()).toMatch(/speed 7 rpm$/i);
  expect(errors).toEqual([]);
}, 240_000);
