import { expect, test } from "vitest";
import { importScene } from "../../../src/formats/imports";
import { bar, CONST, mec2, MEC2_SLIDER_CRANK, mec2FourBar } from "./samples";
import { expectNear, refusal, solved } from "./support";

const CM = 0.01;
const TURN = 2 * Math.PI;
const drive = (more = {}) => ({ ori: { type: "drive", ...more } });

test("a four-bar is in centimetres, and its drive makes a turn a second", () => {
  const { format, notes, points, bodies } = solved(mec2FourBar());
  expect([format, notes]).toEqual(["mec2", []]);
  expectNear(points.C.position, [4, 4], CM);
  expectNear(points.C.velocity, [-TURN, 0], CM);
  expectNear(bodies.rocker.omega, TURN / 4);
});

test.each([
  [{ Dw: -3, Dt: 2 }, -1.5],
  [{ Dw: 0, Dt: 0 }, TURN],
  [{ Dt: 4, func: "linear" }, TURN / 4],
])("the drive %j turns at Dw/Dt", (keys, omega) => {
  expectNear(solved(mec2FourBar(drive(keys))).bodies.crank.omega, omega);
});

test("a constant direction with a free length is a slider", () => {
  const { points, sliders } = solved(MEC2_SLIDER_CRANK);
  expectNear(points.C.acceleration, [(9 * 3 ** 2) / 4, 0], CM);
  expectNear(sliders.piston.velocity, -3 * 3, CM);
});

test.each([
  ["A", "C"],
  ["C", "A"],
])("a driven length from %s to %s grows at Dr/Dt", (p1, p2) => {
  const { points } = solved(
    mec2({ A: [0, 0, true], B: [0, 3], C: [4, 0] }, [
      bar("crank", "A", "B"),
      bar("rod", "B", "C"),
      { id: "ram", p1, p2, ori: CONST, len: { type: "drive", Dr: 6, Dt: 3 } },
    ]),
  );
  expectNear(points.B.velocity, [2, 0], CM);
});

test("a direction that refers to a link slides along it", () => {
  // The crank pin is at (3, 4) from the lever's pivot and moves straight up at 3ω: four fifths of
  // that is along the lever, and three fifths across it, at a radius of 5.
  const { bodies, sliders } = solved(
    mec2({ O: [0, 0, true], Q: [0, 4, true], B: [3, 4], T: [6, 8] }, [
      bar("crank", "Q", "B", drive({ Dw: 1 })),
      bar("lever", "O", "T"),
      { id: "block", p1: "O", p2: "B", ori: { type: "const", ref: "lever" } },
    ]),
  );
  expectNear(bodies.lever.omega, 9 / 25);
  expectNear(sliders.block.velocity, 12 / 5, CM);
});

test("r0 and w0 place a node, and w0 adds to the direction of ref, wherever that is listed", () => {
  const { points } = solved(
    mec2({ A: [undefined, undefined, true], B: [9, 9], C: [] }, [
      bar("tip", "B", "C", {
        len: { type: "const", r0: 1 },
        ori: { type: "const", ref: "crank", w0: TURN / 4 },
      }),
      bar("crank", "A", "B", { len: { type: "const", r0: 2 }, ...drive({ w0: TURN / 4, Dw: 1 }) }),
    ]),
  );
  expectNear(points.C.position, [-1, 2], CM);
  expectNear(points.C.velocity, [-2, -1], CM);
});

test("a link keeps the length that it was measured with, when a later one moves its node", () => {
  const { points, notes } = solved(
    mec2({ A: [0, 0, true], B: [0, 3], C: [4, 0] }, [
      bar("rod", "B", "C"),
      bar("crank", "A", "B", { len: { type: "const", r0: 4 }, ...drive() }),
      { id: "piston", p1: "A", p2: "C", ori: CONST },
    ]),
  );
  expectNear(points.C.position, [3, 0], CM);
  expect(notes.join()).toContain("the assembly nearest to the nodes");
});

test("what a steady drive cannot follow is named, in the notes and in the scene", () => {
  const extras = { gravity: true, loads: [{}], shapes: [], views: [{}] };
  const { notes, text } = solved(mec2FourBar(drive({ repeat: 2, bounce: true, t0: 1 }), extras));
  expect(notes).toEqual([
    expect.stringMatching(/^Left out: "repeat", "bounce" and "t0" of "crank"/),
    `Left out: the model's "gravity", "loads" and "views".`,
  ]);
  for (const note of notes) expect(text).toContain(`# ${note}\n`);
});

test("a model with no drive is imported, and said to have none", () => {
  const { undriven, text } = importScene(mec2FourBar({}))!;
  expect(undriven).toContain("has no drive");
  expect(text).not.toContain("drivers:");
});

test("a model may be inside its element, under a comment", () => {
  const { bodies } = solved(`<mec-2 width="300" grid>\n// A four-bar\n${mec2FourBar()}\n</mec-2>`);
  expectNear(bodies.rocker.omega, TURN / 4);
});

test.each([
  [drive({ func: "sinoid" }), '"func": "sinoid"'],
  [drive({ ratio: 2 }), '"ratio"'],
  [drive({ reftype: "len" }), '"reftype"'],
  [drive({ ref: "rocker" }), "a motor between two moving links"],
  [{ len: { type: "const", ref: "rocker" } }, "a length that follows another"],
  [{ len: { type: "drive" } }, '"len": drive with "ori": free'],
  [{ ori: CONST }, '"len": const with "ori": const'],
  [{ ori: { type: "const", ref: "crank" } }, "leads back to itself"],
  [{ p2: "b" }, 'Did you mean "B"'],
  [drive({ Dt: "soon" }), 'has "soon" for "Dt"'],
])("a crank with %j is refused by name", (crank, words) => {
  expect(refusal(mec2FourBar(crank))).toContain(words);
});

test("a refusal is at the line of the key at fault", () => {
  const file = mec2FourBar(drive({ func: "seq" }));
  const line = file.split("\n").findIndex((each) => each.includes("seq")) + 1;
  expect(refusal(file)).toMatch(new RegExp(`^${line}: `));
});
