import { LinkworkError } from "../../text/error";
import type { Values } from "../algebra/term";
import type { ConeDesign, Given, Problem } from "../problem";
import { rootsOf } from "../solver/solve";
import { shown, unitOf } from "../working/shown-units";
import type { Design } from "./table";

/** What every step shares, where it is known. */
const SHARED = ["N1", "C", "L", "s"];

/** The givens describe the first step. Each of the others is solved for the same belt length. */
export function designCones(stated: Problem, { speeds, line }: ConeDesign): Design {
  const taken = ["N2", "VR"].find((name) => stated.given.has(name));
  if (taken !== undefined) {
    const message = `${taken} changes from step to step, as "speeds" says. Remove it from the givens.`;
    throw new LinkworkError(message, stated.given.get(taken)?.line);
  }
  const given = new Map(stated.given).set("N2", { value: speeds[0], line });
  const sizes = ["d1", "d2", "C", "L"].filter((name) => !given.has(name));
  const problem = {
    ...stated,
    design: undefined,
    given,
    find: [...new Set([...sizes, ...stated.find])],
  };
  const first = rootsOf(problem)[0].values;

  const kept = [...SHARED, ...(given.has("t") ? ["t"] : [])].flatMap((name): [string, Given][] =>
    first.has(name) ? [[name, { value: first.get(name)!, unit: unitOf(problem, name) }]] : [],
  );
  const stepFor = (speed: number): Values => {
    const step = new Map(kept).set("N2", { value: speed });
    try {
      return rootsOf({
        ...problem,
        given: step,
        equations: [],
        keyed: new Map(),
        find: ["d1", "d2"],
      })[0].values;
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      throw new LinkworkError(
        `no step gives ${shown(problem, "N2", speed)} with the same belt. Bring the speeds closer, or the shafts further apart.`,
        line,
      );
    }
  };

  const names = ["N2", "d1", "d2"];
  const steps = [first, ...speeds.slice(1).map(stepFor)];
  const table = {
    title: "Steps of the cones",
    method:
      `The working finds the first step. Each other step has its own speed ratio and the same belt, ` +
      `${shown(problem, "L", first.get("L")!)} long` +
      (stated.layout === "crossed" ? ", so d1 + d2 is the same on all." : "."),
    columns: [
      { heading: "Step" },
      ...names.map((name) => ({ heading: name, unit: unitOf(problem, name) })),
    ],
    rows: steps.map((values, k) => [k + 1, ...names.map((name) => values.get(name)!)]),
  };
  return { problem, table };
}
