import { range } from "../math/numbers";
import { MOST_TEETH } from "../scene/gear-parts";
import { sizeOf } from "../units/units";
import { driversIn, modulesIn } from "./models/gears";
import { wheelsIn, type Problem } from "./problem";
import { isWhole } from "./working/notes";
import { sensesOf } from "./working/senses";

type Numbers = Readonly<Record<string, number | undefined>>;

/** Past this, a train is too small to see. */
const MOST_WHEELS = 12;

const figures = (value: number): string => String(Number(value.toPrecision(8)));

const inUnit = (value: number, unit: string): string => `${figures(value / sizeOf(unit))} ${unit}`;

/** `{ a: 1, b: 2 }`, without the keys that have no value. */
function entry(fields: Readonly<Record<string, string | false | undefined>>): string {
  const stated = Object.entries(fields).filter(([, text]) => text);
  return `{ ${stated.map(([key, text]) => `${key}: ${String(text)}`).join(", ")} }`;
}

export interface DriveScene {
  readonly text: string;
  /** What had to be made up in order to draw it. */
  readonly invented: readonly string[];
}

function beltLines(problem: Problem, values: Numbers, invented: string[]): string[] | undefined {
  const stages = range(wheelsIn(problem) / 2);
  const sizes = range(2 * stages.length).map((k) => values[`d${k + 1}`] ?? NaN);
  if (sizes.some(Number.isNaN)) return undefined;
  if (values.C === undefined || stages.length > 1) invented.push("centre distance");

  const places: [number, number][] = [];
  const pulleys: string[] = [];
  const belts: string[] = [];
  for (const stage of stages) {
    const [a, b] = [2 * stage + 1, 2 * stage + 2];
    const mate = stage === 0 ? undefined : (problem.keyed.get(a) ?? a - 1);
    const centres = (stage === 0 ? values.C : undefined) ?? 1.4 * (sizes[a - 1] + sizes[b - 1]);
    // Later belts zigzag, so that two from one shaft do not lie over each other.
    const slope = stages.length === 1 ? 0 : stage % 2 === 0 ? 0.3 : -0.3;
    const [x, y] = (places[a] = mate === undefined ? [0, 0] : places[mate]);
    places[b] = [x + centres * Math.cos(slope), y + centres * Math.sin(slope)];
    for (const k of [a, b]) {
      const shaft =
        k === a && mate !== undefined
          ? { keyed: `pulley${mate}` }
          : { at: `[${places[k].map((each) => inUnit(each, "mm")).join(", ")}]` };
      pulleys.push(
        `  pulley${k}: ${entry({ ...shaft, diameter: inUnit(sizes[k - 1], "mm"), label: `Pulley ${k}` })}`,
      );
    }

    const isThick =
      (problem.given.has("t") || problem.find.includes("t")) &&
      !problem.neglect.includes("thickness");
    const slip = (stages.length > 1 ? values[`s${stage + 1}`] : undefined) ?? values.s ?? 0;
    // A scene finds creep from a load, which a problem need not have, so it joins the slip here.
    const lost = 1 - (1 - slip) * (1 - (stage === 0 ? (values.creep ?? 0) : 0));
    const belt = entry({
      over: `[pulley${a}, pulley${b}]`,
      crossed: stage === 0 && problem.layout === "crossed" && "true",
      thickness: isThick && values.t ? inUnit(values.t, "mm") : undefined,
      slip: lost > 0 && inUnit(lost, "%"),
    });
    belts.push(`  ${stages.length > 1 ? `belt${stage + 1}` : "belt"}: ${belt}`);
  }
  return ["pulleys:", ...pulleys, "belts:", ...belts];
}

function gearLines(problem: Problem, values: Numbers, invented: string[]): string[] | undefined {
  const modules = modulesIn(problem).map((name) => values[name]);
  const teeth = modules.map((_, k) => values[`T${k + 1}`] ?? NaN);
  if (!teeth.every((count) => isWhole(count) && count <= MOST_TEETH)) return undefined;
  if (modules.includes(undefined)) invented.push("module");

  const gears = teeth.map((count, k) => {
    const [module, mate] = [modules[k], problem.keyed.get(k + 1)];
    const fields = {
      teeth: String(Math.round(count)),
      module: module === undefined ? undefined : inUnit(module, "mm"),
      keyed: mate === undefined ? undefined : `wheel${mate}`,
      coaxial: isReverted(values) && k === 3 && "wheel1",
      label: `Wheel ${k + 1}`,
    };
    return `  wheel${k + 1}: ${entry(fields)}`;
  });
  const meshes = driversIn(problem).map((wheel) => `[wheel${wheel}, wheel${wheel + 1}]`);
  return ["gears:", ...gears, `meshes: [${meshes.join(", ")}]`];
}

/** Two pairs on one centre distance can bring the last wheel into line with the first. */
const isReverted = ({ C, C3, C2, T5 }: Numbers): boolean =>
  C2 === undefined && T5 === undefined && Math.abs(C! / C3! - 1) < 1e-9;

/** The drive that a solution fixes, as the text of a scene. There is none while a size is open. */
export function sceneOf(problem: Problem, values: Numbers): DriveScene | undefined {
  if (wheelsIn(problem) > MOST_WHEELS) return undefined;
  const isBelt = problem.topic === "belt";
  const invented: string[] = [];
  const parts = (isBelt ? beltLines : gearLines)(problem, values, invented);
  if (!parts) return undefined;
  if (values.N1 === undefined) invented.push("speed");

  const speed = `${inUnit(values.N1 ?? 60 * sizeOf("rpm"), "rpm")} ${sensesOf(problem)?.[0] ?? "cw"}`;
  const driver = entry({ body: isBelt ? "pulley1" : "wheel1", speed });
  const lines = ["linkwork: 1", `units: ${problem.units}`, ...parts, "drivers:", `  - ${driver}`];
  return { text: `${lines.join("\n")}\n`, invented };
}
