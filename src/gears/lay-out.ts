import { distance } from "../math/vector";
import type { Gear } from "../scene/gear-parts";
import type { Scene } from "../scene/scene";
import { Axes } from "./axes";
import { seatBevels } from "./bevels";
import { findCarriers } from "./carriers";
import { cutGears } from "./cut";
import { pitchRadius } from "./discs";
import { Frames } from "./frames";
import { byName } from "./groups";
import { withCarriersMerged } from "./keyed-carriers";
import { checkKeys } from "./keys";
import { checkFree } from "./locking";
import { meshWarnings, rackWarning } from "./mesh-warnings";
import { isFlat, pairsOf, type Pair } from "./pairs";
import { planesOf, type Separation } from "./planes";
import { planetWarnings } from "./planet-warnings";
import { layRack, planRack, rackTerms } from "./racks";
import { crosswisePlanets, wheelTerms } from "./terms";
import type { LinkageSketch, Mount, RackTrack, SizedGear, SizedMesh, Train } from "./train";

const pairIn = <Wheel>(gears: ReadonlyMap<string, Wheel>, pair: Pair): Pair<Wheel> => ({
  line: pair.line,
  gears: [gears.get(pair.gears[0].name)!, gears.get(pair.gears[1].name)!],
});

function mountsOf(axes: Axes, frames: Frames, carriers: Map<Pair, string>): Map<string, Mount> {
  const { pulleys, gears, arms } = axes.scene;
  const mountOf = (name: string): Mount => {
    const axis = axes.of(name);
    const owners = axes.ownersOf(axis.point);
    // Any body that has the point would serve, so take the one that keeps the gear in mesh.
    const meshing = [...carriers]
      .filter(([pair]) => pair.gears.some((gear) => axis.members.includes(gear.name)))
      .map(([, carrier]) => carrier)
      .find((carrier) => owners.includes(carrier) && !axis.members.includes(carrier));
    const carrier = owners.includes(axis.carrier) ? (meshing ?? axis.carrier) : axis.carrier;
    return { carrier, local: frames.local(name, carrier), point: axis.point };
  };
  const wheels = [...pulleys, ...gears, ...arms].filter(({ name }) => axes.has(name));
  return new Map(wheels.map(({ name }) => [name, mountOf(name)]));
}

const separationIn =
  (axes: Axes, frames: Frames): Separation =>
  (a, b) => {
    const { holders } = axes.of(b.name);
    const holder = axes.of(a.name).holders.find((body) => holders.includes(body));
    if (holder === undefined) return undefined;
    return distance(frames.local(a.name, holder), frames.local(b.name, holder));
  };

/** Sizes and places a scene's gears, arms and pulleys, and gives each mesh its equation. */
export function layOutTrain(written: Scene, sketch: LinkageSketch): Train {
  checkKeys(written);
  const scene = withCarriersMerged(written);
  const pairs = pairsOf(scene);
  const axes = new Axes(scene, sketch);
  const carriers = findCarriers(axes, pairs);
  const isRack = ({ kind }: Gear): boolean => kind === "rack";
  const plans = byName(scene.gears.filter(isRack)).map((rack) => planRack(axes, rack, pairs));
  const cut = cutGears(axes, pairs, carriers, plans);

  const carried = [...carriers].map(([pair, carrier]) => ({ ...pairIn(cut, pair), carrier }));
  const frames = new Frames(axes, cut, carried, plans);
  const separation = separationIn(axes, frames);
  const cutPairs = pairs.map((pair) => pairIn(cut, pair));
  const planes = planesOf(cut.values(), cutPairs, separation);
  const gears = new Map<string, SizedGear>(
    [...cut].map(([name, gear]) => [name, { ...gear, plane: planes.get(gear)! }]),
  );

  const crosswise = crosswisePlanets(axes, pairs);
  const meshes = [...carriers].map(([pair, carrier]): SizedMesh => {
    const { line, gears: wheels } = pairIn(gears, pair);
    const [a, b] = wheels.map(({ name }) => frames.local(name, carrier));
    const centreDistance = wheels.every(isFlat) ? distance(a, b) : undefined;
    const terms = wheelTerms(wheels, carrier, crosswise);
    return { line, gears: wheels, carrier, centreDistance, terms };
  });

  const racks = new Map<string, RackTrack>();
  const warnings = meshWarnings(axes, meshes);
  for (const plan of plans) {
    const { name } = plan.rack;
    const laid = layRack(axes, plan, plans, cut, (gear, holder) => frames.local(gear, holder));
    racks.set(name, laid.track);
    for (const [i, pinion] of plan.pinions.entries()) {
      const wheel = gears.get(pinion.name)!;
      meshes.push({
        ...pairIn(gears, pinion.pair),
        carrier: pinion.holder,
        centreDistance: undefined,
        terms: rackTerms(name, laid, pinion, i, pitchRadius(wheel)),
      });
      warnings.push(...rackWarning(axes, name, wheel, laid.offsets[i][1]));
    }
  }
  checkFree(axes, meshes);

  const mounts = mountsOf(axes, frames, carriers);
  warnings.push(...planetWarnings(axes, gears.values(), meshes, mounts));
  const { worms } = frames;
  const bevels = seatBevels(axes, cut, carried, frames);
  const unfolded = new Set(
    [...worms.keys(), ...bevels.keys()].filter((name) => frames.isFaceOn(axes.of(name))),
  );
  return { gears, mounts, racks, worms, bevels, unfolded, crosswise, meshes, warnings };
}
