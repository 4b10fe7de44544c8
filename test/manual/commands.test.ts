import { describe, expect, it } from "vitest";
import { blocksIn, SPANS } from "./pages";
import { patternOf } from "./quoted";
import { isCommand, run } from "./shell";
import { inWorkspace } from "./workspace";

const PLACEHOLDERS: Record<string, string> = {
  FILE: "four-bar.yaml",
  EXERCISE: "exercise.yaml",
  ANSWERS: "class.csv",
  ROSTER: "roster.csv",
  DIR: "sheets",
};

/** What completes a command that a sentence names without its files. */
const OPERANDS: Record<string, string> = {
  solve: "FILE",
  sweep: "FILE",
  draw: "FILE -o out.svg",
  check: "EXERCISE ANSWERS",
  sheets: "EXERCISE ROSTER -o DIR",
  pack: "FILE -o out.html",
  import: "joints.txt",
};

function completed(span: string): string {
  return span
    .replace(
      /^(?:npx )?linkwork (\w+)(?= -|$)/,
      (start, name) => `${start} ${OPERANDS[name] ?? ""}`,
    )
    .replace("import FILE", `import ${OPERANDS.import}`)
    .replace(/\b[A-Z]+\b…?/g, (word) => PLACEHOLDERS[word.replace("…", "")] ?? word)
    .replace(/^npx linkwork/, "linkwork");
}

describe.concurrent("the manual's commands", () => {
  it.each(blocksIn("sh"))("run at $where", ({ text }) =>
    inWorkspace(async (folder) => {
      for (const line of text.trim().split(/\n+/)) await run(line, folder);
    }),
  );

  it.each(blocksIn("console"))("print what is shown at $where", ({ text }) =>
    inWorkspace(async (folder) => {
      const [before, ...exchanges] = text.split(/^\$ /m);
      expect(before).toBe("");
      for (const exchange of exchanges) {
        const [line, ...shown] = exchange.split("\n");
        expect(await run(line, folder)).toMatch(patternOf(shown.join("\n")));
      }
    }),
  );

  const inline = new Map(
    SPANS.filter(({ text }) => isCommand(text)).map(({ text, where }) => [completed(text), where]),
  );
  it.each([...inline])("run in a sentence or a table: %s, at %s", (line) =>
    inWorkspace(async (folder) => void (await run(line, folder))),
  );
});

describe("the runner", () => {
  it.each([
    "linkwork solve four-bar.yaml --fast",
    "npm run deploy",
    "npm run build -- app",
    "npx vitest run test/nothing",
    "UNREAD=1 npx vitest run test/units",
    "make all",
  ])("refuses %s", (line) => inWorkspace((folder) => expect(run(line, folder)).rejects.toThrow()));

  it("passes over only what an ellipsis stands for", () => {
    expect("a 1.0\nb 2.0\nc 3.0\n").toMatch(patternOf("a  1.0\n…\nc 3.0"));
    expect("a 1.0\nb 2.0\nc 3.0\n").not.toMatch(patternOf("a 1.0\nc 3.0"));
    expect("a 1.0\nb 2.0\n").not.toMatch(patternOf("a 1.1\n…"));
  });
});
