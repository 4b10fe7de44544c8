// How the cost of a pose grows with the number of bodies.
import { sweepOf } from "./solver.js";
import { leastTimes, table, verdict } from "./table.js";

const STEPS = 2000;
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

function run() {
  const sweeps = [40, 400].map((bodies) => sweepOf(chainOf(bodies), STEPS));
  // Ten short sweeps against one long one last alike, so collections and noise fall on both alike.
  const tenShort = () => Array.from({ length: 10 }, sweeps[0]);
  const [ten, one] = leastTimes([() => tenShort, () => sweeps[1]], 20);
  const times = [ten / 10, one];
  const bytes = sweeps.map(bytesOf);

  const row = table("A pose of a long chain", "40 bodies", "400 bodies", "growth", "goal");
  const met = [
    ["time, µs", times.map((ms) => (1000 * ms) / STEPS)],
    ["memory, bytes", bytes.map((all) => all / STEPS)],
  ].map(([name, [few, many]]) => {
    const ok = many / few <= MOST_GROWTH;
    row(name, ...[few, many, many / few, MOST_GROWTH].map((each) => each.toFixed(1)), verdict(ok));
    return ok;
  });
  return met.every(Boolean);
}

export const longChains = () => ({ run });
