import type { Scene } from "../../scene/scene";
import { bodiesOf } from "../../scene/shafts";
import type { Chain } from "../../solver/chain";
import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";
import type { Mechanism } from "../mechanism";
import { explainAdrift } from "../refusals";

/** The engine passes a force on by one joint an iteration, so a longer chain would stretch. */
const MOST_BODIES = 40;

export function refuseTooMany(scene: Scene): void {
  const bodies = bodiesOf(scene);
  if (bodies.length <= MOST_BODIES) return;
  throw new LinkworkError(
    `the scene has ${bodies.length} bodies, and free running has a limit of ${MOST_BODIES}. ` +
      "Run a part of it, or drive it.",
    bodies[MOST_BODIES].line,
  );
}

/** For a scene with nothing in it, or with parts that would simply fall. */
export function refuseShapeless(scene: Scene, chain: Chain): void {
  if (bodiesOf(scene).length === 0)
    throw new LinkworkError("nothing here can move. Add some links or sliders.", 1);
  const adrift = explainAdrift(scene, chain);
  if (adrift) throw adrift;
}

/** For what a plane world of rigid bodies and fixed ratios would get wrong. */
export function refuseUnmodelled({ train, belts }: Mechanism): void {
  for (const { name, line, kind } of train.gears.values()) {
    if (train.crosswise.has(name)) {
      throw new LinkworkError(
        `the planet ${quoted(name)} spins across its carrier's axis, and free running is in one ` +
          "plane. Keep the scene driven, or use spur planets.",
        line,
      );
    }
    if (kind === "worm") {
      throw new LinkworkError(
        `friction decides whether the worm ${quoted(name)} can be driven by its wheel, and free ` +
          "running has none between teeth. Keep the scene driven, or use another kind of gear.",
        line,
      );
    }
  }
  for (const { path, state, drag } of belts) {
    if (!state.slipping && drag === undefined) continue;
    throw new LinkworkError(
      `the belt ${quoted(path.belt.name)} slips or hauls a load, and free running holds every ` +
        "belt to one ratio. Keep the scene driven, or lighten the load.",
      path.belt.line,
    );
  }
}
