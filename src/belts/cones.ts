import { root } from "../math/roots";
import { distance } from "../math/vector";
import type { Belt } from "../scene/belt-parts";
import { LinkworkError } from "../text/error";
import { quoted } from "../text/nearest";
import { formatQuantity } from "../units/format";
import type { Wheel } from "./belt";
import { lengthOf, wrapsOver } from "./loop";
import { refuseOverlaps } from "./tangles";

/** The share of its length by which a belt's stretch can make up for a step that does not fit. */
const TOLERANCE = 0.001;

export interface Cones {
  /** The wheels, on the step that the belt runs on. */
  readonly wheels: readonly Wheel[];
  readonly diameters: Map<string, readonly number[]>;
  readonly warnings: string[];
}

const sized = (wheel: Wheel, diameter: number): Wheel => ({ ...wheel, radius: diameter / 2 });

/** The diameter of `other` that takes a belt of this length. Length rises with it, at wrap/2. */
function matching(given: Wheel, other: Wheel, length: number): number | undefined {
  const excess = (diameter: number): number =>
    lengthOf(wrapsOver([given, sized(other, diameter)])) - length;
  // Just short of touching, where a crossed belt's wraps reach a whole turn.
  const largest = 2 * (1 - 1e-6) * (distance(given.centre, other.centre) - given.radius);
  return largest > 0 && excess(0) < 0 && excess(largest) > 0 ? root(excess, 0, largest) : undefined;
}

/** Puts a belt on one step of its cones. The wheels come sized for the first step. */
export function onCones(belt: Belt, wheels: readonly Wheel[], unit: string): Cones {
  const fault = (predicate: string, line = belt.line): LinkworkError =>
    new LinkworkError(`belt ${quoted(belt.name)} ${predicate}`, line);
  if (wheels.every(({ pulley }) => !pulley.steps)) {
    if (belt.step === undefined) return { wheels, diameters: new Map(), warnings: [] };
    throw fault('has a "step", but no cones. Give its two pulleys "steps".');
  }
  const plain = wheels.some(({ pulley }) => !pulley.steps);
  if (plain || wheels.length !== 2 || belt.quarterTurn || belt.capstan || belt.loose) {
    throw fault(
      'runs on a cone, so it must be open or crossed over two pulleys that have "steps".',
    );
  }
  const given = wheels.find(({ pulley }) => pulley.steps !== "matched");
  const steps = given?.pulley.steps;
  if (!given || typeof steps !== "object") {
    throw fault('runs on two matched cones. List the diameters of one in its "steps".');
  }
  const other = wheels[1 - wheels.indexOf(given)];
  const stated = typeof other.pulley.steps === "object" ? other.pulley.steps : undefined;
  const name = quoted(other.pulley.name);
  if (stated && stated.length !== steps.length) {
    throw fault(`runs on cones of ${steps.length} and ${stated.length} steps. Make them equal.`);
  }
  const step = (belt.step ?? 1) - 1;
  if (step >= steps.length) {
    throw fault(`is on step ${step + 1}, but its cones have ${steps.length}. Pick one of those.`);
  }

  const length = lengthOf(wrapsOver(wheels));
  const warnings: string[] = [];
  const partners = steps.map((diameter, k) => {
    if (k === 0) return 2 * other.radius;
    const fit = matching(sized(given, diameter), other, length);
    if (!stated) {
      if (fit !== undefined) return fit;
      throw fault(
        `fits no step of ${name} opposite the ${formatQuantity(diameter, unit)} one. ` +
          `Bring the steps closer in size, or change the first diameter of ${name}.`,
        other.pulley.line,
      );
    }
    const pair = [sized(given, diameter), sized(other, stated[k])];
    refuseOverlaps(pair, unit);
    const needed = lengthOf(wrapsOver(pair));
    if (Math.abs(needed - length) > TOLERANCE * length) {
      const fix = fit ? ` Make that step of ${name} ${formatQuantity(fit, unit)}.` : "";
      warnings.push(
        `Belt ${quoted(belt.name)} must be ${formatQuantity(length, unit)} long on step 1, but ` +
          `${formatQuantity(needed, unit)} on step ${k + 1}.${fix}`,
      );
    }
    return stated[k];
  });
  return {
    wheels: wheels.map((wheel) => sized(wheel, (wheel === given ? steps : partners)[step])),
    diameters: new Map([
      [given.pulley.name, steps],
      [other.pulley.name, partners],
    ]),
    warnings,
  };
}
