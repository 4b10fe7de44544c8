import { TURN } from "../math/angle";
import { largest, leastBy } from "../math/numbers";
import type { Mechanism } from "../mechanism/mechanism";
import { bodiesByPoint } from "../mechanism/mobility";
import type { Pose } from "../mechanism/pose";
import { GROUND } from "../scene/scene";
import { bodiesOf, shaftsOf, type Shaft } from "../scene/shafts";
import { GROUND_BODY } from "../solver/chain";
import { significant } from "../units/format";
import { captionsOf, inSentence } from "./captions";
import { digitsIn, type DisplayUnits } from "./display-units";
import { epicyclicSets, samplePoses, steady } from "./gear-sets";

export interface GearRow {
  readonly label: string;
  readonly digits: string;
  readonly unit: string;
}

const MOST_OUTPUTS = 3;

/** For each shaft, how many meshes, belts and joints lie between it and the first driver. */
function stagesOf({ chain, scene }: Mechanism, shafts: Map<string, Shaft>): Map<Shaft, number> {
  const meetings = [
    ...chain.couplings.map(({ terms }) => terms.map(({ body }) => body)),
    ...bodiesByPoint(chain).filter((bodies) => !bodies.includes(GROUND_BODY)),
  ].map((bodies) => bodies.flatMap((body) => shafts.get(chain.bodies[body].name) ?? []));
  const stages = new Map([[shafts.get(scene.drivers[0].body)!, 0]]);
  for (const [shaft, stage] of stages) {
    for (const next of meetings.filter((meeting) => meeting.includes(shaft)).flat()) {
      if (!stages.has(next) && next.held.length === 0) stages.set(next, stage + 1);
    }
  }
  return stages;
}

/** Where motion enters the train, and where it leaves: at a load, else at the last arm and gear. */
function endsOf(mechanism: Mechanism): { driver: string; driven: string[] } | undefined {
  const { scene, train } = mechanism;
  const shafts = shaftsOf(scene);
  const stages = stagesOf(mechanism, shafts);
  const stageOf = (name: string): number => stages.get(shafts.get(name)!) ?? Infinity;
  const meshed = new Set(train.meshes.flatMap(({ terms }) => terms.map(({ body }) => body)));
  const wheels = [...scene.gears, ...scene.arms]
    .map(({ name }) => name)
    .filter((name) => meshed.has(name) && stageOf(name) < Infinity)
    .sort()
    .filter((name, i, all) => all.findIndex((each) => shafts.get(each) === shafts.get(name)) === i);
  const nearest = leastBy(wheels, stageOf);
  if (nearest === undefined) return undefined;

  const others = wheels.filter((name) => name !== nearest);
  const loaded = bodiesOf(scene).filter(({ load }) => load !== undefined);
  const working = others.filter((name) =>
    loaded.some((body) => shafts.get(name)!.members.includes(body.name)),
  );
  const fixed = others.filter((name) => (train.mounts.get(name)?.carrier ?? GROUND) === GROUND);
  const pool = fixed.length > 0 ? fixed : others;
  const farthest = (names: readonly string[]): string[] =>
    names.filter((name) => stageOf(name) === largest(names.map(stageOf)));
  const arms = pool.filter((name) =>
    scene.arms.some((arm) => shafts.get(name)!.members.includes(arm.name)),
  );
  const driven =
    working.length > 0 ? working : [...new Set([...farthest(arms), ...farthest(pool)])];
  const stated = scene.drivers[0].body;
  return { driver: meshed.has(stated) ? stated : nearest, driven: driven.slice(0, MOST_OUTPUTS) };
}

/** With one input, the signed ratios of the speeds at the train's two ends. */
function ratioRows(
  mechanism: Mechanism,
  units: DisplayUnits,
  textOf: (name: string) => string,
): GearRow[] {
  const ends = mechanism.scene.drivers.length === 1 ? endsOf(mechanism) : undefined;
  if (!ends) return [];
  const { driver } = ends;
  const { racks } = mechanism.train;
  const rateOf = (name: string, pose: Pose): number => {
    const body = mechanism.bodyNamed(name);
    return racks.has(name) ? pose.sliding(body).velocity : pose.omega(body);
  };
  const poses = samplePoses(mechanism);
  return ends.driven.flatMap((driven): GearRow[] => {
    const value = steady(poses.map((pose) => rateOf(driven, pose) / rateOf(driver, pose)));
    if (value === undefined) return [];
    if (racks.has(driver) !== racks.has(driven)) {
      const [rack, wheel] = racks.has(driven) ? [driven, driver] : [driver, driven];
      const travel = TURN * Math.abs(racks.has(driven) ? value : 1 / value);
      const label = `Travel of ${textOf(rack)} ÷ turns of ${textOf(wheel)}`;
      return [{ label, digits: digitsIn(travel, units.length), unit: units.length }];
    }
    const [output, input] = [`driven ${textOf(driven)}`, `driver ${textOf(driver)}`];
    return [
      { label: `Train value, ${output} ÷ ${input}`, digits: significant(value), unit: "" },
      { label: `Its inverse, ${input} ÷ ${output}`, digits: digitsIn(1 / value, ""), unit: "" },
    ];
  });
}

/** The train value and its inverse, and each epicyclic set's own value, seen from its carrier. */
export function gearRows(mechanism: Mechanism, units: DisplayUnits): GearRow[] {
  if (mechanism.train.meshes.length === 0) return [];
  const captions = captionsOf(mechanism);
  const textOf = (name: string): string =>
    inSentence(captions[mechanism.bodyNamed(name)].text.replace(/^Gear (?=\S+$)/, ""));
  const relative = epicyclicSets(mechanism).flatMap(({ carrier, members: [first, ...others] }) => {
    const last = others.findLast(({ central }) => central) ?? others.at(-1);
    if (!last) return [];
    const ratio = `${textOf(last.gear.name)} ÷ ${textOf(first.gear.name)}`;
    const label = `Seen from ${textOf(carrier)}, ${ratio}`;
    return { label, digits: significant(last.turns.value), unit: "" };
  });
  return [...ratioRows(mechanism, units, textOf), ...relative];
}
