import { condition, relation, type Relation } from "../relation";
import { pitchOf, type BeltTerms } from "./belt-terms";
import type { Model } from "./model";

const ON_THE_POINT = "The belt is on the point of slipping.";

const gripOf = ({ grooved }: BeltTerms): string => `e^(${grooved ? "mue" : "mu"} * theta)`;
const timesOf = ({ several }: BeltTerms): string => (several ? "n * " : "");

function tensions(terms: BeltTerms): Relation[] {
  const { massive, grooved, said } = terms;
  const plusTc = massive ? " + Tc" : "";
  const assumes = said.mass;
  return [
    ...(grooved ? [relation("groove", "Wedging in the groove", "mue = mu / sin(groove / 2)")] : []),
    relation("tensionRatio", "Friction round the wrap", `T1 / T2 = ${gripOf(terms)}`, {
      assumes: [ON_THE_POINT],
    }),
    massive
      ? relation("centrifugal", "The belt's mass, carried round the pulley", "Tc = m * v^2")
      : relation("centrifugal", "Left out", "Tc = 0", { assumes }),
    relation("greatestTension", "The tight side carries most", `Tmax = T1${plusTc}`, { assumes }),
    relation("initialTension", "The belt's length is fixed", `T0 = (T1 + T2) / 2${plusTc}`, {
      assumes,
    }),
  ];
}

function section({ areaFromSizes }: BeltTerms): Relation[] {
  return [
    ...(areaFromSizes ? [relation("area", "A rectangular section", "A = b * t")] : []),
    relation("mass", "Density times area", "m = rho * A"),
    relation("stress", "Stress times area", "Tmax = sigma * A"),
    relation("tensionPerWidth", "Tension per width, times width", "Tmax = Tw * b"),
  ];
}

function power(terms: BeltTerms): Relation[] {
  const { several, said } = terms;
  const times = timesOf(terms);
  const torque = (pulley: number): Relation =>
    relation(
      `torque${pulley}`,
      "Net pull times radius",
      `torque${pulley} = ${times}(T1 - T2) * ${pitchOf(terms, pulley)} / 2`,
      { assumes: [...said.thickness, ...said.count] },
    );
  return [
    ...(several ? [] : [relation("count", "One belt", "n = 1", { assumes: said.count })]),
    relation("power", "Net pull times speed", `P = ${times}(T1 - T2) * v`, {
      assumes: [...said.count, ...(terms.slips[0] ? ["Power is taken at the driver."] : [])],
    }),
    torque(1),
    torque(2),
    relation("powerFromTorque", "Torque times speed", "P = 2 * pi * N1 * torque1 / SIXTY", {
      from: ["power", "torque1", "beltSpeed"],
    }),
  ];
}

/** At a fixed Tmax, P varies as (Tmax − mv²)v. */
function bestAtTmax(terms: BeltTerms): Relation[] {
  const best = "Power is greatest when Tc = Tmax/3";
  return [
    relation("bestSpeed", best, "vopt = sqrt(Tmax / (3 * m))"),
    relation("bestSpeedFromStress", best, "vopt = sqrt(sigma / (3 * rho))", {
      from: ["bestSpeed", "mass", "stress"],
    }),
    relation(
      "bestPower",
      "At that speed, T1 = 2Tmax/3",
      `Pmax = ${timesOf(terms)}2 * Tmax / 3 * (1 - 1 / ${gripOf(terms)}) * vopt`,
      { assumes: [ON_THE_POINT, ...terms.said.count] },
    ),
  ];
}

/** At a fixed T0, P varies as (T0 − mv²)v, and (T1 − T2)/(T1 + T2) = 1 − 2/(T1/T2 + 1). */
export function bestAtT0(terms: BeltTerms): Relation[] {
  const held = "The initial tension stays the same at every speed.";
  return [
    relation("bestSpeed", "Power is greatest when Tc = T0/3", "vopt = sqrt(T0 / (3 * m))", {
      assumes: [held],
    }),
    relation(
      "bestPower",
      "At that speed, T1 + T2 = 4T0/3",
      `Pmax = ${timesOf(terms)}4 * T0 / 3 * (1 - 2 / (${gripOf(terms)} + 1)) * vopt`,
      { assumes: [ON_THE_POINT, held, ...terms.said.count] },
    ),
  ];
}

/** Mass flow is the same all round, so each side runs in proportion to its stretched length. */
function creep({ massive, creeps, said }: BeltTerms): Relation[] {
  const law = "Stress times area";
  return [
    relation("tightStress", "The tight side carries most", "sigma1 = sigma"),
    relation("slackStress", law, `T2${massive ? " + Tc" : ""} = sigma2 * A`, {
      assumes: said.mass,
    }),
    ...(creeps
      ? [relation("creep", "The tight side runs faster", "creep = 1 - (E + sigma2) / (E + sigma1)")]
      : []),
  ];
}

/** Tensions are those of one belt, and power and torques those of all. */
export function beltForces(terms: BeltTerms, withStresses: boolean): Model {
  return {
    relations: [
      ...tensions(terms),
      ...section(terms),
      ...power(terms),
      ...(terms.holdsT0 ? bestAtT0(terms) : bestAtTmax(terms)),
      ...(withStresses ? creep(terms) : []),
    ],
    conditions: [
      condition("T2 <= T1", { fault: "the slack side would be tighter than the tight side" }),
    ],
    free: ["groove", "b", "A", "rho", "n", "E", "T1"],
  };
}
