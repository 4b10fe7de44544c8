import { describe, expect, it } from "vitest";
import { load } from "../../../src/index";
import type { Mechanism } from "../../../src/mechanism/mechanism";
import type { Poses } from "../../../src/solver/poses";
import { FAMILIES } from "./families.js";
import { Tally, trial } from "./trial.js";

describe("random mechanisms", () => {
  it("keep their assembly and close their loops through whole cycles", () => {
    const tally = new Tally();
    for (let seed = 0; seed < 6 * Object.keys(FAMILIES).length; seed++)
      tally.add(trial(load, seed));
    expect(tally.findings).toEqual([]);
    expect(tally.counts.get("change points passed")).toBeGreaterThan(10);
    expect(tally.counts.get("limited drivers")).toBeGreaterThan(10);
  });

  it.each([
    [359, "a series at a limit beside a narrow gap must close"],
    [791, "a ram whose eye just misses its pivot stops there"],
    [934, "a ram whose eye can reach its pivot still drives its crank"],
    [1280, "one dyad near a change point does not hide another's gap"],
    [1415, "a ram that swings hard into its limit still closes"],
    [2123, "a limit is found while an earlier dyad whips round"],
    [2482, "a gap on the edge of tolerance is judged alike each time"],
    [2768, "a triad keeps to a branch that turns sharply at its change point"],
    [2995, "rates are given right up to a limit on a change point"],
    [6160, "a limit is put at the near side of a shallow gap"],
    [9200, "a kite that is true to rounding does not whip round"],
    [11106, "a kite's links keep their lengths at its limit"],
    [49017, "the second of two close change points is not stepped over"],
    [50419, "a gap that stops the driver one way stops it the other way too"],
    [71036, "a pose beside a change point that is just missed still closes"],
    [90622, "a triad closes at a limit where Newton's method is erratic"],
    [91857, "a triad whose determinant changes sign just before its limit is not stalled"],
    [93820, "a change point just before a limit is no dead centre"],
    [116862, "a kite's miss on the edge of tolerance is judged alike in each turn"],
    [123615, "a ram's eye passes its pivot when it clears it by next to nothing"],
    [123993, "a triad finds its limit, though another assembly lies beyond it"],
    [130074, "a near miss is read from a curved path"],
    [181777, "a ram's eye passes its pivot when its guide is next to no way off"],
  ])("seed %d: %s", (seed) => {
    expect(trial(load, seed).finding).toBeUndefined();
  });
});

describe("the checker", () => {
  /** A four-bar of plain sizes whose crank turns right round. */
  const seed = [...Array(500).keys()]
    .map((k) => k * Object.keys(FAMILIES).length)
    .find((each) => {
      const { specimen, seen } = trial(load, each);
      return specimen.style === "plain" && !seen.limited;
    })!;

  /** What it finds once the library's work has been spoiled. */
  const findingAfter = (spoil: (mechanism: Mechanism) => void): string | undefined =>
    trial((text: string) => {
      const mechanism = load(text);
      spoil(mechanism);
      return mechanism;
    }, seed).finding?.kind;

  const afterSolving = (spoil: (poses: Poses) => void) => (mechanism: Mechanism) => {
    const { motion } = mechanism;
    const solve = motion.solve.bind(motion);
    motion.solve = (poses) => {
      spoil(solve(poses));
      return poses;
    };
  };

  it("finds a change of assembly", () => {
    const flip = ({ motion: { survey } }: Mechanism): void => {
      for (const { waypoint } of survey.stretches.slice(40, 80)) {
        Object.assign(waypoint, { branches: waypoint.branches.map((branch) => -branch) });
      }
    };
    expect(findingAfter(flip)).toBe("assembly");
  });

  it("finds a loop that is open by 1e-8", () => {
    const nudge = afterSolving(({ coordinates }) => {
      const { value } = coordinates[2];
      value.set(value.map((angle) => angle + 1e-8));
    });
    expect(findingAfter(nudge)).toBe("closure");
  });

  it("finds a rate that is no number", () => {
    expect(findingAfter(afterSolving(({ coordinates }) => coordinates[2].rate.fill(NaN)))).toBe(
      "number",
    );
  });

  it("finds a limit where nothing stops the driver", () => {
    expect(findingAfter(({ cycle }) => Object.assign(cycle, { limits: [-1, 1] }))).toBe("limit");
  });

  it("finds a cycle that does not come back to its start", () => {
    expect(findingAfter(({ cycle }) => Object.assign(cycle, { size: 6 }))).toBe("period");
  });
});
