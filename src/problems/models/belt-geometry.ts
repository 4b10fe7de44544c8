import { condition, relation, type Condition, type Relation } from "../relation";
import type { BeltTerms } from "./belt-terms";
import { merged, type Model } from "./model";

type Pulley = 1 | 2;

const otherThan = (pulley: Pulley): Pulley => (pulley === 1 ? 2 : 1);

const FACES = "Lengths and wraps are measured on the pulley faces, with exact trigonometry.";
const SLOPE = "Common tangent to the pulleys";
const LENGTH = "Two straight spans and two arcs";

const APART = condition("(d1 + d2) / 2 <= C", {
  fault: "the pulleys would overlap, since C is less than (d1 + d2)/2",
});

function crossedLoop(): Model {
  const assumes = [FACES];
  const relations = [
    relation("slope", SLOPE, "sin(beta) = (d1 + d2) / (2 * C)", { assumes }),
    relation("length", LENGTH, "L = 2 * C * cos(beta) + (pi / 2 + beta) * (d1 + d2)", { assumes }),
    relation("wrap1", "Crossed belt", "theta1 = pi + 2 * beta"),
    relation("wrap2", "Crossed belt", "theta2 = pi + 2 * beta"),
  ];
  return { relations, conditions: [APART], free: ["C"] };
}

function openLoop({ said }: BeltTerms, small: Pulley, equal: boolean): Model {
  const large = otherThan(small);
  const assumes = [...said.layout, FACES];
  const step = `(d${large} - d${small})`;
  const length = `L = 2 * C * cos(beta) + pi / 2 * (d1 + d2) + beta * ${step}`;
  const relations = [
    equal
      ? relation("slope", "The pulleys are equal", "beta = 0", { assumes })
      : relation("slope", SLOPE, `sin(beta) = ${step} / (2 * C)`, { assumes }),
    relation("length", LENGTH, length, { assumes }),
    relation(`wrap${small}`, "Smaller pulley", `theta${small} = pi - 2 * beta`, { assumes }),
    relation(`wrap${large}`, "Larger pulley", `theta${large} = pi + 2 * beta`, { assumes }),
  ];
  return { relations, conditions: [condition(`d${small} <= d${large}`), APART], free: ["C"] };
}

/** With one coefficient of friction, the belt slips first where its wrap is least. */
function leastWrap({ crossed, wrapFromGeometry, said }: BeltTerms): Model {
  const wrap = crossed
    ? relation("wrap", "A crossed belt wraps both pulleys alike", "theta = pi + 2 * beta")
    : relation("wrap", "The smaller pulley slips first", "theta = pi - 2 * beta", {
        assumes: said.layout,
      });
  return { relations: wrapFromGeometry ? [wrap] : [], conditions: [], free: ["mu", "theta"] };
}

/** With two, it slips first where μθ is least. Without the geometry, θ itself has to tell. */
function leastGrip(terms: BeltTerms, governing: Pulley, small: Pulley): Model {
  const other = otherThan(governing);
  const because = terms.crossed
    ? condition(`mu${governing} <= mu${other}`)
    : condition(`mu${governing} * theta${governing} <= mu${other} * theta${other}`);
  const law = `The ${governing === 1 ? "driver" : "driven pulley"} has less grip, so it slips first`;
  const relations: Relation[] = [relation("friction", law, `mu = mu${governing}`, { because })];
  if (terms.wrapFromGeometry) {
    relations.push(relation("wrap", law, `theta = theta${governing}`, { because }));
  }
  const unless = "beta";
  const standIns: Condition[] = [
    condition(`mu${governing} * theta <= mu${other} * (2 * pi - theta)`, { unless }),
    condition(governing === small ? "theta <= pi" : "pi <= theta", { unless }),
  ];
  const conditions = terms.crossed ? [because] : [because, ...standIns];
  return { relations, conditions, free: ["mu1", "mu2", "theta"] };
}

/** One model for each answer to: which pulley is the smaller, and on which does the belt slip? */
export function beltGeometries(terms: BeltTerms, equal: boolean): Model[] {
  const pulleys: readonly Pulley[] = [1, 2];
  return (terms.crossed ? pulleys.slice(0, 1) : pulleys).flatMap((small) => {
    const loop = terms.crossed ? crossedLoop() : openLoop(terms, small, equal);
    if (!terms.twoFrictions) return merged(loop, leastWrap(terms));
    return pulleys.map((governing) => merged(loop, leastGrip(terms, governing, small)));
  });
}
