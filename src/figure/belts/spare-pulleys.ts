import type { Capsule } from "../../math/capsule";
import { add, scale, type Vector } from "../../math/vector";
import { circle, pointsOf, type Part, type Shape } from "../figure";
import type { Frame } from "../layer";
import type { BeltKit } from "./kit";
import { wheelShapes } from "./wheels";

/** In metres. A sprocket with no chain has no pitch, and is drawn with this one. */
const USUAL_PITCH = 0.0127;

/** The pulleys that no belt runs on, such as a flywheel. */
export class SparePulleys {
  readonly capsules: readonly (Capsule & { body: number })[];
  private readonly shapes: readonly Shape[][];

  constructor(kit: BeltKit) {
    const { mechanism, setting } = kit;
    const belted = new Set(
      mechanism.belts.flatMap(({ path }) => [
        ...path.turned.map(({ pulley }) => pulley),
        ...path.parked,
      ]),
    );
    const spares = mechanism.scene.pulleys.filter(({ name }) => !belted.has(name));
    this.capsules = spares.map(({ name, diameter, teeth = 0 }) => {
      const centre = scale(mechanism.frameOf(name, setting.poses[0]).origin, setting.scale);
      const radius = ((diameter ?? (teeth * USUAL_PITCH) / Math.PI) / 2) * setting.scale;
      return { from: centre, to: centre, radius, body: mechanism.bodyNamed(name) };
    });
    this.shapes = spares.map(({ name, teeth }, k) =>
      wheelShapes({
        colour: kit.colourOf(name),
        outline: kit.outline,
        radius: this.capsules[k].radius,
        solid: false,
        keyed: kit.matesOf(name).length > 0,
        teeth: teeth === undefined ? undefined : { count: teeth, forChain: true },
      }),
    );
  }

  reach(): Vector[] {
    return this.capsules.flatMap(({ from, radius }) => pointsOf(circle(from, radius, {})));
  }

  parts({ pose, viewport }: Frame): Part[] {
    return this.capsules.map(({ from, body }, k) => ({
      shapes: this.shapes[k],
      place: { origin: add(viewport.origin, from), angle: pose.angle(body) },
    }));
  }
}
