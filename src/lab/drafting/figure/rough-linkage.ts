import type { Posed } from "../../../figure/linkage/kit";
import { range } from "../../../math/numbers";
import { compile } from "../../../mechanism/compile";
import { Pose } from "../../../mechanism/pose";
import { guideOf, positionOf } from "../../../scene/edit/drivers";
import { hostOf, named, pointsOn, type Posture } from "../../../scene/edit/parts";
import { GROUND, type BodyColour, type Scene } from "../../../scene/scene";
import { Poses, setAngle } from "../../../solver/poses";
import { Skeleton } from "../../../solver/skeleton";
import { withoutStrayPoints } from "../model/rough";

/** The links and sliders alone. What a wheel carries is drawn as if the ground did. */
function linkageOf(
  scene: Scene,
  posture: Posture,
  colours: ReadonlyMap<string, BodyColour>,
): Scene {
  const linkage = new Set([GROUND, ...[...scene.links, ...scene.sliders].map(({ name }) => name)]);
  const isOnWheel = (point: string): boolean => !linkage.has(hostOf(scene, point) ?? GROUND);
  const ground = scene.points
    .filter(({ name }) => isOnWheel(name))
    .map(({ name, line }) => ({ name, line, at: posture.place(name) }));
  const alone = <Body extends { name: string }>(body: Body): Body => ({
    ...body,
    keyed: undefined,
    colour: colours.get(body.name),
  });
  const sliders = scene.sliders.map((slider) => {
    const { guide, through } = slider;
    const isHeld = typeof through !== "string" || pointsOn(scene, guide).includes(through);
    if (linkage.has(guide) && isHeld) return slider;
    const { origin, angle } = guideOf(slider, posture);
    return { ...slider, guide: GROUND, through: origin, angle };
  });
  return withoutStrayPoints({
    ...scene,
    ...{ pulleys: [], belts: [], gears: [], arms: [], meshes: [], drivers: [] },
    ground: [...scene.ground, ...ground],
    points: scene.points.filter(({ name }) => !isOnWheel(name)),
    links: scene.links.map(alone),
    sliders: sliders.map(alone),
  });
}

/**
 * An unfinished linkage in the form in which any linkage is drawn. It has no stroke yet, so two more
 * poses give each guide `travel` either way.
 */
export function posedRoughly(
  whole: Scene,
  posture: Posture,
  colours: ReadonlyMap<string, BodyColour>,
  travel: number,
): Posed {
  const scene = linkageOf(whole, posture, colours);
  const layout = compile(scene);
  const skeleton = new Skeleton(layout.chain);
  const shifts = [0, -travel, travel];
  const poses = new Poses(
    { skeleton, pointCount: skeleton.origin + 1, groupCount: 0 },
    shifts.length,
  );
  shifts.forEach((shift, index) => {
    layout.chain.points.forEach(({ name }, point) => {
      [poses.points[point].x[index], poses.points[point].y[index]] = posture.place(name);
    });
    scene.links.forEach(({ name }, k) => {
      const track = poses.coordinates[skeleton.angleOf(1 + k).coordinate];
      setAngle(track, index, posture.frame(name).angle);
    });
    scene.sliders.forEach((slider, k) => {
      const track = poses.coordinates[skeleton.positionOf(1 + scene.links.length + k)];
      const position = positionOf(slider, posture);
      // A yoke's slot runs through its rod.
      const isBack = named(scene.sliders, slider.guide) !== undefined && shift * position < 0;
      track.value[index] = (isBack ? 0 : position) + shift;
    });
  });
  const linkage = range(layout.chain.bodies.length).slice(1);
  const { chain, train } = layout;
  return {
    mechanism: { scene, chain, train, points: chain.points, movingBodies: linkage, linkage },
    poses: shifts.map((_, index) => new Pose(skeleton, poses, index)),
  };
}
