import { expect, it } from "vitest";
import { Mechanism } from "../../src/mechanism/mechanism";
import { readScene } from "../../src/scene/read";
import { downloaded } from "./support/downloads";
import { useLab } from "./support/lab";
import { PHONE, type Sim } from "./support/sim";

const lab = useLab();

async function span(sim: Sim, from: string, to: string): Promise<number> {
  const { points } = await sim.state();
  const [a, b] = [points[from].position, points[to].position];
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

it("runs each inversion of the engine from the same posture, and goes back", async () => {
  const sim = await lab("scene=engine&at=120&tab=inversions", PHONE);
  const apart = 0.06 * -0.5 + Math.sqrt(0.2 ** 2 - 0.75 * 0.06 ** 2);
  for (const [name, still] of [
    [/Whitworth/, "A"],
    [/Oscillating cylinder/, "B"],
    [/Pendulum pump/, "B"],
  ] as const) {
    await sim.button(name).tap();
    await expect.poll(() => sim.button(name).getAttribute("aria-pressed")).toBe("true");
    expect((await sim.state()).points[still].velocity).toEqual([0, 0]);
    expect(await span(sim, "O", "B")).toBeCloseTo(apart, 9);
  }
  await sim.button(/Frame fixed/).tap();
  expect(await sim.degrees()).toBe(120);
  expect(await sim.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

it("saves the inversion on screen, which a slider has resized as it ran, in its pose", async () => {
  const sim = await lab("scene=engine&at=120&set=crank=70&tab=inversions");
  await sim.button(/Whitworth/).click();
  await sim.element.evaluate((each) => each.seek(100));
  await sim.control("Crank OA").fill("65");
  expect(await span(sim, "O", "A")).toBeCloseTo(0.065, 9);
  await sim.page.getByRole("button", { name: "More actions" }).click();
  const { bytes } = await downloaded(sim.page, "Save scene");
  const saved = new Mechanism(readScene(String(bytes)));
  expect(saved.scene.title).toContain("Whitworth");
  expect(saved.chain.drives[0].start).toBeCloseTo((100 * Math.PI) / 180, 9);
  const [o, a] = saved.scene.ground.map(({ at }) => at);
  expect(Math.hypot(o[0] - a[0], o[1] - a[1])).toBeCloseTo(0.065, 9);
});

it("moves the pictures with the simulation", async () => {
  const sim = await lab("scene=crank-rocker&at=80&tab=inversions");
  const canvas = sim.element.locator("linkwork-inversions canvas");
  const picture = (): Promise<string> =>
    canvas.evaluate((each: HTMLCanvasElement) => each.toDataURL());
  await expect.poll(async () => (await picture()).length).toBeGreaterThan(5000);
  const before = await picture();
  await sim.type("200");
  await expect.poll(picture).not.toBe(before);
});

it("says that a geared scene cannot be inverted", async () => {
  const sim = await lab("scene=geared-five-bar&at=0&tab=inversions");
  await sim.element.getByText("cannot be inverted").waitFor();
});
