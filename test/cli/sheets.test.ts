import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { ENGINE } from "../formats/answers/support";
import { FOUR_BAR, fourBar, size } from "../grading/support";
import { runCli } from "../support/cli";

const cwd = mkdtempSync(join(tmpdir(), "linkwork-sheets-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const HOSTILE = "<img src=x onerror=alert(1)>";
const EXERCISE = `${FOUR_BAR.replace("10 rad/s cw", "speed cw").replace("angle: 60", "angle: 60, speed: 10 rad/s")}
title: "${HOSTILE}"
exercise:
  draw: [velocity]
  ask: [v(C), omega(CD), rubbing(B)]
  vary: { speed: { min: 5, max: 40, step: 1 } }
`;
writeFileSync(join(cwd, "four-bar.yaml"), EXERCISE);
writeFileSync(
  join(cwd, "roster.csv"),
  `ID,Name\n1001,Ada\n../1002,${HOSTILE}\n1002,Cy\n01001,Ada\nNUL,Di\n`,
);
const read = (...path) => readFileSync(join(cwd, "out", ...path), "utf8");

describe("sheets for a roster", () => {
  let result;
  test("are written a student each, with a repeat reported", () => {
    result = runCli(["sheets", "four-bar.yaml", "roster.csv", "-o", "out"], { cwd });
    expect(result).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("4 question sheets"),
    });
    expect(result.stderr).toMatch(/"01001" on line 5 repeats line 2/);
    expect(readdirSync(join(cwd, "out", "students"))).toEqual([
      "1001.html",
      "1002-2.html",
      "1002.html",
      "nul-student.html",
    ]);
    expect(read("questions.html").match(/<section>/g)).toHaveLength(4);
  });

  test("keep titles and names as text", () => {
    for (const page of [read("questions.html"), read("key.html")]) {
      expect(page).toContain("&lt;img src=x");
      expect(page).not.toContain("<img");
    }
  });

  test("have a key whose ranges and mistakes fit the speed on the student's own sheet", () => {
    const speed = Number(/turns at (\d+) rad\/s/.exec(read("students", "1001.html"))[1]);
    const { w2, w3, w4, c } = fourBar({ w2: -speed });
    const row = /<tr><th scope="row"><b>1001<.*?<\/tr>/s.exec(read("key.html"))[0];
    const ranges = [...row.matchAll(/<b>([\d.]+) to ([\d.]+)( c?cw)?<\/b>/g)];
    const expected = [size(c), Math.abs(w4), 10 * Math.abs(w2 - w3)];
    expect(ranges).toHaveLength(3);
    ranges.forEach(([, least, most], k) => {
      expect([least / expected[k], most / expected[k]]).toEqual(
        [0.95, 1.05].map((x) => expect.closeTo(x, 2)),
      );
    });
    expect(ranges[1][3]).toBe(" cw");
    const added = /Speeds combined wrongly: <span>([\d.]+)/.exec(row)[1];
    expect(added / (10 * Math.abs(w2 + w3))).toBeCloseTo(1, 2);
  });
});

test("an input is never overwritten, and an empty roster is refused", () => {
  writeFileSync(join(cwd, "key.html"), "1001\n");
  const clash = runCli(["sheets", "four-bar.yaml", "key.html", "-o", "."], { cwd });
  expect(clash).toMatchObject({ status: 2, stderr: expect.stringContaining("would overwrite") });
  const empty = runCli(["sheets", "four-bar.yaml", "-", "-o", "none"], { cwd, input: "\n" });
  expect(empty).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^<stdin>:1: .*no students/),
  });
  expect(readdirSync(cwd).sort()).toEqual(["four-bar.yaml", "key.html", "out", "roster.csv"]);
});

test("a problem's sheet prints its symbols as the books do", () => {
  const given = "given: { T2: 400 N, mu: 0.3, theta: 180 deg }";
  writeFileSync(
    join(cwd, "belt.yaml"),
    `linkwork: 1\nproblem: belt\n${given}\nexercise: { ask: [T1] }`,
  );
  runCli(["sheets", "belt.yaml", "roster.csv", "-o", "belt"], { cwd });
  const page = readFileSync(join(cwd, "belt", "questions.html"), "utf8");
  for (const symbol of ["<i>μ</i>", "<i>θ</i>", "<i>T</i><sub>1</sub>"])
    expect(page).toContain(symbol);
});

test("a student with no id is reported, since their name then sets their numbers", () => {
  const input = "ID,Name\n1001,Ada\n,Bob Ray\n";
  const { stderr } = runCli(["sheets", "four-bar.yaml", "-", "-o", "out"], { cwd, input });
  expect(stderr).toMatch(/^Warning: "Bob Ray" on line 3 has no id[^\n]*\n$/);
});

test("a key lists no mistake whose value it accepts", () => {
  // Near the top of the crank's circle, the other assembly moves the piston almost alike.
  const engine = `${ENGINE.replace("angle: 90", "angle: 88")}exercise: { ask: [v(C)] }`;
  runCli(["sheets", "-", "roster.csv", "-o", "out"], { cwd, input: engine });
  const [, least, most, mistakes] = /<td><b>([\d.]+) to ([\d.]+)<\/b>(.*?)<\/td>/s.exec(
    read("key.html"),
  );
  const values = [...mistakes.matchAll(/<span>([\d.]+)/g)].map(([, value]) => Number(value));
  expect(values.length).toBeGreaterThan(0);
  expect(values.filter((value) => value >= Number(least) && value <= Number(most))).toEqual([]);
});
