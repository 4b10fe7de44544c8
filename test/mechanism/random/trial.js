import { Finding, check } from "./checker.js";
import { specimenOf } from "./families.js";

/** Loads and checks the mechanism of one seed. A refusal or a crash is a finding like any other. */
export function trial(load, seed) {
  const specimen = specimenOf(seed);
  try {
    const mechanism = load(specimen.text);
    return { specimen, seen: check(specimen, mechanism), fourBar: mechanism.fourBar };
  } catch (error) {
    if (error instanceof Finding) return { specimen, finding: error };
    const kind = error.name === "LinkworkError" ? "refusal" : "crash";
    return { specimen, finding: new Finding(kind, error.message) };
  }
}

export function describeFinding({ specimen: { seed, family, style, near }, finding }) {
  const miss = near ? `, missing by ${near.miss.toPrecision(2)}` : "";
  return `${finding.kind}: seed ${seed} (${family}, ${style}${miss}): ${finding.message}`;
}

/** Counts what a number of trials covered, and what they found. */
export class Tally {
  counts = new Map();
  findings = [];
  worstClosure = 0;

  add(result) {
    const { specimen, seen, finding, fourBar } = result;
    const { family, style, near } = specimen;
    this.#count("mechanisms");
    this.#count(`family: ${family}`);
    this.#count(`sizes: ${near?.miss === 0 ? "on a change point" : style}`);
    this.#count(`sweeps of ${specimen.steps} steps`);
    if (finding) {
      this.#count(`finding: ${finding.kind}`);
      this.findings.push(describeFinding(result));
      return;
    }
    if (fourBar) this.#count(`four-bar: ${fourBar.grashof} ${fourBar.type}`);
    this.#count("poses", seen.poses);
    this.#count("change points passed", seen.changePoints);
    this.#count("limited drivers", Number(seen.limited));
    this.worstClosure = Math.max(this.worstClosure, seen.closure);
  }

  get verdict() {
    return `${this.findings.length} findings; worst closure ${this.worstClosure.toPrecision(2)}.`;
  }

  #count(name, amount = 1) {
    this.counts.set(name, (this.counts.get(name) ?? 0) + amount);
  }
}
