import { TURN } from "../math/angle";
import { modulo } from "../math/numbers";
import type { Mechanism } from "../mechanism/mechanism";
import type { Pose } from "../mechanism/pose";
import { GROUND_BODY } from "../solver/chain";

/** A ratio nearer to 1 than this is an accident of the sizes, and no quick return. */
const LEAST_RATIO = 1.02;

/** How one turn of a steady crank is shared between the two strokes of its output. */
export interface QuickReturn {
  readonly crank: number;
  readonly pivot: number;
  readonly pin: number;
  /** The poses at which the slow stroke starts and ends, going counter-clockwise round the crank. */
  readonly extremes: readonly [Pose, Pose];
  /** The crank's angle for the slow stroke. The rest of the turn is the return. */
  readonly cuttingAngle: number;
}

/** The output is the one ram on a fixed guide, or failing that a slotted lever. */
export function quickReturnOf(mechanism: Mechanism): QuickReturn | undefined {
  const { chain, linkage } = mechanism;
  const guides = linkage.flatMap((body) => chain.bodies[body].slide?.guide ?? []);
  const rams = linkage.filter((body) => chain.bodies[body].slide?.guide === GROUND_BODY);
  const outputs = rams.length > 0 ? rams : guides;
  if (outputs.length !== 1) return undefined;
  const { least, greatest, timeRatio } = mechanism.extremes(outputs[0]);
  const swings = rams.length > 0 || greatest.value - least.value < TURN - 1e-6;
  const crank = swings && (timeRatio ?? 0) > LEAST_RATIO ? steadyCrank(mechanism) : undefined;
  if (!crank) return undefined;

  const [first, second] = [least, greatest].map(({ travel }) => mechanism.poseAt(travel));
  const between = modulo(second.angle(crank.crank) - first.angle(crank.crank), TURN);
  if (between > TURN / 2) return { ...crank, extremes: [first, second], cuttingAngle: between };
  return { ...crank, extremes: [second, first], cuttingAngle: TURN - between };
}

/** A link on a fixed pivot that is geared to the driver, and turns once in the cycle. */
function steadyCrank({
  chain,
  linkage,
  motion,
  cycle,
}: Mechanism): Pick<QuickReturn, "crank" | "pivot" | "pin"> | undefined {
  const { skeleton, plan, survey } = motion;
  for (const crank of linkage) {
    const { coordinate } = skeleton.angleOf(crank);
    if (plan.groups.some(({ coordinates }) => coordinates.includes(coordinate))) continue;
    if (Math.abs(Math.abs(survey.start.rates[coordinate]) * cycle.size - TURN) > 1e-6) continue;
    const points = chain.bodies[crank].points.map(({ point }) => point);
    const pivot = points.find((point) => skeleton.fixedPoints.has(point));
    const pin = points.find((point) => point !== pivot);
    if (pivot !== undefined && pin !== undefined) return { crank, pivot, pin };
  }
  return undefined;
}
