import { describe, expect, test } from "vitest";
import { asking, DEGREE, marked, outcome, rotation } from "./support";

const belt = (given) => `linkwork: 1\nproblem: belt\ngiven: { ${given} }`;

const SIZES = "d1: 200 mm, d2: 600 mm, C: 1 m, N1: 1200 rpm";
const wrap = Math.PI - 2 * Math.asin(0.2);
const speed = (Math.PI * 0.2 * 1200) / 60;

describe("belt and gear problems", () => {
  const vee = belt(`${SIZES}, mu: 0.1, groove: 40 deg, m: 1.5 kg/m, Tmax: 900 N`);
  const power = ({ theta = wrap, half = 20, mass = 1.5 }) =>
    `${(900 - mass * speed ** 2) * (1 - Math.exp((-0.1 * theta) / Math.sin(half * DEGREE))) * speed} W`;
  const crossed = belt(`layout: crossed, ${SIZES}`);
  const length = (step) => {
    const beta = Math.asin(step / 2);
    return `${2 * Math.cos(beta) + 0.4 * Math.PI + beta * step} m`;
  };
  const slipping = belt(`${SIZES}, s: 4%`);
  const pair = "linkwork: 1\nproblem: gears\ngiven: { T1: 20, T2: 50, N1: 1000 rpm }";

  test.each([
    ["correct", vee, "P", power({})],
    ["wrong: wrap-in-degrees", vee, "P", power({ theta: wrap / DEGREE })],
    ["wrong: wrong-pulley", vee, "P", power({ theta: 2 * Math.PI - wrap })],
    ["wrong: whole-groove-angle", vee, "P", power({ half: 40 })],
    ["wrong: no-centrifugal", vee, "P", power({ mass: 0 })],
    ["wrong: wrong-unit", vee, "theta", `${wrap / DEGREE}`],
    ["correct", crossed, "L", length(0.8)],
    ["wrong: open-for-crossed", crossed, "L", length(0.4)],
    ["correct", slipping, "N2", "384 rpm"],
    ["wrong: no-slip", slipping, "N2", "400 rpm"],
    ["wrong: ratio-inverted", slipping, "N2", `${3600 * 0.96} rpm`],
    ["correct", pair, "N2", "400 rpm cw"],
    ["wrong: ratio-inverted", pair, "N2", "2500 rpm"],
    ["wrong: ratio-inverted", pair, "VR", "2.5"],
    ["wrong", pair, "N2", "405 rpm"],
  ])("%#: %s", (expected, file, name, written) => {
    expect(outcome(file, name, written)).toBe(expected);
  });

  test("inside the tolerance, an answer nearer a mistake is wrong unless it is a rounding", () => {
    const slight = belt("d1: 200 mm, d2: 600 mm, N1: 3015 rpm, s: 0.8%");
    const rounded = belt("d1: 200 mm, d2: 600 mm, N1: 3030 rpm, s: 0.3%");
    expect(outcome(slight, "N2", "998 rpm")).toBe("correct");
    expect(outcome(slight, "N2", "1005 rpm")).toBe("wrong: no-slip");
    // 1006.97 to three figures is 1010, which is also the speed with no slip.
    expect(outcome(rounded, "N2", "1010 rpm")).toBe("correct");
  });

  test("the books' series for the length is no mistake", () => {
    expect(outcome(crossed, "L", `${2 + 0.4 * Math.PI + 0.8 ** 2 / 4} m`)).toBe("correct");
  });

  test("a wrong wrap is carried through the tensions to the power", () => {
    const exercise = asking(belt(`${SIZES}, mu: 0.3, T1: 1000 N`), "{ ask: [P, T2, theta] }");
    const slack = 1000 / Math.exp(0.3 * 2);
    const typed = { theta: "2 rad", T2: `${slack} N`, P: `${(1000 - slack) * speed} W` };
    const marks = marked(exercise, typed);
    expect([marks.theta, marks.T2, marks.P].map(({ verdict }) => verdict)).toEqual([
      "wrong",
      "follow-through",
      "follow-through",
    ]);
    expect(marked(exercise, { ...typed, P: "9 kW" }).P.verdict).toBe("wrong");
  });
});

describe("drives in a scene", () => {
  const drive = `
linkwork: 1
pulleys:
  motor: { at: [0, 0], diameter: 200 }
  shaft: { at: [1000, 0], diameter: 600 }
gears:
  pinion: { teeth: 20, keyed: shaft }
  wheel: { teeth: 40 }
meshes: [[pinion, wheel]]
belts: { flat: { over: [motor, shaft], slip: 5% } }
drivers: [{ body: motor, speed: 1200 rpm ccw }]`;

  test.each([
    ["omega(shaft)", "380 rpm ccw", "correct"],
    ["omega(shaft)", "390 rpm ccw", "wrong"],
    ["omega(shaft)", "400 rpm ccw", "wrong: no-slip"],
    ["omega(shaft)", "3420 rpm ccw", "wrong: ratio-inverted"],
    ["omega(wheel)", "190 rpm ccw", "wrong: wrong-sense"],
    ["wrap(motor)", `${360 - wrap / DEGREE} deg`, "wrong: wrong-pulley"],
  ])("%s written as %s is %s", (name, written, expected) => {
    expect(outcome(drive, name, written)).toBe(expected);
  });

  test("a wrong speed is carried along the train", () => {
    const exercise = asking(drive, "{ ask: [omega(wheel), omega(shaft)] }");
    const typed = { "omega(shaft)": rotation(500, "rpm"), "omega(wheel)": rotation(-250, "rpm") };
    expect(marked(exercise, typed)["omega(wheel)"].verdict).toBe("follow-through");
  });
});
