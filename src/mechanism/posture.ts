import { pitchRadius } from "../gears/discs";
import type { Train } from "../gears/train";
import { TURN } from "../math/angle";
import { largest } from "../math/numbers";
import { magnitude, type Placement } from "../math/vector";
import type { Posture, Wheel } from "../scene/edit/parts";
import { GROUND, type Scene } from "../scene/scene";
import type { Mechanism } from "./mechanism";
import type { Pose } from "./pose";

/** The radius that is drawn for a sprocket until a chain gives it one, in metres. */
const UNSIZED = 0.04;

/** Every pulley, gear and arm, at the place that `frame` gives it. */
export function wheelsOf(
  scene: Scene,
  { gears, mounts }: Pick<Train, "gears" | "mounts">,
  frame: (body: string) => Placement,
): Map<string, Wheel> {
  const radiusOf = (name: string): number => {
    const gear = gears.get(name);
    if (gear) return pitchRadius(gear);
    const pulley = scene.pulleys.find((each) => each.name === name);
    if (pulley?.diameter) return pulley.diameter / 2;
    const pitch = scene.belts.find(({ over }) => over.includes(name))?.pitch;
    if (pulley) return pitch && pulley.teeth ? (pitch * pulley.teeth) / TURN : UNSIZED;
    const planets = [...mounts.values()].filter(({ carrier }) => carrier === name);
    return largest(planets.map(({ local }) => magnitude(local)));
  };
  return new Map(
    [...mounts].map(([name, { carrier }]) => [
      name,
      { centre: frame(name).origin, radius: radiusOf(name), carrier, cut: gears.get(name) },
    ]),
  );
}

/** Where a working mechanism's parts stand at a travel. */
export function postureOf(mechanism: Mechanism, pose: Pose): Posture {
  const indices = new Map(mechanism.points.map(({ name }, index) => [name, index]));
  const frame = (body: string): Placement =>
    body === GROUND ? { origin: [0, 0], angle: 0 } : mechanism.frameOf(body, pose);
  return {
    place: (point) => pose.position(indices.get(point)!),
    frame,
    wheels: wheelsOf(mechanism.scene, mechanism.train, frame),
  };
}
