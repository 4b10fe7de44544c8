import { describe, expect, it } from "vitest";
import { textOf } from "../scenes/bundled";
import { runCli } from "../support/cli";
import { useLab } from "./support/lab";
import { alike, frames, pageWith, solved, type Sim } from "./support/sim";

const load = useLab();

const LISTEN = `<script>
  const heard = [];
  for (const type of ["ready", "change", "error"])
    addEventListener("linkwork-" + type, () => heard.push(type));
</script>`;

const embed = (attributes: string): Promise<Sim> =>
  load("", { html: pageWith(`${LISTEN}<linkwork-sim ${attributes}></linkwork-sim>`) });

/** The events since the last call. */
const heardBy = ({ page }: Sim): Promise<string[]> => page.evaluate("heard.splice(0)");

describe("attributes", () => {
  it("at and set choose the pose and the sizes, at first and later", async () => {
    const sim = await embed('scene="engine" paused at="150" set="crank=45, rod=180"');
    const engine = textOf("engine");
    expect(await sim.state()).toEqual(
      alike(solved(engine, "--at", "150", "--set", "crank=45, rod=180")),
    );
    await sim.run((element) => {
      element.removeAttribute("set");
      element.setAttribute("at", "2 rad");
    });
    expect(await sim.state()).toEqual(alike(solved(engine, "--at", "2 rad")));
  });

  it("paused follows play() and pause(), and leads them", async () => {
    const sim = await embed('scene="engine" paused');
    await sim.run((element) => element.play());
    expect(await sim.element.getAttribute("paused")).toBeNull();
    await expect.poll(() => sim.degrees()).not.toBe(45);
    await sim.run((element) => element.pause());
    expect(await sim.element.getAttribute("paused")).toBe("");
    const stopped = await sim.degrees();
    await frames(sim.page);
    expect(await sim.degrees()).toBe(stopped);
    await sim.run((element) => element.removeAttribute("paused"));
    await expect.poll(() => sim.degrees()).not.toBe(stopped);
  });

  it("show chooses the parts, and names a word that it does not know", async () => {
    const sim = await embed('scene="engine" paused');
    const partsFor = async (show: string): Promise<string[]> => {
      await sim.run((element, words) => element.setAttribute("show", words), show);
      const parts = ["polygon", "table", "controls"];
      const shown = await Promise.all(
        parts.map((part) => sim.element.locator(`[part=${part}]`).isVisible()),
      );
      return parts.filter((_, index) => shown[index]);
    };
    expect(await partsFor("")).toEqual([]);
    expect(await partsFor("acceleration")).toEqual(["polygon"]);
    expect((await sim.labels("polygon")).join()).toContain("m/s²");
    expect(await partsFor("table controls traces")).toEqual(["table", "controls"]);
    expect(await partsFor("overlay")).toEqual([]);
    expect(await sim.labels("mechanism")).toEqual(expect.arrayContaining(["A", "a"]));
    await partsFor("plots centres steps inversions tabel");
    expect(await sim.element.getByText("show:").allInnerTexts()).toEqual([
      expect.stringContaining('Did you mean "table"?'),
    ]);
  });
});

describe("methods", () => {
  it("seek() acts at once, and pause() then keeps its value", async () => {
    const sim = await embed('scene="engine"');
    await expect.poll(() => sim.degrees()).not.toBe(45);
    const at = await sim.run((element) => {
      element.seek("0.1 rad");
      element.pause();
      return element.state!.at;
    });
    expect(at).toBeCloseTo(0.1, 12);
  });

  it("seek() and at take effect in the order of asking, in the scene last asked for", async () => {
    const sim = await embed('scene="triple-rocker" paused at="90"');
    await sim.run((element) => {
      element.scene = "engine";
      element.seek(200);
    });
    expect(await sim.state()).toEqual(alike(solved(textOf("engine"), "--at", "200")));
    await sim.run((element) => element.setAttribute("at", "90"));
    expect(await sim.degrees()).toBe(90);
    await sim.run((element) => {
      element.at = "10";
      element.seek(50);
    });
    expect(await sim.degrees()).toBe(50);
    expect(await heardBy(sim)).not.toContain("error");
  });

  it("toSVG() gives the sheet that the command line draws", async () => {
    const sim = await embed('scene="engine" paused at="120" show="velocity table"');
    const options = ["--at", "120", "--show", "velocity,table", "-o", "-"];
    const { stdout } = runCli(["draw", "-", ...options], { input: textOf("engine") });
    const wordsOf = (svg: string): string => svg.replace(/<[^>]*>/g, "");
    expect(wordsOf(stdout)).toContain("Velocity diagram");
    expect(wordsOf(await sim.run((element) => element.toSVG()))).toBe(wordsOf(stdout));
  });
});

it("fires ready for each file, change for each move, and error for each refusal", async () => {
  const sim = await embed('scene="triple-rocker" paused');
  expect(await heardBy(sim)).toEqual(["change", "ready"]);
  await sim.run((element) => element.seek(20));
  expect(await heardBy(sim)).toEqual(["change"]);
  await sim.run((element) => element.seek(170));
  expect(await heardBy(sim)).toEqual(["error"]);
  await sim.run((element) => element.setAttribute("set", "crank=45"));
  expect(await heardBy(sim)).toEqual(["change"]);
  await sim.run((element) => element.setAttribute("scene", "engine"));
  expect(await heardBy(sim)).toEqual(["change", "ready"]);
});
