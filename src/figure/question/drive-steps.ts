import { senseOf } from "../../analysis/construction/wording";
import { defaultUnits } from "../../analysis/display-units";
import { tabularMethods, type TabularMethod } from "../../analysis/gear-table";
import type { Mechanism } from "../../mechanism/mechanism";
import { GROUND } from "../../scene/scene";
import { bodiesOf } from "../../scene/shafts";
import { capitalised } from "../../text/words";
import { formatQuantity } from "../../units/format";
import { nounOf } from "./drive-facts";

/** One step in following a speed through belts and gears. */
export interface DriveStep {
  readonly sentence: string;
  /** What it comes to, in sentences. */
  readonly result?: string | undefined;
  /** The bodies whose speeds it finds. */
  readonly finds: readonly number[];
  /** An epicyclic table, as far as it has been filled in. */
  readonly table?: { headings: readonly string[]; rows: TabularMethod["rows"] };
}

/** Two bodies whose speeds are in a fixed ratio, and why. */
interface Tie {
  readonly ends: readonly string[];
  readonly reason: (driver: string, driven: string) => string;
}

const TABLE_ADVICE = [
  "Fix the arm, give one gear a turn, and follow that through the meshes. An external mesh reverses the sense, and an internal one keeps it.",
  "Give that gear x turns in place of one.",
  "Lock the train, and give the whole of it y turns. What is held and what is driven then fix x and y.",
];

function meshReason({ train }: Mechanism, ends: readonly string[]): Tie["reason"] {
  const gears = ends.map((name) => train.gears.get(name)!);
  const has = (...kinds: string[]): boolean => gears.some(({ kind }) => kinds.includes(kind));
  const sense = gears.some(({ internal }) => internal)
    ? " An internal mesh keeps the sense."
    : " An external mesh reverses the sense.";
  const law = has("rack")
    ? "The rack moves with the pitch circle, whose diameter is module × teeth."
    : `Their speeds are inversely as their teeth.${has("bevel", "worm") ? "" : sense}`;
  return (driver, driven) => `${driver} drives ${driven}. ${law}`;
}

function beltTies({ belts }: Mechanism): Tie[] {
  return belts.flatMap(({ path: { belt, turned, contacts }, state }) => {
    const sizes = contacts.every(({ pulley }) => pulley.teeth) ? "teeth" : "diameters";
    const middle = belt.thickness && sizes === "diameters" ? ", to the middle of the belt" : "";
    const loss = belt.slip
      ? " Then take off the slip."
      : state.creep
        ? " Creep takes off a little."
        : "";
    return turned.flatMap((first, k) =>
      turned.slice(k + 1).map((second) => {
        const sense = first.ratio * second.ratio > 0 ? "the same way" : "opposite ways";
        const turns = belt.quarterTurn ? "" : ` They turn ${sense}.`;
        const law = `Their speeds are inversely as their ${sizes}${middle}.${loss}${turns}`;
        return {
          ends: [first.pulley, second.pulley],
          reason: (driver: string, driven: string) => `${driver} drives ${driven}. ${law}`,
        };
      }),
    );
  });
}

function tiesOf(mechanism: Mechanism): Tie[] {
  const { scene, train } = mechanism;
  const isOnFrame = (name: string): boolean =>
    (train.mounts.get(name)?.carrier ?? GROUND) === GROUND;
  const asOne: Tie["reason"] = (a, b) => `${a} and ${b} are keyed together, and move as one.`;
  return [
    ...bodiesOf(scene).flatMap(({ name, keyed }) =>
      keyed && keyed !== GROUND ? { ends: [name, keyed], reason: asOne } : [],
    ),
    ...scene.meshes
      .filter(({ gears }) => gears.every(isOnFrame))
      .map(({ gears }) => ({ ends: gears, reason: meshReason(mechanism, gears) })),
    ...beltTies(mechanism),
  ];
}

function speedSentence(mechanism: Mechanism, body: number): string {
  const { name, slide } = mechanism.chain.bodies[body];
  const [pose, units] = [mechanism.poseAt(0), defaultUnits(mechanism.scene)];
  const rate = slide ? pose.sliding(body).velocity : pose.omega(body);
  const size = formatQuantity(Math.abs(rate), slide ? units.velocity : units.shaftSpeed);
  const motion = slide ? `moves at ${size}` : `turns at ${size} ${senseOf(rate)}`;
  return capitalised(`${nounOf(mechanism, name)} ${Math.abs(rate) < 1e-9 ? "is still" : motion}.`);
}

function tableSteps(mechanism: Mechanism, { bodies, rows, solution }: TabularMethod): DriveStep[] {
  const headings = bodies.map((body) =>
    capitalised(nounOf(mechanism, mechanism.chain.bodies[body].name).replace(/^the /, "")),
  );
  return TABLE_ADVICE.map((sentence, k) => {
    const isLast = k === rows.length - 1;
    const table = { headings, rows: rows.slice(0, k + 1) };
    return { sentence, table, finds: isLast ? bodies : [], result: isLast ? solution : undefined };
  });
}

/** From the drivers outwards: each key, mesh and belt in turn, and a table for each epicyclic set. */
export function driveSteps(mechanism: Mechanism): DriveStep[] {
  const { chain, scene } = mechanism;
  const known = new Set(scene.drivers.map(({ body }) => body));
  const ties = tiesOf(mechanism);
  const tables = tabularMethods(mechanism, defaultUnits(scene).shaftSpeed);
  const steps: DriveStep[] = [];
  for (;;) {
    const tie = ties.find(({ ends }) => known.has(ends[0]) !== known.has(ends[1]));
    if (tie) {
      const [from, to] = known.has(tie.ends[0]) ? tie.ends : tie.ends.toReversed();
      const body = mechanism.bodyNamed(to);
      const sentence = capitalised(tie.reason(nounOf(mechanism, from), nounOf(mechanism, to)));
      steps.push({ sentence, result: speedSentence(mechanism, body), finds: [body] });
      known.add(to);
      continue;
    }
    const table = tables.shift();
    if (!table) return steps;
    steps.push(...tableSteps(mechanism, table));
    for (const body of table.bodies) known.add(chain.bodies[body].name);
  }
}
