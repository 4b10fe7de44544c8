import { senseOf } from "../../analysis/construction/wording";
import { defaultUnits, type DisplayUnits } from "../../analysis/display-units";
import type { BeltRun } from "../../belts/belt";
import { beltStateAt, type PosedBelt } from "../../mechanism/belt-state";
import type { Effort } from "../../mechanism/efforts";
import type { Mechanism } from "../../mechanism/mechanism";
import { capitalised, listOf } from "../../text/words";
import { formatQuantity } from "../../units/format";
import { nounOf } from "./drive-facts";

/** A step that finds a belt's shape or tensions, or an effort. */
export interface LoadStep {
  readonly sentence: string;
  /** What it comes to, in sentences. */
  readonly result: string;
  /** The names of the quantities that it finds. */
  readonly finds: readonly string[];
  readonly needsSpeeds: boolean;
}

function wrapLaw({ path: { belt, contacts } }: BeltRun): string {
  if (belt.capstan) return "Each turn of the rope wraps 360°, which is 2π rad.";
  if (belt.quarterTurn)
    return "The belt wraps each pulley from where it arrives to where it leaves.";
  if (contacts.length > 2)
    return "Draw each span as a common tangent of two pulleys. A pulley's wrap is the angle through which the belt turns, from the span that arrives to the span that leaves.";
  return contacts[0].side === contacts[1].side
    ? "The spans of an open belt slope at β to the line of centres, where sin β = (R − r) ÷ C. The smaller pulley has a wrap of 180° − 2β, and the larger 180° + 2β."
    : "The spans of a crossed belt slope at β to the line of centres, where sin β = (R + r) ÷ C. Each pulley has a wrap of 180° + 2β.";
}

function tensionLaw({ path: { belt, contacts }, state }: BeltRun): string {
  const net = state.centrifugal ? "(T₁ − Tc) ÷ (T₂ − Tc), with Tc = mv²," : "T₁ ÷ T₂";
  const wedged = belt.groove ? " In a groove, divide μ by the sine of half its angle." : "";
  const limit = `${net} is e^(μθ), with θ in radians.${wedged}`;
  if (belt.capstan) return `At the point of slip, ${limit}`;
  const mean =
    belt.initialTension === undefined
      ? "The slack side carries only its centrifugal tension, mv²."
      : contacts.length === 2
        ? "The belt keeps its length, so T₁ + T₂ is twice the initial tension."
        : "The belt keeps its length, so the spans' mean tension, weighted by their lengths, is the initial tension.";
  if (state.slipping)
    return `The load is more than the belt can grip. On the pulley where it slips, ${limit} ${mean}`;
  const shared = belt.count > 1 ? `, shared among ${belt.count} belts` : "";
  return `Across each driven pulley the tension rises by its torque ÷ its radius, to the middle of the belt${shared}. ${mean}`;
}

function shapeSteps(mechanism: Mechanism, run: BeltRun, units: DisplayUnits): LoadStep[] {
  const { belt, contacts, length } = run.path;
  const wraps = contacts.map(
    ({ pulley, wrap }) => `${formatQuantity(wrap, "°")} on ${nounOf(mechanism, pulley.name)}`,
  );
  const span = contacts.length === 2 && !belt.quarterTurn ? " Each span is C cos β." : "";
  return [
    {
      sentence: wrapLaw(run),
      result: `The wrap is ${listOf(wraps)}.`,
      finds: contacts.flatMap(({ pulley: { name } }) => [
        `wrap(${name})`,
        `wrap(${name}/${belt.name})`,
      ]),
      needsSpeeds: false,
    },
    {
      sentence: `For the belt's length, add the straight spans to each pulley's radius × its wrap in radians.${span}`,
      result: `The belt is ${formatQuantity(length, units.length)} long.`,
      finds: [`length(${belt.name})`],
      needsSpeeds: false,
    },
  ];
}

function dutySteps(run: BeltRun, state: PosedBelt, units: DisplayUnits): LoadStep[] {
  const { name, count } = run.path.belt;
  const { tight, slack, creep, power, speed } = state;
  const steps: LoadStep[] = [];
  const add = (measures: string[], sentence: string, result: string): void => {
    const finds = measures.map((measure) => `${measure}(${name})`);
    steps.push({ sentence, result, finds, needsSpeeds: true });
  };
  if (tight !== undefined && slack !== undefined) {
    const [high, low] = [tight, slack].map((each) => formatQuantity(each, units.force));
    add(
      ["tight", "slack"],
      tensionLaw(run),
      `The tight side carries ${high}, and the slack side ${low}.`,
    );
  }
  if (typeof creep === "number") {
    add(
      ["creep"],
      "The belt runs faster where it is more stretched, so the share of speed lost is (T₁ − T₂) ÷ (EA + T₁).",
      `Creep takes ${formatQuantity(creep, "%")} of the speed.`,
    );
  }
  if (typeof power === "number" && speed !== null) {
    add(
      ["power"],
      `The power is (T₁ − T₂) × v${count > 1 ? " for each belt" : ""}, where v is the driving pulley's ω × its radius, to the middle of the belt.`,
      `At ${formatQuantity(speed, units.velocity)} it carries ${formatQuantity(power, units.power)}.`,
    );
  }
  return steps;
}

function effortLaw({ chain, belts }: Mechanism, { held }: Effort, noun: string): string {
  if (held)
    return `Let ${noun} give way a little, with the driver still. By virtual work, its effort × its own movement is the work done against the loads. In an epicyclic train, the torques about the one axis sum to zero.`;
  const others = chain.drives.length > 1 ? ", with the other drivers held still" : "";
  const lossy = belts.some(({ path, state }) => path.belt.slip > 0 || state.creep);
  const loss = lossy
    ? " A belt loses speed but no force, so use the speeds without slip or creep."
    : "";
  if (belts.some(({ drag }) => drag !== undefined))
    return `A belt that slips, or a rope on a drum, resists its driver with (T₁ − T₂) × the radius. Take that as a load: by virtual work, the effort of ${noun} × its speed is the sum of each load × its own speed.`;
  return `By virtual work, the effort of ${noun} × its speed is the sum of each load × its own speed${others}.${loss}`;
}

function effortStep(mechanism: Mechanism, effort: Effort, units: DisplayUnits): LoadStep {
  const { name } = mechanism.chain.bodies[effort.body];
  const [noun, value] = [nounOf(mechanism, name), effort.read(mechanism.poseAt(0))];
  const supplied =
    effort.moves === "angle"
      ? `${formatQuantity(Math.abs(value), units.torque)} ${senseOf(value)}`
      : formatQuantity(value, units.force);
  return {
    sentence: effortLaw(mechanism, effort, noun),
    result: capitalised(`${noun} supplies ${supplied}.`),
    finds: [`effort(${name})`],
    needsSpeeds: true,
  };
}

/** Each belt's wraps, length, tensions and power, and then each effort. */
export function loadSteps(mechanism: Mechanism): LoadStep[] {
  const [pose, units] = [mechanism.poseAt(0), defaultUnits(mechanism.scene)];
  return [
    ...mechanism.belts.flatMap((run) => [
      ...shapeSteps(mechanism, run, units),
      ...dutySteps(run, beltStateAt(run, pose), units),
    ]),
    ...mechanism.efforts.map((effort) => effortStep(mechanism, effort, units)),
  ];
}
