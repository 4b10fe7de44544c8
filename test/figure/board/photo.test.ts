import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { askCorners, ringOf } from "../../../src/figure/board/photo/corners";
import { admit, readHeader } from "../../../src/figure/board/photo/header";
import { homography } from "../../../src/figure/board/photo/homography";
import { readPaper } from "../../../src/figure/board/photo/paper";
import { distance } from "../../../src/math/vector";
import { OFFSET_POINTS, Student } from "./support";

describe("a homography", () => {
  it("is a pinhole camera's view of a tilted sheet, from its four corners alone", () => {
    const number = (min, max) => fc.double({ min, max, noNaN: true });
    const agrees = (tilt, pan, u, v) => {
      const seen = (s, t) => {
        const [x, y] = [21 * (s - 0.5), 29.7 * (t - 0.5)];
        const [up, back] = [y * Math.cos(tilt), y * Math.sin(tilt)];
        const across = x * Math.cos(pan) + back * Math.sin(pan);
        const depth = 40 - x * Math.sin(pan) + back * Math.cos(pan);
        return [(1000 * across) / depth, (1000 * up) / depth];
      };
      const map = homography([seen(0, 0), seen(1, 0), seen(1, 1), seen(0, 1)]);
      return distance(map(u, v), seen(u, v)) < 1e-6;
    };
    fc.assert(
      fc.property(number(-0.9, 0.9), number(-0.9, 0.9), number(0, 1), number(0, 1), agrees),
    );
  });
});

describe("corners", () => {
  const [a, b, c, d] = [
    [0, 0],
    [10, 1],
    [9, 14],
    [1, 12],
  ];

  it("may be tapped in any order", () => {
    for (const order of [
      [a, b, c, d],
      [c, a, d, b],
      [d, c, b, a],
    ])
      expect(ringOf(order)).toEqual([c, d, a, b]);
  });

  it("are refused when they make no quadrilateral", () => {
    for (const last of [[7, 4], [4.4, 7], a])
      expect(() => ringOf([a, b, c, last])).toThrow(/not the corners of a sheet/);
  });
});

describe("a scan", () => {
  /** 297 × 210 pixels, with one black pixel 50.5 from the left and 30.5 from the top. */
  const raster = { width: 297, height: 210, data: new Uint8ClampedArray(4 * 297 * 210).fill(255) };
  raster.data.fill(0, 4 * (30 * 297 + 50), 4 * (30 * 297 + 50) + 3);

  it.each([
    ["Upper edge", "A4 landscape", [5.05, 17.95]],
    ["Left edge", "A4 portrait", [17.95, 24.65]],
    ["Lower edge", "A4 landscape", [24.65, 3.05]],
    ["Right edge", "A4 portrait", [3.05, 5.05]],
  ])("with its top at the %s is turned, never mirrored", (edge, paper, place) => {
    const student = new Student(OFFSET_POINTS).use("Photo");
    student.session.interrupt(() => askCorners(raster));
    student.press("The scan is the whole sheet", edge);
    expect(student.names[0]).toBe(paper);
    const { raster: flat, box } = student.press(paper).session.sheet.picture;
    let darkest = 0;
    for (let at = 0; at < flat.data.length; at += 4)
      if (flat.data[at] < flat.data[darkest]) darkest = at;
    const [x, y] = [((darkest / 4) % flat.width) + 0.5, Math.floor(darkest / 4 / flat.width) + 0.5];
    const found = [(x / flat.width) * box.right, (1 - y / flat.height) * box.top];
    expect(distance(found, place)).toBeLessThan(0.05);
  });

  it("may be of any paper", () => {
    expect(readPaper("200 x 250")).toEqual({ width: 20, height: 25 });
    expect(readPaper("8.5 × 11 in").width).toBeCloseTo(21.59);
    expect(() => readPaper("21 x 29.7")).toThrow(/Check the unit/);
    expect(() => readPaper("A4")).toThrow(/such as 210 x 297/);
  });
});

describe("a file's header", () => {
  const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));
  const number = (value, length) =>
    Buffer.from(value.toString(16).padStart(2 * length, "0"), "hex");
  const little = (value, length) => number(value, length).reverse();
  const frame = (width, height) => bytes("\xff\xc2\0\x11\x08", number(height, 2), number(width, 2));
  const ispe = (width, height) =>
    bytes("\0\0\0\x14ispe\0\0\0\0", number(width, 4), number(height, 4));
  const webp = (chunk) => `RIFF\0\0\0\0WEBP${chunk}\0\0\0\0`;

  const files = (w, h) => [
    ["JPEG", bytes("\xff\xd8\xff\xe1\0\x0b", frame(160, 120), "\xff", frame(w, h))],
    ["PNG", bytes("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", number(w, 4), number(h, 4))],
    ["GIF", bytes("GIF89a", little(w, 2), little(h, 2))],
    ["WebP", bytes(webp("VP8X"), "\0\0\0\0", little(w - 1, 3), little(h - 1, 3))],
    ["WebP", bytes(webp("VP8L"), "\x2f", little(w - 1 + (h - 1) * 2 ** 14, 4))],
    ["WebP", bytes(webp("VP8 "), "\0\0\0\x9d\x01\x2a", little(w, 2), little(h, 2))],
    ["BMP", bytes("BM", "\0".repeat(16), little(w, 4), little(2 ** 32 - h, 4))],
    ["HEIC", bytes("\0\0\0\x18ftypheic\0\0\0\0mif1heic", ispe(512, 512), ispe(w, h))],
    ["AVIF", bytes("\0\0\0\x18ftypavif\0\0\0\0mif1miaf", ispe(w, h))],
  ];

  it.each(files(8160, 6120))("gives the size of a %s just under the limit", (format, file) => {
    expect(readHeader(file)).toEqual({ format, size: { width: 8160, height: 6120 } });
    expect(() => admit("photo", readHeader(file))).not.toThrow();
  });

  it.each(files(8192, 6144))("refuses a %s over 50 megapixels by name", (_, file) => {
    expect(() => admit("photo", readHeader(file))).toThrow(
      /50\.4 megapixels.*limit is 50 megapixels/,
    );
  });

  it.each([
    ["%PDF-1.7", /PDF format.*screenshot/],
    ["II*\0", /TIFF.*Save it as JPEG/],
    ["\0\0\0\x18ftypheic", /HEIC format.*Most Compatible/],
    ["\x89PNG\r\n", /damaged PNG/],
    ["id,answer", /not a picture/],
    ["", /not a picture/],
  ])("names what cannot be opened (%#), with the remedy", (start, message) => {
    expect(() => admit("scan", readHeader(bytes(start)))).toThrow(message);
  });

  it("is read without a crash however it is cut short", () => {
    for (const [format, file] of files(4000, 3000))
      for (let length = 0; length < file.length; length++)
        expect([undefined, format, "video"]).toContain(
          readHeader(file.subarray(0, length))?.format,
        );
  });
});
