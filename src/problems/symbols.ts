import { MOST_BODIES } from "../scene/limits";
import type { Kind } from "../units/dimension";

export type Topic = "belt" | "gears";

export interface SymbolFacts {
  readonly name: string;
  /** What it is, in lower case. */
  readonly meaning: string;
  readonly kind: Kind;
  /** A likely value in SI, about which roots are looked for. */
  readonly typical: number;
  readonly tex: string;
  /** Every symbol is positive unless it may be zero. */
  readonly mayBeZero?: boolean;
  /** It stays under this. */
  readonly below?: number;
  /** Lengths of one family are shown in one unit. */
  readonly family?: string;
  /** It belongs to the working, and is not offered as a given. */
  readonly minor?: boolean;
}

type Extras = Partial<Pick<SymbolFacts, "tex" | "mayBeZero" | "below" | "family" | "minor">>;
type Row = readonly [meaning: string, kind: Kind, typical: number, extras?: Extras];

const SLIP: Extras = { mayBeZero: true, below: 1 };
const SPAN: Extras = { family: "span" };
const SECTION: Extras = { family: "section" };
const WHEEL: Extras = { family: "wheel" };

/** A name that ends in # takes a number, which also stands for the # in its meaning. */
const BELT: Readonly<Record<string, Row>> = {
  d1: ["diameter of the driver", "length", 0.3, WHEEL],
  d2: ["diameter of the driven pulley", "length", 0.55, WHEEL],
  N1: ["speed of the driver", "angularVelocity", 70],
  N2: ["speed of the driven pulley", "angularVelocity", 40],
  C: ["centre distance", "length", 1.2, SPAN],
  mu: ["coefficient of friction", "number", 0.3, { tex: "\\mu" }],
  theta: ["angle of wrap", "angle", 2.8, { tex: "\\theta" }],
  P: ["power", "power", 8000],
  Tmax: ["greatest tension", "force", 2000],
  T1: ["tight-side tension", "force", 1800],
  T2: ["slack-side tension", "force", 700],
  T0: ["initial tension", "force", 1300],
  v: ["belt speed", "velocity", 12],
  VR: ["velocity ratio, driven ÷ driver", "number", 0.6, { tex: "\\mathit{VR}" }],
  L: ["belt length", "length", 4, SPAN],
  b: ["belt width", "length", 0.1, SECTION],
  t: ["belt thickness", "length", 0.02, { ...SECTION, mayBeZero: true }],
  s: ["slip", "ratio", 0.08, SLIP],
  m: ["mass per length", "massPerLength", 1.5, { mayBeZero: true }],
  rho: ["density", "density", 1000, { tex: "\\rho" }],
  sigma: ["greatest stress", "stress", 2e6, { tex: "\\sigma" }],
  Tw: ["greatest tension per width", "forcePerLength", 2e4],
  A: ["area of the section", "area", 1e-3],
  Tc: ["centrifugal tension", "force", 250, { mayBeZero: true }],
  groove: ["whole groove angle", "angle", 0.7, { tex: "\\gamma", below: Math.PI + 1e-9 }],
  n: ["number of belts or ropes", "number", 3],
  torque1: ["torque on the driver", "torque", 150, { tex: "\\tau_1" }],
  torque2: ["torque on the driven pulley", "torque", 250, { tex: "\\tau_2" }],
  eta: ["efficiency", "ratio", 0.92, { tex: "\\eta", below: 1 + 1e-9 }],
  mu1: ["friction on the driver", "number", 0.33, { tex: "\\mu_1" }],
  mu2: ["friction on the driven pulley", "number", 0.24, { tex: "\\mu_2" }],
  vopt: ["belt speed for greatest power", "velocity", 25],
  Pmax: ["greatest power", "power", 15000],
  E: ["Young's modulus of the belt", "stress", 2e7],
  sigma1: ["tight-side stress", "stress", 2e6, { tex: "\\sigma_1" }],
  sigma2: ["slack-side stress", "stress", 1e6, { tex: "\\sigma_2" }],
  creep: ["speed lost to creep", "ratio", 0.03, { tex: "\\text{creep}", below: 1 }],
  theta1: ["wrap on the driver", "angle", 2.9, { tex: "\\theta_1", minor: true }],
  theta2: ["wrap on the driven pulley", "angle", 3.4, { tex: "\\theta_2", minor: true }],
  beta: [
    "slope of the belt to the line of centres",
    "angle",
    0.15,
    { tex: "\\beta", mayBeZero: true, below: Math.PI / 2, minor: true },
  ],
  mue: ["effective friction in the groove", "number", 0.8, { tex: "\\mu'", minor: true }],
  "d#": ["diameter of pulley #", "length", 0.4, WHEEL],
  "N#": ["speed of pulley #", "angularVelocity", 50],
  "s#": ["slip #", "ratio", 0.05, SLIP],
};

const GEARS: Readonly<Record<string, Row>> = {
  "T#": ["teeth on wheel #", "number", 40],
  "N#": ["speed of wheel #", "angularVelocity", 50],
  VR: ["velocity ratio, last ÷ first", "number", 0.6, { tex: "\\mathit{VR}" }],
  m: ["module", "length", 0.004, SECTION],
  C: ["centre distance", "length", 0.2, WHEEL],
  "d#": ["pitch diameter of wheel #", "length", 0.16, WHEEL],
  pc: ["circular pitch", "length", 0.0125, SECTION],
  Pd: ["diametral pitch", "perLength", 250],
  "m#": ["module from wheel # on", "length", 0.004, SECTION],
  "C#": ["centre distance from wheel # to the next", "length", 0.2, WHEEL],
};

const TABLES: Record<Topic, ReadonlyMap<string, Row>> = {
  belt: new Map(Object.entries(BELT)),
  gears: new Map(Object.entries(GEARS)),
};

/** The number at the end of a name such as d3, or else 0. */
export const numberIn = (name: string): number => Number(/[1-9]\d*$/.exec(name)?.[0] ?? 0);

/** T1 as T₁, and Tmax with an upright subscript. */
function subscripted(name: string): string {
  const rest = name.slice(1);
  if (rest === "") return name;
  return /^\d+$/.test(rest) ? `${name[0]}_{${rest}}` : `${name[0]}_{\\text{${rest}}}`;
}

function lookUp(topic: Topic, name: string): SymbolFacts | undefined {
  const number = numberIn(name);
  if (name.includes("#") || number > MOST_BODIES) return undefined;
  const row = TABLES[topic].get(name) ?? TABLES[topic].get(name.replace(/[1-9]\d*$/, "#"));
  if (!row) return undefined;
  const [meaning, kind, typical, extras] = row;
  const tex = subscripted(name);
  return { name, meaning: meaning.replace("#", String(number)), kind, typical, tex, ...extras };
}

const seen: Record<Topic, Map<string, SymbolFacts>> = { belt: new Map(), gears: new Map() };

export function findSymbol(topic: Topic, name: string): SymbolFacts | undefined {
  const facts = seen[topic].get(name) ?? lookUp(topic, name);
  if (facts) seen[topic].set(name, facts);
  return facts;
}

/** The facts of a name that is known to be a symbol. */
export const factsOf = (topic: Topic, name: string): SymbolFacts => findSymbol(topic, name)!;

/** The symbols of a drive of so many wheels, the commonest first. */
export function symbolNames(topic: Topic, wheels: number): string[] {
  const numbers = (name: string): number[] => {
    const all = Array.from({ length: wheels }, (_, k) => k + 1);
    if (name === "s#") return all.slice(0, Math.max(2, wheels / 2));
    return name === "m#" ? all.slice(2, -1) : name === "C#" ? all.slice(1, -1) : all;
  };
  const names = [...TABLES[topic].keys()].flatMap((name) =>
    name.endsWith("#") ? numbers(name).map((number) => name.replace("#", String(number))) : name,
  );
  return [...new Set(names)];
}

const GREEK = new Map(
  Object.entries({
    μ: "mu",
    µ: "mu",
    θ: "theta",
    ρ: "rho",
    σ: "sigma",
    η: "eta",
    β: "beta",
    γ: "groove",
    τ: "torque",
  }),
);

/** Greek letters and subscripts, as the symbols are spelt in a file. The µ of µm is left alone. */
export const respelt = (text: string): string =>
  text
    .replace(/[₀-₉]/g, (digit) => digit.normalize("NFKC"))
    .replace(/[μµθρσηβγτ](?!\p{L})/gu, (letter) => GREEK.get(letter) ?? letter);

/** Why a value cannot be that of a symbol, if it cannot. */
export function outOfRange(facts: SymbolFacts, value: number): "low" | "high" | "none" | undefined {
  if (!Number.isFinite(value)) return "none";
  if (facts.mayBeZero ? value < -1e-9 * facts.typical : value <= 0) return "low";
  return value >= (facts.below ?? Infinity) ? "high" : undefined;
}
