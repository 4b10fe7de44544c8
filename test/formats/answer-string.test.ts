import { expect, test } from "vitest";
import { findSubmission, writeSubmission } from "../../src/formats/answer-string";
import { checksumOf, deflated } from "../../src/formats/packing";
import { seededRandom } from "../../src/math/random";

const SUBMISSION = {
  exercise: "1x2y3z",
  student: "Søren 07",
  numbers: new Map([["crank", "45"]]),
  answer: {
    typed: new Map([
      ["omega(CD)", "4,4 rad/s ccw"],
      ["__proto__", "=1+1"],
    ]),
    drawn: {
      velocity: {
        scale: "0.01 m/s",
        vertices: new Map([
          ["o", [0, 0]],
          ["b′", [-37.1, NaN]],
        ]),
      },
    },
  },
  working: { lines: [1, 2] },
};

const written = writeSubmission(SUBMISSION);

test("an answer comes back whole from one line of letters, digits and stops", () => {
  expect(written).toMatch(/^LW1\.[A-Za-z\d]+\.[\da-f]{8}$/);
  expect(findSubmission(written)).toEqual(SUBMISSION);
});

test("a stored answer of format 1 still opens", () => {
  const stored =
    "LW1.JY5LasMwFEW3Yu4opSZ1JlA8BQ0bpDjo0wjjyIwjLUpDkJm4wdE0ddd6ddCVFzvhwzr0P8J2DNpFRQt434Z2YThJiGll1Cifffn8CuEAcQ3NCfOUSUVQUdGteBsNtDKUIar9zOwPd8aRant5cMaVeEpl3HQusbFFWo62vwydc1CEf5Kmf5g63XJo0oH4i6sfmKWAlZ09OuIjEMympZ17HiRI5NT57Z1sbtNweVpLcYK1SEZ1HmQ2fcJZ0escbMjaaOm6R8.7dfa9320";
  expect(findSubmission(stored)).toEqual(SUBMISSION);
});

test("it is found among other words, and across broken lines", () => {
  const broken = `My answer is "${written.replace(/.{60}/g, "$&\r\n \u200b")}". Thanks!`;
  expect(findSubmission(broken)).toEqual(SUBMISSION);
  expect(["", "0.4 m/s", "LW1.5", "SLOW1.abcdefghij"].map(findSubmission)).toEqual(
    Array(4).fill(undefined),
  );
});

test("any one changed character, and any cut, is noticed", () => {
  for (let k = 4; k < written.length; k++) {
    if (written[k] === ".") continue;
    const changed = written.slice(0, k) + (written[k] === "a" ? "b" : "a") + written.slice(k + 1);
    expect(() => findSubmission(changed)).toThrow(/mistyped/);
    if (k >= 12) expect(() => findSubmission(written.slice(0, k))).toThrow(/cut short/);
  }
  expect(() => findSubmission(written.replace("LW1", "LW2"))).toThrow(/newer Linkwork/);
});

test("it stays under 4,096 characters by leaving out the working, and never an answer", () => {
  const noise = Array.from({ length: 2000 }, seededRandom(1));
  const long = writeSubmission({ ...SUBMISSION, working: noise });
  expect(findSubmission(long)).toEqual({ ...SUBMISSION, working: undefined });
  const repetitive = writeSubmission({ ...SUBMISSION, working: Array(1e5).fill(0) });
  expect(findSubmission(repetitive)).toEqual({ ...SUBMISSION, working: undefined });
  const answer = { typed: new Map([["v(C)", noise.join()]]), drawn: {} };
  expect(() => writeSubmission({ ...SUBMISSION, answer })).toThrow(/4,096 characters/);
});

test("one that would expand hugely is refused by name", () => {
  const data = deflated("0".repeat(1e5)).replace(/[Z_-]/g, (mark) => `Z${"Z-_".indexOf(mark)}`);
  expect(() => findSubmission(`LW1.${data}.${checksumOf(data)}`)).toThrow("limit of 32 times");
});
