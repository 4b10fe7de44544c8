import type { Capsule } from "../../math/capsule";
import type { Vector } from "../../math/vector";
import type { FreeChain } from "../../mechanism/free/chain";
import type { Pose } from "../../mechanism/pose";
import type { Part } from "../figure";
import type { Frame, Layer } from "../layer";
import type { LayerPlan } from "../layered-view";
import type { Lettering } from "../lettering";
import { Drawing } from "../linkage/drawing";
import { Kit } from "../linkage/kit";
import { letterPoints } from "../linkage/layer";

export const chainPlan = (free: FreeChain, framed: readonly Pose[]): LayerPlan => ({
  spread: framed.flatMap((pose) => free.points.map((_, point) => pose.position(point))),
  build: ({ poses, scale, extent }) =>
    new ChainLayer(
      new Drawing(new Kit({ mechanism: free, poses: free.reach.poses }, scale, extent)),
      poses,
    ),
});

/** The links, sliders and frame of a chain that has no cycle, and so no stroke or fixed paths. */
export class ChainLayer implements Layer {
  constructor(
    readonly drawing: Drawing,
    private readonly framed: readonly Pose[],
  ) {}

  reach(): Iterable<Vector> {
    return this.drawing.reach(this.framed);
  }

  backdrop({ viewport }: Frame): Part[] {
    return [viewport.fix(this.drawing.groundShapes)];
  }

  parts(frame: Frame): Part[] {
    return this.drawing.parts(frame, "in front");
  }

  capsules({ pose, viewport }: Frame): (Capsule & { body: number })[] {
    return this.drawing.capsules(pose, viewport);
  }

  annotate(frame: Frame, lettering: Lettering): Part[] {
    letterPoints(this.drawing.kit, frame, lettering);
    return [{ shapes: this.drawing.centres(frame.pose, frame.viewport) }];
  }
}
