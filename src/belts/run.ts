import { largest } from "../math/numbers";
import { isPositive, type Belt } from "../scene/belt-parts";
import type { BeltDuty, BeltPath, BeltRun, BeltState, Contact, Passage } from "./belt";
import { steppedTensions, tensionsOf, type Stage } from "./tensions";
import { runningWarnings } from "./warnings";

type Leg = Pick<Passage, "contact" | "span" | "pull">;

/** The total tension on arriving at and leaving each pulley. */
interface Loading {
  readonly tensions: readonly (readonly [number, number])[];
  readonly slides: readonly boolean[];
}

/** EA, the force that would double the belt's length. */
export const stiffnessOf = ({ modulus, area }: Belt): number | undefined =>
  modulus && area && modulus * area;

const ratioHeldBy = ({ friction, wrap }: Contact): number =>
  friction === undefined ? Infinity : Math.exp(friction * wrap);

export const stagesOf = (legs: readonly Leg[]): Stage[] =>
  legs.map(({ contact, span, pull }) => ({ pull, span, grip: ratioHeldBy(contact) }));

/** The pulleys from the driver onwards, in the direction of running. */
function legsOf({ belt, contacts }: BeltPath, duty: BeltDuty, first: number, sense: number): Leg[] {
  const at = (k: number): Contact => contacts.at((first + sense * k) % contacts.length)!;
  // An idler's load comes from statics as rounding, which must not part two equal tensions.
  const rounding = 1e-12 * largest([...duty.loads.values()].map(Math.abs));
  const loadOn = ({ pulley }: Contact): number => {
    const load = duty.loads.get(pulley.name) ?? 0;
    return Math.abs(load) > rounding ? load : 0;
  };
  const pulls = contacts.map((_, k) =>
    k === 0 ? 0 : loadOn(at(k)) / (at(k).pitchRadius * belt.count),
  );
  pulls[0] = 0 - pulls.reduce((sum, pull) => sum + pull, 0);
  return pulls.map((pull, k) => ({ contact: at(k), span: at(sense > 0 ? k : k + 1).span, pull }));
}

/** Either end's tension gives the other's at the point of slip: (T1 − Tc)/(T2 − Tc) = e^(μ′θ). */
function ropeOnDrum(belt: Belt, contact: Contact, centrifugal: number): Loading | undefined {
  const { haul, hold } = belt.capstan ?? {};
  const grip = ratioHeldBy(contact);
  if (grip === Infinity) {
    return haul && hold ? { tensions: [[haul, hold]], slides: [hold <= centrifugal] } : undefined;
  }
  const limit = (tension: number, ratio: number): number =>
    tension > centrifugal ? centrifugal + (tension - centrifugal) * ratio : tension;
  const slack = hold ?? (haul && limit(haul, 1 / grip));
  if (slack === undefined) return undefined;
  const most = hold === undefined ? Infinity : limit(hold, grip);
  const slides = slack <= centrifugal || (haul ?? 0) > most;
  return { tensions: [[Math.min(haul ?? most, most), slack]], slides: [slides] };
}

function loadingOf(belt: Belt, legs: readonly Leg[], centrifugal: number): Loading | undefined {
  if (belt.capstan) return ropeOnDrum(belt, legs[0].contact, centrifugal);
  const stages = stagesOf(legs);
  const total = (spans: readonly number[]): Loading["tensions"] =>
    spans.map((net, k) => [spans.at(k - 1)! + centrifugal, net + centrifugal]);
  const { initialTension } = belt;
  if (isPositive(belt.kind)) {
    const loaded = legs.some(({ pull }) => pull !== 0);
    if (initialTension === undefined && !(belt.kind === "chain" && loaded)) return undefined;
    // Teeth need no grip, so the slack side may hang with nothing but its centrifugal tension.
    const spans = steppedTensions(stages, (initialTension ?? 0) - centrifugal);
    const lift = Math.max(0, -Math.min(...spans));
    return { tensions: total(spans.map((net) => net + lift)), slides: legs.map(() => false) };
  }
  if (initialTension === undefined) return undefined;
  const { spans, slides } = tensionsOf(stages, initialTension - centrifugal);
  return { tensions: total(spans), slides };
}

function passagesOf(belt: Belt, legs: readonly Leg[], centrifugal: number): Passage[] {
  const loading = loadingOf(belt, legs, centrifugal);
  return legs.map((leg, k) => {
    const [tension, slides] = [loading?.tensions[k], loading?.slides[k] ?? false];
    const { friction, wrap } = leg.contact;
    if (!tension || friction === undefined) return { ...leg, tension, slides, creepArc: undefined };
    const ratio = (tension[0] - centrifugal) / (tension[1] - centrifugal);
    const creepArc = slides ? wrap : Math.min(wrap, Math.abs(Math.log(ratio)) / friction);
    return { ...leg, tension, slides, creepArc };
  });
}

/**
 * Each rim moves with the span that comes to it, and mass flow is the same all round, so a span's
 * speed goes as its stretched length, 1 + T/EA. A pulley on which the belt slides stalls, and so
 * do they all if it slides on the driver.
 */
function speedRatiosOf(belt: Belt, passages: readonly Passage[]): Map<string, number> {
  const [driver] = passages;
  const stiffness = stiffnessOf(belt);
  const stretch = ({ tension }: Passage): number =>
    stiffness && tension ? stiffness + tension[0] : 1;
  const reach = ({ contact }: Passage): number => contact.side * contact.pitchRadius;
  const ratioOf = (passage: Passage): number => {
    if (passage === driver) return 1;
    if (passage.slides || driver.slides) return 0;
    return (
      (reach(driver) / reach(passage)) * (stretch(passage) / stretch(driver)) * (1 - belt.slip)
    );
  };
  return new Map(passages.map((passage) => [passage.contact.pulley.name, ratioOf(passage)]));
}

/** The tensions, the creep and whether it slips, as far as the data go. */
function gripState(belt: Belt, passages: readonly Passage[]): Partial<BeltState> {
  const tensions = passages.flatMap(({ tension }) => tension ?? []);
  if (tensions.length === 0) return {};
  const [tight, slack] = [Math.max(...tensions), Math.min(...tensions)];
  if (passages.some(({ slides }) => slides)) return { tight, slack, creep: null, slipping: true };
  if (isPositive(belt.kind)) return { tight, slack, creep: 0, slipping: false };
  const stiffness = stiffnessOf(belt);
  const known = passages.every(
    ({ contact, pull }) => contact.friction !== undefined || (pull === 0 && !belt.capstan),
  );
  return {
    tight,
    slack,
    ...(stiffness !== undefined && { creep: (tight - slack) / (stiffness + tight) }),
    ...(known && { slipping: false }),
  };
}

/** Runs a belt steadily. Its speed, power and centrifugal tension are taken at the driver. */
export function runBelt(path: BeltPath, duty: BeltDuty): BeltRun {
  const { belt, contacts } = path;
  const first = contacts.findIndex(({ pulley }) => pulley.name === duty.driver);
  const { side, pitchRadius } = contacts[first];
  const sense = (duty.omega || (duty.way ?? 1) || 1) * side > 0 ? 1 : -1;
  const speed = Math.abs(duty.omega) * pitchRadius;
  const centrifugal = belt.massPerLength && belt.massPerLength * speed ** 2;
  const passages = passagesOf(belt, legsOf(path, duty, first, sense), centrifugal ?? 0);

  const { tension, pull } = passages[0];
  const grip = gripState(belt, passages);
  const byTensions = tension && (grip.slipping || belt.capstan);
  const force = belt.count * (byTensions ? tension[0] - tension[1] : 0 - pull);
  const arcs = new Map(passages.map(({ contact, creepArc }) => [contact, creepArc]));
  const state: BeltState = {
    length: path.length,
    speed,
    ...grip,
    ...(centrifugal !== undefined && { centrifugal }),
    ...((tension !== undefined || force !== 0) && { power: force * speed }),
    pulleys: Object.fromEntries(
      contacts.map((contact) => {
        const creepArc = arcs.get(contact);
        const entry = { wrap: contact.wrap, ...(creepArc !== undefined && { creepArc }) };
        return [contact.pulley.name, entry];
      }),
    ),
  };
  return {
    path,
    duty,
    sense,
    passages,
    speedRatios: speedRatiosOf(belt, passages),
    drag: byTensions ? Math.abs(force) * pitchRadius : undefined,
    state,
    warnings: runningWarnings(belt, passages, state),
  };
}
