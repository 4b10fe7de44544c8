import { DEGREE, unwrap } from "../math/angle";
import { isSketchedAtStart } from "../solver/chain";
import type { Motion } from "../solver/motion";
import { formatQuantity } from "../units/format";
import type { SizedPin } from "./pins";

const FAR_FROM_SKETCH = 30 * DEGREE;

/** What is allowed, but is probably not what the author meant. */
export function warningsOf(motion: Motion, pins: readonly SizedPin[]): string[] {
  const { chain } = motion.skeleton;
  const warnings: string[] = [];

  for (const { body, moves, start } of chain.drives) {
    const { name, sketchAngle } = chain.bodies[body];
    const sketched = unwrap(sketchAngle, start);
    if (moves !== "angle" || Math.abs(sketched - start) <= FAR_FROM_SKETCH + 1e-12) continue;
    warnings.push(
      `${name} starts at ${formatQuantity(start, "°")} but is sketched at ` +
        `${formatQuantity(sketched, "°")}, so the assembly may not be the one you meant. ` +
        "Sketch the points nearer to the starting pose.",
    );
  }

  const [first, ...others] = chain.drives;
  if (first.speed === 0 && others.some(({ speed }) => speed !== 0)) {
    warnings.push(
      `${chain.bodies[first.body].name} has no speed, so the other drivers stay still as it is ` +
        "moved. List a moving driver first.",
    );
  }

  if (startsUndecided(motion)) {
    const { name } = chain.bodies[first.body];
    warnings.push(
      `${name} starts at a change point, where two assemblies cross, and the sketch does not ` +
        `tell them apart. Sketch the points with ${name} a little further on.`,
    );
  }

  const runaways = new Set(motion.survey.ends.flatMap((limit) => limit?.runaway ?? []));
  for (const body of runaways) {
    warnings.push(
      `${chain.bodies[body].name} can slide away without end, so the cycle is cut off where it ` +
        "has gone a hundred times the size of the mechanism.",
    );
  }

  for (const { name, pairs } of pins) {
    if (pairs.length === 0)
      warnings.push(`Only one body carries ${name}, so nothing rubs on that pin.`);
  }
  return warnings;
}

/** Whether the file's pose is a change point, and the sketch shows the driver in that very pose. */
function startsUndecided(motion: Motion): boolean {
  // The survey sets out from elsewhere only when the file's pose is singular.
  const { start: regular, ends } = motion.survey;
  const atLimit = ends.some((end) => end && Math.abs(end.travel) < Math.abs(regular.travel));
  return regular.travel !== 0 && !atLimit && isSketchedAtStart(motion.skeleton.chain);
}
