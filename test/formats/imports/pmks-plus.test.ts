import { expect, test } from "vitest";
import {
  decimal,
  FOUR_BAR_JOINTS,
  FOUR_BAR_LINKS,
  GROUNDED,
  INPUT,
  joint,
  link,
  PMKS_PLUS_FOUR_BAR,
  pmksPlus,
  SLIDING,
  WELDED,
} from "./samples";
import { expectNear, refusal, RPM, solved } from "./support";

const CM = 0.01;
const OMEGA = 30 * RPM;
const PIVOT = joint("A", 0, 0, GROUNDED | INPUT);

const fourBar = (options = {}) => pmksPlus(FOUR_BAR_JOINTS, FOUR_BAR_LINKS, options);

test.each([
  [0, 0.0254],
  [1, 0.01],
  [2, 1],
])("unit %i is %f m, and bit 0 is clockwise", (unit, size) => {
  const { format, notes, points, bodies } = solved(fourBar({ unit, clockwise: true, rpm: 100 }));
  expect([format, notes]).toEqual(["PMKS+", []]);
  expectNear(points.C.position, [4, 4], size);
  expectNear(bodies.DC.omega, -25 * RPM);
});

test.each([
  ["without its digest, as older ones are", PMKS_PLUS_FOUR_BAR.slice(0, -7)],
  ["without its site", PMKS_PLUS_FOUR_BAR.split("?")[1]],
  ["escaped", PMKS_PLUS_FOUR_BAR.replaceAll(",", "%2C").replace("*", "%2A")],
  ["broken into lines", PMKS_PLUS_FOUR_BAR.replace(/.{60}/g, "$&\r\n")],
  ["with tracking after it", `${PMKS_PLUS_FOUR_BAR}&utm_source=mail#top`],
])("a link is read %s", (_, file) => {
  expectNear(solved(file).bodies.DC.omega, OMEGA / 4);
});

test("a slider is the same in the newer form and the older", () => {
  const crank = [PIVOT, joint("B", 0, 3)];
  const links = [link("AB"), link("BC")];
  for (const file of [
    pmksPlus([...crank, joint("C", -4, 0, SLIDING | GROUNDED)], links),
    pmksPlus(
      [...crank, joint("C", -4, 0), joint("D", -4, 0, SLIDING | GROUNDED)],
      [...links, link("CD", "YP")],
    ),
  ]) {
    const { points } = solved(file);
    expect(Object.keys(points)).toEqual(["A", "B", "C"]);
    expectNear(points.C.acceleration, [(-9 * OMEGA ** 2) / 4, 0], CM);
  }
});

test("a welded slider with a slot is a Scotch yoke", () => {
  const { points } = solved(
    pmksPlus(
      [
        PIVOT,
        joint("B", 3, 4, SLIDING, 0, "CD", "C", "D"),
        joint("C", 3, -6, SLIDING | GROUNDED | WELDED),
        joint("D", 3, 6),
      ],
      [link("AB"), link("CD")],
    ),
  );
  expectNear(points.D.velocity, [-4 * OMEGA, 0], CM);
  expectNear(points.D.acceleration, [-3 * OMEGA ** 2, 0], CM);
});

test("a driven cylinder lengthens at the sliders' speed, and the notes give its sense", () => {
  // s² = 25 − 24 cos θ, so at a right angle θ′ = s s′/12.
  const { bodies, notes } = solved(
    pmksPlus(
      [
        joint("O", 0, 0, GROUNDED),
        joint("T", 0, 4),
        joint("G", 3, 0, GROUNDED),
        joint("N", 1.2, 2.4),
        joint("P", 1.8, 1.6, SLIDING | WELDED | INPUT, 0, "GN", "G", "N"),
      ],
      [link("OT"), link("GN"), link("PT")],
      { slides: 2.4 },
    ),
  );
  expectNear(bodies.OT.omega, 1);
  expect(notes).toEqual(['Assumed: a positive speed moves "P" from "G" towards "N".']);
});

test("a joint's own speed, and the tail's exact values, replace the general ones", () => {
  const own = joint("A", 0, 0, GROUNDED | INPUT, 0, "", "", "", decimal(-7.5));
  const { bodies } = solved(pmksPlus([own, ...FOUR_BAR_JOINTS.slice(1)], FOUR_BAR_LINKS));
  expectNear(bodies.AB.omega, -7.5 * RPM);
  const exact = solved(fourBar({ tail: "PJB~1~1.23456,PI~0~12.5" }));
  expectNear(exact.points.C.velocity, [-1.23456 * 12.5 * RPM, 0], CM);
});

test("parts that are welded into a body are not links of their own", () => {
  const { bodies, points } = solved(
    pmksPlus(
      [...FOUR_BAR_JOINTS, joint("E", 9, 9)],
      [link("AB"), link("BCE", "YR", "BC", "CE"), link("BC", "NR"), link("CE", "NR"), link("DC")],
    ),
  );
  expect(Object.keys(bodies)).toEqual(["AB", "BCE", "DC"]);
  expectNear(points.E.velocity, [-OMEGA, 0], CM);
});

test("forces and other entries are reported as left out", () => {
  const { notes } = solved(fourBar({ forces: ["0F1,BC,F1,0,0,0,0,Fe"], tail: "PLAB~2~0.5" }));
  expect(notes).toEqual(["Left out: 1 force.", expect.stringMatching(/^Left out: .*"PLAB"/)]);
});

test("no link that is cut short, or has one character changed, is opened", () => {
  const start = PMKS_PLUS_FOUR_BAR.indexOf("N_");
  for (let end = start - 40; end < start; end++)
    expect(refusal(PMKS_PLUS_FOUR_BAR.slice(0, end))).toContain("damaged or cut short");
  expect(refusal(PMKS_PLUS_FOUR_BAR.replace("c5cae9", "c5cae8"))).toContain("checksum");
});

test.each([
  [fourBar({ tail: "G1~A~D" }), "has gears"],
  ["https://example.org/?pmks2:abc", '"pmks2:"'],
  ["https://example.org/?data=abc", "PMKS-Refactor"],
  ["https://example.org/?j=a,0,0", "2023 or before"],
  [pmksPlus(FOUR_BAR_JOINTS, [link("AZ")]), 'no joint "Z"'],
  [
    pmksPlus(FOUR_BAR_JOINTS.with(1, joint("B", 0, 1, INPUT)), FOUR_BAR_LINKS),
    "a motor between two moving links",
  ],
])("%s is refused by name", (file, words) => {
  expect(refusal(file)).toContain(words);
});
