import { expect, it } from "vitest";
import { runCli } from "../support/cli";

const PROBLEM = `linkwork: 1
problem: belt
params: { d: 160 }
given: { N1: 1750 rpm, d1: d, N2: 800 rpm }
find: [d2]
`;

it("prints the assumptions, then the working, then the answers", () => {
  const { status, stdout } = runCli(["solve", "-"], { input: PROBLEM });
  expect(status).toBe(0);
  expect(stdout).toMatch(/lost to slip[^]*160 × 1750\/800 = 350 mm[^]*d2 +350\.0 +mm/);
});

it("prints values in SI and steps as JSON, with --set applied", () => {
  const { stdout } = runCli(["solve", "-", "--json", "--set", "d=80"], { input: PROBLEM });
  expect(JSON.parse(stdout)).toMatchObject({
    values: { d2: expect.closeTo(0.175, 12) },
    steps: [{ uses: ["N2", "N1", "d1"] }],
  });
});

it.each([
  [["solve", "-"], PROBLEM.replace("d2]", "L]"), /^<stdin>:5: too little .* C \(centre distance\)/],
  [["solve", "-", "--at", "30"], PROBLEM, /no poses/],
  [["sweep", "-"], PROBLEM, /^<stdin>:2: this file is a problem/],
])("refuses %j", (args, input, pattern) => {
  const { status, stderr } = runCli(args, { input });
  expect(status).toBe(2);
  expect(stderr).toMatch(pattern);
});
