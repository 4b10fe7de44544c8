import { afterEach, describe, expect, it } from "vitest";
import { violations } from "../support/axe";
import { useBrowser } from "../support/browser";
import { Drafter } from "./support/drafter";

const { open } = useBrowser();
const DESKTOP = { viewport: { width: 1440, height: 900 } };
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
const logs: string[][] = [];

afterEach(() => {
  expect(logs.splice(0).flat()).toEqual([]);
});

async function emptySheet(options = DESKTOP) {
  const { page, errors } = await open("/site/#editor", options);
  logs.push(errors);
  const drafter = new Drafter(page);
  await drafter.ready();
  return drafter;
}

/** The figures in these tests come from an independent solver. */
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 7));

async function zoomOut(drafter: Drafter, times: number) {
  for (let k = 0; k < times; k++) await drafter.press("Zoom out");
}

describe("from an empty sheet, by pointer alone", () => {
  it("builds a four-bar, then flips, reshapes and undoes it", async () => {
    const drafter = await emptySheet();
    await drafter.drag([0, 0], [20, 35]);
    await drafter.drag("B", [163, 79]);
    expect(await drafter.status()).toMatch(/Mobility 2 so far\s+C is a loose end/);
    await drafter.drag([150, 0], "C");
    await drafter.press("Drive AB");
    await drafter.step("Speed of AB", 120);
    await drafter.tick("Clockwise");

    const { points, bodies } = await drafter.solved();
    expect(points.C.velocity).toEqual(near(0.37741688549, -0.063765642143));
    expect(points.C.acceleration).toEqual(near(-4.7922467396, -1.047660349));
    expect([bodies.BC.omega, bodies.DC.alpha]).toEqual(near(1.3086251349, 56.884349035));
    expect(await drafter.element.locator("table").innerText()).toMatch(/DC\s+4\.785\s+rad\/s cw/);
    expect(await violations(drafter.page)).toEqual([]);

    const built = await drafter.text();
    await drafter.press("Flip C");
    expect((await drafter.solved()).points.C.position[1]).toBeLessThan(0);
    const polygon = () => drafter.element.locator(".polygon").textContent();
    const before = await polygon();
    await drafter.press("Move");
    await drafter.drag("B", [0, 50]);
    // 0.05 m × 120 rpm
    await expect.poll(polygon).toContain("0.6283");
    expect(before).toContain("0.5027");
    for (let k = 0; k < 2; k++) await drafter.page.keyboard.press("Control+z");
    await expect.poll(() => drafter.text()).toBe(built);
  });

  it("builds a slotted-lever quick return", async () => {
    const drafter = await emptySheet();
    await zoomOut(drafter, 4);
    await drafter.drag([0, 300], [104, 360]);
    await drafter.drag([0, 0], [166, 576]);
    await drafter.drag("D", [322, 600]);
    await drafter.step("Length of DE", 150);
    await drafter.press("Slider");
    await drafter.drag("B", [55, 192]);
    await drafter.drag("E", [520, 600]);
    await drafter.press("Drive AB");
    await drafter.tick("Clockwise");

    const { sliders, bodies } = await drafter.solved();
    const { slider: ram, block } = sliders;
    expect([ram.velocity, ram.acceleration]).toEqual(near(0.79751017997, -3.5416823221));
    expect(block.coriolis).toEqual(near(-1.4565860967, 0.4204801875));
    expect([bodies.CD.omega, bodies.CD.alpha]).toEqual(near(-1.4499658401, 4.7204179058));
  });

  it("builds a crossed belt drive", async () => {
    const drafter = await emptySheet();
    await zoomOut(drafter, 6);
    await drafter.press("Pulley");
    await drafter.drag([-900, 0], [-675, 0]);
    await drafter.drag([1050, 0], [1150, 0]);
    await drafter.press("Belt");
    await drafter.drag([-900, 100], [1050, 50]);
    await drafter.tick("Crossed");
    await drafter.press("Drive pulley1");
    await drafter.step("Speed of pulley1", 200);
    await drafter.tick("Clockwise");

    const { belts, bodies } = await drafter.solved();
    const { length, speed, pulleys } = belts.belt;
    expect([length, speed, pulleys.pulley1.wrap]).toEqual(
      near(4.9753107229, 4.7123889804, 3.476488812),
    );
    expect([bodies.pulley2.omega]).toEqual(near(47.123889804));
  });

  it("builds a planetary train", async () => {
    const drafter = await emptySheet();
    await drafter.press("Gear");
    await drafter.drag([50, 50], [68, 50]);
    await drafter.drag([95, 50], [69, 50]);
    await drafter.drag([50, 50], [122, 50]);
    await drafter.press("Arm");
    await drafter.drag([50, 50], [95, 50]);
    expect(await drafter.status()).toMatch(/Mobility 2 so far.*a member held still/s);
    await drafter.press("Hold ring");
    await drafter.press("Drive gear1");
    await drafter.step("Module of gear1", 3);
    await drafter.step("Speed of gear1", 500);

    const { bodies, warnings } = await drafter.solved();
    const speeds = ["gear1", "gear2", "ring", "arm"].map((name) => bodies[name].omega);
    expect(speeds).toEqual(near(52.35987756, -17.45329252, 0, 10.471975512));
    expect(await drafter.text()).toMatch(/teeth: 18, module: 3.*teeth: 27.*teeth: 72/s);
    expect(warnings).toEqual([]);
  });
});

/** Watt's six-bar, in the pixels of a picture 800 wide and 600 high. AD stands for 120 mm. */
const FIGURE = {
  A: [120, 480],
  B: [170, 400],
  C: [400, 290],
  D: [420, 480],
  E: [500, 270],
  F: [690, 250],
  G: [700, 480],
};

describe("a picture of a figure", () => {
  it("is traced, and its six-bar is moving within twenty actions", async () => {
    const drafter = await emptySheet();
    const { page, element } = drafter;
    const png = await page.evaluate((joints) => {
      const canvas = Object.assign(document.createElement("canvas"), { width: 800, height: 600 });
      const pen = Object.assign(canvas.getContext("2d")!, { fillStyle: "ivory", lineWidth: 3 });
      pen.fillRect(0, 0, 800, 600);
      for (const letter of "ABCDECEFG") pen.lineTo(...joints[letter]);
      pen.stroke();
      return canvas.toDataURL().split(",")[1];
    }, FIGURE);
    const choose = async (buffer: Buffer) => {
      const [chooser] = await Promise.all([
        page.waitForEvent("filechooser"),
        drafter.press("Picture"),
      ]);
      drafter.actions++;
      await chooser.setFiles({ name: "figure.png", mimeType: "image/png", buffer });
    };
    await choose(Buffer.from("not a picture"));
    await expect.poll(() => element.locator("#hint").innerText()).toMatch(/is not a picture/);

    drafter.actions = 0;
    await choose(Buffer.from(png, "base64"));
    await element.getByRole("button", { name: "Set scale" }).waitFor();
    const paper = (await element.locator(".paper").boundingBox())!;
    const zoom = 0.96 * Math.min(paper.width / 800, paper.height / 600);
    const at = (letter: string) =>
      [
        paper.x + paper.width / 2 + zoom * (FIGURE[letter][0] - 400),
        paper.y + paper.height / 2 + zoom * (FIGURE[letter][1] - 300),
      ] as const;
    const trace = ([from, to]: string) => drafter.dragOnScreen(at(from), at(to));
    await trace("AD");
    await drafter.type("120");
    for (const link of ["AB", "BC", "DC"]) await trace(link);
    await drafter.press("Plate");
    const middle = [0, 1].map((axis) => (at("D")[axis] + at("C")[axis]) / 2);
    await drafter.dragOnScreen(middle, at("E"));
    await drafter.press("Link");
    for (const link of ["EF", "GF"]) await trace(link);
    await drafter.press("Run");
    expect(drafter.actions).toBe(13);

    const reading = () => element.locator(".scrubber").innerText();
    await expect.poll(reading).not.toBe(await reading());
    const { points, mobility } = await drafter.solved();
    expect(mobility).toEqual({ kutzbach: 1, actual: 1 });
    for (const [letter, [x, y]] of Object.entries(FIGURE)) {
      const [dx, dy] = [0, 1].map(
        (k) => 1000 * (points[letter].position[k] - points.A.position[k]),
      );
      expect(Math.hypot(dx - 0.4 * (x - 120), dy - 0.4 * (480 - y))).toBeLessThan(2);
    }
    await drafter.press("Pause");
    expect(await violations(page)).toEqual([]);
  });
});

describe("without a mouse", () => {
  it("draws an engine with the keyboard, and carries a joint", async () => {
    const drafter = await emptySheet();
    const { keyboard } = drafter.page;
    const press = async (keys: string) => {
      for (const key of keys.split(" ")) await keyboard.press(key);
    };
    await drafter.element.getByRole("application").focus();
    await press("Enter Shift+ArrowUp Enter Shift+ArrowDown");
    await press("Shift+ArrowRight Shift+ArrowRight Shift+ArrowRight Enter");
    await press("s n n n Enter Shift+ArrowRight Enter Space Space");
    expect(await drafter.status()).toContain("mobility 1");
    expect(await drafter.text()).toContain("length: 25 }");

    await drafter.press("Back to the start");
    await drafter.element.getByRole("application").focus();
    await press("n n Enter Enter ArrowUp ArrowUp Enter");
    expect(await drafter.text()).toContain("AB: { points: [A, B], length: 35 }");
    await press("Delete");
    expect(await drafter.text()).not.toContain("links");
  });

  it("draws a four-bar by taps on a phone, types a length and pinches", async () => {
    const drafter = await emptySheet(PHONE);
    const { page } = drafter;
    const tap = async (place) => page.touchscreen.tap(...(await drafter.screen(place)));
    for (const place of [
      [0, 0],
      [20, 35],
      [163, 79],
      [150, 0],
    ])
      await tap(place);
    await drafter.press("Fix D");
    await drafter.tapDimension("80 mm", "touch");
    await drafter.type("90");
    expect(await drafter.text()).toContain("[D, C], length: 90");
    await drafter.tapDimension("40 mm", "touch");
    await drafter.element.locator("#prompt:focus").fill("45");
    await tap([100, 150]);
    await expect.poll(() => drafter.text()).toContain("[A, B], length: 45");
    expect(await drafter.element.locator("#hint").innerText()).toMatch(/^Drag from joint/);
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    const text = await drafter.text();
    const span = async () => (await drafter.screen("D"))[0] - (await drafter.screen("A"))[0];
    const [before, [x, y]] = [await span(), await drafter.screen([80, 100])];
    const touch = await page.context().newCDPSession(page);
    const fingers = (type, half?: number) =>
      touch.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: half ? [-half, half].map((dx, id) => ({ x: x + dx, y, id })) : [],
      });
    await fingers("touchStart", 40);
    await fingers("touchMove", 60);
    await fingers("touchEnd");
    await expect.poll(span).toBeCloseTo(1.5 * before, 0);
    expect(await drafter.text()).toBe(text);
  });
});
