import { expect, test } from "vitest";
import { PMKS_FOUR_BAR, PMKS_SLIDER_CRANK } from "./samples";
import { expectNear, refusal, RPM, solved } from "./support";

const MM = 0.001;

test("bare rows are in millimetres at 10 rpm, and the notes say so", () => {
  const { format, notes, points, bodies } = solved(PMKS_FOUR_BAR);
  expectNear(points.C.velocity, [-10 * RPM, 0], MM);
  expectNear(bodies.rocker.omega, 2.5 * RPM);
  expect([format, ...notes]).toEqual([
    "PMKS",
    expect.stringContaining("in mm"),
    expect.stringContaining("10 rpm ccw"),
  ]);
});

test.each([
  ["a link", PMKS_SLIDER_CRANK],
  ["an escaped link", PMKS_SLIDER_CRANK.replaceAll("|", "%7C").replaceAll(",", "%2C")],
  ["a link from a web page", PMKS_SLIDER_CRANK.replaceAll("&", "&amp;")],
  ["a link under a caption", `My engine\n${PMKS_SLIDER_CRANK}\n`],
  ["keys on lines", PMKS_SLIDER_CRANK.split("?")[1].replaceAll("&", "\n")],
])("%s gives its signed speed, and P slides without turning", (_, file) => {
  const { points } = solved(file);
  expectNear(points.C.velocity, [3 * 45 * RPM, 0], MM);
  expectNear(points.C.acceleration, [(9 * (45 * RPM) ** 2) / 4, 0], MM);
});

test("rows are read as people and older versions wrote them", () => {
  const { bodies } = solved(
    "GND P r 0 0 True False\nP,r,R,0,1\r\nr\trocker\tR\t4\t4\t0\t+---|rocker, Ground2, r, 4e0, 0",
  );
  expectNear([bodies.P.omega, bodies.r.omega, bodies.rocker.omega], [10, 0, 2.5], RPM);
});

test("the fourth flag picks the input", () => {
  const file = PMKS_FOUR_BAR.replace("ffft", "tttf").replace("4,0,ffff", "4,0,---+");
  expectNear(solved(file).bodies.crank.omega, 40 * RPM);
});

test("RP is a pin of the second link in a slot of the first, at an absolute angle", () => {
  // The pin is at (3, 3) from the lever's pivot and moves straight up at 3ω.
  const { bodies, sliders, mechanism } = solved(
    "ground,crank,R,0,3|lever,crank,RP,3,3,45|lever,ground,R,0,0|lever,R,6,6",
  );
  expectNear(bodies.lever.omega, 5 * RPM);
  expectNear(sliders.B_block.velocity, (30 * RPM) / Math.SQRT2, MM);
  expect(mechanism.scene.traces).toEqual(["D"]);
});

test("a P row takes a letter but makes no point, so a Scotch yoke is harmonic", () => {
  const { points, sliders, notes } = solved(
    "ground,crank,R,0,0|ground,yoke,P,9,0,0|yoke,crank,RP,3,4,90",
  );
  expect(points).not.toHaveProperty("B");
  expectNear(points.C.position, [3, 4], MM);
  expectNear(sliders.yoke.acceleration, -3 * (10 * RPM) ** 2, MM);
  expect(notes.join()).toContain('Added: the point "yoke_point"');
});

test("a P input is pushed in units a second", () => {
  const file = PMKS_SLIDER_CRANK.replace("ffft", "ffff").replace("P,4,0,0,ffff", "P,4,0,0,ffft");
  expectNear(solved(file).bodies.crank.omega, 45 / 3);
});

test("a turning input is the guide of its P joint, whichever link is named first", () => {
  for (const pair of ["arm,block", "block,arm"]) {
    // The block's pin is on a circle through the arm's pivot, so its link turns twice as fast.
    const file = `ground,arm,R,0,0|${pair},P,4,4,45|block,link,R,4,4|link,ground,R,4,0`;
    expectNear(solved(file).bodies.link.omega, 20 * RPM);
  }
});

test("a link that is pinned to the ground twice is the frame", () => {
  const file = `${PMKS_FOUR_BAR.replace("rocker,ground", "rocker,bed")}bed,0,R,5,0\nbed,0,R,6,0`;
  const { bodies, notes } = solved(file);
  expectNear(bodies.rocker.omega, 2.5 * RPM);
  expect(notes.join()).toContain('"bed", being pinned to the ground in two places');
});

test.each([
  [`${PMKS_FOUR_BAR}crank,rocker,G,2,0`, /^5: row E is a G joint \(gear teeth\)/],
  [`${PMKS_SLIDER_CRANK}\n${PMKS_SLIDER_CRANK}`, /^2: the file holds several links/],
  ['{"Joints": []}', /later \.pmks JSON/],
  [PMKS_FOUR_BAR.replace("4,4", "4,four"), /^3: the PMKS row .* cannot be read/],
  [PMKS_SLIDER_CRANK.replace("s-45", "sfast"), /the speed "sfast" is not a number/],
  ["0,a,R,0,0|a,b,R,0,1,ffft|b,0,R,4,4", /a motor between two moving links, "a" and "b"/],
  ["0,a,R,0,0|a,0,P,1,0", /the sliding joint between .* cannot be represented/],
])("%s is refused by name", (file, words) => {
  expect(refusal(file)).toMatch(words);
});
