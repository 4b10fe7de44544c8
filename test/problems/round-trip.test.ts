import { expect, it } from "vitest";
import { loadProblem, type Solution } from "../../src/index";
import { reduceRows } from "../../src/math/matrix";
import { seededRandom } from "../../src/math/random";
import { readProblem } from "../../src/problems/file/read";
import { solveProblem } from "../../src/problems/solution";
import { TooLittleGiven } from "../../src/problems/solver/too-little";
import { gapBetween, randomBelt, randomCompoundBelt, randomTrain } from "./support/drives";
import { EQUATION, siUnitOf, withEquation, type Drive, type Numbers } from "./support/drives";

/** LINKWORK_SEED tries other drives. */
const SEED = Number(process.env.LINKWORK_SEED ?? 1);

/** The symbols that the given ones fix, by the rank of the closed forms' derivatives. */
function determined(drive: Drive, given: ReadonlySet<string>): { sure: string[]; open: string[] } {
  const nudged = (name: string, by: number): Numbers =>
    drive.all({ ...drive.sizes, [name]: drive.sizes[name] * Math.exp(by) }, given);
  const columns = Object.keys(drive.sizes).map((name) => [nudged(name, 1e-5), nudged(name, -1e-5)]);
  const rowOf = (symbol: string): Float64Array =>
    Float64Array.from(columns, ([up, down]) => Math.log(up[symbol] / down[symbol]) / 2e-5);
  const leftOver = (symbol: string): number => {
    const row = rowOf(symbol);
    for (const { pivot, entries } of basis) {
      const factor = row[pivot];
      entries.forEach((entry, k) => (row[k] -= factor * entry));
    }
    return Math.max(...row.map(Math.abs));
  };
  const basis = reduceRows([...given].map(rowOf), [...columns.keys()], 1e-7);
  const hidden = Object.keys(columns[0][0]).filter((name) => !given.has(name));
  return {
    sure: hidden.filter((name) => leftOver(name) < 1e-7),
    open: hidden.filter((name) => leftOver(name) > 1e-3),
  };
}

function textOf(drive: Drive, given: ReadonlySet<string>, find: readonly string[]): string {
  const values = drive.all(drive.sizes, given);
  const stated = [...given]
    .filter((name) => name !== EQUATION)
    .map((name) => [name, `${values[name]} ${siUnitOf(drive.file.problem, name)}`]);
  const layout = drive.layout ? [["layout", drive.layout]] : [];
  return JSON.stringify({
    linkwork: 1,
    ...drive.file,
    given: Object.fromEntries([...layout, ...stated]),
    equations: drive.equation ? [drive.equation(values[EQUATION])] : [],
    find,
  });
}

/** Hides symbols at random. An effect's symbol is given unless the rest fix it, so that it counts. */
function hide(
  drive: Drive,
  random: () => number,
): { given: Set<string>; sure: string[]; open: string[] } {
  const names = Object.keys(drive.all(drive.sizes, new Set()));
  const share = 0.15 + 0.35 * random();
  const given = new Set([...drive.kept, ...names.filter(() => random() < share)]);
  const first = determined(drive, given);
  const unfixed = drive.switches.filter((name) => !given.has(name) && !first.sure.includes(name));
  for (const name of unfixed) given.add(name);
  return { given, ...(unfixed.length > 0 ? determined(drive, given) : first) };
}

const worstGap = ({ values }: Pick<Solution, "values">, truth: Numbers, names: string[]): number =>
  Math.max(...names.map((name) => gapBetween(values[name], truth[name])));

it.each([
  { kind: "belts", make: randomBelt, count: 1400, joint: 450, several: 8 },
  { kind: "belts with an equation", make: withEquation, count: 400, joint: 150, several: 0 },
  { kind: "compound belts", make: randomCompoundBelt, count: 400, joint: 0, several: 0 },
  { kind: "gear trains", make: randomTrain, count: 800, joint: 30, several: 0 },
])(
  "gets back the hidden symbols of $count $kind",
  ({ make, count, joint, several }) => {
    const random = seededRandom(SEED);
    const combinations = new Set<string>();
    const seen = { solved: 0, symbols: 0, joint: 0, several: 0 };
    const failures: string[] = [];
    while (seen.solved + failures.length < count) {
      const drive = make(random);
      const { given, sure } = hide(drive, random);
      if (sure.length === 0) continue;
      const text = textOf(drive, given, sure);
      const truth = drive.all(drive.sizes, given);
      try {
        // With swaps, even none, the books' conventions are not worked out, which saves a third of the time.
        const { solution } = solveProblem(
          readProblem(text),
          seen.solved % 10 === 0 ? undefined : {},
        );
        const gaps = [solution, ...solution.others].map((each) => worstGap(each, truth, sure));
        if (!gaps.some((gap) => gap < 1e-6)) throw new Error(`off by ${gaps.join(", ")}`);
        combinations.add(`${[...given].sort().join()} ${drive.layout} ${drive.file.keyed}`);
        seen.solved++;
        seen.symbols += sure.length;
        seen.joint += Number(solution.steps.some(({ relations }) => relations.length > 1));
        seen.several += Number(solution.others.length > 0);
      } catch (error) {
        failures.push(`${text}\n${String(error)}`);
      }
    }
    if (process.env.LINKWORK_SEED) console.log(seen, combinations.size, failures.length);
    expect(failures.slice(0, 5)).toEqual([]);
    expect(combinations.size).toBeGreaterThan(0.85 * count);
    expect(seen.symbols).toBeGreaterThan(2 * count);
    expect(seen.joint).toBeGreaterThanOrEqual(joint);
    expect(seen.several).toBeGreaterThanOrEqual(several);
  },
  120_000,
);

it("refuses a symbol that the givens leave open, and suggests givens that fix it", () => {
  const random = seededRandom(SEED + 1);
  let followed = 0;
  for (let round = 0; round < 250; round++) {
    const drive = randomBelt(random);
    const { given, sure, open } = hide(drive, random);
    // A given θ or A comes to the aid of these.
    const asked = open.filter((name) => !["C", "d1", "d2", "b", "t"].includes(name)).at(round % 3);
    if (asked === undefined) continue;
    const find = [asked, ...drive.switches.filter((name) => sure.includes(name))];
    let refusal: unknown;
    try {
      loadProblem(textOf(drive, given, find));
    } catch (error) {
      refusal = error;
    }
    expect(refusal, textOf(drive, given, find)).toBeInstanceOf(TooLittleGiven);

    const truth = drive.all(drive.sizes, given);
    for (const more of (refusal as TooLittleGiven).enough) {
      if (!more.every((name) => name in truth)) continue;
      const text = textOf(drive, new Set([...given, ...more]), find);
      const solution = loadProblem(text).solve();
      const gaps = [solution, ...solution.others].map((each) => worstGap(each, truth, [asked]));
      expect(Math.min(...gaps), text).toBeLessThan(1e-6);
      followed++;
    }
  }
  expect(followed).toBeGreaterThan(300);
}, 120_000);
