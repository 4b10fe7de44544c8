import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/math/random";
import {
  asking,
  FOUR_BAR,
  fourBar,
  marked,
  minus,
  outcome,
  plus,
  rotation,
  size,
  SLOTTED_LEVER,
  times,
} from "./support";

/** The verdicts of the typed answers, which must not depend on the order of "ask". */
function verdictsOf(file, typed) {
  const names = Object.keys(typed);
  const [forwards, backwards] = [names, names.toReversed()].map((ask) => {
    const marks = marked(asking(file, JSON.stringify({ ask })), typed);
    return names.map((name) => marks[name].verdict);
  });
  expect(backwards).toEqual(forwards);
  return forwards;
}

const FOLLOWS = ["wrong", "follow-through"];
const BOTH_WRONG = ["wrong", "wrong"];

describe("a link's further points follow from its ω", () => {
  test("on a coupler, v(E) = v(B) + ω × BE", () => {
    const { w3, b, e } = fourBar();
    const withRate = (k) => `${size(plus(b, times(minus(e, b), k)))} m/s`;
    const omega = rotation(3 * w3);
    expect(verdictsOf(FOUR_BAR, { "omega(BC)": omega, "v(E)": withRate(3) })).toEqual(FOLLOWS);
    expect(verdictsOf(FOUR_BAR, { "omega(BC)": omega, "v(E)": withRate(-3) })).toEqual(BOTH_WRONG);
  });

  // The lever turns at 10 × 0.1 × 0.1 ÷ 0.05 = 2 rad/s, so P moves at 0.8 m/s.
  test("on a lever, the ram follows although P is not asked for", () => {
    // With PR along the ram's stroke, the ram has P's velocity along x, ω × P's height.
    const height = 0.4 * (2 / Math.sqrt(5));
    const shaper = SLOTTED_LEVER.replace("P: [180, 360]", "P: [180, 360], R: [380, 358]")
      .replace("links:", "links:\n  PR: { points: [P, R], length: 200 }")
      .replace("sliders: {", `sliders: { ram: { point: R, through: [0, ${1000 * height}] },`);
    const typed = (omega) => ({ "omega(lever)": "3 rad/s ccw", "v(R)": `${omega * height} m/s` });
    expect(verdictsOf(shaper, typed(3))).toEqual(FOLLOWS);
    expect(verdictsOf(shaper, typed(4))).toEqual(BOTH_WRONG);
  });

  test("where P is asked for, ω = v ÷ AP follows from it", () => {
    const typed = { "v(P)": "1.2 m/s", "omega(lever)": "3 rad/s ccw" };
    expect(verdictsOf(SLOTTED_LEVER, typed)).toEqual(FOLLOWS);
  });

  test("a size that only follows is not called right", () => {
    const exercise = asking(SLOTTED_LEVER, "{ ask: [v(P), omega(lever)] }");
    expect(marked(exercise, { "v(P)": "1.2", "omega(lever)": "3" })["omega(lever)"]).toMatchObject({
      verdict: "partial",
      feedback: expect.stringMatching(/^The size follows from your v\(P\)\./),
    });
  });

  test("a(P) = AP √(α² + ω⁴) follows from α", () => {
    const typed = { "alpha(lever)": "60 rad/s2 ccw", "a(P)": `${0.4 * Math.hypot(60, 4)} m/s2` };
    expect(verdictsOf(SLOTTED_LEVER, typed)).toEqual(FOLLOWS);
  });
});

describe("with several errors", () => {
  const { w3, w4, b, c } = fourBar();

  test("a value follows from the first, past a misreading", () => {
    const typed = {
      "v(B)": `${2 * size(b)} m/s`,
      "v(C)": `${5 * size(c)} m/s`,
      "omega(CD)": rotation(2 * w4),
    };
    expect(verdictsOf(FOUR_BAR, typed)).toEqual([...BOTH_WRONG, "follow-through"]);
  });

  test("a value follows from those it is worked from, however many others are wrong", () => {
    const typed = {
      "v(B)": `${2 * size(b)} m/s`,
      "v(C)": `${5 * size(c)} m/s`,
      "omega(BC)": rotation(-20 * w3),
      "omega(CD)": rotation(9 * w4),
      "rubbing(C)": `${0.01 * Math.abs(9 * w4 + 20 * w3)} m/s`,
    };
    expect(verdictsOf(FOUR_BAR, typed)).toEqual([...BOTH_WRONG, ...BOTH_WRONG, "follow-through"]);
  });

  test("guesses follow through scarcely more often than they are right", () => {
    const ask = [
      "v(B)",
      "v(P)",
      "sliding(block)",
      "omega(lever)",
      "a(B)",
      "coriolis(block)",
      "alpha(lever)",
      "a(P)",
    ];
    const exercise = asking(SLOTTED_LEVER, JSON.stringify({ ask }));
    const random = seededRandom(1);
    const guess = ({ name, exact, form }) => {
      const value = exact * 3 ** (2 * random() - 1);
      return [name, form === "rotation" ? rotation(random() < 0.5 ? value : -value) : `${value}`];
    };
    const verdicts = Array.from({ length: 200 }, () => {
      const marks = marked(exercise, Object.fromEntries(exercise.stated.items.map(guess)));
      return ask.map((name) => marks[name].verdict);
    }).flat();
    const count = (verdict) => verdicts.filter((each) => each === verdict).length;
    expect(count("follow-through")).toBeLessThan(1.3 * count("correct"));
  });
});

describe("along a belt", () => {
  // sin β = (300 − 100) ÷ 1000. The pull is load ÷ 0.3 m, and the belt runs at 10 m/s.
  const drive = (load, belt = "") => `linkwork: 1
pulleys:
  motor: { at: [0, 0], diameter: 200 }
  fan: { at: [1000, 0], diameter: 600, load: ${load} N m }
belts: { flat: { over: [motor, fan], friction: 0.3, initialTension: 1000 N${belt} } }
drivers: [{ body: motor, speed: 100 rad/s ccw }]`;
  const [gripping, slipping] = [drive(90), drive(900)];

  test("one wrap follows from the other", () => {
    const typed = (fan) => ({ "wrap(motor)": "140 deg", "wrap(fan)": `${fan} deg` });
    expect(verdictsOf(gripping, typed(220))).toEqual(FOLLOWS);
    expect(verdictsOf(gripping, typed(140))).toEqual(BOTH_WRONG);
    const crossed = { "wrap(fan)": "250 deg", "wrap(motor)": "250 deg" };
    expect(verdictsOf(drive(90, ", crossed: true"), crossed).sort()).toEqual(FOLLOWS.toSorted());
  });

  test("the length follows from a wrap", () => {
    const length = 0.1 * 2 + 0.3 * (2 * Math.PI - 2) + 2 * Math.sqrt(1 - 0.2 ** 2);
    const typed = { "wrap(motor)": "2 rad", "length(flat)": `${length} m` };
    expect(verdictsOf(gripping, typed)).toEqual(FOLLOWS);
  });

  test("tensions follow from a wrap only at the point of slip", () => {
    const ratio = Math.exp(0.3 * 2);
    const typed = {
      "wrap(motor)": "2 rad",
      "tight(flat)": `${(2000 * ratio) / (ratio + 1)} N`,
      "slack(flat)": `${2000 / (ratio + 1)} N`,
    };
    expect(verdictsOf(gripping, typed).slice(0, 2)).toEqual(BOTH_WRONG);
    expect(verdictsOf(slipping, typed)).toEqual([...FOLLOWS, "follow-through"]);
  });

  test("the power follows from a speed, and the torque from the power", () => {
    const typed = (power) => ({ "omega(fan)": "50 rad/s ccw", "power(flat)": `${power} W` });
    expect(verdictsOf(gripping, typed(90 * 50))).toEqual(FOLLOWS);
    expect(verdictsOf(gripping, typed(90 * 60))).toEqual(BOTH_WRONG);
    const torque = { "power(flat)": "4 kW", "effort(motor)": "40 N m ccw" };
    expect(verdictsOf(gripping, torque)).toEqual(FOLLOWS);
  });

  test("the slack side, the power and the torque follow from the tight side", () => {
    const typed = {
      "tight(flat)": "1300 N",
      "slack(flat)": "700 N",
      "power(flat)": "6 kW",
      "effort(motor)": "60 N m ccw",
    };
    expect(verdictsOf(gripping, typed)).toEqual(["wrong", ...Array(3).fill("follow-through")]);
  });
});

describe("along a train", () => {
  const epicyclic = (ring, drivers) => `linkwork: 1
gears:
  sun: { teeth: 20 }
  planet: { teeth: 30, carrier: arm }
  ring: { teeth: 80, internal: true, coaxial: sun${ring} }
arms: { arm: { coaxial: sun, load: 100 N m } }
meshes: [[sun, planet], [planet, ring]]
drivers: [{ body: sun, speed: 500 rpm ccw }${drivers}]`;
  const held = epicyclic(", keyed: ground", "");

  test("a planet follows from its arm, by either mesh", () => {
    const typed = (planet) => ({
      "omega(arm)": "125 rpm ccw",
      "omega(planet)": rotation(planet, "rpm"),
    });
    expect(verdictsOf(held, typed(125 - (20 / 30) * (500 - 125)))).toEqual(FOLLOWS);
    expect(verdictsOf(held, typed(125 - (80 / 30) * 125))).toEqual(FOLLOWS);
    expect(verdictsOf(held, typed(-300))).toEqual(BOTH_WRONG);
  });

  test("a wheel that is held follows from nothing", () => {
    const typed = { "omega(arm)": "500 rpm ccw", "omega(ring)": "500 rpm ccw" };
    expect(verdictsOf(held, typed)).toEqual(BOTH_WRONG);
  });

  test("with two inputs, the ring follows from the planet", () => {
    const file = epicyclic("", ", { body: arm, speed: 200 rpm ccw }");
    const ring = rotation(200 + (30 / 80) * (-100 - 200), "rpm");
    expect(verdictsOf(file, { "omega(planet)": "100 rpm cw", "omega(ring)": ring })).toEqual(
      FOLLOWS,
    );
  });

  test("the input and holding torques follow from the output speed", () => {
    const typed = {
      "omega(arm)": "125 rpm ccw",
      "effort(sun)": "25 N m ccw",
      "effort(ring)": "75 N m ccw",
    };
    expect(verdictsOf(held, typed)).toEqual([...FOLLOWS, "follow-through"]);
  });

  test("nothing follows from a wheel on another branch", () => {
    const file = `linkwork: 1
gears: { A: { teeth: 20 }, B: { teeth: 40 }, C: { teeth: 50 }, X: { teeth: 80 } }
meshes: [[A, B], [B, C], [A, X]]
drivers: [{ body: A, speed: 100 rpm ccw }]`;
    expect(verdictsOf(file, { "omega(X)": "50 rpm cw", "omega(C)": "80 rpm ccw" })).toEqual(
      BOTH_WRONG,
    );
    expect(verdictsOf(file, { "omega(B)": "100 rpm cw", "omega(C)": "80 rpm ccw" })).toEqual(
      FOLLOWS,
    );
  });
});

describe("a trammel that is driven by its floating bar", () => {
  // With the bar at 3 : 4 and ω = 10 rad/s, the ends move at 0.4 and 0.3 m/s, 0.5 m/s apart.
  const trammel = (end) => `linkwork: 1
ground: { Q: [0, 0] }
points: { ${end}: [30, 0], B: [0, 40] }
links: { bar: { points: [${end}, B], length: 50 } }
sliders: { low: { point: ${end}, through: Q }, high: { point: B, through: Q, angle: 90 } }
drivers: [{ body: bar, speed: 10 rad/s ccw }]`;
  const drawing = (end, velocity) =>
    marked(asking(trammel(end), "{ draw: [velocity] }"), {}, { velocity });

  test("takes its scale from the bar's own side", () => {
    // The side is 5 long, as it should be, but lies the wrong way: neither end is right.
    const marks = drawing("A", { o: [0, 0], a: [0.5, 0], b: [0.5, -5] });
    expect([marks["velocity(a)"].verdict, marks["velocity(b)"].verdict]).toEqual(BOTH_WRONG);
    expect(drawing("A", { o: [0, 0], a: [4, 0], b: [0, -3] }).score).toBe(1);
  });

  test.each(["b1", "b₁", "b_1", "b₁'"])("may have B1 beside B, labelled %s", (label) => {
    expect(drawing("B1", { o: [0, 0], [label]: [4, 0], b: [0, -3] }).score).toBe(1);
  });

  test("may have a moving point called O", () => {
    expect(drawing("O", { q: [0, 0], o: [4, 0], b: [0, -3] })["velocity(o)"].verdict).toBe(
      "correct",
    );
    expect(drawing("O", { o: [0, 0], o1: [4, 0], b: [0, -3] }).score).toBe(1);
    expect(drawing("O", { "o, q": [0, 0], b: [0, -3] })["velocity(o)"].verdict).toBe("missing");
  });
});

describe("problems", () => {
  test("a number of belts is rounded up from the student's own", () => {
    const file =
      "linkwork: 1\nproblem: belt\ngiven: { P: 20 kW, v: 10 m/s, T1: 1000 N, mu: 0.3, theta: 3 rad }";
    // 20 000 ÷ ((1000 − 700) × 10) = 6.67
    expect(verdictsOf(`${file}\nfind: [n]`, { T2: "700 N", n: "7" })).toEqual(FOLLOWS);
  });

  test("a given ratio may be taken upside down", () => {
    const file = "linkwork: 1\nproblem: belt\ngiven: { VR: 4, N1: 100 rpm }";
    expect(outcome(file, "N2", "25 rpm")).toBe("wrong: ratio-inverted");
  });
});
