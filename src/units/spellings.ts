import { DEGREE, TURN } from "../math/angle";
import { LinkworkError } from "../text/error";
import { listOf } from "../text/words";
import { KINDS, type Dimension, type Kind } from "./dimension";

export interface Unit {
  /** How it is shown. A symbol can always be read back. */
  readonly symbol: string;
  /** One of it, in SI and radians. */
  readonly size: number;
  readonly dimension: Dimension;
}

export const GRAVITY = 9.80665;
const INCH = 0.0254;
const FOOT = 0.3048;
const POUND = 0.45359237;
const POUND_FORCE = POUND * GRAVITY;

type Row = readonly [symbol: string, size: number, otherSpellings?: string];

/** Units of one word. Products, quotients and powers of them are built as they are read. */
const TABLE: Partial<Record<Kind, readonly Row[]>> = {
  ratio: [["%", 0.01, "percent"]],
  length: [
    ["µm", 1e-6, "μm um micron microns"],
    ["mm", 1e-3, "millimetre millimetres millimeter millimeters"],
    ["cm", 1e-2, "centimetre centimetres centimeter centimeters"],
    ["m", 1, "metre metres meter meters"],
    ["km", 1e3, "kilometre kilometres kilometer kilometers"],
    ["in", INCH, 'inch inches " ″'],
    ["ft", FOOT, "foot feet ' ′"],
    ["yd", 3 * FOOT, "yard yards"],
  ],
  angle: [
    ["°", DEGREE, "deg degs degree degrees º ˚"],
    ["rad", 1, "rads radian radians"],
    ["rev", TURN, "r revs revolution revolutions turn turns"],
  ],
  time: [
    ["ms", 1e-3],
    ["s", 1, "sec secs second seconds"],
    ["min", 60, "mins minute minutes"],
    ["h", 3600, "hr hrs hour hours"],
  ],
  mass: [
    ["g", 1e-3, "gram grams"],
    ["kg", 1, "kilogram kilograms"],
    ["Mg", 1e3, "tonne tonnes"],
    ["lbm", POUND],
    ["slug", POUND_FORCE / FOOT, "slugs"],
  ],
  velocity: [
    ["km/h", 1 / 3.6, "kph kmph"],
    ["mph", (5280 * FOOT) / 3600],
    ["in/s", INCH, "ips"],
    ["ft/s", FOOT, "fps"],
    ["ft/min", FOOT / 60, "fpm"],
  ],
  angularVelocity: [
    ["rpm", TURN / 60],
    ["rev/s", TURN, "rps"],
  ],
  force: [
    ["mN", 1e-3],
    ["N", 1, "newton newtons"],
    ["kN", 1e3, "kilonewton kilonewtons"],
    ["MN", 1e6],
    ["kgf", GRAVITY],
    ["lbf", POUND_FORCE],
    ["lb", POUND_FORCE, "lbs pound pounds"],
    ["kip", 1e3 * POUND_FORCE, "kips"],
  ],
  torque: [
    ["N·mm", 1e-3, "Nmm"],
    ["N·cm", 1e-2, "Ncm"],
    ["N·m", 1, "Nm"],
    ["kN·m", 1e3, "kNm"],
    ["lbf·ft", POUND_FORCE * FOOT, "ftlb ftlbf lbft"],
    ["lbf·in", POUND_FORCE * INCH, "inlb inlbf lbin"],
  ],
  power: [
    ["mW", 1e-3],
    ["W", 1, "watt watts"],
    ["kW", 1e3, "kilowatt kilowatts"],
    ["MW", 1e6, "megawatt megawatts"],
    ["hp", 550 * FOOT * POUND_FORCE, "bhp horsepower"],
  ],
  stress: [
    ["Pa", 1, "pascal pascals"],
    ["kPa", 1e3],
    ["MPa", 1e6],
    ["GPa", 1e9],
    ["bar", 1e5],
    ["psi", POUND_FORCE / INCH ** 2],
    ["ksi", (1e3 * POUND_FORCE) / INCH ** 2],
  ],
};

function indexSpellings(): Map<string, Unit> {
  const units = new Map<string, Unit>();
  for (const [kind, rows] of Object.entries(TABLE)) {
    for (const [symbol, size, others] of rows) {
      const unit = { symbol, size, dimension: KINDS[kind as Kind].dimension };
      for (const spelling of [symbol, ...(others?.split(" ") ?? [])]) units.set(spelling, unit);
    }
  }
  return units;
}

/** Spellings that differ only by case share a dimension, so case is settled without the kind. */
export const SPELLINGS: ReadonlyMap<string, Unit> = indexSpellings();

const BY_LOWER_CASE = new Map<string, string[]>();
for (const spelling of SPELLINGS.keys()) {
  const lower = spelling.toLowerCase();
  BY_LOWER_CASE.set(lower, [...(BY_LOWER_CASE.get(lower) ?? []), spelling]);
}

/** The unit that a word spells. Case counts only where it tells two units apart: mW and MW. */
export function unitSpelt(word: string): Unit | undefined {
  const exact = SPELLINGS.get(word);
  if (exact) return exact;
  const matches = BY_LOWER_CASE.get(word.toLowerCase()) ?? [];
  if (matches.length > 1) {
    throw new LinkworkError(`"${word}" could be ${listOf(matches, "or")}. Write one of those.`);
  }
  return matches.length === 1 ? SPELLINGS.get(matches[0]) : undefined;
}
