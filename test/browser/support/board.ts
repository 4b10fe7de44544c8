import type { Locator, Page } from "playwright-core";

const FOUR_BAR = `
linkwork: 1
title: Four-bar
ground: { A: [0, 0], D: [110, 0] }
points: { B: [30, 40], C: [110, 80] }
links:
  AB: { points: [A, B] }
  BC: { points: [B, C] }
  CD: { points: [D, C] }
drivers:
  - { body: AB, speed: 10 rad/s ccw }
exercise: { draw: [velocity, acceleration] }
`;

/**
 * In centimetres, at 0.05 m/s to one. vB = 10 × (−0.04, 0.03) m/s. CD is upright, so vC is level,
 * and BC = (0.08, 0.04) m turns at −0.3 ÷ 0.08 = −3.75 rad/s, which gives vC = (−0.25, 0) m/s.
 */
export const VELOCITIES = { o: [0, 0], b: [-8, 6], c: [-5, 0] };

export const BOARD_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="default-src 'self'">
<link rel="icon" href="web/linkwork.js">
<title>Drawing board</title>
<script type="module" src="web/linkwork.js"></script>
<linkwork-exercise><script type="text/yaml">${FOUR_BAR}</script></linkwork-exercise>`;

/** The board as a student sees it. */
export class Board {
  readonly element: Locator;
  readonly sheet: Locator;
  readonly status: Locator;

  constructor(
    readonly page: Page,
    private readonly by: "click" | "tap" = "click",
  ) {
    this.element = page.locator("linkwork-board");
    this.sheet = this.element.getByRole("application");
    this.status = this.element.locator(".sheet").getByRole("status");
  }

  async press(...names: string[]): Promise<void> {
    for (const name of names)
      await this.element.getByRole("button", { name, exact: true })[this.by]();
  }

  /** Where a place in centimetres from the pole is on screen, by the pole's dot and the scale bar. */
  async pixelOf([x, y]: number[]): Promise<[number, number]> {
    const pole = await this.sheet.locator('circle[r="5.6"]').boundingBox();
    const bar = this.element.locator(".bar");
    const length = Number(await bar.locator("rect").first().getAttribute("width"));
    const perCentimetre = (0.05 * length) / parseFloat(await bar.textContent());
    return [
      pole.x + pole.width / 2 + x * perCentimetre,
      pole.y + pole.height / 2 - y * perCentimetre,
    ];
  }

  /** Points a little off a place, as a hand does. */
  async pointAt(place: number[]): Promise<void> {
    const [x, y] = await this.pixelOf(place);
    if (this.by === "tap") await this.page.touchscreen.tap(x + 6, y - 5);
    else await this.page.mouse.click(x + 3, y - 2);
  }

  sketch() {
    return this.element.evaluate((board) => board.sketch);
  }

  score(): Promise<number> {
    return this.page.locator("linkwork-exercise").evaluate((exercise) => exercise.score);
  }

  /** The middle of the dot of one colour in the photograph, as it is shown. */
  async dotOf(colour: number[]): Promise<[number, number]> {
    return this.sheet
      .locator("canvas")
      .first()
      .evaluate((canvas, wanted) => {
        const { width, height } = canvas;
        const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
        let [x, y, count] = [0, 0, 0];
        for (let k = 0; k < width * height; k++) {
          if (wanted.some((value, channel) => Math.abs(data[4 * k + channel] - value) > 70))
            continue;
          [x, y, count] = [x + (k % width) + 0.5, y + Math.floor(k / width) + 0.5, count + 1];
        }
        const box = canvas.getBoundingClientRect();
        return [box.x + (x / count / width) * box.width, box.y + (y / count / height) * box.height];
      }, colour);
  }
}

export const CORNER_COLOURS = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
];

export const VERTEX_COLOURS = { o: [255, 0, 255], b: [0, 255, 255], c: [255, 128, 0] };

/** An Exif segment whose only tag says to turn the picture a quarter turn clockwise. */
const TURNED = Buffer.from(
  "ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000" + "00000000",
  "hex",
);

/**
 * The right velocity diagram on A4, seen at a slant by a pinhole camera, and stored on its side with
 * an orientation tag as a phone stores it. Coloured dots stand for what a student would recognise.
 */
export async function photoOfDrawing(page: Page): Promise<Buffer> {
  const seen = ([x, y]: number[]): number[] => {
    const depth = 42 + 0.55 * (y - 15) + 0.25 * (x - 10);
    const [across, up] = [x - 10.5 + 0.1 * (y - 15), 0.85 * (y - 15)];
    return [1500 + (3100 * across) / depth, 1800 - (3100 * up) / depth];
  };
  const corners = [
    [0, 0],
    [21, 0],
    [21, 29.7],
    [0, 29.7],
  ].map(seen);
  const vertices = Object.values(VELOCITIES).map(([x, y]) => seen([15 + x, 12 + y]));
  const colours = [...CORNER_COLOURS, ...Object.values(VERTEX_COLOURS)];
  const address = await page.evaluate(
    ({ corners, vertices, colours }) => {
      const canvas = Object.assign(document.createElement("canvas"), { width: 4000, height: 3000 });
      const pen = canvas.getContext("2d");
      pen.fillStyle = "#444";
      pen.fillRect(0, 0, 4000, 3000);
      pen.setTransform(0, -1, 1, 0, 0, 3000);
      [pen.fillStyle, pen.lineWidth] = ["white", 5];
      pen.fill(new Path2D(`M${corners.join("L")}Z`));
      pen.stroke(new Path2D(`M${vertices.join("L")}Z`));
      [...corners, ...vertices].forEach(([x, y], k) => {
        pen.fillStyle = `rgb(${colours[k]})`;
        pen.fillRect(x - 30, y - 30, 60, 60);
      });
      return canvas.toDataURL("image/jpeg");
    },
    { corners, vertices, colours },
  );
  const jpeg = Buffer.from(address.split(",")[1], "base64");
  return Buffer.concat([jpeg.subarray(0, 2), TURNED, jpeg.subarray(2)]);
}
