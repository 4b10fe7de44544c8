import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, describe, expect, it } from "vitest";
import { textOf } from "../scenes/bundled";
import { runCli } from "../support/cli";

const folder = mkdtempSync(join(tmpdir(), "linkwork-pack-"));
afterAll(() => rmSync(folder, { recursive: true }));

const FILES = ["scenes/engine.yaml", "problems/crossed-belt.yaml", "exercises/four-bar.yaml"];

const pack = (...args: string[]) => runCli(["pack", ...args]);

/** A page without its script. */
const bodyOf = (page: string): string => page.slice(0, page.indexOf("</main>"));

describe("linkwork pack", () => {
  it("gives each file its element, in order, and asks nothing of the network", () => {
    const { status, stdout } = pack(
      ...FILES,
      "scenes/snap-toggle.yaml",
      "--mode",
      "test",
      "-o",
      "-",
    );
    expect(status).toBe(0);
    expect(bodyOf(stdout).match(/<linkwork-.*>/g)).toEqual([
      "<linkwork-sim>",
      "<linkwork-problem>",
      '<linkwork-exercise mode="test">',
      "<linkwork-sim>",
    ]);
    expect(stdout).toContain(textOf("engine"));
    expect(bodyOf(stdout)).not.toMatch(/(?:src|href)="(?!data:|#)/);
  });

  it("makes the same SCORM package each time, with its manifest at the root", () => {
    const [first, second] = ["a.zip", "b.ZIP"].map((name) => {
      expect(pack(...FILES, "--title", "A & <B>\u0007", "-o", join(folder, name)).status).toBe(0);
      return readFileSync(join(folder, name));
    });
    expect(first.equals(second)).toBe(true);
    const files = unzipSync(first);
    const manifest = strFromU8(files["imsmanifest.xml"]);
    const listed = [...manifest.matchAll(/<file href="(.*)"/g)].map(([, name]) => name);
    expect(Object.keys(files)).toEqual(["imsmanifest.xml", ...listed]);
    expect(manifest).toContain("<schemaversion>1.2</schemaversion>");
    expect(manifest).toContain("<title>A &amp; &lt;B&gt; </title>");
  });

  it.each([
    ["a scene", textOf("engine").replace("length: rod", "length: 5"), /bad\.yaml:\d+: /],
    ["a problem", "linkwork: 1\nproblem: belt\ngiven: { N1: 7 kg }", /bad\.yaml:3: /],
    ["an exercise", `${textOf("engine")}exercise: { ask: [v(Z)] }`, /bad\.yaml:\d+: .*"Z"/],
  ])("refuses %s that would not open, and writes nothing", (_, text, message) => {
    const [bad, output] = [join(folder, "bad.yaml"), join(folder, "refused.html")];
    writeFileSync(bad, text);
    const { status, stderr } = pack(FILES[0], bad, "-o", output);
    expect(stderr).toMatch(message);
    expect([status, existsSync(output)]).toEqual([2, false]);
  });

  it("refuses an output of another kind, or one that is an input", () => {
    expect(pack(FILES[0], "-o", join(folder, "out.pdf")).stderr).toContain(".html for a page");
    const both = join(folder, "scene.html");
    writeFileSync(both, textOf("engine"));
    expect(pack(both, "-o", both).stderr).toContain("would overwrite");
  });
});
