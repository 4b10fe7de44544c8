import { expect, it } from "vitest";
import { violations } from "../support/axe";
import { useBrowser } from "../support/browser";
import {
  BOARD_PAGE,
  Board,
  CORNER_COLOURS,
  VELOCITIES,
  VERTEX_COLOURS,
  photoOfDrawing,
} from "./support/board";

const { open } = useBrowser();

const DESK = { viewport: { width: 1400, height: 760 } };
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

const { o, b, c } = VELOCITIES;

async function openBoard(options) {
  const { page, errors } = await open("board.html", { html: BOARD_PAGE, ...options });
  const board = new Board(page, options.hasTouch ? "tap" : "click");
  await board.element.scrollIntoViewIfNeeded();
  return { page, errors, board };
}

/** How far the worst of b and c lies from its right place, in centimetres. */
async function worstError(board: Board): Promise<number> {
  const [pole, ...others] = (await board.sketch()).points;
  expect(others.map(({ label }) => label)).toEqual(["b", "c"]);
  const errorOf = ({ at, label }) =>
    Math.hypot(...[0, 1].map((k) => at[k] - pole.at[k] - VELOCITIES[label][k]));
  return Math.max(...others.map(errorOf));
}

it.each([
  ["a mouse", DESK],
  ["a finger on a phone", PHONE],
])("a velocity diagram is drawn with %s", async (_, device) => {
  const { page, errors, board } = await openBoard(device);
  await board.press("0.05 m/s");
  await board.sheet[device.hasTouch ? "tap" : "click"]({ position: { x: 250, y: 250 } });
  await board.press("AB");
  await board.pointAt(o);
  await board.press("Length");
  await board.pointAt(o);
  await board.pointAt([-4, 3]);
  // The field has taken the focus.
  await page.keyboard.type("0.5\n");
  await board.press("b", "Perpendicular", "BC");
  await board.pointAt(b);
  await board.pointAt(o);
  await board.press("CD", "Crossing");
  await board.pointAt(c);
  await board.press("c");
  expect(await worstError(board)).toBeLessThan(0.005);
  expect(await board.score()).toBe(0.5);

  await board.press("Erase");
  await board.pointAt(c);
  expect(await board.score()).toBe(0.25);
  await board.press("Undo");
  await page.getByRole("button", { name: "Check", exact: true }).click();
  await expect.poll(() => board.sheet.locator("text").allTextContents()).toContain("c ✓");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
    device.viewport.width,
  );
  expect(await violations(page)).toEqual([]);
  expect(errors).toEqual([]);
});

it("both diagrams are drawn with the keyboard alone", async () => {
  const { page, errors, board } = await openBoard(DESK);
  const { keyboard } = page;
  const tabTo = async (name, key = "Tab") => {
    const button = page.getByRole("button", { name, exact: true });
    for (let k = 0; k < 60; k++) {
      if (await button.evaluate((element) => element.matches(":focus"))) return;
      await keyboard.press(key);
    }
    throw new Error(`${key} never reaches ${name}.`);
  };
  const tabToScales = async () =>
    tabTo((await board.element.locator(".choices button").first().textContent()).trim());
  // A digit picks a tool, a letter the button that starts with it, and a new line is Enter.
  await tabToScales();
  await keyboard.press("Tab");
  await keyboard.type("0.05\n\n");
  await keyboard.type("a\no\n");
  expect(await board.status.textContent()).toMatch(/^Line perpendicular to AB through o\./);
  await keyboard.type("4o\n\n0.5\nb\n");
  await keyboard.type("2b\nb\nc\no\n6\nc\n");
  expect(await worstError(board)).toBeLessThan(0.005);

  await keyboard.press("Control+z");
  expect((await board.sketch()).points.at(-1).label).toBe("x");
  await keyboard.press("Control+Shift+Z");
  await keyboard.type("8o\nc\n");
  expect(await board.status.textContent()).toMatch(/^oc = 5 cm = 0.25 m\/s, at 180°/);

  await tabTo("Acceleration", "Shift+Tab");
  await keyboard.press("Enter");
  await tabToScales();
  await keyboard.type("\n\n");
  // Radial parts: ω²r = 5 for B, 3.75² × 0.0894 = 1.258 for C about B, and 0.25² ÷ 0.08 for C about D.
  const layOff = async (link, from, size) => {
    await keyboard.type(`1${link}\n${from}\n4${from}\n`);
    // Each of them points downwards, which is the second way along its line.
    await keyboard.press("ArrowRight");
    await keyboard.type(`\n${size}\n`);
  };
  await layOff("a", "o", "5");
  await keyboard.type("b\n");
  await layOff("b", "b", "1.258");
  await layOff("c", "o", "0.25^2/0.08");
  await keyboard.type("2b\nx\nc\ny\n6\nc\n");
  expect(await board.score()).toBe(1);
  expect(errors).toEqual([]);
});

it("the wheel scrolls the page, and Ctrl with it, a pinch or a drag moves the view", async () => {
  const { page, board } = await openBoard({
    viewport: { width: 1400, height: 400 },
    hasTouch: true,
  });
  await board.press("0.05 m/s", "In the middle");
  const centimetre = async () => (await board.pixelOf([1, 0]))[0] - (await board.pixelOf(o))[0];
  const before = await centimetre();
  await page.mouse.move(900, 300);
  await page.mouse.wheel(0, 120);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect(await centimetre()).toBeCloseTo(before, 1);

  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -120);
  await page.keyboard.up("Control");
  await expect.poll(centimetre).toBeGreaterThan(1.2 * before);

  const [x] = await board.pixelOf(o);
  await page.mouse.down();
  await page.mouse.move(840, 300, { steps: 3 });
  await page.mouse.up();
  expect((await board.pixelOf(o))[0]).toBeCloseTo(x - 60, 0);

  await board.press("Fit the drawing");
  await board.sheet.evaluate((sheet) => sheet.scrollIntoView());
  const touch = await page.context().newCDPSession(page);
  const spread = (type, ...gaps) =>
    touch.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: gaps.map((gap, id) => ({ x: 900 + gap, y: 250, id })),
    });
  await spread("touchStart", -40, 40);
  for (const gap of [60, 70, 80]) await spread("touchMove", -gap, gap);
  await spread("touchEnd");
  await expect.poll(centimetre).toBeCloseTo(2 * before, 0);
  expect((await board.sketch()).points).toHaveLength(1);
});

it("a slanted photograph of a right drawing is marked right, and never leaves the page", async () => {
  const { page, errors, board } = await openBoard({ ...PHONE, deviceScaleFactor: 2 });
  const buffer = await photoOfDrawing(page);
  const requests = [];
  page.on("request", (request) => requests.push(`${request.method()} ${request.url()}`));
  const choose = async (name, file) => {
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      board.press("Open a photo"),
    ]);
    await chooser.setFiles({ name, mimeType: "image/jpeg", buffer: file });
  };
  const said = () => expect.poll(() => board.status.textContent());

  await board.press("Photo");
  const heic = "00000018667479706865696300000000" + "0000001469737065000000000000100000000c00";
  await choose("IMG_7.HEIC", Buffer.from(heic, "hex"));
  await said().toMatch(/"IMG_7.HEIC" is in HEIC format.*screenshot/);
  // It has no pixels, so only its header can have told.
  await choose("huge.jpg", Buffer.from("ffd8ffc000110823282ee0", "hex"));
  await said().toMatch(/108 megapixels, and the limit is 50 megapixels/);
  await choose("drawing.jpg", buffer);
  await said().toMatch(/corners: 1 of 4/);

  // The keyboard's cursor can mark a corner, and Escape takes it back.
  await board.sheet.press("Shift+ArrowRight");
  await said().toMatch(/^Corner 1: 17.8% across, 10.0% down/);
  expect(await board.sheet.locator(".loupe").isVisible()).toBe(true);
  await page.keyboard.press("Enter");
  await said().toMatch(/^Corner 2|2 of 4/);
  await page.keyboard.press("Escape");

  const tapDot = async (colour) => page.touchscreen.tap(...(await board.dotOf(colour)));
  for (const k of [2, 0, 3, 1]) await tapDot(CORNER_COLOURS[k]);
  await board.press("The corners are right", "Upper edge", "A4 portrait", "0.05 m/s");
  for (const colour of Object.values(VERTEX_COLOURS)) await tapDot(colour);
  expect(await worstError(board)).toBeLessThan(0.15);
  expect(await board.score()).toBe(0.5);
  expect(await violations(page)).toEqual([]);
  // The photo tool's own code is all that was fetched, and only when it was needed.
  expect(requests).toContainEqual(expect.stringMatching(/photo/));
  for (const request of requests) expect(request).toMatch(/^GET .*\/web\/[\w-]+\.js$/);
  expect(errors).toEqual([]);
});
