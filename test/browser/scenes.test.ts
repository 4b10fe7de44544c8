import { beforeAll, expect, it } from "vitest";
import type { LinkworkSim } from "../../src/elements";
import type { State } from "../../src/mechanism/state";
import { readScene } from "../../src/scene/read";
import { sizeOf } from "../../src/units/units";
import { pathOf, SCENE_NAMES, textOf } from "../scenes/bundled";
import { useBrowser, type OpenPage } from "../support/browser";
import { runCli } from "../support/cli";
import { alike, Sim } from "./support/sim";

const { open } = useBrowser({ keepPages: true });

let lab: OpenPage;

beforeAll(async () => {
  lab = await open("/site/#scene=engine&at=0", { viewport: { width: 1200, height: 760 } });
});

const STEPS = 12;

type Frame = State & { quantities: Record<string, number | null> };

interface Cell {
  quantity: string;
  text: string;
  unit: string;
}

/** Every named number in the tables, with the unit that follows it, or heads its row or column. */
const cellsOf = (sim: Sim): Promise<Cell[]> =>
  sim.element.locator('td[data-quantity]:not([data-quantity=""])').evaluateAll((cells) =>
    cells.map((cell) => {
      const row = [...cell.parentElement!.children];
      const headings = [...cell.closest("table")!.querySelectorAll("thead th")];
      const heading = headings.at(row.indexOf(cell) - row.length);
      const beside = cell.closest("table.values") && cell.nextElementSibling;
      const unit = beside ?? row[0].querySelector(".unit") ?? heading?.querySelector(".unit");
      return {
        quantity: cell.getAttribute("data-quantity")!,
        text: cell.textContent.trim(),
        unit: (unit?.querySelector("select")?.value ?? unit?.textContent ?? "").trim(),
      };
    }),
  );

/** The labels that reach outside their figure. */
const strayLabels = (sim: Sim): Promise<string[]> =>
  sim.element.locator(".surface text").evaluateAll((labels) =>
    labels
      .filter((label) => {
        const frame = label.closest(".surface")!.getBoundingClientRect();
        const { left, right, top, bottom } = label.getBoundingClientRect();
        const beyond = [
          frame.left - left,
          right - frame.right,
          frame.top - top,
          bottom - frame.bottom,
        ];
        // A text's box is taller than its letters.
        return Math.max(...beyond) > 3;
      })
      .map((label) => label.textContent),
  );

/** As JSON, which crosses from the page far sooner than an object does. */
async function stateAt(sim: Sim, value: string): Promise<State> {
  const text = await sim.element.evaluate(async (element: LinkworkSim, to) => {
    element.seek(to);
    await element.ready;
    return JSON.stringify(element.state);
  }, value);
  return JSON.parse(text);
}

function numberIn(digits: string): number {
  const raised = (figure: string): string => String("⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(figure));
  return Number(
    digits
      .replace("×10", "e")
      .replace(/[⁻−]/g, "-")
      .replace(/\p{No}/gu, raised),
  );
}

function expectShown({ quantity, text, unit }: Cell, exact: number | null): void {
  const [digits, sense] = text.split(/\s+/);
  if (exact === null) {
    expect(digits, quantity).toBe("∞");
    return;
  }
  const size = Math.abs(exact) / (unit ? sizeOf(unit) : 1);
  const halfLastPlace = 0.501 * 10 ** (Math.floor(Math.log10(size)) - 3);
  expect(Math.abs(Math.abs(numberIn(digits)) - size), quantity).toBeLessThan(halfLastPlace + 1e-6);
  if (/^(omega|alpha|effort)\(/.test(quantity) && size > 1e-6) {
    expect(sense, quantity).toBe(exact > 0 ? "counter-clockwise" : "clockwise");
  }
}

it.each(SCENE_NAMES)("%s is drawn, moves, stays in frame and agrees with the bin", async (name) => {
  const { page, errors } = lab;
  const scene = readScene(textOf(name));
  await page.evaluate((hash) => void (location.hash = hash), `scene=${name}`);
  await page.waitForFunction((title) => document.title.startsWith(`${title} ·`), scene.title);
  const sim = new Sim(page);
  const { at } = await sim.state();
  const { hash } = await sim.ink();
  await expect.poll(async () => (await sim.state()).at).not.toBe(at);
  await expect.poll(async () => (await sim.ink()).hash).not.toBe(hash);
  await sim.run((element) => element.pause());

  const shown = (await cellsOf(sim)).map(({ quantity }) => quantity);
  expect(shown.length).toBeGreaterThan(0);
  const options = ["--json", "--steps", `${STEPS}`, "--show", [...new Set(shown)].join(",")];
  const { stdout, stderr } = runCli(["sweep", pathOf(name), ...options]);
  expect(stderr).toBe("");
  const frames: Frame[] = JSON.parse(stdout).frames;
  expect(frames).toHaveLength(STEPS);

  const unit = scene.drivers[0].moves === "angle" ? "rad" : "m";
  for (const { quantities, ...state } of frames) {
    const value = `${state.at} ${unit}`;
    const onScreen = await stateAt(sim, value);
    const [ink, strays, cells] = await Promise.all([sim.ink(), strayLabels(sim), cellsOf(sim)]);
    expect(onScreen, value).toEqual(alike(state));
    expect(ink.share, value).toBeGreaterThan(0.02);
    expect(ink.onEdge, value).toBe(0);
    expect(strays, value).toEqual([]);
    for (const cell of cells) expectShown(cell, quantities[cell.quantity]);
  }
  expect(errors.splice(0)).toEqual([]);
});
