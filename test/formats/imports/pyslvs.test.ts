import { expect, test } from "vitest";
import { PYSLVS_FOUR_BAR, PYSLVS_SLIDER_CRANK } from "./samples";
import { expectNear, refusal, RPM, solved } from "./support";

const MM = 0.001;
const OMEGA = 60 * RPM;

test("the first crank turns at 60 rpm, lengths are in millimetres, and the notes say so", () => {
  const { format, notes, points, bodies } = solved(PYSLVS_FOUR_BAR);
  expectNear(points.P2.velocity, [-OMEGA, 0], MM);
  expectNear(bodies.rocker.omega, OMEGA / 4);
  expect([format, ...notes]).toEqual([
    "Pyslvs",
    expect.stringContaining("in mm"),
    expect.stringContaining('"crank" turns about P0 at 60 rpm ccw'),
  ]);
});

test("comments of both kinds are passed over", () => {
  const hidden = "#[ J[R, P[9, 9],\nL[ground, spare]], #]";
  const file = `# A four-bar\n${PYSLVS_FOUR_BAR.replace("M[", `M[ ${hidden} # J[`)}`;
  expect(Object.keys(solved(file).points).sort()).toEqual(["P0", "P1", "P2", "P3"]);
});

test("RP is a pin in a slot", () => {
  expectNear(solved(PYSLVS_SLIDER_CRANK).points.P2.acceleration, [(9 * OMEGA ** 2) / 4, 0], MM);
});

test("the pin of an RP joint may be on the ground", () => {
  // The rod runs from (0, 3) through a swivel at (4, 0), and 9ω/5 of its end's speed is across it.
  const angle = (Math.atan2(-3, 4) * 180) / Math.PI;
  const file = PYSLVS_SLIDER_CRANK.replace("A[0]", `A[${angle}]`).replace(
    "ground,rod",
    "rod,ground",
  );
  expectNear(solved(file).bodies.rod.omega, (9 * OMEGA) / 25);
});

test("P forbids turning", () => {
  const { points } = solved(`M[J[R, P[0, 0], L[ground, crank]],
    J[RP, A[90], P[3, 4], L[yoke, crank]], J[P, A[0], P[8, 0], L[ground, yoke]]]`);
  expectNear(points.P2.velocity, [-4 * OMEGA, 0], MM);
});

test.each([
  ["J[R, P[4, 4], L[coupler, rocker]]", "J[P, A[0], P[4, 4], L[a, b, c]]", /^4: .*with 3 links/],
  ["J[R, P[4, 4]", "J[X, P[4, 4]", /^4: .*P2 has the type "X"/],
  ["P[4, 4]", "P[4]", /^4: .*needs P\[…\] with 2 numbers/],
  ["J[R, P[4, 4]", "J[RP, P[4, 4]", /^4: .*needs A\[…\]/],
  ["]],\n]", "]]", /^5: the Pyslvs expression stops/],
])("%s written as %s is refused at its line", (sound, faulty, words) => {
  expect(refusal(PYSLVS_FOUR_BAR.replace(sound, faulty))).toMatch(words);
});
