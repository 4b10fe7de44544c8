import { describe, expect, it } from "vitest";
import { FREE_NAMES, textOf } from "../scenes/bundled";
import { violations } from "../support/axe";
import { useLab } from "./support/lab";
import { DEGREE, frames, pageWith, PHONE, swipe, type Sim } from "./support/sim";

const lab = useLab();

const status = (sim: Sim): Promise<string> => sim.element.locator("p.drive").first().innerText();

/** A bar that hangs at rest from O, so that only a push can move it. */
const HANGING = `linkwork: 1
free: true
damping: 8 per s
ground: { O: [0, 0] }
points: { A: [0, -300] }
links: { OA: { points: [O, A] } }`;

const hanging = pageWith(
  `<linkwork-sim><script type="text/yaml">${HANGING}</script></linkwork-sim>`,
);

/** How many frames the page asks for while it is left alone for a little. */
const framesAsked = (sim: Sim): Promise<number> =>
  sim.page.evaluate(async () => {
    const original = window.requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, original(callback));
    await new Promise((resolve) => setTimeout(resolve, 300));
    window.requestAnimationFrame = original;
    return count;
  });

it("draws every bundled free scene without error", async () => {
  const sim = await lab("", { reducedMotion: "reduce" });
  for (const name of FREE_NAMES) {
    await sim.page.evaluate((scene) => (location.hash = `scene=${scene}`), name);
    await expect.poll(() => sim.run((element) => element.scene)).toBe(name);
    expect((await sim.ink()).share, name).toBeGreaterThan(0.01);
    expect(await status(sim), name).toContain("Simulated");
  }
});

describe("a free scene", () => {
  it("runs, shows the numbers of its pose, and passes axe", async () => {
    const sim = await lab("scene=free-four-bar");
    await expect.poll(async () => (await sim.state()).bodies.AB.omega).toBeLessThan(-1);
    await sim.button("Pause").click();
    const { bodies, points } = await sim.state();
    expect(Math.hypot(...(points.B.velocity as number[]))).toBeCloseTo(
      0.07 * Math.abs(bodies.AB.omega!),
      9,
    );
    expect(parseFloat(await sim.cell("omega(AB)"))).toBeCloseTo(Math.abs(bodies.AB.omega!), 1);
    expect(await sim.labels("polygon")).toContain("b");
    await sim.button("Announce the values").press("Enter");
    const spoken = await sim.element.getByText(/AB: angular velocity/).innerText();
    const [, size] = /AB: angular velocity ([\d.]+) rad\/s/.exec(spoken)!;
    expect(Number(size)).toBeCloseTo(Math.abs(bodies.AB.omega!), 1);
    expect(await sim.run((element) => element.toSVG())).toContain("Simulated");
    await expect.poll(() => framesAsked(sim)).toBe(0);
    expect(await violations(sim.page)).toEqual([]);

    await sim.control("Coupler BC").press("ArrowRight");
    expect(Math.abs((await sim.state()).bodies.AB.angle - bodies.AB.angle)).toBeLessThan(0.01);
    await sim.button("Start again").click();
    expect((await sim.state()).bodies.AB.omega).toBe(0);
    await sim.run((element) => element.seek(200));
    expect(await sim.degrees()).toBe(200);
  });

  it("is pushed by mouse and by keyboard, and does no work at rest or out of sight", async () => {
    const sim = await lab("", { html: `${hanging}<div style="height: 3000px"></div>` });
    const { mouse } = sim.page;
    const placeOf = ([x, y]: number[]) =>
      sim.run(
        (element, world) => {
          const { canvases, chainViews } = element["loader"].free!["figures"];
          const { left, bottom } = canvases.stage.element.getBoundingClientRect();
          const [u, v] = chainViews.value!.viewport.toFigure(world as never);
          return [left + u, bottom - v] as const;
        },
        [x, y],
      );
    await expect.poll(() => status(sim)).toContain("at rest");
    await expect.poll(() => framesAsked(sim)).toBe(0);

    await mouse.move(...(await placeOf([0, -0.29])));
    await mouse.down();
    await mouse.move(...(await placeOf([0.29, 0])), { steps: 4 });
    await expect.poll(async () => Math.abs((await sim.state()).at)).toBeLessThan(5 * DEGREE);
    await mouse.up();
    await expect.poll(async () => (await sim.state()).at).toBeLessThan(-80 * DEGREE);

    await sim.button("Start again").click();
    // The swing is brief, so the page itself notes how high it goes.
    await sim.run((element) => {
      element.addEventListener("linkwork-change", () => {
        if (element.state!.at > -1.5) element.dataset.swung = "yes";
      });
    });
    expect(await sim.element.getAttribute("data-swung")).toBeNull();
    await sim.button("Push counter-clockwise").press("Enter");
    await expect.poll(() => sim.element.getAttribute("data-swung")).toBe("yes");

    // With a motor and no damping it never comes to rest.
    await sim.control("Damping").press("Home");
    await sim.control("Motor on OA").press("End");
    await expect.poll(() => framesAsked(sim)).toBeGreaterThan(0);
    await sim.page.evaluate(() => scrollTo(0, 2500));
    await expect.poll(() => framesAsked(sim)).toBe(0);
  });

  it("is pushed by a finger on a phone", async () => {
    const sim = await lab("scene=stalling-engine&at=180", PHONE);
    await sim.button("Sliders and speed").click();
    expect(await violations(sim.page)).toEqual([]);
    const { x, y, width, height } = (await sim.surface("mechanism").boundingBox())!;
    const crankPin = [x + 0.1 * width, y + 0.47 * height] as const;
    await swipe(sim.page, crankPin, [crankPin[0] + 20, crankPin[1] + 80]);
    await expect.poll(() => sim.degrees()).toBeGreaterThan(300);
  });

  it("keeps its last chain beside a size that cannot be joined up", async () => {
    const sim = await lab("scene=locked-triangle&set=left=900");
    expect(await sim.alert.innerText()).toContain("cannot be joined up");
    expect((await sim.state()).mobility.actual).toBe(0);
  });
});

it("fetches planck only when a driver is released, and gives the chain back", async () => {
  const scene = `<script type="text/yaml">${textOf("crank-rocker")}</script>`;
  const sim = await lab("", {
    html: pageWith(`<linkwork-sim paused at="100">${scene}</linkwork-sim>`),
  });
  const hasEngine = () =>
    sim.page.evaluate(async () => {
      const names = performance.getEntriesByType("resource").map(({ name }) => name);
      const texts = await Promise.all(names.map(async (name) => (await fetch(name)).text()));
      return texts.some((text) => text.includes("solveVelocityConstraints"));
    });
  const driven = await sim.state();
  expect(await hasEngine()).toBe(false);

  await sim.element.getByRole("switch", { name: "Run free" }).press("Enter");
  await expect.poll(() => status(sim)).toContain("Simulated");
  expect(await hasEngine()).toBe(true);
  await expect.poll(async () => Math.abs((await sim.state()).at - driven.at)).toBeGreaterThan(0.2);
  await sim.run((element) => element.pause());
  const { at } = await sim.state();

  // The switch has kept the focus.
  await sim.page.keyboard.press("Enter");
  await frames(sim.page);
  expect(await status(sim)).not.toContain("Simulated");
  const retaken = await sim.state();
  expect(Math.cos(retaken.at - at)).toBeGreaterThan(Math.cos(DEGREE));
  expect(Object.values(retaken.bodies)[0].omega).toBe(Object.values(driven.bodies)[0].omega);
});
