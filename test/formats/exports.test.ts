import { crc32 } from "node:zlib";
import { describe, expect, it } from "vitest";
import { defaultUnits } from "../../src/analysis/display-units";
import { cycleTable } from "../../src/formats/exports/cycle-table";
import { withResolution } from "../../src/formats/exports/png";
import { Clip } from "../../src/lab/exports/clip";
import { subjectOf } from "../../src/lab/exports/subject";
import { Mechanism } from "../../src/mechanism/mechanism";
import { readScene } from "../../src/scene/read";

/** A ladder 100 mm long, whose foot is pushed at 2 m/s: y = √(100² − x²). */
const LADDER = `linkwork: 1
points: { A: [60, 0], B: [0, 80] }
links: { ladder: { points: [A, B], length: 100 } }
sliders: { foot: { point: A }, top: { point: B, angle: 90 } }
drivers: [{ body: foot, position: 60, speed: 2 m/s }]`;

describe("the table of a cycle", () => {
  it("runs from limit to limit, with no number where there is no finite one", () => {
    const ladder = new Mechanism(readScene(LADDER));
    const quantities = ["y(B)", "vy(B)"].map((name) => ladder.quantity(name));
    const table = cycleTable(ladder, quantities, { steps: 11, units: defaultUnits(ladder.scene) });
    const rows = [...table.rows()];
    expect(table.headings).toEqual(["at [mm]", "y(B) [mm]", "vy(B) [m/s]"]);
    expect(rows.map(([x]) => x)).toEqual([-100, -80, -60, -40, -20, 0, 20, 40, 60, 80, 100]);
    expect([rows[0][2], rows[10][2]]).toEqual([NaN, NaN]);
    for (const [x, y, vy] of rows.slice(1, -1)) {
      expect(y).toBeCloseTo(Math.sqrt(100 ** 2 - x ** 2), 8);
      expect(vy).toBeCloseTo((-2 * x) / y, 9);
    }
  });
});

describe("a clip of a driver with limits", () => {
  it.each([1, -1])("goes out and back, with velocities that follow it (way %i)", (way) => {
    const text = LADDER.replace("2 m/s", `${2 * way} m/s`);
    const clip = new Clip(subjectOf({ name: "ladder", text, at: "20" }), undefined);
    const foot = (share: number): number[] => {
      const pose = clip.poseAt(share);
      return [1000 * pose.at, pose.velocity(0)[0]].map((value) => Number(value.toFixed(6)));
    };
    // A cycle is 400 mm of travel.
    expect([0, 0.1, 0.5, 0.9, 1].map(foot)).toEqual([
      [20, 2 * way],
      [20 + 40 * way, 2 * way],
      [-20, -2 * way],
      [20 - 40 * way, 2 * way],
      [20, 2 * way],
    ]);
  });
});

describe("a PNG file's resolution", () => {
  function chunk(type: string, data: number[]): Buffer {
    const bytes = Buffer.from([0, 0, 0, data.length, ...Buffer.from(type), ...data, 0, 0, 0, 0]);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  }

  it("follows the header, in place of any other", () => {
    const start = [Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), chunk("IHDR", Array(13).fill(1))];
    const end = [chunk("IDAT", [1, 2, 3]), chunk("IEND", [])];
    const png = Buffer.concat([...start, chunk("pHYs", Array(9).fill(7)), ...end]);
    // 254 dpi is 10,000 = 0x2710 dots a metre.
    const stated = chunk("pHYs", [0, 0, 0x27, 0x10, 0, 0, 0x27, 0x10, 1]);
    expect(Buffer.concat(withResolution(png, 254))).toEqual(
      Buffer.concat([...start, stated, ...end]),
    );
  });
});
