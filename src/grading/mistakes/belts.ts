import { say } from "../../analysis/construction/phrase";
import { TURN } from "../../math/angle";
import { symbolsIn } from "../../problems/algebra/term";
import type { Given } from "../../problems/problem";
import { equationOf } from "../../problems/relation";
import type { ProblemScheme } from "../problem/scheme";
import type { Mistake } from "./mistake";
import { solvedWith, withBelts } from "./reworked";

/** The symbols of one of the problem's relations, or none if it has no such relation. */
function symbolsOf({ relations }: ProblemScheme, id: string): readonly string[] {
  const relation = relations.find((each) => each.id === id);
  return relation ? symbolsIn(relation.equation) : [];
}

const givenWithout = ({ problem }: ProblemScheme, pattern: RegExp): Map<string, Given> =>
  new Map([...problem.given].filter(([name]) => !pattern.test(name)));

export const WRAP_IN_DEGREES: Mistake = {
  name: "wrap-in-degrees",
  title: "Wrap in degrees",
  advice: () => say`The angle of wrap is in degrees in e^(μθ). It must be in radians.`,
  inProblem: solvedWith((scheme) => {
    const mu = symbolsOf(scheme, "tensionRatio").find((name) => name.startsWith("mu"));
    if (!mu || !scheme.exact.has("T2")) return [];
    const tensionRatio = equationOf(`T1 / T2 = e^(${mu} * theta * 180 / pi)`);
    return scheme.valuesUnder({}, { tensionRatio });
  }),
};

const onOtherPulley = solvedWith((scheme) => {
  const wrap = symbolsOf(scheme, "wrap");
  if (wrap.length === 0 || !scheme.exact.has("beta")) return [];
  if (wrap.includes("beta"))
    return scheme.valuesUnder({}, { wrap: equationOf("theta = pi + 2 * beta") });
  // Each pulley has its own friction.
  const other = wrap.includes("theta1") ? 2 : 1;
  const swaps = {
    wrap: equationOf(`theta = theta${other}`),
    friction: equationOf(`mu = mu${other}`),
  };
  return scheme.valuesUnder({}, swaps);
});

export const WRONG_PULLEY: Mistake = {
  name: "wrong-pulley",
  title: "Wrong pulley's wrap",
  advice: () =>
    say`This uses the other pulley's wrap. The smaller pulley has less than half a turn, and the belt slips first where μθ is least.`,
  inProblem(scheme, item) {
    if (!/^theta[12]$/.test(item.name)) return onOtherPulley(scheme, item);
    return scheme.problem.layout === "crossed" ? [] : [{ value: TURN - item.exact }];
  },
  inScene(scheme, item) {
    const { measure, subject } = scheme.targetOf(item);
    if (measure !== "wrap") return [];
    const names = subject.split("/").map((name) => name.trim());
    const [pulley, belt] = [names[0], names.at(1)];
    return scheme.mechanism.belts
      .filter(
        ({ path }) =>
          path.belt.over.includes(pulley) && (belt ?? path.belt.name) === path.belt.name,
      )
      .flatMap(({ path }) => path.contacts.map(({ wrap }) => ({ value: wrap })));
  },
};

const uncrossed = withBelts(({ crossed }) => crossed, { crossed: false });

export const OPEN_FOR_CROSSED: Mistake = {
  name: "open-for-crossed",
  title: "Open formula for a crossed belt",
  advice: () =>
    say`This is right for an open belt. A crossed belt takes the sum of the radii where an open one takes their difference.`,
  inProblem: solvedWith((scheme) =>
    scheme.problem.layout === "crossed" ? scheme.valuesUnder({ layout: "open" }) : [],
  ),
  inScene(scheme, item) {
    // In a speed it shows only as the wrong sense.
    return item.form === "rotation" ? [] : uncrossed(scheme, item);
  },
};

export const WHOLE_GROOVE: Mistake = {
  name: "whole-groove-angle",
  title: "Whole groove angle",
  advice: () => say`This uses the groove's whole angle. Divide μ by the sine of half of it.`,
  inProblem: solvedWith((scheme) =>
    symbolsOf(scheme, "groove").length > 0
      ? scheme.valuesUnder({}, { groove: equationOf("mue = mu / sin(groove)") })
      : [],
  ),
};

export const NO_SLIP: Mistake = {
  name: "no-slip",
  title: "Slip left out",
  advice: () => say`Slip is left out. Each belt passes on only (1 − s) of the speed.`,
  inProblem: solvedWith((scheme) => {
    const given = givenWithout(scheme, /^s\d*$/);
    return given.size < scheme.problem.given.size ? scheme.valuesUnder({ given }) : [];
  }),
  inScene: withBelts(({ slip }) => slip > 0, { slip: 0 }),
};

export const NO_CENTRIFUGAL: Mistake = {
  name: "no-centrifugal",
  title: "Centrifugal tension left out",
  advice: () =>
    say`Centrifugal tension is left out. The belt carries Tc = mv² as well, and that part gives no grip.`,
  inProblem: solvedWith((scheme) => {
    if (!symbolsOf(scheme, "centrifugal").includes("m")) return [];
    const neglect = [...scheme.problem.neglect, "centrifugal" as const];
    return scheme.valuesUnder({ neglect, given: givenWithout(scheme, /^Tc$/) });
  }),
  inScene: withBelts(({ massPerLength = 0 }) => massPerLength > 0, { massPerLength: undefined }),
};
