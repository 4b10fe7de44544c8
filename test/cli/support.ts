import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { runCli, type CliResult } from "../support/cli";

/** An empty folder that lasts as long as the test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "linkwork-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** What a command prints for a scene on standard input. It must succeed, with no complaint. */
export function outputOf(command: string, scene: string, ...options: string[]): string {
  const { status, stdout, stderr } = runCli([command, "-", ...options], { input: scene });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

/** The message of a run that must be refused, with nothing printed and no stack trace. */
export function refusalOf({ status, stdout, stderr }: CliResult): string {
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).not.toMatch(/^\s+at /m);
  return stderr;
}

/** A report's lines, with the padding that aligns them cut to one space. */
export const linesOf = (report: string): string[] =>
  report.split("\n").map((line) => line.trim().replace(/ +/g, " "));

/** Anything that a terminal would obey, but for the end of a line. */
export const CONTROL = /[^\P{Cc}\n]|\p{Bidi_Control}/u;
