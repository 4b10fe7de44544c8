import { quotientOf, symbol } from "../algebra/term";
import type { Problem } from "../problem";
import { relation, termOf, type Relation } from "../relation";
import { pitchOf, type BeltTerms } from "./belt-terms";
import type { Model } from "./model";

/** The factors by which a stage's driven rim falls behind its driver's. */
function lossesOf({ slips, creeps }: BeltTerms, stage: number): string[] {
  const lost = [slips[stage], creeps && stage === 0 ? "creep" : undefined];
  return lost.flatMap((name) => (name ? `(1 - ${name})` : []));
}

const lawOf = (terms: BeltTerms, stage: number): string =>
  lossesOf(terms, stage).length > 0
    ? "The driven rim falls behind the driver's"
    : "Both rims move with the belt";

function ratioOf(terms: BeltTerms, stage: number): string {
  const ratio = `${pitchOf(terms, 2 * stage + 1)} / ${pitchOf(terms, 2 * stage + 2)}`;
  return [ratio, ...lossesOf(terms, stage)].join(" * ");
}

function stageRelations({ keyed }: Problem, terms: BeltTerms, stage: number): Relation[] {
  const [driver, driven] = [2 * stage + 1, 2 * stage + 2];
  const assumes = [...terms.said.slip, ...terms.said.thickness];
  const text = `N${driven} / N${driver} = ${ratioOf(terms, stage)}`;
  const belt = relation(`ratio${stage + 1}`, lawOf(terms, stage), text, { assumes });
  if (stage === 0) return [belt];
  const mate = keyed.get(driver) ?? driver - 1;
  const shaft = relation(`shaft${driver}`, "One shaft", `N${driver} = N${mate}`, {
    assumes: keyed.has(driver) ? [] : [`Pulleys ${mate} and ${driver} are on one shaft.`],
  });
  return [shaft, belt];
}

/** The ratio and the efficiency from the first pulley to the last, over the stages between them. */
function overall({ keyed }: Problem, terms: BeltTerms): Relation[] {
  const path: number[] = [];
  for (let pulley = 2 * terms.stages; pulley > 1; pulley = keyed.get(pulley - 1) ?? pulley - 2) {
    path.unshift(pulley / 2 - 1);
  }
  const pitches = (end: number): string[] => path.map((stage) => pitchOf(terms, 2 * stage + end));
  const losses = path.flatMap((stage) => lossesOf(terms, stage)).map(termOf);
  const sizes = quotientOf(pitches(1).map(termOf), pitches(2).map(termOf));
  const unstated = path.some((stage) => stage > 0 && !keyed.has(2 * stage + 1));
  return [
    relation("VR", "Driven speed over the driver's", `VR = N${2 * terms.stages} / N1`),
    {
      id: "VRFromSizes",
      law: path.length > 1 ? "Drivers over driven pulleys" : lawOf(terms, path[0]),
      equation: { left: symbol("VR"), right: quotientOf([sizes, ...losses], []) },
      assumes: [
        ...terms.said.slip,
        ...terms.said.thickness,
        ...(unstated ? ["Each driven pulley is on one shaft with the next driver."] : []),
      ],
      from: ["VR", ...path.flatMap((stage) => [`ratio${stage + 1}`, `shaft${2 * stage + 1}`])],
    },
    {
      id: "efficiency",
      law: "A belt loses speed, not force",
      equation: { left: symbol("eta"), right: quotientOf(losses, []) },
      assumes: terms.said.slip,
    },
  ];
}

function slipRelations({ slips, pulleySlips, said }: BeltTerms): Relation[] {
  if (pulleySlips.length > 0) {
    return [relation("slip", "The two pulleys' slips add", `s = ${pulleySlips.join(" + ")}`)];
  }
  return slips.some(Boolean) ? [] : [relation("slip", "No slip", "s = 0", { assumes: said.slip })];
}

/** Diameters and speeds, for any number of stages. v is the speed of the first belt. */
export function beltSpeeds(problem: Problem, terms: BeltTerms): Model {
  const { slips, pulleySlips, said } = terms;
  const lag = ["SIXTY", ...lossesOf(terms, 0)].join(" * ");
  const law = "Rim speed, with N in rpm";
  const relations = [
    ...slipRelations(terms),
    ...slips.flatMap((_, stage) => stageRelations(problem, terms, stage)),
    ...overall(problem, terms),
    relation("beltSpeed", law, `v = pi * ${pitchOf(terms, 1)} * N1 / SIXTY`, {
      assumes: said.thickness,
    }),
    relation("beltSpeedDriven", law, `v = pi * ${pitchOf(terms, 2)} * N2 / (${lag})`, {
      assumes: [...said.slip, ...said.thickness],
      from: ["beltSpeed", "ratio1"],
    }),
  ];
  const diameters = slips.flatMap((_, stage) => [`d${2 * stage + 1}`, `d${2 * stage + 2}`]);
  const lost = [...pulleySlips, ...slips.flatMap((name) => name ?? [])];
  return { relations, conditions: [], free: [...diameters, "t", ...lost, "N1"] };
}
