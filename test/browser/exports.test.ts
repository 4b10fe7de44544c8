import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { violations } from "../support/axe";
import { downloaded } from "./support/downloads";
import { useLab } from "./support/lab";
import { DEGREE, PHONE } from "./support/sim";

const lab = useLab();

/** The engine with its crank lengthened, in mm and rad/s. */
const [CRANK, ROD, OMEGA] = [70, 200, 10 * Math.PI];
const ENGINE = "scene=engine&at=60&set=crank=70";

const piston = (angle: number): number =>
  CRANK * Math.cos(angle) + Math.sqrt(ROD ** 2 - (CRANK * Math.sin(angle)) ** 2);

const pistonSpeed = (angle: number): number =>
  -OMEGA *
  CRANK *
  Math.sin(angle) *
  (1 + (CRANK * Math.cos(angle)) / (piston(angle) - CRANK * Math.cos(angle)));

async function openWay(fragment: string, way: string, options = {}): Promise<Page> {
  const { page } = await lab(fragment, options);
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("radio", { name: way }).check();
  return page;
}

/** Each frame of a picture as the browser decodes it, with the left edge of the piston's colour. */
function decode(page: Page, bytes: Buffer, type: string) {
  return page.evaluate(
    async ({ base64, type }) => {
      const data = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      const decoder = new ImageDecoder({ data, type });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const { frameCount, repetitionCount } = decoder.tracks.selectedTrack!;
      const frames = [];
      for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const { displayWidth: width, displayHeight: height, duration } = image;
        const context = new OffscreenCanvas(width, height).getContext("2d")!;
        context.drawImage(image, 0, 0);
        image.close();
        const { data: rgba } = context.getImageData(0, 0, width, height);
        let edge = Infinity;
        for (let at = 0; at < rgba.length; at += 4) {
          const isGreen = rgba[at + 1] > rgba[at] + 40 && rgba[at + 1] > rgba[at + 2] + 5;
          if (isGreen) edge = Math.min(edge, (at / 4) % width);
        }
        frames.push({ width, height, duration, edge, corner: [...rgba.subarray(0, 4)] });
      }
      return { frames, loops: repetitionCount === Infinity };
    },
    { base64: bytes.toString("base64"), type },
  );
}

/** The millimetres of paper between the centres of an SVG's pins O and B, which lie furthest apart. */
function pinsApart(page: Page, svg: string): Promise<number> {
  return page.evaluate((text) => {
    const drawing = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    document.body.append(drawing);
    const centres = [...drawing.querySelectorAll("circle")].map((circle) => {
      const { left, width } = circle.getBoundingClientRect();
      return left + width / 2;
    });
    drawing.remove();
    return ((Math.max(...centres) - Math.min(...centres)) * 25.4) / 96;
  }, svg);
}

const scaleIn = (svg: string): number => Number(/1 cm = ([\d.]+) mm/.exec(svg)![1]) / 10;

describe("a drawing", () => {
  it("is true to its stated scale, as SVG and as PNG", async () => {
    const page = await openWay(ENGINE, "SVG");
    expect(String((await downloaded(page, "Download SVG")).bytes)).toContain("Velocity diagram");
    await page.getByRole("checkbox", { name: "Velocity diagram" }).uncheck();
    const { name, bytes } = await downloaded(page, "Download SVG");
    const svg = String(bytes);
    expect(name).toBe("engine.svg");
    expect(svg).not.toContain("Velocity diagram");
    expect((await pinsApart(page, svg)) * scaleIn(svg)).toBeCloseTo(piston(60 * DEGREE), 1);

    const paper = Number(/width="([\d.]+)mm"/.exec(svg)![1]);
    const edges = [];
    await page.getByRole("radio", { name: "PNG" }).check();
    for (const [index, dotsPerInch] of [150, 300].entries()) {
      await page.getByLabel("Resolution").selectOption({ index });
      const png = (await downloaded(page, "Download PNG")).bytes;
      const dotsPerMillimetre = png.readUInt32BE(png.indexOf("pHYs") + 4) / 1000;
      const [{ width, edge, corner }] = (await decode(page, png, "image/png")).frames;
      expect(dotsPerMillimetre * 25.4).toBeCloseTo(dotsPerInch, 1);
      expect(width / dotsPerMillimetre).toBeCloseTo(paper, 0);
      expect(corner).toEqual([255, 255, 255, 255]);
      edges.push(edge / dotsPerMillimetre);
    }
    expect(edges[0]).toBeLessThan(paper);
    expect(edges[0]).toBeCloseTo(edges[1], 0);
  });
});

describe("a GIF", () => {
  it("loops through one turn, with the piston where it should be in every frame", async () => {
    const page = await openWay(ENGINE, "GIF");
    await page.getByLabel("With the mechanism").selectOption("Nothing");
    await page.getByLabel("A cycle takes").selectOption("2 s");
    const gif = await downloaded(page, "Download GIF");
    const { frames, loops } = await decode(page, gif.bytes, "image/gif");
    expect(loops).toBe(true);
    expect(frames.map(({ duration }) => duration)).toEqual(Array(50).fill(40_000));
    expect(frames[49].corner).toEqual([255, 255, 255, 255]);

    const edges = frames.map(({ edge }) => edge);
    const [nearest, stroke] = [Math.min(...edges), Math.max(...edges) - Math.min(...edges)];
    expect(stroke).toBeGreaterThan(100);
    edges.forEach((edge, frame) => {
      const share = (piston((60 + 7.2 * frame) * DEGREE) - (ROD - CRANK)) / (2 * CRANK);
      expect(Math.abs(edge - nearest - share * stroke)).toBeLessThan(2);
    });
  });

  it("shows its progress, and can be cancelled", async () => {
    const page = await openWay(ENGINE, "GIF");
    const saved: string[] = [];
    page.on("download", (download) => saved.push(download.suggestedFilename()));
    await page.getByLabel("A cycle takes").selectOption("30 s");
    await page.getByRole("button", { name: "Download GIF" }).click();
    const bar = page.getByRole("progressbar");
    await expect.poll(async () => Number(await bar.getAttribute("value"))).toBeGreaterThan(0);
    await page.getByRole("button", { name: "Cancel" }).click();
    await bar.waitFor({ state: "hidden" });

    await page.getByRole("radio", { name: "CSV" }).check();
    await downloaded(page, "Download CSV");
    expect(saved).toEqual(["engine.csv"]);
  });
});

describe("a CSV file", () => {
  it("is in the units that the reader has chosen", async () => {
    const { page } = await lab(ENGINE);
    await page.getByLabel("Unit of velocity").first().selectOption("mm/s");
    await page.getByRole("button", { name: "Export" }).click();
    await page.getByRole("radio", { name: "CSV" }).check();
    await page.getByRole("button", { name: "Clear" }).click();
    await page.getByLabel("Any other").fill("v(A)");
    await page.keyboard.press("Enter");
    const [heading, first] = String((await downloaded(page, "Download CSV")).bytes).split("\n");
    expect(heading).toBe("at [deg],v(A) [mm/s]");
    expect(Number(first.split(",")[1])).toBeCloseTo(OMEGA * CRANK, 6);
  });

  it("holds the ticked and the typed quantities, in either set of units", async () => {
    const page = await openWay(ENGINE, "CSV");
    await page.getByRole("button", { name: "Clear" }).click();
    await page.getByRole("button", { name: "Download CSV" }).click();
    expect(await page.getByRole("alert").innerText()).toContain("No quantity is ticked");
    await page.getByRole("checkbox", { name: "x position x(B)" }).check();
    const other = page.getByLabel("Any other");
    await other.fill("vx(Z)");
    await other.press("Enter");
    await expect.poll(() => page.getByRole("alert").innerText()).toContain('"Z"');
    await other.fill("v(B/O)");
    await other.press("Enter");
    await page.getByLabel("Rows").selectOption("24");

    const table = async (): Promise<string[]> =>
      String((await downloaded(page, "Download CSV")).bytes)
        .trimEnd()
        .split("\n");
    const [heading, ...rows] = await table();
    expect(heading).toBe("at [deg],x(B) [mm],v(B/O) [m/s]");
    expect(rows).toHaveLength(24);
    rows.forEach((row, step) => {
      const [at, x, speed] = row.split(",").map(Number);
      expect(at).toBe(45 + 15 * step);
      expect(x).toBeCloseTo(piston(at * DEGREE), 7);
      expect(speed).toBeCloseTo(Math.abs(pistonSpeed(at * DEGREE)) / 1000, 9);
    });

    await page.getByLabel("Units", { exact: true }).selectOption("SI and radians");
    const inSI = await table();
    expect(inSI[0]).toBe("at [rad],x(B) [m],v(B/O) [m/s]");
    expect(Number(inSI[1].split(",")[1])).toBeCloseTo(piston(Math.PI / 4) / 1000, 10);
  });
});

it("exports a free scene's moment, which has no cycle", async () => {
  const page = await openWay("scene=free-four-bar", "SVG");
  expect(await page.getByRole("radio", { name: "GIF" }).count()).toBe(0);
  expect(String((await downloaded(page, "Download SVG")).bytes)).toContain("after it was let go");
  await page.getByRole("radio", { name: "PNG" }).check();
  const { name, bytes } = await downloaded(page, "Download PNG");
  expect([name, bytes.readUInt32BE(16)]).toEqual(["free-four-bar.png", 1280]);
});

it("has a dialog that axe passes, that fits a phone, and that gives the focus back", async () => {
  const page = await openWay("scene=open-belt", "SVG", PHONE);
  for (const way of ["PNG", "GIF", "CSV"]) {
    await page.getByRole("radio", { name: way }).check();
    expect(await violations(page, "linkwork-export-dialog")).toEqual([]);
    expect(await page.getByRole("dialog").evaluate((each) => each.scrollWidth)).toBeLessThan(345);
  }
  await page.keyboard.press("Escape");
  await expect.poll(() => page.locator("button:focus").innerText()).toBe("Export");
});
