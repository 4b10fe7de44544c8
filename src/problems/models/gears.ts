import { quotientOf, symbol } from "../algebra/term";
import { wheelsIn, type Problem } from "../problem";
import { relation, type Relation } from "../relation";
import type { Hindsight, Model } from "./model";

/** The first wheel of each pair in mesh. */
export function driversIn(problem: Problem): number[] {
  const wheels = Array.from({ length: wheelsIn(problem) - 1 }, (_, k) => k + 1);
  return wheels.filter((wheel) => !problem.keyed.has(wheel + 1));
}

/** For each wheel from 1, the symbol of its module. Wheels that mesh share one. */
export function modulesIn(problem: Problem): string[] {
  const modules = ["m"];
  for (let wheel = 2; wheel <= wheelsIn(problem); wheel++) {
    modules.push(problem.keyed.has(wheel) ? `m${wheel}` : modules[wheel - 2]);
  }
  return modules;
}

function meshRelations(wheel: number, isFirst: boolean): Relation[] {
  const [a, b] = [wheel, wheel + 1];
  const centres = isFirst ? "C" : `C${a}`;
  const assumes = ["The wheels mesh externally, on fixed axes."];
  return [
    relation(`mesh${a}`, "Teeth pass in step", `N${b} / N${a} = T${a} / T${b}`),
    relation(`rolling${a}`, "The pitch circles roll", `N${b} / N${a} = d${a} / d${b}`, {
      from: [`mesh${a}`, `size${a}`, `size${b}`],
    }),
    relation(`centres${a}`, "The pitch circles touch", `${centres} = (d${a} + d${b}) / 2`, {
      assumes,
    }),
  ];
}

/** Drivers over driven wheels. An idler is both, so it drops out. */
function trainValue(drivers: readonly number[], letter: "T" | "d"): Relation {
  const meshing = new Set(drivers);
  const top = drivers.filter((wheel) => !meshing.has(wheel - 1));
  const bottom = drivers.map((wheel) => wheel + 1).filter((wheel) => !meshing.has(wheel));
  const [over, under] = [top, bottom].map((some) =>
    some.map((wheel) => symbol(`${letter}${wheel}`)),
  );
  const sizes = letter === "d" ? [...top, ...bottom].map((wheel) => `size${wheel}`) : [];
  return {
    id: letter === "T" ? "VRFromTeeth" : "VRFromSizes",
    law: `Drivers over driven wheels${top.length < drivers.length ? "; idlers cancel" : ""}`,
    equation: { left: symbol("VR"), right: quotientOf(over, under) },
    from: ["VR", ...sizes, ...drivers.flatMap((wheel) => [`mesh${wheel}`, `shaft${wheel}`])],
  };
}

/** A train in which each wheel drives the next, unless the two are keyed. */
export function gearModel(problem: Problem, { fixed }: Hindsight): Model {
  const drivers = driversIn(problem);
  const modules = modulesIn(problem);
  const later = [...new Set(modules)].slice(1);
  // Where the first module is open, it can follow only one of those that are fixed.
  const lender = fixed?.has("m") ? undefined : later.find((name) => fixed?.has(name));
  const alike = later.filter((name) => fixed?.has(name) === false || name === lender);
  const relations = [
    relation("VR", "Last speed over the first", `VR = N${modules.length} / N1`),
    ...[...problem.keyed].map(([wheel, mate]) =>
      relation(`shaft${wheel}`, "One shaft", `N${wheel} = N${mate}`),
    ),
    ...drivers.flatMap((wheel, k) => meshRelations(wheel, k === 0)),
    trainValue(drivers, "T"),
    trainValue(drivers, "d"),
    ...modules.map((module, k) =>
      relation(`size${k + 1}`, "Module is diameter per tooth", `${module} = d${k + 1} / T${k + 1}`),
    ),
    relation("circularPitch", "Pitch circle per tooth", "pc = pi * m"),
    relation("diametralPitch", "Teeth per diameter", "Pd = 1 / m"),
    ...alike.map((name) =>
      relation(`module${name.slice(1)}`, "One module", `${name} = m`, {
        assumes: ["A pair whose module is not given has the same one as the first."],
      }),
    ),
  ];
  const teeth = modules.map((_, k) => `T${k + 1}`);
  return { relations, conditions: [], free: [...teeth, "m", ...later, "N1"] };
}
