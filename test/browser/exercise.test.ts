import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, expect, it } from "vitest";
import { findSubmission, writeSubmission } from "../../src/formats/answer-string";
import { readExercise } from "../../src/grading/exercise";
import { violations } from "../support/axe";
import { useBrowser } from "../support/browser";
import { runCli } from "../support/cli";
import { ROOT } from "../support/paths";

const { open } = useBrowser();
const logs: string[][] = [];
afterEach(() => expect(logs.splice(0).flat()).toEqual([]));

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** With the crank upright the rod does not turn, so both its ends move at ωr, to the left. */
const ENGINE = `linkwork: 1
title: Engine
params: { speed: { value: 10 rad/s } }
ground: { O: [0, 0] }
points: { A: [0, 100], B: [280, 0] }
links:
  crank: { points: [O, A], length: 100 }
  rod: { points: [A, B], length: 300 }
sliders: { piston: { point: B, through: O } }
drivers: [{ body: crank, angle: 90, speed: speed ccw }]
exercise:
  draw: [velocity]
  ask: [v(B), omega(crank)]
  vary: { speed: { min: 10, max: 40, step: 1 } }`;

const engine = readExercise(ENGINE);
const speedFor = (student) => Number(engine.numbersFor(student).get("speed"));

/** An answer with a in its place, and b on the wrong side of the pole. */
function halfDrawn(student) {
  const length = speedFor(student) / 2;
  const vertices = new Map([
    ["o", [0, 0]],
    ["a", [-length, 0]],
    ["b", [length, 0]],
  ]);
  const answer = { typed: new Map(), drawn: { velocity: { scale: "0.2 m/s", vertices } } };
  const numbers = engine.numbersFor(student);
  return writeSubmission({ exercise: engine.fingerprint, student, numbers, answer });
}

const engineWith = (attributes) =>
  `<linkwork-exercise ${attributes}><script type="text/yaml">${ENGINE}</script></linkwork-exercise>`;

async function course(body, options = {}, script = 'type="module" src="/web/linkwork.js"') {
  const html = `<!doctype html><html lang="en"><title>Course</title>
    <meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
    <meta http-equiv="Content-Security-Policy" content="default-src 'self'">
    <script ${script}></script><main>${body}</main>`;
  const viewport = { width: 1300, height: 900 };
  const { page, errors } = await open("/course.html", { html, viewport, ...options });
  logs.push(errors);
  const element = page.locator("linkwork-exercise").first();
  await element.evaluate((each) => each.ready);
  return { page, element, ...controlsOf(page, element) };
}

const controlsOf = (page, element) => ({
  press: (name) => page.getByRole("button", { name, exact: true }).first().click(),
  field: (name) => page.locator(`[data-item="${name}"] input`),
  textOf: async (selector) => (await page.locator(selector).innerText()).replace(/\s+/g, " "),
  get: (name) => element.evaluate((each, key) => each[key], name),
  restore: (value) => element.evaluate((each, text) => ((each.value = text), each.ready), value),
  verdicts: () =>
    page.locator("[data-item]:has([data-verdict])").evaluateAll((rows) => {
      const verdictOf = (row) => row.querySelector("[data-verdict]").dataset.verdict;
      return Object.fromEntries(rows.map((row) => [row.dataset.item, verdictOf(row)]));
    }),
});

function checked(value) {
  const folder = mkdtempSync(join(tmpdir(), "linkwork-"));
  writeFileSync(join(folder, "engine.yaml"), ENGINE);
  writeFileSync(join(folder, "class.csv"), `student,Your answer\ns42,${value}\n`);
  const { stdout } = runCli(["check", "engine.yaml", "class.csv", "--json"], { cwd: folder });
  rmSync(folder, { recursive: true });
  return JSON.parse(stdout).results[0];
}

it("marks drawn and typed answers, and its value earns the same from linkwork check", async () => {
  const { page, press, field, textOf, get, restore, verdicts } = await course(
    engineWith('student="s42"'),
    { permissions: ["clipboard-read", "clipboard-write"] },
  );
  const speed = speedFor("s42");
  expect(await textOf("[part=task]")).toContain(`turns at ${speed} rad/s counter-clockwise`);

  await restore(halfDrawn("s42"));
  await field("v(B)").fill(`${100 * speed} mm/s`);
  await field("omega(crank)").fill(`${speed} rad/s`);
  expect(await textOf('[data-item="omega(crank)"] .echo')).toMatch(/^Read as .* with no sense$/);
  expect(await verdicts()).toEqual({});

  await press("Check");
  const shown = await verdicts();
  expect(shown).toEqual({
    "velocity(a)": "correct",
    "velocity(b)": "wrong",
    "v(B)": "correct",
    "omega(crank)": "partial",
  });
  expect(await textOf("[part=score]")).toBe("Score 2.5 of 4");
  expect(await textOf("[part=feedback]")).toContain("a is correct");

  await press("Copy my answer");
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(await get("value"));
  const { score, answers } = checked(copied);
  expect([score, await get("score")]).toEqual([2.5 / 4, 2.5 / 4]);
  for (const [name, verdict] of Object.entries(shown)) expect(answers[name].verdict).toBe(verdict);

  await page.getByRole("switch", { name: "True polygon" }).click();
  expect(Number(await textOf('[data-item="velocity(b)"] .true'))).toBeCloseTo(speed / 10, 3);
  expect(await violations(page)).toEqual([]);

  // A changed answer loses its own verdict and the score, and the others keep theirs.
  await press("Counter-clockwise");
  expect(Object.keys(await verdicts())).toEqual(["velocity(a)", "velocity(b)", "v(B)"]);
  expect(await textOf("[part=score]")).toBe("");
  expect(await get("score")).toBe(3 / 4);
});

it("is a form control, and keeps each student's work through a reload", async () => {
  const { page, element, press, field, get, restore } = await course(
    `<form><fieldset>${engineWith('name="q1" student="s42"')}</fieldset>
      <button type="reset">Clear</button></form>`,
  );
  const submitted = () => page.evaluate(() => new FormData(document.forms[0]).get("q1"));
  await restore(halfDrawn("s42"));
  await field("v(B)").fill("1.5 m/s");
  // A link that is tapped in the space diagram sets the direction of the next line.
  await press("Perpendicular");
  const { x, y, width, height } = await page
    .locator(".space text", { hasText: /^A$/ })
    .boundingBox();
  const far = await page.locator(".space text", { hasText: /^B$/ }).boundingBox();
  await page.mouse.click((x + far.x + width) / 2, (y + far.y + height) / 2 + 12);
  await page.locator("linkwork-board").getByRole("button", { name: "a", exact: true }).click();
  const notes = () =>
    page.locator("linkwork-board").evaluate(({ sketch }) => sketch.curves.map(({ note }) => note));
  expect(await notes()).toEqual(["⊥ AB"]);
  const value = await submitted();
  expect(value).toBe(await get("value"));
  const { student, answer } = findSubmission(value);
  expect([student, answer.typed.get("v(B)")]).toEqual(["s42", "1.5 m/s"]);
  expect([...answer.drawn.velocity.vertices.keys()]).toEqual(["o", "a", "b"]);

  await page.reload();
  await element.evaluate((each) => each.ready);
  expect([await submitted(), await notes()]).toEqual([value, ["⊥ AB"]]);
  await element.evaluate((each) => each.setAttribute("student", "s43"));
  expect(await field("v(B)").inputValue()).toBe("");
  await element.evaluate((each) => each.setAttribute("student", " S42"));
  expect(await field("v(B)").inputValue()).toBe("1.5 m/s");

  await page.evaluate(() => (document.querySelector("fieldset").disabled = true));
  expect([await field("v(B)").isDisabled(), await submitted()]).toEqual([true, null]);
  await page.evaluate(() => (document.querySelector("fieldset").disabled = false));

  await restore(value.slice(0, -12));
  expect(await page.getByRole("alert").first().innerText()).toContain("cut short");
  expect(await field("v(B)").inputValue()).toBe("1.5 m/s");

  await press("Clear");
  expect(findSubmission(await submitted()).answer).toMatchObject({ typed: new Map(), drawn: {} });
  await element.evaluate((each, state) => each.formStateRestoreCallback(state), value);
  expect(await field("v(B)").inputValue()).toBe("1.5 m/s");
});

it("asks for an id, and in a test tells nothing, even with no storage or clipboard", async () => {
  const { page, element, press, field, textOf, get, verdicts } = await course(
    engineWith('mode="TEST"'),
    PHONE,
    'src="/linkwork.iife.js"',
  );
  await element.evaluate((each) => {
    const refuse = () => {
      throw new DOMException("Blocked", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: refuse });
    navigator.clipboard.writeText = refuse;
    document.execCommand = () => false;
    each.addEventListener("linkwork-marked", ({ detail }) => (each.dataset.score = detail.score));
  });
  expect([await get("value"), await violations(page)]).toEqual(["", []]);
  await press("Start");
  await page.getByLabel("Student id").fill("00 42");
  await page.keyboard.press("Enter");
  expect(await textOf("[part=task]")).toContain(`turns at ${speedFor("42")} rad/s`);

  await field("v(B)").fill(`${speedFor("42") / 10} m/s`);
  await press("Hand in");
  expect(await element.getAttribute("data-score")).toBe("0.25");
  expect(await verdicts()).toEqual({});
  expect(await textOf("[part=score]")).toBe("Answered 1 of 4");
  expect(await page.getByText(/Hint|True polygon|Show the answer|Correct/).count()).toBe(0);

  await press("Copy my answer");
  expect(await page.getByLabel("Copy this by hand").inputValue()).toBe(await get("value"));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await violations(page)).toEqual([]);
});

it("hints a problem's working a step at a time, and refuses a bad file in place", async () => {
  const { page, press, field, textOf, verdicts } = await course(
    `<linkwork-exercise scene="gear-pair-for-centres" student="7"></linkwork-exercise>
     <linkwork-exercise id="bad"></linkwork-exercise>`,
    PHONE,
  );
  const text = readFileSync(`${ROOT}/exercises/gear-pair-for-centres.yaml`, "utf8");
  const numbers = Object.fromEntries(readExercise(text).numbersFor("7"));
  const [pinion, wheel, speed] = [numbers.pinion, numbers.wheel, numbers.speed].map(Number);
  await field("N2").fill(`${((speed * wheel) / pinion).toFixed(1)} rpm`);
  await field("C").fill(`${(4 * (pinion + wheel)) / 2} mm`);
  await page.keyboard.press("Enter");
  expect(await verdicts()).toEqual({ N2: "wrong", C: "correct" });
  expect(await textOf('[data-item="N2"]')).toMatch(/upside down/i);

  const answer = ((speed * pinion) / wheel).toPrecision(4).replace(/\.0$/, "");
  await press("Show this step");
  expect(await textOf("[part=hint]")).not.toContain(answer);
  await press("Show the numbers");
  expect(await textOf("[part=hint]")).toContain(answer);
  expect(await violations(page)).toEqual([]);

  const detail = await page.locator("#bad").evaluate(
    (bad, source) =>
      new Promise((resolve) => {
        bad.addEventListener("linkwork-error", (event) => resolve(event.detail));
        bad.source = source;
      }),
    ENGINE.replace("v(B)", "v(Z)"),
  );
  expect(detail).toEqual({ line: 13, message: expect.stringMatching(/^exercise:13: .*Z/) });
  expect(await textOf("#bad [part=error]")).toContain(detail.message);
});

it("runs in a sandboxed frame, which has no storage and submits no form", async () => {
  const html = `<!doctype html><iframe sandbox="allow-scripts" width="340" height="700"
    srcdoc="<script src='/linkwork.iife.js'></script><linkwork-exercise scene='winch-train'>"></iframe>`;
  const { page, errors } = await open("/course.html", { html });
  logs.push(errors);
  const frame = page.frameLocator("iframe");
  await frame.getByLabel("Student id").fill("s42");
  await frame.getByLabel("Student id").press("Enter");
  await frame.getByRole("button", { name: "Hint" }).click();
  expect(await frame.locator("[part=hint]").innerText()).toContain("Gear A drives gear B.");

  await page.goto(
    new URL("/site/embed.html?scene=winch-train&student=s42&mode=test", page.url()).href,
  );
  await page.getByRole("button", { name: "Hand in" }).waitFor();
  expect(await page.locator("[part=student]").innerText()).toBe("Numbers for s42");
});

it("lists the lab's exercises, and checks any scene in the pose on screen", async () => {
  const { page, errors } = await open("/site/#exercises", {
    viewport: { width: 1300, height: 900 },
  });
  logs.push(errors);
  const { press, field, textOf, verdicts } = controlsOf(page, page.locator("linkwork-exercise"));
  await page.locator(".tile:has-text('Epicyclic') .thumbnail svg").waitFor();
  expect(await violations(page)).toEqual([]);

  await page.getByRole("link", { name: /^Slider-crank/ }).click();
  const first = await textOf("[part=question]");
  await press("New numbers");
  expect((await textOf("[part=question]")).replace("practice 2", "practice 1")).not.toBe(first);
  await press("Hint");
  await press("Next step");
  expect(await textOf("[part=hint]")).toMatch(/^Step 3 of/);
  expect(await violations(page)).toEqual([]);

  // Work that is done under an id is still on show after a reload.
  await press("Use my id");
  await page.getByLabel("Student id").fill("s42");
  await press("Start");
  await field("v(B)").fill("2 m/s");
  await page.reload();
  expect(await field("v(B)").inputValue()).toBe("2 m/s");

  await page.evaluate(() => (location.hash = "scene=engine&at=90"));
  await press("Check my answer");
  await page.getByText("stands at 90°").waitFor();
  // The crank is 60 mm long, and turns at 300 rpm.
  await field("v(B)").fill(`${(0.06 * 10 * Math.PI).toFixed(2)} m/s`);
  await press("Check");
  expect(await verdicts()).toEqual({ "v(B)": "correct" });
  expect(await textOf("[part=score]")).toBe("Score 1 of 1");

  // On a phone the board lies between the question and its fields.
  await page.setViewportSize(PHONE.viewport);
  await press("Type my values");
  expect(
    await page
      .locator(".fields input")
      .first()
      .evaluate((input) => input.matches(":focus")),
  ).toBe(true);
});
