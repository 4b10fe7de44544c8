import { distance } from "../../math/vector";
import type { BodyPoint } from "../../solver/chain";
import { bodiesByPoint } from "../mobility";
import type { FreeChain } from "./chain";

export interface MountedSpring {
  readonly ends: readonly (BodyPoint & { readonly body: number })[];
  readonly stiffness: number;
  /** Its free length. */
  readonly length: number;
}

/** The scene's springs, with each end on a body that carries its point. */
export function springsOf({ scene, chain, start }: FreeChain): MountedSpring[] {
  const carriers = bodiesByPoint(chain);
  return scene.physics.springs.map(({ between, stiffness, length }) => {
    const ends = between.map((name) => {
      const point = chain.points.findIndex((each) => each.name === name);
      const [body] = carriers[point];
      return { body, ...chain.bodies[body].points.find((each) => each.point === point)! };
    });
    const [from, to] = ends.map(({ point }) => start.position(point));
    return { ends, stiffness, length: length ?? distance(from, to) };
  });
}
