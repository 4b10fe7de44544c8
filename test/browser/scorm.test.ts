import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { findSubmission } from "../../src/formats/answer-string";
import { textOf } from "../scenes/bundled";
import { violations } from "../support/axe";
import { useBrowser } from "../support/browser";
import { runCli } from "../support/cli";
import { Board } from "./support/board";

const { open } = useBrowser();

const DESK = { viewport: { width: 1400, height: 1000 } };

/** vB = 10 × (−0.04, 0.03) m/s, which at 0.05 m/s to a centimetre is (−8, 6). */
const FOUR_BAR = `linkwork: 1
ground: { A: [0, 0], D: [110, 0] }
points: { B: [30, 40], C: [110, 80] }
links: { AB: { points: [A, B] }, BC: { points: [B, C] }, CD: { points: [D, C] } }
drivers: [{ body: AB, speed: 10 rad/s ccw }]
exercise: { draw: [velocity] }`;

/** N2 is half of N1, which differs from student to student. */
const BELT = `linkwork: 1
problem: belt
params: { speed: { value: 600 rpm } }
given: { d1: 100 mm, d2: 200 mm, N1: speed }
exercise: { ask: [N2], vary: { speed: { min: 100, max: 2000, step: 10 } } }`;

function packedPage(...texts: string[]): string {
  const cwd = mkdtempSync(join(tmpdir(), "linkwork-"));
  texts.forEach((text, index) => writeFileSync(join(cwd, `${index}.yaml`), text));
  const names = texts.map((_, index) => `${index}.yaml`);
  expect(runCli(["pack", ...names, "-o", "course.zip"], { cwd }).stderr).toBe("");
  const files = unzipSync(readFileSync(join(cwd, "course.zip")));
  rmSync(cwd, { recursive: true });
  return strFromU8(files[/<resource .*href="(.*)"/.exec(strFromU8(files["imsmanifest.xml"]))![1]]);
}

/** A strict stand-in for a host's API, which runs in the page. It keeps only what is committed. */
function standIn(stored) {
  const WRITABLE = {
    "cmi.core.lesson_status": /^(passed|completed|failed|incomplete|browsed)$/,
    "cmi.core.score.raw": /^(100|\d{1,2}(\.\d+)?)$/,
    "cmi.core.score.min": /^0$/,
    "cmi.core.score.max": /^100$/,
    "cmi.core.exit": /^(suspend|logout|time-out|)$/,
    "cmi.core.session_time": /^\d{2,4}:\d\d:\d\d$/,
    "cmi.suspend_data": /^[ -~]{0,4096}$/,
  };
  const host = (window.host = { stored, faults: [], state: "new", online: true });
  const values = { "cmi.core.lesson_status": "not attempted", ...stored };
  const call =
    (state, work) =>
    (...given) => {
      const isProper = host.state === state && given.every((each) => typeof each === "string");
      if (!isProper) host.faults.push(`${work.name}(${given}) when ${host.state}`);
      return String(isProper && work(...given));
    };
  window.API = {
    LMSInitialize: call("new", () => Boolean((host.state = "running"))),
    LMSFinish: call("running", () => Boolean((host.state = "finished"))),
    LMSGetValue: call("running", (name) => values[name] ?? ""),
    LMSCommit: call("running", () => host.online && Boolean((host.stored = { ...values }))),
    LMSSetValue: call("running", (name, value) => {
      if (!WRITABLE[name]?.test(value)) host.faults.push(`${name} = ${value}`);
      values[name] = value;
      return true;
    }),
  };
}

/** Launches a package in a frame of the host's page, in a browser that has never seen it. */
async function launch(html: string, stored: Record<string, string>) {
  const { page, errors } = await open("/host.html", {
    ...DESK,
    html: `<!doctype html><script>(${standIn})(${JSON.stringify(stored)})</script>
      <iframe width="1360" height="960"></iframe>`,
  });
  await page.route("**/package/", (route) =>
    route.fulfill({ contentType: "text/html", body: html }),
  );
  const frame = page.frames()[1];
  await frame.goto(new URL("package/", page.url()).href);
  const host = () => page.evaluate(() => window.host);
  const kept = async (name: string) => (await host()).stored[`cmi.${name}`];
  async function leave() {
    await frame.goto("about:blank");
    expect(await host()).toMatchObject({ state: "finished", faults: [] });
    expect(errors).toEqual([]);
    const { stored } = await host();
    await page.close();
    return stored;
  }
  // The board finds its parts in the frame, and is pointed at with the page's mouse.
  const surface = { locator: (selector) => frame.locator(selector), mouse: page.mouse };
  return { page, frame, board: new Board(surface as Page), kept, leave };
}

it("takes the learner's id, reports the mean score, and resumes on another device", async () => {
  const first = await launch(packedPage(FOUR_BAR, BELT), { "cmi.core.student_id": "s-1042" });
  const { page, frame, board, kept } = first;
  await expect.poll(() => kept("core.lesson_status")).toBe("incomplete");

  await board.press("0.05 m/s");
  await board.sheet.click({ position: { x: 300, y: 300 } });
  await board.press("AB");
  await board.pointAt([0, 0]);
  await board.press("Length");
  await board.pointAt([0, 0]);
  await board.pointAt([-4, 3]);
  await page.keyboard.type("0.5\n");
  await board.press("b");
  const sketch = await board.sketch();
  await frame.locator("#part-1").getByRole("button", { name: "Check", exact: true }).click();
  // One vertex of two, in one exercise of two.
  await expect.poll(() => kept("core.score.raw")).toBe("25");
  expect(await kept("core.lesson_status")).toBe("incomplete");

  const belt = frame.locator("#part-2 linkwork-exercise");
  const { student, numbers } = findSubmission(await belt.evaluate((each) => each.value))!;
  const answer = `${Number(numbers.get("speed")) / 2} rpm`;
  expect(student).toBe("s-1042");
  await belt.locator("[data-item] input").fill(answer);
  const stored = await first.leave();
  expect(stored["cmi.core.exit"]).toBe("suspend");

  // The lecturer has uploaded the package again, in another order.
  const second = await launch(packedPage(BELT, FOUR_BAR), stored);
  const field = second.frame.locator("#part-1 [data-item] input");
  await expect.poll(() => field.inputValue()).toBe(answer);
  await expect.poll(() => second.board.sketch()).toEqual(sketch);

  await second.page.evaluate(() => (window.host.online = false));
  await field.press("Enter");
  const warning = second.frame.getByText("has not accepted your latest work");
  await warning.waitFor();
  expect(await second.kept("core.score.raw")).toBe("25");
  await second.page.evaluate(() => (window.host.online = true));
  expect(await second.leave()).toMatchObject({
    "cmi.core.score.raw": "75",
    "cmi.core.lesson_status": "completed",
  });
});

it("keeps work that never reached the host, on the next visit from the same browser", async () => {
  const { page, frame, kept } = await launch(packedPage(BELT), { "cmi.core.student_id": "s7" });
  const field = frame.locator("[data-item] input");
  await field.fill("1 rpm");
  await field.press("Enter");
  await expect.poll(() => kept("core.score.raw")).toBe("0");
  await page.evaluate(() => (window.host.online = false));
  await field.fill("2 rpm");

  const address = frame.url();
  await frame.goto("about:blank");
  await page.evaluate(`(${standIn})(host.stored)`);
  await frame.goto(address);
  await field.press("Enter");
  expect(await field.inputValue()).toBe("2 rpm");
  const answer = findSubmission(await kept("suspend_data"))!.answer;
  expect(answer.typed.get("N2")).toBe("2 rpm");
});

it("is completed once opened, with no score, if it holds no exercise", async () => {
  const { kept, leave } = await launch(packedPage(textOf("engine")), {});
  await expect.poll(() => kept("core.lesson_status")).toBe("completed");
  expect(await leave()).not.toHaveProperty(["cmi.core.score.raw"]);
});

it("asks for an id where there is no host, and says that nothing is reported", async () => {
  const { page, errors } = await open("/alone.html", { html: packedPage(BELT) });
  await page.getByText("your score is not being reported").waitFor();
  await page.getByLabel("Student id").fill("s7");
  await page.keyboard.press("Enter");
  await page.locator("[data-item] input").waitFor();
  expect(await violations(page)).toEqual([]);
  expect(errors).toEqual([]);
});
