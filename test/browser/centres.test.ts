import { expect, it } from "vitest";
import { useLab } from "./support/lab";
import { PHONE, type Sim } from "./support/sim";

const lab = useLab();

/** A quantity by the method in front, and by the polygon. */
async function answers(sim: Sim, symbol: string): Promise<number[]> {
  const cells = sim.element.locator(`linkwork-centres td[data-quantity="${symbol}"]`);
  await cells.first().waitFor();
  return (await cells.allTextContents()).map(parseFloat);
}

const marks = async (sim: Sim): Promise<string> => (await sim.labels("mechanism")).join("|");

it("finds the engine's velocities by its centres, and by Klein's construction", async () => {
  const sim = await lab("scene=engine&at=90&tab=centres");
  // With the crank square to the stroke the rod is not turning, and the piston moves at ωr.
  expect(await answers(sim, "v(B)")).toEqual([1.885, 1.885]);
  expect(await answers(sim, "ω₃")).toEqual([0, 0]);
  await expect.poll(() => marks(sim)).toContain("I₁₃ at ∞");

  await sim.button("I24").click();
  await expect
    .poll(() => sim.element.locator(".how").textContent())
    .toMatch(/I24 is where.*I12 and I14/);

  await sim.button("Klein's construction").click();
  // a = ω²r / √(n² − 1).
  expect(await answers(sim, "a(B)")).toEqual([18.62, 18.62]);
  await expect.poll(() => sim.labels("mechanism")).toContain("N");
});

it("fits eight links on a phone, and names only the centres on the picked lines", async () => {
  const sim = await lab("scene=jansen-leg&at=40&tab=centres", PHONE);
  await sim.button("I18").tap();
  expect(await sim.element.getByRole("button", { name: /^I\d\d$/ }).count()).toBe(28);
  await expect.poll(() => marks(sim)).toContain("I₁₈");
  expect(new Set((await marks(sim)).match(/I[₁-₈]+/g)).size).toBe(5);
  expect(await sim.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

it("hides its numbers from a class", async () => {
  const sim = await lab("scene=engine&at=45&tab=centres");
  const table = sim.element.locator("linkwork-centres table");
  await expect.poll(() => table.textContent()).toContain("276.4");
  await sim.element.getByRole("switch", { name: "Present" }).click();
  await expect.poll(() => table.textContent()).not.toMatch(/\d\.\d/);
});
