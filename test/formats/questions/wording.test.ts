import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  choose,
  fieldsOf,
  FORMS,
  understand,
  type ChoiceField,
} from "../../../src/formats/questions";
import { toLocal } from "../../../src/math/vector";
import { enter, formOf, near, solve } from "./enter";

const FOUR_BAR = formOf("four-bar");

describe("the book's letters", () => {
  it("name the fields and the scene", () => {
    const labels = fieldsOf(FOUR_BAR, { letters: "pqrs" }).map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(["Crank PQ", "Angle QPS", "Radius at S"]));
    const { bodies } = solve("four-bar", { letters: "pqrs", crank: "QP = 40" });
    expect(Object.keys(bodies)).toEqual(["PQ", "QR", "RS"]);
  });

  it("may have subscripts and primes", () => {
    const { points } = solve("four-bar", { letters: "O₂ A B’ O4", point1: "O2E 10" });
    expect(Object.keys(points)).toEqual(["O2", "O4", "A", "B'", "E"]);
  });
});

describe("quantities", () => {
  it("take the chosen unit unless they have their own", () => {
    const typed = { unit: "m", crank: "0,5", rod: "200 cm", angle: "0", pin1: "50 mm" };
    const { points, pins } = solve("slider-crank", typed);
    expect(points.B.position).toEqual(near(2.5, 0));
    expect([pins.O.rubbing]).toEqual(near(0.025 * 10 * Math.PI));
  });

  it.each([
    [{ speed: "60 r.p.m.", speedSense: "cw" }, -2 * Math.PI],
    [{ speed: "5 rad/s ACW", speedSense: "cw" }, 5],
    [{ speed: "−5 rad/s" }, -5],
    [{ speed: "+180 deg/s" }, Math.PI],
  ])("read the speed %o", (typed, omega) => {
    expect([solve("four-bar", typed).bodies.AB.omega]).toEqual(near(omega));
  });

  it("read an acceleration, which needs no sense when it is zero", () => {
    const alpha = (acceleration: string) => solve("four-bar", { acceleration }).bodies.AB.alpha;
    expect([alpha("30 cw"), alpha("30 rad/s2 ccw"), alpha("0.0")]).toEqual(near(-30, 30, 0));
  });

  it("give up their typed sense when another is chosen", () => {
    const fields = fieldsOf(FOUR_BAR, FOUR_BAR.example);
    const sense = fields.find(({ key }) => key === "speedSense") as ChoiceField;
    expect(understand(fields, FOUR_BAR.example).speedSense).toBe("cw");
    const chosen = choose(fields, FOUR_BAR.example, sense, "ccw");
    expect(chosen).toMatchObject({ speed: "120 rpm", speedSense: "ccw" });
  });
});

describe("an extra point", () => {
  // The coupler BC is 120 mm long.
  it.each([
    ["BE 40", 40, 0],
    ["be40", 40, 0],
    ["EC = 4 cm", 80, 0],
    ["BE 40,5", 40.5, 0],
    ["BE 150", 150, 0],
    ["BE 150 on BC extended", 150, 0],
    ["CE 30 on BC produced", 150, 0],
    ["BE 30 on the extension of BC", -30, 0],
    ["E 30 beyond B", -30, 0],
    ["Point E lies on the link BC at 40 mm from C.", 80, 0],
    ["E is the mid-point of BC", 60, 0],
    ["E midpoint BC", 60, 0],
    ["BE 150, CE 30", 150, 0],
    ["BE 72, CE 96, BCE clockwise", 43.2, -57.6],
    ["BE 72 CE 96 BCE anticlockwise", 43.2, 57.6],
    ["ce 96; be 72; cbe cw", 43.2, 57.6],
    ["BE=72,CE=96,EBC cw", 43.2, -57.6],
  ])("is placed by %s", (point1, along, offset) => {
    const { points, bodies } = solve("four-bar", { point1 });
    const coupler = { origin: points.B.position, angle: bodies.BC.angle };
    expect(toLocal(coupler, points.E.position)).toEqual(near(along / 1000, offset / 1000));
  });

  it("says how it was understood", () => {
    const typed = { point1: "BE 40", point2: "BF 10 on AB", point3: "G 5 beyond C on CD" };
    expect([...enter("four-bar", typed).readings.values()]).toEqual([
      "E is on BC, 40 mm from B.",
      "F is on AB, 10 mm from B.",
      "G is on DC extended, 5 mm beyond C.",
    ]);
  });

  it("is asked for its link where two are as likely", () => {
    expect(enter("toggle", { point1: "BE 40" }).faults.get("point1")).toMatch(/Add "on AB"/);
  });
});

describe("a fault", () => {
  it.each([
    ["letters", "ABC", /needs 4 letters and has 3/],
    ["letters", "ABCA", /A names two joints/],
    ["letters", "A<B>", /not a list of joints/],
    ["crank", "", /empty. Type a length/],
    ["crank", "-4", /greater than zero/],
    ["crank", "40 rpm", /a length is needed/],
    ["crank", "BC = 40", /for AB, not BC/],
    ["angle", "angle ADC = 60", /for BAD, not ADC/],
    ["speed", "120 cw", /has no unit/],
    ["speed", "-120 rpm cw", /minus sign and a sense/],
    ["pin2", "0", /greater than zero/],
    ["point1", "somewhere", /cannot be read. Write it like "BE 40"/],
    ["point1", "XE 40", /Measure from A, B, C or D/],
    ["point1", "BC 40", /C is in use/],
    ["point1", "AE 40, CE 30", /No moving link joins A and C/],
    ["point1", "BE 40, CF 30", /a line of its own/],
    ["point1", "BF 80, CF 70", /Add "BCF clockwise" or/],
    ["point1", "BF 8, CF 7, BCF cw", /No point is 8 mm from B/],
    ["point1", "BF 80, BCF cw", /from both ends/],
  ])("in %s, typed as %j, is attached to that field", (key, text, message) => {
    const { faults, assemblies } = enter("four-bar", { [key]: text });
    expect(Object.fromEntries(faults)).toEqual({ [key]: expect.stringMatching(message) });
    expect(assemblies).toEqual([]);
  });

  it("is raised for a missing sense, which the example never supplies", () => {
    const { faults } = enter("four-bar", { speed: "10 rad/s", acceleration: "30" });
    expect([...faults.keys()]).toEqual(["speedSense", "accelerationSense"]);
  });

  it("is all that any typing can cause", () => {
    const words = [
      "B",
      "C",
      "E",
      "BE",
      "BCE",
      "40",
      "0",
      "1e99",
      "-",
      ",",
      "=",
      "(",
      "cw",
      "on",
      "mm",
    ];
    const phrase = fc.array(fc.constantFrom(...words)).map((parts) => parts.join(" "));
    const text = fc.oneof(phrase, fc.string(), fc.double().map(String));
    const typing = fc.property(fc.constantFrom(...FORMS), fc.nat(), text, (form, place, typed) => {
      const fields = fieldsOf(form, form.example).filter(({ kind }) => kind !== "choice");
      const outcome = enter(form.id, { [fields[place % fields.length].key]: typed });
      const messages = [...outcome.faults.values(), outcome.refusal ?? ""].join("");
      expect(outcome.assemblies.length > 0).toBe(messages === "");
      if (!typed.includes("NaN")) expect(messages).not.toMatch(/NaN|undefined/);
    });
    fc.assert(typing, { seed: 1, numRuns: 300 });
  }, 60_000);
});
