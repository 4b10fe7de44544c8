import { GROUND, type BodyEntry, type Scene } from "./scene";

/** Every moving body, in the order in which the chain lists them after the ground. */
export const bodiesOf = (scene: Scene): BodyEntry[] => [
  ...scene.links,
  ...scene.sliders,
  ...scene.pulleys,
  ...scene.gears,
  ...scene.arms,
];

/** Bodies that are keyed together, and so move as one. A body that is keyed to none is alone. */
export interface Shaft {
  readonly members: readonly string[];
  /** The members that are keyed to the ground. They hold the whole shaft still. */
  readonly held: readonly string[];
}

/** Each moving body's shaft. Being keyed to the ground does not put two bodies on one axis. */
export function shaftsOf(scene: Scene): Map<string, Shaft> {
  const bodies = bodiesOf(scene);
  const shafts = new Map<string, Shaft>(
    bodies.map(({ name, keyed }) => [
      name,
      { members: [name], held: keyed === GROUND ? [name] : [] },
    ]),
  );
  for (const { name, keyed } of bodies) {
    const [own, other] = [shafts.get(name)!, shafts.get(keyed ?? GROUND)];
    if (!other || other === own) continue;
    const joined = {
      members: [...other.members, ...own.members],
      held: [...other.held, ...own.held],
    };
    for (const member of joined.members) shafts.set(member, joined);
  }
  return shafts;
}
