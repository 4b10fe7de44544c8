import { isPositive } from "../scene/belt-parts";
import type { BeltRun, Passage } from "./belt";
import { stagesOf, stiffnessOf } from "./run";
import { loadFactor, steppedTensions, type Stage } from "./tensions";

/** The total tension at an angle into a wrap. It holds while the belt sticks, then goes as e^(μ′φ). */
export function tensionAt(run: BeltRun, passage: Passage, angle: number): number | undefined {
  const { tension, contact, creepArc = contact.wrap } = passage;
  if (!tension) return undefined;
  const [arriving, leaving] = tension;
  const share = creepArc > 0 ? Math.max(0, 1 - (contact.wrap - angle) / creepArc) : 0;
  const centrifugal = run.state.centrifugal ?? 0;
  const ratio = (leaving - centrifugal) / (arriving - centrifugal);
  // Teeth share a load in a way that the model does not know, so it is spread evenly over them.
  if (isPositive(run.path.belt.kind) || !(ratio > 0 && ratio < Infinity)) {
    return arriving + share * (leaving - arriving);
  }
  return centrifugal + (arriving - centrifugal) * ratio ** share;
}

/** A friction belt at the point of slip, with its loads kept in their present proportions. */
export interface Grip {
  /** One belt's T1 − T2 at the driver, for each newton of T0 − Tc. */
  readonly pull: number;
  /** How far the tightest span is above T0, and the slackest below it, for each such newton. */
  readonly rise: number;
  readonly fall: number;
}

/** An unloaded belt over two pulleys still has a grip, so it is given a load of one newton. */
function loadedStages({ passages }: BeltRun): Stage[] | undefined {
  const stages = stagesOf(passages);
  if (stages[0].pull !== 0) return stages;
  if (stages.length !== 2) return undefined;
  return stages.map((stage, k) => ({ ...stage, pull: k === 0 ? -1 : 1 }));
}

export function gripOf(run: BeltRun): Grip | undefined {
  const stages = loadedStages(run);
  if (!stages || stages.some(({ pull, grip }) => pull !== 0 && grip === Infinity)) return undefined;
  const factor = loadFactor(stages, 1);
  const swings = steppedTensions(stages, 0);
  return {
    pull: factor * Math.abs(stages[0].pull),
    rise: factor * Math.max(...swings),
    fall: -factor * Math.min(...swings),
  };
}

/** The least T0 at which the belt carries its present loads. */
export function leastInitialTension(run: BeltRun): number | undefined {
  const grip = gripOf(run);
  const pull = Math.abs(run.passages[0].pull);
  return grip && pull > 0 ? (run.state.centrifugal ?? 0) + pull / grip.pull : undefined;
}

export interface PowerCurve {
  /** The greatest power that all the belts can carry at a belt speed. */
  at(speed: number): number;
  /** The speed for the greatest power, and that at which none is left. Both need a mass. */
  readonly speeds: { readonly best: number; readonly limit: number } | undefined;
}

/** P = n·k·(T0 − mv²)·v at a fixed initial tension, which is greatest where mv² = T0/3. */
export function powerCurve(run: BeltRun): PowerCurve | undefined {
  const { initialTension, massPerLength = 0, count } = run.path.belt;
  const grip = gripOf(run);
  if (!grip || initialTension === undefined) return undefined;
  const limit = Math.sqrt(initialTension / massPerLength);
  return {
    at: (speed) =>
      count * grip.pull * Math.max(0, initialTension - massPerLength * speed ** 2) * speed,
    speeds: massPerLength > 0 ? { best: limit / Math.sqrt(3), limit } : undefined,
  };
}

export interface LossCurve {
  /** The T1 − T2 at which the belt slips, at its present speed. */
  readonly limit: number;
  /** The loss of speed to creep and stated slip together, at a T1 − T2 up to the limit. */
  at(difference: number): number;
}

/** v2/v1 = (EA + T2)/(EA + T1) × (1 − s). */
export function lossCurve(run: BeltRun): LossCurve | undefined {
  const { belt } = run.path;
  const [grip, stiffness] = [gripOf(run), stiffnessOf(belt)];
  if (!grip || !stiffness || belt.initialTension === undefined) return undefined;
  const { initialTension, slip } = belt;
  const swing = grip.rise + grip.fall;
  // With next to no friction, e^μθ rounds to 1 and the curve is a point.
  if (swing === 0) return undefined;
  return {
    limit: swing * Math.max(0, initialTension - (run.state.centrifugal ?? 0)),
    at: (difference) => {
      const tight = initialTension + (difference * grip.rise) / swing;
      return 1 - (1 - difference / (stiffness + tight)) * (1 - slip);
    },
  };
}

/** The whole number of pitches that goes round. A chain's links alternate, so they come in pairs. */
export function pitchesOf({ path: { belt, length } }: BeltRun): number | undefined {
  if (belt.pitch === undefined) return undefined;
  const group = belt.kind === "chain" ? 2 : 1;
  return group * Math.ceil(length / belt.pitch / group - 1e-9);
}
