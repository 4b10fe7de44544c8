import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect } from "vitest";
import { targets } from "../../scripts/build/targets.js";
import { BIN, ROOT } from "../support/paths";

const PACKAGE = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

export const isCommand = (span: string): boolean =>
  /^([A-Z_]+=\S+ )*(linkwork|npm|npx|node) /.test(span);

const wordsOf = (line: string): string[] =>
  [...line.replace(/\s+# .*/, "").matchAll(/"([^"]*)"|\S+/g)].map(([word, inner]) => inner ?? word);

/** `linkwork lab` has done its part once it serves the lab at the address that it prints. */
async function serveLab(args: string[], cwd: string): Promise<string> {
  const child = spawn(process.execPath, [BIN, ...args], { cwd });
  const closed = once(child, "close");
  try {
    const [printed] = await Promise.race([once(child.stdout, "data"), closed]);
    const address = /http:\/\/127\.0\.0\.1:\S+/.exec(String(printed))?.[0];
    expect(address).toBeDefined();
    expect(await (await fetch(address!)).text()).toContain("<linkwork-lab");
    return String(printed);
  } finally {
    child.kill();
    await closed;
  }
}

async function runBin(words: string[], cwd: string): Promise<string> {
  if (words[0] === "lab") return serveLab(words, cwd);
  const redirected = words.at(-2) === ">";
  const args = redirected ? words.slice(0, -2) : words;
  const child = spawn(process.execPath, [BIN, ...args], { cwd, stdio: ["ignore", "pipe", "pipe"] });
  const [[status], stdout, stderr] = await Promise.all([
    once(child, "close"),
    text(child.stdout),
    text(child.stderr),
  ]);
  expect(status, stderr).toBe(0);
  if (redirected) writeFileSync(join(cwd, words.at(-1)!), stdout);
  if (args.includes("-o")) expect(readdirSync(cwd)).toContain(args[args.indexOf("-o") + 1]);
  else expect(stdout).not.toBe("");
  return redirected ? "" : stdout;
}

function checkScript(script: string, args: string[]): void {
  expect(Object.keys(PACKAGE.scripts)).toContain(script);
  const names = args.filter((word) => word !== "--");
  if (script === "build") expect(Object.keys(targets)).toEqual(expect.arrayContaining(names));
  else if (script === "bench")
    for (const name of names) expect(sourceOf("bench/run.js")).toMatch(new RegExp(`\\b${name}\\b`));
  else expect(names).toEqual([]);
}

/** The text of every file whose path starts so, as Vitest's filters choose them. */
function sourceOf(prefix: string): string {
  const [top] = prefix.split("/");
  return readdirSync(join(ROOT, top), { recursive: true, encoding: "utf8" })
    .map((path) => `${top}/${path.replaceAll("\\", "/")}`)
    .filter((path) => path.startsWith(prefix) && /\.[jt]s$/.test(path))
    .map((path) => readFileSync(join(ROOT, path), "utf8"))
    .join("\n");
}

function checkTestRun(args: string[], variables: string[]): void {
  expect(PACKAGE.devDependencies).toHaveProperty("vitest");
  const sources = args.filter((word) => word.startsWith("test/")).map(sourceOf);
  expect(sources).not.toContain("");
  for (const name of variables) expect(sources.join()).toContain(`env.${name}`);
}

/**
 * Runs a line of the shell, and gives what it prints. A line that would install, build, time or
 * test the project cannot run inside its tests, so what it names is looked up instead.
 */
export async function run(line: string, folder: string): Promise<string> {
  const words = wordsOf(line);
  const variables = words.splice(
    0,
    words.findIndex((word) => !/^[A-Z_]+=/.test(word)),
  );
  const names = variables.map((each) => each.split("=")[0]);
  const [program, first, ...rest] = words;
  if (program === "linkwork") return runBin(words.slice(1), folder);
  if (program === "npx" && Object.hasOwn(PACKAGE.bin, first)) return runBin(rest, folder);

  if (program === "npx" && first === "vitest") checkTestRun(rest, names);
  else if (program === "node" && first === "-e") expect(rest).toEqual(["0"]);
  else if (program === "node") expect(existsSync(join(ROOT, first)), first).toBe(true);
  else if (program !== "npm") throw new Error(`Nothing runs "${line}".`);
  else if (first === "install") expect(PACKAGE.scripts).toHaveProperty("prepare");
  else if (first === "run") checkScript(rest[0], rest.slice(1));
  else checkScript(first, rest);
  return "";
}
