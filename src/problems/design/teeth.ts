import { range } from "../../math/numbers";
import { LinkworkError } from "../../text/error";
import { plain } from "../../units/format";
import type { Given, Problem, TeethDesign } from "../problem";
import { rootsOf } from "../solver/solve";
import { shown, unitOf } from "../working/shown-units";
import type { Design } from "./table";
import { nearestTo, pairsNear, pairsWithin, ratioOf, Shortlist, sumOf } from "./tooth-search";
import type { Pair } from "./tooth-search";

/** What the givens ask of a train. A module or a centre distance may be left open. */
interface Brief {
  readonly ratio: number;
  readonly modules: readonly (number | undefined)[];
  readonly centres: readonly (number | undefined)[];
}

/** The share by which a centre distance may give way to whole teeth, and a ratio may be missed. */
const LEEWAY = 0.05;
/** How many first pairs are tried in a train of more than two stages. */
const OPENINGS = 24;

const nameOf = (letter: string, stage: number): string =>
  stage === 0 ? letter : letter + String(2 * stage + 1);

function briefOf(problem: Problem, { type, stages, line }: TeethDesign): Brief {
  const { values } = rootsOf({ ...problem, find: [] })[0];
  if (!values.has("VR")) {
    throw new LinkworkError(
      `"design" needs the wanted ratio. Give VR, or N1 and N${2 * stages}.`,
      line,
    );
  }
  const module = values.get("m");
  const modules = range(stages).map(
    (stage) => problem.given.get(nameOf("m", stage))?.value ?? module,
  );
  const centres = range(stages).map((stage) => values.get(nameOf("C", stage)));
  const shared = centres.find((each) => each !== undefined);
  return {
    ratio: values.get("VR")!,
    modules,
    centres: type === "reverted" ? [shared, shared] : centres,
  };
}

/** C = m(T1 + T2)/2, so a module and a centre distance call for a total of teeth. */
function totalOf({ modules, centres }: Brief, stage: number): number | undefined {
  const total = (2 * centres[stage]!) / modules[stage]!;
  return Number.isNaN(total) ? undefined : total;
}

/** The nearest whole total, or with `leeway` every one that is near enough. */
function sumsFor(total: number | undefined, { fewest, most }: TeethDesign, leeway = 0): number[] {
  const all = range(2 * (most - fewest) + 1).map((k) => 2 * fewest + k);
  if (total === undefined) return all;
  return all.filter((sum) => Math.abs(sum - total) <= Math.max(0.5, leeway * total));
}

/** Both pairs span one centre distance: m(T1 + T2) = m3(T3 + T4). */
function searchReverted(brief: Brief, design: TeethDesign, list: Shortlist): void {
  const scale = brief.modules[0]! / brief.modules[1]! || 1;
  const total = totalOf(brief, 0);
  const fits = (sum: number): boolean => Math.abs(sum * scale - Math.round(sum * scale)) < 1e-6;
  const near = sumsFor(total, design, LEEWAY).filter(fits);
  const gap = Math.min(...near.map((sum) => Math.abs(sum - total!)));
  for (const sum of near.filter((each) => !(Math.abs(each - total!) > gap + 1e-9))) {
    const seconds = pairsWithin(design, [Math.round(sum * scale)]);
    for (const first of pairsWithin(design, [sum])) {
      for (const second of nearestTo(brief.ratio / ratioOf(first), seconds))
        list.consider([first, second]);
    }
  }
}

/** Early stages take about an equal share of the ratio, and the last makes up what is left. */
function searchCompound(brief: Brief, design: TeethDesign, list: Shortlist): void {
  const fixedPairs = range(design.stages).map((stage) => {
    const total = totalOf(brief, stage);
    return total === undefined ? undefined : pairsWithin(design, sumsFor(total, design));
  });
  const extend = (train: readonly Pair[], ratio: number): void => {
    const left = design.stages - train.length;
    const fixed = fixedPairs[train.length];
    if (left === 1) {
      const lasts = fixed ? nearestTo(ratio, fixed) : pairsNear(ratio, design);
      for (const last of lasts) list.consider([...train, last]);
      return;
    }
    const share = ratio ** (1 / left);
    const distance = (pair: Pair): number =>
      3 * Math.abs(Math.log(ratioOf(pair) / share)) + Math.log(sumOf(pair));
    const near = fixed ?? [0.8, 0.9, 1, 1.1, 1.25].flatMap((f) => pairsNear(share * f, design));
    const count =
      fixed && left === 2 ? Infinity : [4 * OPENINGS, OPENINGS, OPENINGS / 3][design.stages - 2];
    for (const pair of near.toSorted((a, b) => distance(a) - distance(b)).slice(0, count)) {
      extend([...train, pair], ratio / ratioOf(pair));
    }
  };
  extend([], brief.ratio);
}

function search(brief: Brief, design: TeethDesign): readonly (readonly Pair[])[] {
  const total = totalOf(brief, 0);
  // Among equal ratios: the nearest centre distance for a pair, and else the smallest wheels.
  const list = new Shortlist(brief.ratio, (train) => {
    if (design.type === "pair" && total !== undefined) return Math.abs(sumOf(train[0]) - total);
    return Math.max(...train.flat()) + train.reduce((sum, pair) => sum + sumOf(pair), 0) / 1e4;
  });
  if (design.type === "reverted") searchReverted(brief, design, list);
  else if (design.type === "compound") searchCompound(brief, design, list);
  else
    for (const pair of pairsWithin(design, sumsFor(total, design, LEEWAY))) list.consider([pair]);
  return list.best.filter(({ error }) => error <= LEEWAY).map(({ train }) => train);
}

/** The problem with these teeth given, in place of the wishes that they only come near. */
function withTeeth(problem: Problem, brief: Brief, train: readonly Pair[]): Problem {
  const speeds = [...problem.given].filter(([name]) => /^N\d/.test(name));
  const input = speeds.find(([name]) => name === "N1") ?? speeds.at(0);
  const given = new Map<string, Given>(train.flat().map((value, k) => [`T${k + 1}`, { value }]));
  if (input) given.set(...input);
  const find = ["VR", ...(input ? [input[0] === "N1" ? `N${2 * train.length}` : "N1"] : [])];
  train.forEach((_, stage) => {
    const [module, centres] = [nameOf("m", stage), nameOf("C", stage)];
    const [size, span] = [brief.modules[stage], brief.centres[stage]];
    if (size === undefined && span === undefined) return;
    const [known, value, asked] =
      size === undefined ? [centres, span!, module] : [module, size, centres];
    given.set(known, { value, unit: unitOf(problem, known) });
    find.push(asked);
  });
  const asked = problem.find.filter((name) => !given.has(name));
  return { ...problem, given, equations: [], find: [...new Set([...find, ...asked])] };
}

const METHODS: Record<TeethDesign["type"], string> = {
  pair: `the ratio comes first, and a centre distance may give way by up to ${100 * LEEWAY}%`,
  compound: "the stages share the ratio about equally, and the smallest wheels come first",
  reverted: "both pairs span one centre distance, so that the first and last wheels are in line",
};

/** Whole teeth for the ratio and centre distance that the givens call for. */
export function designTeeth(stated: Problem, design: TeethDesign): Design {
  const { type, stages, fewest, most, line } = design;
  const wheels = range(2 * stages).map((k) => `T${k + 1}`);
  for (const [name, given] of stated.given) {
    const [, letter, number] = /^(\D+)(\d*)$/.exec(name)!;
    const isStray =
      Number(number) > wheels.length || (/^[mC]$/.test(letter) && !/^[357]?$/.test(number));
    const isInner = letter === "N" && number !== "1" && Number(number) !== wheels.length;
    if (!isStray && !isInner && !/^[Td]$/.test(letter)) continue;
    throw new LinkworkError(
      `"design" chooses the wheels, so ${name} cannot be given. Give VR, or N1 and N${wheels.length}, with any m and C.`,
      given.line,
    );
  }
  const keyed = new Map(range(stages - 1).map((k) => [2 * k + 3, 2 * k + 2]));
  const wished: Problem = { ...stated, design: undefined, keyed, wheels: wheels.length };
  const brief = briefOf(wished, design);
  const trains = search(brief, design);
  if (trains.length === 0) {
    const total = totalOf(brief, 0);
    const span = total === undefined ? "" : ` with about ${plain(total)} teeth to a pair`;
    throw new LinkworkError(
      `no wheels of ${fewest} to ${most} teeth come within ${100 * LEEWAY}% of VR = ` +
        `${shown(wished, "VR", brief.ratio)}${span}. Change "fewest" or "most", the module, or the number of stages.`,
      line,
    );
  }

  const module = brief.modules[0];
  const rows = trains.map((train) => {
    const ratio = train.reduce((product, pair) => product * ratioOf(pair), 1);
    const error = Math.abs(ratio / brief.ratio - 1) < 1e-12 ? 0 : ratio / brief.ratio - 1;
    return [...train.flat(), ratio, error, ...(module ? [(module * sumOf(train[0])) / 2] : [])];
  });
  const columns = [
    ...wheels.map((heading) => ({ heading })),
    { heading: "VR", unit: "" },
    { heading: "Error", unit: "%" },
    ...(module ? [{ heading: "C", unit: unitOf(wished, "C") }] : []),
  ];
  const method =
    `Wheels of ${fewest} to ${most} teeth are tried for VR = ${shown(wished, "VR", brief.ratio)}: ` +
    `${METHODS[type]}. The working checks the first row.`;
  return {
    problem: withTeeth(wished, brief, trains[0]),
    table: { title: "Whole teeth, best first", method, columns, rows },
  };
}
