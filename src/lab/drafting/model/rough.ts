import { layOutTrain } from "../../../gears/lay-out";
import type { Train } from "../../../gears/train";
import { toWorld, type Placement } from "../../../math/vector";
import { compile } from "../../../mechanism/compile";
import { Machine } from "../../../mechanism/machine";
import { wheelsOf } from "../../../mechanism/posture";
import type { Pulley } from "../../../scene/belt-parts";
import { carriersOf, type Posture } from "../../../scene/edit/parts";
import { GROUND, type Scene } from "../../../scene/scene";
import { ChainFault } from "../../../solver/fault";
import { mobilityAt, ordinaryPose } from "../../../solver/rank";
import { Skeleton } from "../../../solver/skeleton";
import { Relaxed } from "./relax";
import { LinkworkError, unlessRefused } from "../../../text/error";

/** As much as can be made of a scene that has no single motion. */
export interface Rough {
  readonly posture: Posture;
  readonly train: Train;
  /** Whether every joint meets. */
  readonly closed: boolean;
  /** Unknown while its parts contradict each other. */
  readonly mobility: number | undefined;
}

/** The teeth that are drawn on a gear until something gives it a number. */
const UNCOUNTED = 24;

/** The scene with fewer and fewer of the relations that its wheels might not meet. */
function* simplified(scene: Scene, relaxed: Relaxed): Generator<Scene> {
  yield scene;
  const gears = scene.gears
    .filter(({ kind }) => kind !== "rack")
    .map((gear) => ({ ...gear, teeth: gear.teeth ?? UNCOUNTED, count: 1 }));
  yield { ...scene, gears, meshes: [] };

  const apart = { keyed: undefined, coaxial: undefined, carrier: undefined };
  const links = scene.links.map((link) => ({ ...link, keyed: undefined }));
  const sliders = scene.sliders.map((slider) => ({ ...slider, keyed: undefined }));
  const placed = <Wheel extends Pick<Pulley, "at">>(wheel: Wheel): Wheel => ({
    ...wheel,
    ...apart,
    at: typeof wheel.at === "string" ? relaxed.place(wheel.at) : (wheel.at ?? [0, 0]),
  });
  yield {
    ...scene,
    links,
    sliders,
    pulleys: scene.pulleys.map(placed),
    gears: gears.map(placed),
    arms: scene.arms.map(placed),
    meshes: [],
  };
}

function trainOf(scene: Scene, relaxed: Relaxed): Train {
  for (const simpler of simplified(scene, relaxed)) {
    const train = unlessRefused(() => layOutTrain(simpler, relaxed));
    if (train) return train;
  }
  return layOutTrain(scene, relaxed);
}

export const withoutStrayPoints = (scene: Scene): Scene => ({
  ...scene,
  points: scene.points.filter(({ name }) => carriersOf(scene, name).length > 0),
});

function mobilityOf(scene: Scene): number | undefined {
  try {
    const layout = compile({ ...withoutStrayPoints(scene), drivers: [] });
    const skeleton = new Skeleton(new Machine(layout).idealChain);
    return mobilityAt(skeleton, ordinaryPose(skeleton));
  } catch (error) {
    if (error instanceof LinkworkError || error instanceof ChainFault) return undefined;
    throw error;
  }
}

/** The first link is most often the crank, so it stays at the angle that it was drawn at if it can. */
function joinedUp(scene: Scene): Relaxed {
  const crank = scene.drivers.length === 0 ? scene.links.at(0) : undefined;
  const relaxed = new Relaxed(scene, crank?.name);
  return relaxed.closed || !crank ? relaxed : new Relaxed(scene);
}

/** Throws a `LinkworkError` only if some part has no place at all. */
export function roughOf(scene: Scene): Rough {
  const relaxed = joinedUp(scene);
  const train = trainOf(scene, relaxed);
  const frame = (body: string): Placement => {
    const mount = train.mounts.get(body);
    const track = train.racks.get(body);
    if (mount) {
      const angle = scene.drivers.find((driver) => driver.body === body)?.start ?? 0;
      return { origin: toWorld(frame(mount.carrier), mount.local), angle };
    }
    if (!track) return relaxed.frame(scene.gears.some(({ name }) => name === body) ? GROUND : body);
    const guide = frame(track.guide);
    const line = { origin: toWorld(guide, track.through), angle: guide.angle + track.angle };
    return { origin: toWorld(line, [track.start, 0]), angle: line.angle };
  };
  return {
    posture: {
      place: (point) => relaxed.place(point),
      frame,
      wheels: wheelsOf(scene, train, frame),
    },
    train,
    closed: relaxed.closed,
    mobility: mobilityOf(scene),
  };
}
