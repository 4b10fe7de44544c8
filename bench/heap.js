// Whether ten minutes of animation leave anything behind.
import { allReady, pass, withChromium } from "./browser/chromium.js";
import { table, verdict } from "./table.js";

const FRAMES_A_MINUTE = 3600;
const MINUTES = 10;

/** In kB. Caches come and go by about 20, and one number kept each frame would be 144. */
const SLACK = 30;

/** Puts the page's frames under the benchmark's hand, a sixtieth of a second apart. */
function steppedClock() {
  const nextFrame = globalThis.requestAnimationFrame.bind(globalThis);
  const waiting = [];
  let now = 0;
  globalThis.requestAnimationFrame = (callback) => waiting.push(callback);
  globalThis.step = async (frames) => {
    const sim = globalThis.document.querySelector("linkwork-sim");
    for (let frame = 0; frame < frames; frame++) {
      // The browser lays out and paints once in each stepped second.
      if (frame % 60 === 0) await new Promise(nextFrame);
      now += 1000 / 60;
      for (const callback of waiting.splice(0)) callback(now);
      await sim.updateComplete;
    }
  };
}

const stepped = (page, frames) => page.evaluate((count) => globalThis.step(count), frames);

/** The bytes in a heap snapshot: V8's compiled code, and the script's own objects. */
async function weigh(devtools) {
  const chunks = [];
  const keep = ({ chunk }) => chunks.push(chunk);
  devtools.on("HeapProfiler.addHeapSnapshotChunk", keep);
  await devtools.send("HeapProfiler.takeHeapSnapshot");
  devtools.off("HeapProfiler.addHeapSnapshotChunk", keep);
  const { snapshot, nodes } = JSON.parse(chunks.join(""));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = ["type", "self_size"].map((field) => fields.indexOf(field));
  const bytes = { code: 0, objects: 0 };
  for (let at = 0; at < nodes.length; at += fields.length) {
    const kind = types[type][nodes[at + type]];
    // What is native is the browser's. Its DOM nodes and typed arrays are counted apart.
    if (kind !== "native") bytes[kind === "code" ? "code" : "objects"] += nodes[at + size];
  }
  return bytes;
}

async function census(devtools) {
  // What the first collection frees in the DOM can free more script objects.
  for (let k = 0; k < 3; k++) await devtools.send("HeapProfiler.collectGarbage");
  const { backingStorageSize } = await devtools.send("Runtime.getHeapUsage");
  const { code, objects } = await weigh(devtools);
  const { nodes, jsEventListeners } = await devtools.send("Memory.getDOMCounters");
  return {
    heap: (objects + backingStorageSize) / 1000,
    code: code / 1000,
    nodes,
    listeners: jsEventListeners,
  };
}

async function measure(open, isReal) {
  const [before, play] = isReal ? [undefined, pass] : [steppedClock, stepped];
  // It has a belt, gears and a linkage.
  const { page, devtools } = await open('<linkwork-sim scene="shaping-machine"></linkwork-sim>', {
    before,
  });
  await allReady(page);
  const sim = page.locator("linkwork-sim");
  await sim.evaluate((element) => {
    globalThis.drawn = 0;
    element.addEventListener("linkwork-change", () => globalThis.drawn++);
  });
  const after = async (minutes) => {
    await play(page, minutes * FRAMES_A_MINUTE);
    // The count of labels and arrows goes with the pose, so each census is of the same one.
    await sim.evaluate((element) => (element.pause(), element.seek(0), element.updateComplete));
    const counts = await census(devtools);
    await sim.evaluate((element) => element.play());
    return { ...counts, frames: await page.evaluate(() => globalThis.drawn) };
  };
  const [first, last] = [await after(2), await after(MINUTES)];

  const row = table(
    `Ten minutes of animation by a ${isReal ? "real" : "stepped"} clock, after two to warm up. ` +
      `Goal: no more nodes or listeners, and objects within ${SLACK} kB.`,
    "before",
    "after",
  );
  const rows = [
    ["frames drawn", "frames", (gain) => gain > 0.99 * MINUTES * FRAMES_A_MINUTE],
    ["objects, kB", "heap", (gain) => gain < SLACK],
    ["DOM nodes", "nodes", (gain) => gain <= 0],
    ["listeners", "listeners", (gain) => gain <= 0],
  ];
  const met = rows.map(([name, key, holds]) => {
    const ok = holds(last[key] - first[key]);
    row(name, first[key].toFixed(0), last[key].toFixed(0), verdict(ok));
    return ok;
  });
  // V8 goes on optimising rare paths for as long as the page runs, ever more slowly.
  row("compiled code, kB", first.code.toFixed(0), last.code.toFixed(0));
  return met.every(Boolean);
}

export const heap = () => ({
  run: () => withChromium((open) => measure(open, process.env.LINKWORK_CLOCK === "real")),
});
