// How the cost of a pose grows with the number of bodies.
import { load } from "../dist/library/index.js";
import { sweepOf } from "./solver.js";
import { leastTimes, table, verdict } from "./table.js";

const STEPS = 2000;
const ROUNDS = 40;
const MOST_GROWTH = 12;

/** A crank and a row of rockers, each driven from the last by a rod. */
function chainOf(bodies) {
  const ground = { O0: [0, 0] };
  const points = { P0: [0, 20] };
  const links = { crank: { points: ["O0", "P0"] } };
  for (let k = 1; k < bodies / 2; k++) {
    ground[`O${k}`] = [100 * k, 0];
    points[`P${k}`] = [100 * k, 80];
    links[`rod${k}`] = { points: [`P${k - 1}`, `P${k}`] };
    links[`rocker${k}`] = { points: [`O${k}`, `P${k}`] };
  }
  const drivers = [{ body: "crank", speed: "1 rad/s" }];
  return JSON.stringify({ linkwork: 1, ground, points, links, drivers });
}

/** The typed arrays that one sweep makes. */
function bytesOf(work) {
  const Plain = Float64Array;
  let bytes = 0;
  globalThis.Float64Array = new Proxy(Plain, {
    construct(target, args) {
      const made = new target(...args);
      bytes += made.byteLength;
      return made;
    },
  });
  work();
  globalThis.Float64Array = Plain;
  return bytes;
}

/** Solves every pose in full and keeps none, as `sweep --csv` does. */
function walkOf(text) {
  const mechanism = load(text);
  return () => {
    let sum = 0;
    for (const pose of mechanism.sweep({ steps: STEPS }).poses()) sum += pose.alpha(1);
    return sum;
  };
}

/** In µs a pose. */
const timesOf = (works) =>
  leastTimes(
    works.map((work) => () => work),
    ROUNDS,
  ).map((ms) => (1000 * ms) / STEPS);

function run() {
  const chains = [40, 400].map(chainOf);
  const sweeps = chains.map((text) => sweepOf(text, STEPS));
  const bytes = sweeps.map(bytesOf);

  const row = table("A pose of a long chain", "40 bodies", "400 bodies", "growth", "goal");
  const met = [
    ["solved, µs", timesOf(chains.map(walkOf))],
    ["solved and kept, µs", timesOf(sweeps)],
    ["memory, bytes", bytes.map((all) => all / STEPS)],
  ].map(([name, [few, many]]) => {
    const ok = many / few <= MOST_GROWTH;
    row(name, ...[few, many, many / few, MOST_GROWTH].map((each) => each.toFixed(1)), verdict(ok));
    return ok;
  });
  return met.every(Boolean);
}

export const longChains = () => ({ run });
