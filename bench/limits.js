// How long each limit takes to be refused, by name, with a heap of 512 MB.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withChromium } from "./browser/chromium.js";
import { BIN } from "./command.js";
import * as oversized from "./oversized.js";
import { table, verdict } from "./table.js";

const { CRANK, EXERCISE, SCENES } = oversized;

/** In ms. */
const GOAL = 1000;

const HEAP = "--max-old-space-size=512";
const BUILD = fileURLToPath(new URL("../scripts/build.js", import.meta.url));
const LIBRARY = new URL("../dist/library/index.js", import.meta.url);

const SWEEP_IN_LIBRARY = `
  import { readFileSync } from "node:fs";
  import { load } from "${LIBRARY}";
  try {
    load(readFileSync(0, "utf8")).sweep({ steps: Number(process.argv[1]) });
  } catch (error) {
    console.error(error.name === "LinkworkError" ? error.message : error.name);
  }`;

/** In ms. `work` gives the message, which must hold `refusal`. */
async function timeToRefuse(refusal, work) {
  const start = performance.now();
  const message = await work();
  if (message.includes(refusal)) return performance.now() - start;
  throw new Error(`"${refusal}" was expected, but the message is: ${message.slice(0, 300)}`);
}

const node = (input, ...args) =>
  spawnSync(process.execPath, [HEAP, ...args], { input, encoding: "utf8" }).stderr;

/** Both are whole processes. */
async function inNode({ text, refusal }, steps = "2") {
  return [
    await timeToRefuse(refusal, () => node(text, BIN, "sweep", "-", "--steps", steps)),
    await timeToRefuse(refusal, () =>
      node(text, "--input-type=module", "-e", SWEEP_IN_LIBRARY, steps),
    ),
  ];
}

async function inElement(open, { text, refusal }) {
  const { page } = await open('<linkwork-sim scene="engine" paused></linkwork-sim>');
  const sim = page.locator("linkwork-sim");
  await sim.evaluate((element) => element.ready);
  const refused = (element, source) =>
    new Promise((resolve) => {
      element.addEventListener("linkwork-error", ({ detail }) => resolve(detail.message));
      element.source = source;
    });
  return timeToRefuse(refusal, () => sim.evaluate(refused, text));
}

/** Opens a page of the lab, and times it from `act` until it shows the refusal. */
async function inLab(open, fragment, refusal, act) {
  const { page } = await open("");
  await page.goto(new URL(`/site/${fragment}`, page.url()).href, { waitUntil: "networkidle" });
  return timeToRefuse(refusal, async () => {
    await act(page);
    return page.getByText(refusal).first().innerText();
  });
}

async function measureScenes(open, report) {
  for (const scene of SCENES)
    report(scene.name, ...(await inNode(scene)), await inElement(open, scene));
  const sweep = { text: CRANK, refusal: "limit of 1,000,000" };
  report("1,000,001 steps", ...(await inNode(sweep, "1000001")), undefined);
}

async function measureOthers(open, report, fileWith) {
  const exercise = fileWith("exercise.yaml", EXERCISE);
  const answers = fileWith("class.csv", oversized.TOO_MANY_ANSWERS);
  const choose = (page, slot, file) =>
    page.locator(`[type=file][name=${slot}]`).setInputFiles(file);
  report(
    "20 MB of answers",
    await timeToRefuse("limit of 20 MB", () => node("", BIN, "check", exercise, answers)),
    undefined,
    await inLab(open, "#marking", "limit of 20 MB", (page) => choose(page, "answers", answers)),
  );

  const inLabAlone = async (name, ...how) =>
    report(name, undefined, undefined, await inLab(open, ...how));
  const packed = fileWith("page.html", oversized.swollenPage());
  await inLabAlone("a page holding 15 MB", "#marking", "limit of 1 MB", (page) =>
    choose(page, "exercise", packed),
  );
  const link = oversized.swellingLink();
  await inLabAlone("a link holding 1 GB", "", "at most 1 MB", (page) =>
    page.evaluate((hash) => void (globalThis.location.hash = hash), link),
  );
  const photo = fileWith("photo.jpg", oversized.HUGE_PHOTO);
  await inLabAlone("108 megapixels", "#editor", "limit is 50 megapixels", async (page) => {
    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Picture", exact: true }).click();
    await (await chooser).setFiles(photo);
  });
}

async function run() {
  execFileSync(process.execPath, [BUILD, "cli", "library", "site"]);
  const row = table(`Refusals, in ms. Goal: under ${GOAL}.`, "command", "library", "browser");
  const met = [];
  const report = (name, ...times) => {
    met.push(times.every((time = 0) => time < GOAL));
    row(name, ...times.map((time) => time?.toFixed(0) ?? "-"), verdict(met.at(-1)));
  };

  const folder = mkdtempSync(join(tmpdir(), "linkwork-limits-"));
  const fileWith = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  try {
    await withChromium(
      async (open) => {
        await measureScenes(open, report);
        await measureOthers(open, report, fileWith);
      },
      [`--js-flags=${HEAP}`],
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
  return met.every(Boolean);
}

export const limits = () => ({ run });
