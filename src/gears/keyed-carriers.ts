import type { Arm } from "../scene/gear-parts";
import type { Scene } from "../scene/scene";
import { shaftsOf } from "../scene/shafts";
import { compareNames, groupsOf } from "./groups";

/**
 * Carriers that are keyed together are one body. Planets on them that mesh or share an axis must be
 * laid out in one frame, so they all move to one of those carriers: a link, if there is one.
 */
export function withCarriersMerged(scene: Scene): Scene {
  const shafts = shaftsOf(scene);
  const bodies = [...scene.gears, ...scene.arms];
  const carriers = new Map(bodies.map(({ name, carrier }) => [name, carrier]));
  const links = new Set(scene.links.map(({ name }) => name));
  const sameAxis = bodies.map(({ name, keyed, coaxial }) => [name, keyed ?? name, coaxial ?? name]);
  const planets = groupsOf([...carriers.keys()], sameAxis).filter((axis) =>
    axis.some((name) => carriers.get(name) !== undefined),
  );
  const sets = groupsOf(planets.flat(), [...planets, ...scene.meshes.map(({ gears }) => gears)]);

  for (const set of sets) {
    const named = set
      .flatMap((name) => carriers.get(name) ?? [])
      .sort((a, b) => Number(links.has(b)) - Number(links.has(a)) || compareNames(a, b));
    for (const name of set) {
      const own = carriers.get(name);
      if (own === undefined || links.has(own)) continue;
      carriers.set(
        name,
        named.find((other) => shafts.get(other) === shafts.get(own)),
      );
    }
  }
  const moved = <Body extends Arm>(body: Body): Body => ({
    ...body,
    carrier: carriers.get(body.name),
  });
  return { ...scene, gears: scene.gears.map(moved), arms: scene.arms.map(moved) };
}
