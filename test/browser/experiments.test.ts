import { readFileSync } from "node:fs";
import type { Locator, Page } from "playwright-core";
import { afterEach, expect, it } from "vitest";
import { useBrowser, type OpenOptions } from "../support/browser";
import { DEGREE, DESKTOP, PHONE } from "./support/sim";

const { open } = useBrowser();
const { PI, sin, cos, acos, asin, sqrt, exp } = Math;
const logs: string[][] = [];

afterEach(() => {
  expect(logs.splice(0).flat()).toEqual([]);
});

async function openSheets(name = "", options: OpenOptions = DESKTOP): Promise<Page> {
  const { page, errors } = await open(`/site/#experiments=${name}`, options);
  logs.push(errors);
  return page;
}

const button = (page: Page, name: string): Locator =>
  page.getByRole("button", { name, exact: true });

const taken = (page: Page): Locator => page.locator("tr[data-taken]");

async function takeNext(page: Page): Promise<void> {
  const count = await taken(page).count();
  await button(page, "Set it").click();
  await button(page, "Take reading").click();
  await taken(page).nth(count).waitFor();
}

/** The rows of the downloaded file. An empty cell is NaN. */
async function csvOf(page: Page): Promise<number[][]> {
  const download = page.waitForEvent("download");
  await button(page, "Download CSV").click();
  const [, ...rows] = readFileSync(await (await download).path(), "utf8")
    .trim()
    .split("\n");
  return rows.map((row) => row.split(",").map((cell) => parseFloat(cell)));
}

/** Takes every suggested reading, answers every question, and checks the sheet as it prints. */
async function complete(page: Page): Promise<number[][]> {
  await button(page, "Set it").waitFor();
  while (await button(page, "Set it").isVisible()) await takeNext(page);
  for (const box of await page.locator("textarea").all()) await box.fill("<b>My answer</b>");
  const rows = await csvOf(page);

  await page.emulateMedia({ media: "print" });
  expect(await page.locator("linkwork-experiments button:visible").count()).toBe(0);
  expect(await page.locator(".graph:visible").count()).toBeGreaterThan(0);
  expect(await page.locator(".answer").last().innerText()).toContain("<b>My answer</b>");
  await page.emulateMedia({ media: "screen" });
  return rows;
}

const near = (values: readonly number[]): unknown[] =>
  values.map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 5)));

/** Each sheet's number of rows, and the start of a row in closed form from its first cell. */
const SHEETS: Record<string, [rows: number, row: (setting: number) => number[]]> = {
  "four-bar": [
    13,
    (theta) => {
      const [x, y] = [40 * cos(theta * DEGREE) - 125, 40 * sin(theta * DEGREE)];
      const diagonal = Math.hypot(x, y);
      const mu = acos((120 ** 2 + 85 ** 2 - diagonal ** 2) / (2 * 120 * 85));
      const atD = acos((85 ** 2 + diagonal ** 2 - 120 ** 2) / (2 * 85 * diagonal));
      const phi = PI - asin(y / diagonal) - atD;
      const ratio = (40 * sin(theta * DEGREE - phi + mu)) / (85 * sin(mu));
      return [theta, phi / DEGREE, mu / DEGREE, 4 * PI * ratio, 1 / Math.abs(ratio)];
    },
  ],
  "slider-crank": [
    13,
    (theta) => {
      const [t, n, w] = [theta * DEGREE, 200 / 60, 10 * PI];
      const root = sqrt(n * n - sin(t) ** 2);
      return [
        theta,
        60 * (cos(t) + root),
        -w * 0.06 * (sin(t) + sin(2 * t) / (2 * root)),
        -w * 0.06 * (sin(t) + sin(2 * t) / (2 * n)),
        -w * w * 0.06 * (cos(t) + (n * n * cos(2 * t) + sin(t) ** 4) / root ** 3),
        -w * w * 0.06 * (cos(t) + cos(2 * t) / n),
      ];
    },
  ],
  "quick-return": [
    6,
    (r) => {
      const beta = (2 * acos(r / 300)) / DEGREE;
      return [r, (2 * 600 * r) / 300, (360 - beta) / beta, beta, r / 300, r / 300];
    },
  ],
  "belt-creep": [
    8,
    (torque) => {
      const centrifugal = 0.5 * (PI * 0.205 * 16) ** 2;
      const grip = exp(0.3 * (PI - 2 * asin(100 / 900)));
      const most = ((1000 - centrifugal) * (grip - 1)) / (grip + 1);
      const half = Math.min(torque / 0.2025 / 2, most);
      const [tight, slack] = [1000 + half, 1000 - half];
      const kept = (50_000 + slack) / (50_000 + tight);
      const speeds = half === most ? [0, NaN] : [(960 * kept * 205) / 405, 100 * (1 - kept)];
      return [torque, tight, slack, tight / slack, ...speeds];
    },
  ],
  "epicyclic-train": [
    7,
    (ring) => {
      const arm = (24 * 300 + 72 * ring) / 96;
      return [ring, arm, arm - (300 - arm), 300 - arm, ring - arm, -3];
    },
  ],
};

it.each(Object.keys(SHEETS))("completes the %s experiment", async (name) => {
  const [count, rowAt] = SHEETS[name];
  const rows = await complete(await openSheets(name));
  expect(rows).toHaveLength(count);
  for (const row of rows) expect(row).toEqual(near(rowAt(row[0])));
});

const OWN_SHEET = `linkwork: 1
title: Scotch yoke <i>by data</i>
aim: To show that the yoke's motion is simple harmonic.
scene: |
  linkwork: 1
  ground: { O: [0, 0] }
  points: { A: [30, 30], Y: [30, 0] }
  links: { crank: { points: [O, A], length: 40 } }
  sliders:
    yoke: { point: Y }
    block: { point: A, guide: yoke, angle: 90 }
  drivers: [{ body: crank, angle: 45, speed: 5 rad/s ccw }]
procedure: [Set each angle and take a reading.]
columns:
  theta: { set: at, values: [-60, 0, 45, 120] }
  x: { read: x(Y) }
  a: { read: ax(Y), unit: mm/s2 }
graphs: [{ x: x, y: a }]
questions: [What is the slope?]
`;

const upload = (page: Page, text: string): Promise<void> =>
  page
    .locator("input[type=file]")
    .setInputFiles({ name: "yoke.yaml", mimeType: "text/yaml", buffer: Buffer.from(text) });

it("completes a sixth that is only a lecturer's file, and has it all after a reload", async () => {
  const page = await openSheets();
  await upload(page, OWN_SHEET.replace("graphs", "grahps"));
  expect(await page.getByRole("alert").innerText()).toMatch(/^yoke.yaml:18: .*"graphs"\?/);
  await upload(page, OWN_SHEET);
  const rows = await complete(page);
  expect(rows).toEqual(
    [-60, 0, 45, 120].map((t) => near([t, 40 * cos(t * DEGREE), -25 * 40 * cos(t * DEGREE)])),
  );

  await page.reload();
  await page.getByRole("heading", { name: "Scotch yoke <i>by data</i>" }).waitFor();
  expect(await csvOf(page)).toEqual(rows);
  expect(await page.locator("textarea").inputValue()).toBe("<b>My answer</b>");
});

it("takes a student's own setting on a phone, and undoes a clearing", async () => {
  const page = await openSheets("", PHONE);
  await page.getByRole("button", { name: /^Crank and slotted lever/ }).tap();
  await expect.poll(() => page.url()).toContain("#experiments=quick-return");
  await takeNext(page);
  await page.locator("linkwork-experiments .more").tap();
  await page.getByRole("slider", { name: "Centres AC", exact: true }).fill("250");
  await button(page, "Take reading").tap();
  await taken(page).nth(1).waitFor();
  await button(page, "Clear all").tap();
  expect(await taken(page).count()).toBe(0);
  await button(page, "Undo").tap();
  // The moved param has become the first column.
  expect((await csvOf(page)).map((row) => row.slice(0, 3))).toEqual([
    near([250, 50, 240]),
    near([300, 50, 200]),
  ]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

it("keeps readings for the visit where storage is refused, and says so", async () => {
  const page = await openSheets("quick-return");
  await page.evaluate(() => {
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("denied", "SecurityError");
      },
    });
  });
  await takeNext(page);
  await page.getByText("This browser is not keeping your work").waitFor();
  await page.getByRole("button", { name: "All lab sheets" }).click();
  await page.getByText("1 reading taken").waitFor();
});
