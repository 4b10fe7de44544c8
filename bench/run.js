// Runs the benchmarks named on the command line, or all of them, against the built library.
import { cpus, loadavg, platform } from "node:os";
import { paint, sizes } from "./embed.js";
import { crowd, frames, sliders } from "./frames.js";
import { heap } from "./heap.js";
import { limits } from "./limits.js";
import { longChains } from "./long-chains.js";
import { marking } from "./marking.js";
import { problems } from "./problems.js";
import { processes } from "./process.js";
import { solver } from "./solver.js";

/**
 * Each gives `{ title, goal, cases }`: a goal in ms, and a function to time for each case's name.
 * One that measures itself gives `{ run }`, which says whether it met its goals.
 */
const BENCHMARKS = {
  solver,
  chains: longChains,
  processes,
  problems,
  marking,
  frames,
  crowd,
  sliders,
  paint,
  sizes,
  heap,
  limits,
};

const RUNS = 21;

const medianOf = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/**
 * In ms. The first run also compiles the code, so it is kept apart from the medians. Where the
 * processor's time is far under the clock's, the machine was busy with something else.
 */
function time(work) {
  const [first, ...runs] = Array.from({ length: RUNS + 1 }, () => {
    const [start, used] = [performance.now(), process.cpuUsage()];
    work();
    const { user, system } = process.cpuUsage(used);
    return { clock: performance.now() - start, processor: (user + system) / 1000 };
  });
  return {
    first: first.clock,
    median: medianOf(runs.map(({ clock }) => clock)),
    processor: medianOf(runs.map(({ processor }) => processor)),
  };
}

/** Prints a benchmark's table, and says whether every case met the goal. */
function report({ title, goal, cases, run }) {
  if (run) return run();
  const width = Math.max(...[...cases.keys()].map((name) => name.length));
  const line = (name, ...cells) =>
    console.log(name.padEnd(width) + cells.map((cell) => cell.padStart(12)).join(""));
  console.log(`\n${title}. Goal: a median under ${goal} ms.`);
  line("", "first, ms", "median, ms", "processor");
  const met = [...cases].map(([name, work]) => {
    const { first, median, processor } = time(work);
    line(
      name,
      ...[first, median, processor].map((ms) => ms.toFixed(2)),
      median < goal ? "ok" : "TOO SLOW",
    );
    return median < goal;
  });
  return met.every(Boolean);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown !== undefined) {
  const known = Object.keys(BENCHMARKS).join(", ");
  console.error(`There is no benchmark "${unknown}". Choose from: ${known}.`);
  process.exit(2);
}

const cores = cpus();
console.log(
  `${cores[0]?.model ?? "Unknown processor"}, ${cores.length} cores, ${platform()}, ` +
    `Node ${process.versions.node}, load ${loadavg()[0].toFixed(1)}`,
);
for (const name of names) if (!(await report(BENCHMARKS[name]()))) process.exitCode = 1;
