import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { CANVAS, ENGINE, TYPED } from "../formats/answers/support";
import { runCli } from "../support/cli";
import { CONTROL, linesOf, refusalOf, scratchFolder } from "./support";

const CLASS = "student,v(C),omega(AB)\nann,1 m/s,10 rad/s ccw\nbo,1 m/s,10 rad/s cw\n";

/** Runs `linkwork check` in a folder with an exercise, a class and a gradebook. */
function check(options, files = {}) {
  const cwd = scratchFolder();
  const all = { "e.yaml": TYPED, "class.csv": CLASS, "book.csv": CANVAS, ...files };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(cwd, name), text);
  const result = runCli(["check", "e.yaml", "class.csv", ...options], { cwd });
  return { ...result, cwd, read: (name) => readFileSync(join(cwd, name), "utf8") };
}

describe("linkwork check", () => {
  it("prints scores, feedback, the summary and what is odd, with nothing for a terminal to obey", () => {
    const { stdout, status } = check([], {
      "e.yaml": `${ENGINE}exercise: { ask: [v(C), omega(AB), omega(BC)] }`,
      "class.csv": `${CLASS}\x1b[2Jcy,\x1b[31m,\nANN,,\n`,
    });
    expect(status).toBe(0);
    expect(stdout).not.toMatch(CONTROL);
    expect(linesOf(stdout)).toEqual(
      expect.arrayContaining([
        "66.7% ann",
        expect.stringMatching(/^omega\(AB\) Wrong sense\./),
        "Wrong sense 1 omega(AB)",
        expect.stringMatching(/^Warning: omega\(BC\) is 0/),
        expect.stringMatching(/^There is no column for omega\(BC\)/),
        expect.stringMatching(/"ann" is repeated, on lines 2 and 5/),
      ]),
    );
  });

  it("prints JSON in SI, and warns on standard error too", () => {
    const { stdout, stderr } = check(["--json"], { "class.csv": `${CLASS}Bo,,` });
    const { results, summary, warnings } = JSON.parse(stdout);
    expect(results).toMatchObject([
      { student: "ann", score: 1, answers: { "v(C)": { verdict: "correct", diagnosis: null } } },
      { score: 0.5, answers: { "omega(AB)": { diagnosis: "wrong-sense", expected: 10 } } },
      { student: "Bo", score: 0, counts: false },
    ]);
    expect(summary).toMatchObject({ students: 2, mean: 0.75 });
    expect(stderr).toBe(`Warning: ${warnings[0]}\n`);
  });

  it("fills a gradebook, and prints CSV", () => {
    const { stdout, read } = check(
      "--csv --gradebook book.csv --column Engine -o out.csv".split(" "),
    );
    expect(stdout).toMatch(/^student,name,score,.*\nann,,1,.*\nbo,,0.5,/);
    expect(read("out.csv")).toBe(CANVAS.replace("4.00,,", "4.00,20,").replace('"",,', '"",10,'));
  });

  it.each([
    ["--column Engine -o ./book.csv", /would overwrite book.csv/],
    ["--column Motor -o out.csv", /^book.csv:1: there is no column of marks called "Motor"/],
  ])("writes nothing for %s", (options, message) => {
    const result = check(["--gradebook", "book.csv", ...options.split(" ")]);
    expect(refusalOf(result)).toMatch(message);
    expect(readdirSync(result.cwd)).toHaveLength(3);
    expect(result.read("book.csv")).toBe(CANVAS);
  });

  it("names the limit on an answers file", () => {
    const result = check([], { "class.csv": CLASS.padEnd(21 * 2 ** 20) });
    expect(refusalOf(result)).toMatch(/^class.csv:1: .*limit of 20 MB/);
  });
});
