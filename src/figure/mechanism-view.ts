import { captionsOf } from "../analysis/captions";
import type { Overview } from "../analysis/overview";
import { toLocal, toWorld, type Placement, type Vector } from "../math/vector";
import type { Pose } from "../mechanism/pose";
import type { Grip } from "./layer";
import { LayeredView, plansOf, type MechanismViewOptions } from "./layered-view";

export type { MechanismExtras, MechanismViewOptions } from "./layered-view";

/** A driven mechanism fitted to a frame, at one scale for every pose. */
export class MechanismView extends LayeredView {
  constructor(
    private readonly overview: Overview,
    options: MechanismViewOptions,
  ) {
    const poses = options.framed ?? overview.poses.filter((_, index) => index % 3 === 0);
    super(overview.mechanism, plansOf(overview, poses), poses, options);
  }

  /** Takes hold of a body at a place in the figure. */
  grip(pose: Pose, body: number, place: Vector): Grip {
    const { viewport } = this;
    const { mechanism } = this.overview;
    const own = this.layers.flatMap((layer) => layer.grip?.({ pose, viewport }, body, place) ?? []);
    const { name } = captionsOf(mechanism)[body];
    const frameIn = (each: Pose): Placement => viewport.place(mechanism.frameOf(name, each));
    const local = toLocal(frameIn(pose), place);
    return own.at(0) ?? ((each) => toWorld(frameIn(each), local));
  }
}
