import { execFile, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { requestOf } from "../../src/embed/request";
import { readExercise } from "../../src/grading/exercise";
import { ROOT } from "../support/paths";
import { blocksIn, type Block } from "./pages";
import { patternOf } from "./quoted";
import { inWorkspace } from "./workspace";

/** `expression; // → value` */
const RESULT = /^(.+); \/\/ → (.+)$/gm;

it.each(blocksIn("js"))("runs the program at $where, with the results shown", ({ text }) =>
  inWorkspace(async (cwd) => {
    writeFileSync(
      join(cwd, "example.mjs"),
      text.replace(RESULT, "console.log(JSON.stringify($1));"),
    );
    const { stdout } = await promisify(execFile)(process.execPath, ["example.mjs"], { cwd });
    const shown = [...text.matchAll(RESULT)].map(([, , value]) => value);
    expect(shown).not.toEqual([]);
    expect(stdout.trim().split("\n")).toEqual(
      shown.map((value) => expect.stringMatching(patternOf(value))),
    );
  }),
);

const hasPython = spawnSync("python3", ["--version"]).status === 0;

/** Stands in for IPython, and prints the address of each frame. */
const NOTEBOOK = `import sys, types
sys.modules["IPython.display"] = types.SimpleNamespace(IFrame=lambda src, width, height: print(src))
`;

it.runIf(hasPython).each(blocksIn("python"))("frames the whole file from $where", ({ text }) =>
  inWorkspace(async (cwd) => {
    const { stdout } = await promisify(execFile)("python3", ["-c", NOTEBOOK + text], { cwd });
    const address = new URL(stdout, "file:///");
    expect(address.pathname).toBe("/SITE/embed.html");
    expect(requestOf(address).text).toBe(readFileSync(join(cwd, "four-bar.yaml"), "utf8"));
  }),
);

/** Loads a block as though it were the source file that it names. */
async function exportsOf({ text, file }: Block): Promise<Record<string, unknown>> {
  const resolved = (path: string): string => JSON.stringify(join(ROOT, dirname(file!), path));
  let loaded = {};
  await inWorkspace(async (folder) => {
    const module = join(folder, "example.ts");
    writeFileSync(
      module,
      text.replace(/(?<=from )"(\..*?)"/g, (_, path) => resolved(path)),
    );
    loaded = await import(module);
  });
  return loaded;
}

it.each(blocksIn("ts"))("loads the source file at $where", async (block) => {
  expect(Object.keys(await exportsOf(block))).not.toEqual([]);
});

it("has a recipe for a diagnosis that finds half of an engine's stroke", async () => {
  const block = blocksIn("ts").find(({ file }) => file?.startsWith("src/grading/mistakes/"))!;
  const [mistake] = Object.values(await exportsOf(block));
  const engine = readFileSync(join(ROOT, "scenes/engine.yaml"), "utf8");
  const { scheme, items } = readExercise(
    `${engine}exercise: { ask: [stroke(piston), v(B)] }`,
  ).stated;
  // Half the stroke is the crank's 60 mm.
  expect(items.map((item) => mistake.inScene(scheme, item))).toMatchObject([
    [{ value: expect.closeTo(0.06, 9) }],
    [],
  ]);
});
