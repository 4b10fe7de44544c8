// What a page's main thread spends on each frame, from Chromium's own trace.

/** The ways into script. Lit renders in microtasks, and the collector runs inside all of these. */
const SCRIPT = new Set(["FireAnimationFrame", "FunctionCall", "RunMicrotasks", "EventDispatch"]);

const CATEGORIES = ["devtools.timeline", "disabled-by-default-devtools.timeline", "v8.execute"];

/** The events that lie in no other of them. */
function outermost(events) {
  let end = -Infinity;
  return events.filter(({ ts, dur }) => ts >= end && (end = ts + dur));
}

/**
 * For each frame during `work`: the ms of `script`, of `all` with style, layout and painting, and of
 * the `pixels` among those: with no graphics card, this thread also fills the canvases, as it commits.
 * They are the thread's processor time, which other work on the machine hardly lengthens.
 */
export async function traced(page, work) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: CATEGORIES });
  await work();
  const { traceEvents } = JSON.parse(await browser.stopTracing());

  const { pid, tid } = traceEvents.find(({ name }) => name === "FireAnimationFrame");
  const events = traceEvents
    .filter((event) => event.pid === pid && event.tid === tid && event.tdur !== undefined)
    .sort((one, other) => one.ts - other.ts || other.dur - one.dur);
  const tasks = outermost(events.filter(({ name }) => name === "RunTask"));
  const scripts = outermost(events.filter(({ name }) => SCRIPT.has(name)));
  const commits = events.filter(({ name }) => name === "Commit");

  const within = (some, from, to) => some.filter(({ ts }) => ts >= from && ts < to);
  const total = (some) => some.reduce((sum, { tdur }) => sum + tdur, 0) / 1000;
  const callbacks = scripts.filter(({ name }) => name === "FireAnimationFrame");
  const starts = tasks
    .filter(({ ts, dur }) => within(callbacks, ts, ts + dur).length > 0)
    .map(({ ts }) => ts);
  return starts.slice(1).map((end, k) => ({
    script: total(within(scripts, starts[k], end)),
    pixels: total(within(commits, starts[k], end)),
    all: total(within(tasks, starts[k], end)),
  }));
}

export const meanOf = (frames, part) =>
  frames.reduce((sum, frame) => sum + frame[part], 0) / frames.length;

/** The time that all but one frame in twenty stay within. */
export const slowOf = (frames, part) =>
  frames.map((frame) => frame[part]).sort((a, b) => a - b)[Math.floor(0.95 * frames.length)];
