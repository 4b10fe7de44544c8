import { describe, expect, it } from "vitest";
import { useLab } from "./support/lab";
import { DEGREE, frames, PHONE, Sim, swipe } from "./support/sim";

const lab = useLab();

/** The triple rocker's crank stops when BC and CD are in line: the cosine rule in ABD. */
const LIMIT = Math.acos((50 ** 2 + 100 ** 2 - (66 + 56) ** 2) / (2 * 50 * 100));

/** Gives the page a clock that moves only when it is told to. */
async function stopClock({ page }: Sim): Promise<void> {
  await frames(page);
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
}

describe("playing", () => {
  it("pauses on a whole degree, stays there, and plays again", async () => {
    const sim = await lab("scene=engine");
    await expect.poll(() => sim.degrees()).not.toBe(45);
    await sim.button("Pause").click();
    const stopped = await sim.degrees();
    expect(stopped % 1).toBe(0);
    await frames(sim.page);
    expect(await sim.degrees()).toBe(stopped);
    await sim.page.keyboard.press("Space");
    await expect.poll(() => sim.degrees()).not.toBe(stopped);
  });

  it("stands still for a reader who asks for less motion", async () => {
    const sim = await lab("scene=engine", { reducedMotion: "reduce" });
    await frames(sim.page);
    expect(await sim.degrees()).toBe(45);
  });

  it("runs at the chosen share of the true speed", async () => {
    const sim = await lab("scene=engine&at=0");
    await stopClock(sim);
    await sim.control("Playing speed").selectOption({ label: "⅛ speed" });
    await sim.button("Play").click();
    await sim.page.clock.runFor(32);
    const start = await sim.degrees();
    await sim.page.clock.runFor(320);
    expect((await sim.degrees()) - start).toBeCloseTo((0.32 * 300 * 6) / 8, 3);
    expect(await sim.cell("omega(crank)")).toBe("31.42 counter-clockwise");
  });

  it("prints the numbers of the pose that is drawn, between two writings of them", async () => {
    const sim = await lab("scene=engine");
    const readings = await sim.run(async (element) => {
      const box = element.shadowRoot!.querySelector<HTMLInputElement>("input.value")!;
      const gaps = [];
      for (let frame = 0; frame < 3; frame++) {
        await new Promise(requestAnimationFrame);
        dispatchEvent(new Event("beforeprint"));
        gaps.push(Math.abs(parseFloat(box.value) - Number(element.currentAt)) % 360);
        dispatchEvent(new Event("afterprint"));
      }
      return gaps;
    });
    for (const gap of readings) expect(Math.min(gap, 360 - gap)).toBeLessThan(0.051);
  });

  it("rocks back from a limit, and reads as the file says once paused", async () => {
    const sim = await lab("scene=triple-rocker&at=100");
    await stopClock(sim);
    await sim.button("Play").click();
    await sim.page.clock.runFor(400);
    expect(await sim.degrees()).toBeLessThan(100);
    expect(await sim.element.getByText("rocking back").count()).toBe(1);
    expect(await sim.cell("omega(AB)")).toBe("10.50 clockwise");
    await sim.button("Pause").click();
    expect(await sim.cell("omega(AB)")).toBe("10.50 counter-clockwise");
  });
});

describe("stepping and scrubbing", () => {
  it("steps to multiples of five degrees, the crank's way", async () => {
    const sim = await lab("scene=slotted-lever&at=7");
    const reached = [];
    for (const way of ["forward", "forward", "forward", "back"]) {
      await sim.button(`Step ${way}`).click();
      reached.push(await sim.degrees());
    }
    expect(reached).toEqual([5, 0, 355, 0]);
  });

  it("scrubs by mouse and by arrow key, and pauses to do so", async () => {
    const sim = await lab("scene=engine");
    const scrubber = sim.control("Place in the cycle");
    await scrubber.click();
    expect(await sim.paused()).toBe(true);
    const middle = await sim.degrees();
    expect(Math.abs(middle - (45 + 180))).toBeLessThanOrEqual(2);
    await scrubber.press("ArrowRight");
    expect(await sim.degrees()).toBe(middle + 1);
    await scrubber.press("Home");
    expect(await sim.degrees()).toBe(45);
  });

  it("ends at a dead centre, says so, and returns to it on reloading", async () => {
    const sim = await lab("scene=triple-rocker&at=60");
    await sim.control("Place in the cycle").press("End");
    await sim.page.waitForURL(/at=103/);
    await sim.page.reload();
    expect(await sim.state()).toMatchObject({
      at: expect.closeTo(LIMIT, 9),
      status: "dead-centre",
    });
    expect(await sim.cell("omega(CD)")).toBe("∞");
    expect(await sim.element.getByText("at a dead centre").count()).toBe(1);
    expect(await sim.element.getByText("NaN").count()).toBe(0);
  });
});

describe("typing a value", () => {
  it("takes one value after another, in any unit, starting while it runs", async () => {
    const sim = await lab("scene=engine");
    await sim.type("120.5");
    expect(await sim.degrees()).toBe(120.5);
    await sim.page.keyboard.type("2 rad\n");
    expect((await sim.state()).at).toBeCloseTo(2, 12);
    await sim.page.keyboard.type("-30");
    await sim.page.keyboard.press("Tab");
    expect(await sim.box.inputValue()).toBe("330.0°");
  });

  it("forgets a value on Escape, and passes over an empty one", async () => {
    const sim = await lab("scene=engine&at=20");
    await sim.box.fill("77");
    await sim.box.press("Escape");
    await sim.box.press("Delete");
    await sim.box.press("Tab");
    expect(await sim.box.inputValue()).toBe("20.00°");
    expect(await sim.alert.count()).toBe(0);
  });

  it("explains what it cannot read or reach, and stays where it was", async () => {
    const sim = await lab("scene=triple-rocker&at=60");
    const refusals = { banana: '"banana"', "5 mm": "an angle", "170": "−103.8° and 103.8°" };
    for (const [text, reason] of Object.entries(refusals)) {
      await sim.type(text);
      expect(await sim.alert.textContent()).toContain(reason);
      expect(await sim.degrees()).toBe(60);
      await sim.box.blur();
    }
    await sim.type("103.8");
    expect(await sim.alert.count()).toBe(0);
    expect((await sim.state()).at).toBeCloseTo(LIMIT, 9);
  });
});

describe("dragging", () => {
  it("turns the crank to follow the mouse, right round", async () => {
    const sim = await lab("scene=engine&at=90");
    await sim.drag([0, 0.04], [-0.04, 0], [0, -0.04], [0.04, 0], [0.04, 0.04]);
    expect(await sim.degrees()).toBe(45);
  });

  it("moves the mechanism by any other part", async () => {
    const sim = await lab("scene=engine&at=90");
    await sim.drag("B", [0.23, 0]);
    // One degree of the crank moves the piston by about a millimetre.
    expect(Math.abs((await sim.state()).points.B.position[0] - 0.23)).toBeLessThan(0.001);
  });

  it("stops at a limit", async () => {
    const sim = await lab("scene=triple-rocker&at=90");
    await sim.drag([0, 0.025], [-0.02, 0.01]);
    expect((await sim.state()).at).toBeCloseTo(LIMIT, 9);
  });

  it("leaves a typed value alone when a link is only clicked", async () => {
    const sim = await lab("scene=engine&at=33.3");
    await sim.drag("G");
    expect(await sim.degrees()).toBe(33.3);
  });
});

describe("on a phone", () => {
  it("turns the crank under a finger, and scrolls from anywhere else", async () => {
    const sim = await lab("scene=triple-rocker&at=60", PHONE);
    const { page } = sim;
    await swipe(page, await sim.placeOf("B"), await sim.placeOf([0.05, 0]));
    expect(Math.abs((await sim.state()).at)).toBeLessThan(2 * DEGREE);
    expect(await page.evaluate(() => scrollY)).toBe(0);

    const before = await sim.degrees();
    const [x, y] = await sim.placeOf([0.1, -0.04]);
    await swipe(page, [x, y], [x, y - 150]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    expect(await sim.degrees()).toBe(before);
  });

  it("has every control within its width", async () => {
    const sim = await lab("scene=engine&at=45", PHONE);
    await sim.box.tap();
    await sim.page.keyboard.type("170\n");
    await sim.button(/Sliders/).tap();
    await sim.button("Step forward").tap();
    expect(await sim.degrees()).toBe(175);
    await sim.control("Crank OA").tap();
    expect(Math.hypot(...(await sim.state()).points.A.position)).toBeCloseTo(0.055, 9);

    const edges = await sim.element
      .locator("button:visible, input:visible, select:visible")
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().right));
    expect(Math.max(...edges)).toBeLessThanOrEqual(360);
    expect(await sim.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
