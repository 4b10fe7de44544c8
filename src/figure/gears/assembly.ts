import { captionsOf } from "../../analysis/captions";
import type { Action } from "../../gears/teeth/action";
import { designTeeth } from "../../gears/teeth/design";
import { spacingOf, type ToothForm } from "../../gears/teeth/form";
import { setsOf } from "../../gears/teeth/pairs";
import { facingFrame, phaseTeeth } from "../../gears/teeth/phases";
import { stationsOf, type Station } from "../../gears/teeth/planets";
import { add, rotate, subtract, toWorld, type Placement } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { shaftsOf } from "../../scene/shafts";

/** One gear as it is drawn. A planet with a `count` is several of these. */
export interface Member {
  readonly name: string;
  /** What a figure calls it. */
  readonly title: string;
  readonly body: number;
  readonly form: ToothForm;
  /** Which of the like planets it is, from 0. */
  readonly copy: number;
  readonly station: Station;
  readonly held: boolean;
  /** Where its teeth lie in the world: the frame of `edgeOf`. */
  frameIn(pose: Pose): Placement;
}

/** A mechanism's gears on parallel axes, with their teeth cut and in mesh. */
export interface Assembly {
  readonly members: readonly Member[];
  /** In the order of the file. */
  readonly actions: readonly Action[];
}

const assemblies = new WeakMap<Mechanism, Assembly>();

export function assemblyOf(mechanism: Mechanism): Assembly {
  const assembly = assemblies.get(mechanism) ?? assemble(mechanism);
  assemblies.set(mechanism, assembly);
  return assembly;
}

function assemble(mechanism: Mechanism): Assembly {
  const { train, scene } = mechanism;
  const shafts = shaftsOf(scene);
  const stations = stationsOf(train, shafts);
  const start = mechanism.poseAt(0);
  const captions = captionsOf(mechanism);
  const members: Member[] = [];
  const actions: Action[] = [];

  for (const set of setsOf(train)) {
    const facing = (name: string): Placement => {
      const frame = mechanism.frameOf(name, start);
      const rack = set.pairs.find(({ mate }) => mate.name === name && mate.kind === "rack");
      return rack ? facingFrame(frame, mechanism.frameOf(rack.pinion.name, start)) : frame;
    };
    const { phases, misfits } = phaseTeeth(set, facing);
    const design = designTeeth(set, misfits);
    actions.push(...design.actions);

    for (const [name, form] of design.forms) {
      const flip = facing(name).angle - mechanism.frameOf(name, start).angle;
      const phase = phases.get(name)! * spacingOf(form);
      const frameAt = ({ round, spin }: Station, pose: Pose): Placement => {
        const { origin, angle } = mechanism.frameOf(name, pose);
        if (form.toothing === "rack") {
          const turned = { origin, angle: angle + flip };
          return { ...turned, origin: toWorld(turned, [phase, 0]) };
        }
        if (round === 0) return { origin, angle: angle + phase + spin };
        const axis = mechanism.frameOf(train.mounts.get(name)!.carrier, pose).origin;
        const carried = add(axis, rotate(subtract(origin, axis), round));
        return { origin: carried, angle: angle + phase + round + spin };
      };
      const body = mechanism.bodyNamed(name);
      // On a wheel's own face, "Gear A" need only be "A".
      const title = captions[body].noun === `gear ${name}` ? name : captions[body].text;
      const shared = { name, title, body, form, held: shafts.get(name)!.held.length > 0 };
      stations.get(name)!.forEach((station, copy) => {
        const frameIn = (pose: Pose): Placement => frameAt(station, pose);
        members.push({ ...shared, copy, station, frameIn });
      });
    }
  }
  const order = ({ pair }: Action): number =>
    scene.meshes.findIndex(
      ({ gears }) => gears.includes(pair.pinion.name) && gears.includes(pair.mate.name),
    );
  return { members, actions: actions.sort((a, b) => order(a) - order(b)) };
}
