import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "../cli/support";
import { textOf } from "../scenes/bundled";
import { useBrowser } from "../support/browser";
import { runCli } from "../support/cli";
import { BIN } from "../support/paths";
import { alike, DESKTOP, Sim, solved } from "./support/sim";

const { open } = useBrowser();

const ENGINE = textOf("engine");

/** Runs `linkwork lab mine.yaml` and opens the address that it prints. */
async function follow(text: string) {
  const cwd = scratchFolder();
  const save = (draft: string): void => writeFileSync(join(cwd, "mine.yaml"), draft);
  save(text);
  const child = spawn(process.execPath, [BIN, "lab", "mine.yaml"], { cwd });
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  const [line] = await once(createInterface(child.stdout), "line");
  const { page, errors } = await open(/http:\S+/.exec(line)![0], DESKTOP);
  return { sim: new Sim(page), errors, save, cwd };
}

it("keeps the pose through a save, a bad save and its repair", async () => {
  const { sim, errors, save, cwd } = await follow(ENGINE);
  await sim.type("200");
  await sim.control("Crank OA").press("Home");

  const longer = ENGINE.replace("value: 60", "value: 70");
  save(longer);
  await expect.poll(() => sim.state()).toEqual(alike(solved(longer, "--at", "200")));

  save(ENGINE.replace("links:", "lnks:"));
  const { stderr } = runCli(["solve", "mine.yaml"], { cwd });
  expect(stderr).toMatch(/^mine\.yaml:\d+: /);
  await expect.poll(() => sim.alert.textContent()).toContain(stderr.trim());

  save(ENGINE);
  await expect.poll(() => sim.state()).toEqual(alike(solved(ENGINE, "--at", "200")));
  expect(await sim.paused()).toBe(true);
  expect(errors).toEqual([]);
});

it("goes to the driver's angle when that is what was edited", async () => {
  const { sim, save } = await follow(ENGINE);
  await sim.type("200");
  save(ENGINE.replace("angle: 45", "angle: 60"));
  await expect.poll(() => sim.degrees()).toBe(60);
});

it("starts once a file that was bad from the first is mended", async () => {
  const { sim, save } = await follow("linkwork: 1\nlnks: {}\n");
  expect(await sim.alert.textContent()).toContain("mine.yaml:2:");
  save(ENGINE);
  await expect.poll(() => sim.page.title()).toBe("Slider-crank engine · Linkwork");
  expect(await sim.paused()).toBe(false);
});
