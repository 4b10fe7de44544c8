import { describe, expect, it } from "vitest";
import { version } from "../../package.json";
import { runCli } from "../support/cli";
import { refusalOf } from "./support";

const COMMANDS = ["solve", "sweep", "draw", "lab"];

describe("help", () => {
  it("lists every command", () => {
    const { status, stdout } = runCli(["--help"]);
    expect(status).toBe(0);
    for (const command of COMMANDS) expect(stdout).toMatch(new RegExp(`^  ${command} `, "m"));
  });

  it.each(COMMANDS)("on %s shows examples", (command) => {
    const { status, stdout } = runCli([command, "--help"]);
    expect(status).toBe(0);
    expect(stdout).toContain(`Usage: linkwork ${command} `);
    expect(stdout.split("Examples:")[1]).toContain(`linkwork ${command} `);
  });

  it("includes the version", () => {
    expect(runCli(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  });
});

describe("a usage error has status 2", () => {
  it.each([
    [[], "Usage: linkwork"],
    [["slove", "a.yaml"], "Did you mean solve?"],
    [["solve"], "missing required argument"],
    [["solve", "a.yaml", "b.yaml"], "too many arguments"],
    [["solve", "a.yaml", "--jsno"], "Did you mean --json?"],
    [["solve", "a.yaml", "--at"], "argument missing"],
  ])("for %j", (args, message) => {
    expect(refusalOf(runCli(args))).toContain(message);
  });
});
