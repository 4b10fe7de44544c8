import { describe, expect, it } from "vitest";
import { textOf } from "../scenes/bundled";
import { useLab } from "./support/lab";
import { alike, solved, type Sim } from "./support/sim";

const lab = useLab();

const flip = (sim: Sim, name: string): Promise<void> =>
  sim.element.getByRole("switch", { name }).click();

describe("param sliders", () => {
  it("resize the mechanism and keep its pose", async () => {
    const sim = await lab("scene=engine&at=200");
    await sim.control("Crank OA").press("End");
    await sim.control("Rod AB").press("Home");
    const expected = solved(textOf("engine"), "--at", "200", "--set", "crank=80, rod=140");
    expect(await sim.state()).toEqual(alike(expected));
    expect(await sim.labels("mechanism")).toContain("stroke 160.0 mm");
  });

  it("explain sizes that cannot close, and lead back from them", async () => {
    const sim = await lab("scene=triple-rocker&at=30&set=crank=20, coupler=50");
    const before = await sim.state();
    await sim.control("Rocker CD").fill("40");
    // BD² = 20² + 100² − 2·20·100·cos 60°, and BC + CD is 90.
    expect(await sim.alert.textContent()).toMatch(/1\.652 mm too short.*last sizes that worked/);
    expect(await sim.state()).toEqual(before);

    await sim.page.waitForURL(/rocker=40/);
    await sim.page.reload();
    await sim.alert.waitFor();
    await sim.control("Rocker CD").fill("56");
    expect(await sim.state()).toEqual(alike(before));
    expect(await sim.alert.count()).toBe(0);
  });

  it.each(["foo", "crank=abc", "nothing=1"])("clear away the bad setting %s", async (set) => {
    const sim = await lab(`scene=engine&at=0&set=${set}`);
    expect(await sim.alert.count()).toBe(1);
    await sim.control("Rod AB").press("End");
    expect((await sim.state()).points.B.position[0]).toBeCloseTo(0.06 + 0.3, 12);
    expect(await sim.alert.count()).toBe(0);
  });

  it("move the driver when it is the driver's angle that they set", async () => {
    const text = textOf("engine")
      .replace("params:", "params:\n  theta: { value: 45, min: 20, max: 70, label: Theta }")
      .replace("angle: 45", "angle: theta");
    const sim = await lab(`at=&text=${encodeURIComponent(text)}`);
    await sim.control("Theta").press("End");
    expect(await sim.degrees()).toBe(70);
  });
});

describe("the figures", () => {
  // The crank pin has v = ωr = 1.885 m/s and a = ω²r = 59.22 m/s².
  it("show either polygon, beside the mechanism or over it", async () => {
    const sim = await lab("scene=engine&at=60");
    expect((await sim.labels("polygon")).join()).toContain("oa 1.885");
    await sim.button("Acceleration").click();
    expect((await sim.labels("polygon")).join()).toContain("radial 59.22");

    const tables = await sim.element.locator("table").count();
    await flip(sim, "Overlay");
    expect((await sim.labels("mechanism")).join()).toContain("radial 59.22");
    expect(await sim.surface("polygon").isVisible()).toBe(false);
    await sim.ready();
    expect(await sim.element.locator("table").count()).toBe(tables);
    await flip(sim, "Overlay");
    await sim.ready();
    expect((await sim.labels("mechanism")).join()).not.toContain("radial");
    expect((await sim.ink("polygon")).share).toBeGreaterThan(0.005);
  });

  it("add arrows and drop paths", async () => {
    const sim = await lab("scene=crank-rocker&at=80");
    const plain = await sim.ink();
    await flip(sim, "Arrows");
    expect((await sim.ink()).share).toBeGreaterThan(plain.share);
    await flip(sim, "Arrows");
    await flip(sim, "Paths");
    expect((await sim.ink()).share).toBeLessThan(plain.share);
  });

  it("fit a polygon to its pose, or to the cycle", async () => {
    const sim = await lab("scene=engine&at=60");
    const fitted = await sim.ink("polygon");
    await sim.button("cycle").click();
    expect((await sim.ink("polygon")).share).toBeLessThan(fitted.share);
    await sim.button("pose").click();
    expect((await sim.ink("polygon")).share).toBeCloseTo(fitted.share, 4);
  });

  it("highlight a link everywhere when it is pointed at anywhere", async () => {
    const sim = await lab("scene=engine&at=60");
    const lit = (): Promise<string[]> => sim.element.locator("tr.lit th").allInnerTexts();
    const painted = async (): Promise<number[]> => [
      (await sim.ink()).share,
      (await sim.ink("polygon")).share,
    ];
    const plain = await painted();
    await sim.page.mouse.move(...(await sim.placeOf("G")));
    await expect.poll(lit).toEqual(["Rod AB"]);
    const byFigure = await painted();
    byFigure.forEach((share, index) => expect(share).toBeGreaterThan(plain[index]));

    await sim.page.mouse.move(0, 0);
    await expect.poll(lit).toEqual([]);
    await sim.element.getByRole("rowheader", { name: "Rod AB" }).hover();
    await expect.poll(painted).toEqual(byFigure.map((share) => expect.closeTo(share, 4)));
  });

  it("are repainted in a new theme while paused", async () => {
    const sim = await lab("scene=engine&at=60", { colorScheme: "light" });
    const light = await sim.ink();
    await sim.page.emulateMedia({ colorScheme: "dark" });
    await expect.poll(async () => (await sim.ink()).hash).not.toBe(light.hash);
    const openedDark = await lab("scene=engine&at=60", { colorScheme: "dark" });
    await expect.poll(() => sim.ink()).toEqual(await openedDark.ink());
  });

  it("follow the size of the window", async () => {
    const sim = await lab("scene=whitworth&at=60");
    for (const width of [360, 800, 1100]) {
      await sim.page.setViewportSize({ width, height: 700 });
      await sim.ready();
      const canvas = sim.surface("mechanism").locator("canvas");
      const spare = await canvas.evaluate(
        (each: HTMLCanvasElement) => each.width - each.clientWidth,
      );
      expect(spare).toBe(0);
      expect(await sim.page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      const { share, onEdge } = await sim.ink();
      expect(share).toBeGreaterThan(0.02);
      expect(onEdge).toBe(0);
    }
  });
});

it("shows numbers in the units that the reader picks", async () => {
  const sim = await lab("scene=engine&at=90");
  await sim.control("Unit of angular velocity").selectOption("rpm");
  await sim.control("Unit of velocity").first().selectOption("ft/s");
  await sim.control("Unit of length").selectOption("in");
  expect(await sim.cell("omega(crank)")).toBe("300.0 counter-clockwise");
  // With the crank upright the piston keeps pace with its pin: 10π × 0.06 ÷ 0.3048.
  expect(await sim.cell("sliding(piston)")).toBe("6.184 at 180°");
  expect((await sim.labels("polygon")).join()).toContain("6.184 ft/s");
  expect(await sim.labels("mechanism")).toContain("stroke 4.724 in");

  // A link keeps them, and so an embed does.
  await sim.page.waitForURL(/units=.*length=in/);
  await sim.page.reload();
  await sim.ready();
  expect(await sim.cell("sliding(piston)")).toBe("6.184 at 180°");

  await sim.run((each) => each.setAttribute("units", "angular-velocity=rpm, length=furlong"));
  expect(await sim.cell("omega(crank)")).toBe("300.0 counter-clockwise");
  expect(await sim.cell("sliding(piston)")).toBe("1.885 at 180°");
  expect(await sim.element.getByText("length takes one of mm, cm").count()).toBe(1);
});
