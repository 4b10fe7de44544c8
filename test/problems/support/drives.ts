// Random drives from the textbook's closed forms, with none of the solver's code.

export type Numbers = Record<string, number>;

export interface Drive {
  /** The rest of the problem's file. */
  readonly file: { problem: string; keyed?: number[][] };
  readonly layout?: string;
  /** What can be chosen freely. */
  readonly sizes: Numbers;
  /** Symbols that count only when they are given or asked for. */
  readonly switches: readonly string[];
  /** Symbols that are never hidden. */
  readonly kept: readonly string[];
  /** The text of an equation, from the value of what it states. */
  equation?(value: number): string;
  /** Every symbol. A given θ or A stands free of the geometry, so each has a factor in `sizes`. */
  all(sizes: Numbers, given: ReadonlySet<string>): Numbers;
}

const { PI, asin, cos, sin, exp, sqrt, abs } = Math;

/** From `low` to `high`, evenly in the logarithm. */
const between = (random: () => number, low: number, high: number): number =>
  low * (high / low) ** random();

function beltValues(x: Numbers, crossed: boolean, given: ReadonlySet<string>): Numbers {
  const { d1, d2, N1, C, b, T1, t = 0, s = 0, rho = 0, n = 1, groove } = x;
  const v = (N1 * (d1 + t)) / 2;
  const N2 = (2 * v * (1 - s)) / (d2 + t);
  const beta = asin((crossed ? d1 + d2 : d2 - d1) / (2 * C));
  const wraps = [crossed ? PI + 2 * beta : PI - 2 * beta, PI + 2 * beta];
  const L = 2 * C * cos(beta) + (wraps[0] * d1 + wraps[1] * d2) / 2;
  const frictions = [x.mu1 ?? x.mu, x.mu2 ?? x.mu];
  const governing = frictions[0] * wraps[0] < frictions[1] * wraps[1] ? 0 : 1;
  const mu = frictions[governing];
  const theta = wraps[governing] * (given.has("theta") ? x.wrapFactor : 1);
  const ratio = exp((mu * theta) / (groove ? sin(groove / 2) : 1));
  const T2 = T1 / ratio;
  const A = t * b * (given.has("A") ? x.areaFactor : 1);
  const m = rho * A;
  const Tc = m * v * v;
  const Tmax = T1 + Tc;
  const pull = n * (T1 - T2);
  const vopt = sqrt(Tmax / (3 * m));
  const chosen = Object.entries(x).filter(([name]) => !name.endsWith("Factor"));
  return {
    ...Object.fromEntries(chosen),
    ...{ v, N2, VR: N2 / N1, L, mu, theta, T2, Tmax, Tw: Tmax / b, T0: (T1 + T2) / 2 + Tc },
    ...{ P: pull * v, torque1: (pull * (d1 + t)) / 2, torque2: (pull * (d2 + t)) / 2 },
    ...(s ? { eta: 1 - s } : {}),
    ...(t ? { A, sigma: Tmax / A } : {}),
    ...(rho ? { m, Tc, vopt, Pmax: n * (2 / 3) * Tmax * (1 - 1 / ratio) * vopt } : {}),
  };
}

export function randomBelt(random: () => number): Drive {
  const pick = (low: number, high: number): number => between(random, low, high);
  const maybe = (chance: number, sizes: Numbers): Numbers => (random() < chance ? sizes : {});
  const [d1, d2] = [pick(0.05, 1.5), pick(0.05, 1.5)];
  const crossed = random() < 0.4;
  const section = maybe(0.6, { t: pick(0.003, 0.015), ...maybe(0.7, { rho: pick(900, 1400) }) });
  const two = maybe(0.15, { mu1: pick(0.15, 0.4), mu2: pick(0.15, 0.4) });
  const sizes: Numbers = {
    ...{ d1, d2, C: (d1 + d2) * pick(0.6, 6), N1: (2 * pick(2, 30)) / d1 },
    ...{ b: pick(0.02, 0.3), T1: pick(200, 9000), wrapFactor: 1, areaFactor: 1 },
    ...("mu1" in two ? two : { mu: pick(0.15, 0.4) }),
    ...section,
    ...maybe(0.4, { s: pick(0.005, 0.06) }),
    ...maybe(0.25, { groove: pick(0.55, 0.9) }),
    ...maybe(0.25, { n: pick(2, 9) }),
  };
  return {
    file: { problem: "belt" },
    layout: crossed ? "crossed" : "open",
    sizes,
    switches: ["t", "s", "rho", "n", "groove"].filter((name) => name in sizes),
    kept: "mu1" in two ? ["mu1", "mu2", "d1", "d2", "C"] : [],
    all: (x, given) => beltValues(x, crossed, given),
  };
}

/** The made-up symbol for the sum, difference or ratio that an equation states. */
export const EQUATION = "equation";

const LINKED = ["d1 d2", "N1 N2", "T1 T2", "C d1", "L C", "Tmax T0", "torque1 torque2"];

export function withEquation(random: () => number): Drive {
  const drive = randomBelt(random);
  const values = drive.all(drive.sizes, new Set());
  const pair = LINKED[Math.floor(LINKED.length * random())].split(" ");
  const [a, b] = pair.sort((first, second) => values[second] - values[first]);
  const sign = [1, -1, 0][Math.floor(3 * random())];
  return {
    ...drive,
    kept: [...drive.kept, EQUATION],
    all(sizes, given) {
      const x = drive.all(sizes, given);
      return { ...x, [EQUATION]: sign === 0 ? x[a] / x[b] : x[a] + sign * x[b] };
    },
    equation: (value) =>
      sign === 0
        ? `${a} = ${value} * ${b}`
        : `${a} ${sign > 0 ? "+" : "-"} ${b} = ${value} ${siUnitOf("belt", a)}`,
  };
}

export function randomCompoundBelt(random: () => number): Drive {
  const stages = 2 + Math.floor(3 * random());
  const sizes: Numbers = { N1: between(random, 5, 150) };
  const keyed: number[][] = [];
  for (let k = 1; k <= stages; k++) {
    for (const pulley of [2 * k - 1, 2 * k]) sizes[`d${pulley}`] = between(random, 0.1, 1);
    if (random() < 0.5) sizes[`s${k}`] = between(random, 0.005, 0.06);
    if (k > 1) keyed.push([2 * k - 2, 2 * k - 1]);
  }
  const all = (x: Numbers): Numbers => {
    const values = { ...x };
    for (let k = 1; k <= stages; k++) {
      const [a, b] = [2 * k - 1, 2 * k];
      values[`N${a}`] ??= values[`N${a - 1}`];
      values[`N${b}`] = ((values[`N${a}`] * x[`d${a}`]) / x[`d${b}`]) * (1 - (x[`s${k}`] ?? 0));
    }
    return { ...values, VR: values[`N${2 * stages}`] / x.N1, v: (x.N1 * x.d1) / 2 };
  };
  const switches = Object.keys(sizes).filter((name) => name.startsWith("s"));
  return { file: { problem: "belt", keyed }, sizes, switches, kept: [], all };
}

export function randomTrain(random: () => number): Drive {
  const wheels = 2 + Math.floor(6 * random());
  const sizes: Numbers = { N1: between(random, 5, 150), m: between(random, 0.001, 0.01) };
  const keyed: number[][] = [];
  for (let k = 1; k <= wheels; k++) {
    sizes[`T${k}`] = Math.round(between(random, 14, 140));
    if (k < 3 || k === wheels || `m${k - 1}` in sizes || random() < 0.5) continue;
    keyed.push([k - 1, k]);
    sizes[`m${k}`] = between(random, 0.001, 0.01);
  }
  const all = (x: Numbers): Numbers => {
    const values: Numbers = { ...x, pc: PI * x.m, Pd: 1 / x.m, d1: x.m * x.T1 };
    let module = x.m;
    for (let k = 2; k <= wheels; k++) {
      const isKeyed = `m${k}` in x;
      module = x[`m${k}`] ?? module;
      values[`d${k}`] = module * x[`T${k}`];
      values[`N${k}`] = values[`N${k - 1}`] * (isKeyed ? 1 : x[`T${k - 1}`] / x[`T${k}`]);
      const centres = (values[`d${k - 1}`] + values[`d${k}`]) / 2;
      if (!isKeyed) values[k === 2 ? "C" : `C${k - 1}`] = centres;
    }
    return { ...values, VR: values[`N${wheels}`] / x.N1 };
  };
  return { file: { problem: "gears", keyed }, sizes, switches: [`T${wheels}`], kept: [], all };
}

const UNITS: readonly (readonly [RegExp, string])[] = [
  [/^(d\d+|C\d*|L|b|t|pc)$/, "m"],
  [/^N\d+$/, "rad/s"],
  [/^(theta|groove)$/, "rad"],
  [/^v/, "m/s"],
  [/^P(max)?$/, "W"],
  [/^torque/, "N m"],
  [/^Tw$/, "N/m"],
  [/^sigma$/, "Pa"],
  [/^rho$/, "kg/m3"],
  [/^A$/, "m2"],
  [/^Pd$/, "per m"],
];

export function siUnitOf(topic: string, name: string): string {
  const unit = UNITS.find(([pattern]) => pattern.test(name))?.[1];
  if (unit) return unit;
  if (/^m\d*$/.test(name)) return topic === "belt" ? "kg/m" : "m";
  return topic === "belt" && name.startsWith("T") ? "N" : "";
}

export const gapBetween = (a: number, b: number): number => abs(a - b) / abs(b);
