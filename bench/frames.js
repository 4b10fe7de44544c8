// What playing and dragging cost in Chromium.
import { allReady, pass, withChromium } from "./browser/chromium.js";
import { meanOf, slowOf, traced } from "./browser/trace.js";
import { table, verdict } from "./table.js";

const GOAL = { one: 2, rate: 60, thirty: 8, drag: 16 };

/** Of a screen's 60 frames a second, a page that keeps up still drops one now and then. */
const KEEPING_UP = 0.98;

const LINKAGES = ["crank-rocker", "whitworth", "jansen-leg"];
const SCENES = [...LINKAGES, "open-belt", "planetary"];

const FRAMES = 96;

const posesIn = (page) =>
  page.locator("linkwork-sim").evaluateAll((sims) => sims.map((sim) => sim.currentAt));

/** The mean frame, once the compiler has had some frames to warm to the work. */
async function playing(page, warming) {
  await allReady(page);
  await pass(page, warming);
  const before = await posesIn(page);
  const frames = await traced(page, () => pass(page, FRAMES));
  if ((await posesIn(page)).some((at, k) => at === before[k]))
    throw new Error("A simulation stood still while it was being timed.");
  const [script, pixels, all] = ["script", "pixels", "all"].map((part) => meanOf(frames, part));
  return { script, pixels, all };
}

/** The two polygons take turns in one place, so the second one's cost is found by itself. */
async function accelerationPolygon(page) {
  const showing = async (show) => {
    await page.locator("linkwork-sim").evaluate((sim, words) => (sim.show = words), show);
    return (await playing(page, 30)).script;
  };
  return (await showing("acceleration table")) - (await showing("table"));
}

async function one(open) {
  const row = table(
    `One simulation with its tables, in ms a frame. Goal: under ${GOAL.one} ms of script with both ` +
      `polygons, and ${GOAL.rate} frames a second with the processor slowed four times.`,
    ...["script", "with both", "", "pixels", "all", "frames/s"],
  );
  const met = [];
  for (const scene of SCENES) {
    const { page, devtools } = await open(`<linkwork-sim scene="${scene}"></linkwork-sim>`);
    const { script, pixels, all } = await playing(page, 2 * FRAMES);
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    const rate = await pass(page, Infinity, 2000);
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
    const both = LINKAGES.includes(scene) ? script + (await accelerationPolygon(page)) : undefined;
    const [isLight, isSmooth] = [(both ?? script) < GOAL.one, rate >= KEEPING_UP * GOAL.rate];
    met.push(isLight, isSmooth);
    row(
      scene,
      ...[script.toFixed(2), both?.toFixed(2) ?? "", verdict(isLight)],
      ...[pixels.toFixed(2), all.toFixed(2), rate.toFixed(1), verdict(isSmooth)],
    );
  }
  return met.every(Boolean);
}

/** Six across and five down. Only bare mechanisms fit a real screen, so the others get a taller one. */
const THIRTY = [
  ["mechanisms", 'show="traces"', 1080],
  ["with polygons, tables", "", 5400],
];

async function thirty(open) {
  const row = table(
    `Thirty four-bars playing in view. Goal: under ${GOAL.thirty} ms of script a frame.`,
    "script, ms",
    "all, ms",
  );
  const met = [];
  for (const [name, attributes, height] of THIRTY) {
    const { page } = await open(
      `<div style="display: grid; grid-template-columns: repeat(6, 1fr); --linkwork-height: 150px">
        ${`<linkwork-sim scene="crank-rocker" ${attributes}></linkwork-sim>`.repeat(30)}
      </div>`,
      { viewport: { width: 1920, height } },
    );
    const { script, all } = await playing(page, FRAMES / 2);
    met.push(script < GOAL.thirty);
    row(name, script.toFixed(2), all.toFixed(2), verdict(met.at(-1)));
  }
  return met.every(Boolean);
}

/** Moves a slider one step in each frame, to and fro within five steps of where it stood. */
async function drag(slider, steps) {
  const [start, step] = [slider.valueAsNumber, Number(slider.step)];
  let way = 1;
  for (let k = 0; k < steps; k++) {
    await new Promise(globalThis.requestAnimationFrame);
    const next = slider.valueAsNumber + way * step;
    if (next > slider.max || next < slider.min || Math.abs(next - start) > 5.5 * step) way = -way;
    slider.valueAsNumber += way * step;
    slider.dispatchEvent(new Event("input"));
    const sim = slider.getRootNode().host;
    await sim.updateComplete;
    if (!sim.set || sim.shadowRoot.querySelector("[role=alert]"))
      throw new Error(`${sim.scene} did not take the size ${slider.value}.`);
  }
}

async function dragging(open) {
  const row = table(
    `Dragging the first slider: compile, sweep, frame and draw. Goal: a mean under ${GOAL.drag} ms in all.`,
    "script, ms",
    "pixels, ms",
    "all, ms",
    "19 in 20",
  );
  const met = [];
  for (const scene of SCENES) {
    const { page } = await open(`<linkwork-sim scene="${scene}"></linkwork-sim>`);
    await allReady(page);
    const slider = page.locator(".param input").first();
    await slider.evaluate(drag, 30);
    const frames = await traced(page, () => slider.evaluate(drag, 60));
    const figures = ["script", "pixels", "all"].map((part) => meanOf(frames, part));
    figures.push(slowOf(frames, "all"));
    met.push(meanOf(frames, "all") < GOAL.drag);
    row(scene, ...figures.map((ms) => ms.toFixed(1)), verdict(met.at(-1)));
  }
  return met.every(Boolean);
}

export const frames = () => ({ run: () => withChromium(one) });
export const crowd = () => ({ run: () => withChromium(thirty) });
export const sliders = () => ({ run: () => withChromium(dragging) });
