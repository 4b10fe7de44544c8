// Checks many random mechanisms against the built library.
//   node test/mechanism/random/run.js [COUNT] [FIRST SEED]
// With a count of 1 it also prints that seed's scene.
import { load } from "../../../dist/library/index.js";
import { Tally, describeFinding, trial } from "./trial.js";

const [count = 100_000, first = 0] = process.argv.slice(2).map(Number);
if (![count, first].every((each) => Number.isInteger(each) && each >= 0)) {
  console.error("Give the number of mechanisms, and then the first seed, as whole numbers.");
  process.exit(2);
}

const tally = new Tally();
for (let seed = first; seed < first + count; seed++) {
  const result = trial(load, seed);
  tally.add(result);
  if (count === 1) console.log(result.specimen.text);
  if (result.finding) console.log(describeFinding(result));
  if ((seed + 1 - first) % 1000 === 0)
    console.error(`${seed + 1 - first} of ${count}: ${tally.verdict}`);
}
for (const name of [...tally.counts.keys()].sort()) {
  console.log(`${String(tally.counts.get(name)).padStart(10)}  ${name}`);
}
console.log(tally.verdict);
if (tally.findings.length > 0) process.exitCode = 1;
