import { statedIn, wheelsIn, type Problem } from "../problem";
import type { Hindsight } from "./model";

/** Which effects a belt problem counts. Each is off until it is given or asked for. */
export interface BeltTerms {
  readonly stages: number;
  readonly crossed: boolean;
  /** The symbol of each stage's slip, where it has any. */
  readonly slips: readonly (string | undefined)[];
  /** On a single belt, the slips of its two pulleys. */
  readonly pulleySlips: readonly string[];
  /** Whether the thickness enters speeds and torques. */
  readonly thick: boolean;
  readonly massive: boolean;
  readonly several: boolean;
  readonly grooved: boolean;
  readonly creeps: boolean;
  readonly twoFrictions: boolean;
  /** Whether the greatest power is sought at a fixed T0, since nothing fixes the strength. */
  readonly holdsT0: boolean;
  /** Whether θ follows the geometry, and A the sizes of the section. */
  readonly wrapFromGeometry: boolean;
  readonly areaFromSizes: boolean;
  /** The sentences that own up to these, for the relations to carry. */
  readonly said: Readonly<Record<"slip" | "thickness" | "mass" | "count" | "layout", string[]>>;
}

const when = (holds: boolean, sentence: string): string[] => (holds ? [sentence] : []);

export const lacksStrength = (fixed: ReadonlySet<string>): boolean =>
  !["Tmax", "sigma", "Tw"].some((name) => fixed.has(name));

export function beltTerms(problem: Problem, hindsight: Hindsight): BeltTerms {
  const { fixed, loneDrum, strengthOpen = false } = hindsight;
  const { given, find, neglect, layout } = problem;
  const stated = statedIn(problem);
  const has = (...names: string[]): boolean =>
    names.some((name) => stated.has(name) || find.includes(name));
  const lacks = (...names: string[]): boolean =>
    names.some((name) => fixed?.has(name) === false && find.includes(name));
  // To ask for η or Tc brings in slip or mass only where the givens then fix it.
  const implies = (name: string): boolean => stated.has(name) || (has(name) && !lacks(name));

  const stages = wheelsIn(problem) / 2;
  const pulleySlips = stages === 1 ? ["s1", "s2"].filter((name) => has(name)) : [];
  const own = Array.from({ length: stages }, (_, k) => `s${k + 1}`);
  const slipsByStage = stages > 1 && has(...own);
  const shared = has("s", ...pulleySlips) || (implies("eta") && !slipsByStage) ? "s" : undefined;
  const slips = own.map((name) => (stages > 1 && has(name) ? name : shared));

  const thick = has("t") && !neglect.includes("thickness");
  const weighed = has("m", "rho") || ["Tc", "vopt", "Pmax"].some(implies);
  const massive = weighed && !neglect.includes("centrifugal");
  const several = has("n");
  const isOpen = strengthOpen || (fixed !== undefined && lacksStrength(fixed));
  return {
    stages,
    crossed: layout === "crossed",
    slips,
    pulleySlips,
    thick,
    massive,
    several,
    grooved: has("groove", "mue"),
    creeps: has("E", "creep"),
    twoFrictions: has("mu1", "mu2"),
    holdsT0: stated.has("T0") && has("vopt", "Pmax") && isOpen,
    wrapFromGeometry: !loneDrum && (!given.has("theta") || lacks("C", "d1", "d2")),
    areaFromSizes: !given.has("A") || lacks("b", "t"),
    said: {
      slip: [
        ...when(!slips.some(Boolean), "No speed is lost to slip."),
        ...when(
          slips.some(Boolean) && !slips.every(Boolean),
          "A stage with no slip given has none.",
        ),
        ...when(
          stages > 1 && slips.includes("s"),
          slipsByStage ? "s is the slip of each stage without its own." : "Each stage slips by s.",
        ),
      ],
      thickness: when(!thick, "The belt's thickness is left out of speeds and torques."),
      mass: when(
        !massive,
        neglect.includes("centrifugal")
          ? "Centrifugal tension is neglected."
          : "No mass is given, so centrifugal tension is taken as zero.",
      ),
      count: when(!several, "There is one belt."),
      layout: when(layout === undefined, "The drive is open."),
    },
  };
}

/** The diameter at which the belt's middle runs on a pulley. */
export const pitchOf = ({ thick }: BeltTerms, pulley: number): string =>
  thick ? `(d${pulley} + t)` : `d${pulley}`;
