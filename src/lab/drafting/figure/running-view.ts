import { defaultUnits } from "../../../analysis/display-units";
import type { Simulation } from "../../../elements/sim/simulation";
import { BELT_LAYER } from "../../../figure/belts/layer";
import type { Part } from "../../../figure/figure";
import type { Frame, Layer, LayerKind } from "../../../figure/layer";
import { LAYERS } from "../../../figure/layers";
import type { Lettering } from "../../../figure/lettering";
import { LINKAGE_LAYER } from "../../../figure/linkage/layer";
import type { Colour } from "../../../figure/palette";
import type { Viewport } from "../../../figure/viewport";
import { GROUND_BODY } from "../../../solver/chain";
import type { View } from "./view";

/** A mechanism that runs, drawn by the same layers as in a simulation. */
export class RunningView implements View {
  private readonly layers: { readonly layer: Layer; readonly kind: LayerKind }[];

  constructor(
    private readonly simulation: Simulation,
    private readonly viewport: Viewport,
    extent: number,
  ) {
    const { overview, mechanism } = simulation;
    const poses = overview.poses.filter((_, index) => index % 6 === 0);
    const units = defaultUnits(mechanism.scene);
    const setting = { overview, poses, scale: viewport.scale, extent, units } as const;
    this.layers = LAYERS.filter((kind) => kind.spread(overview, poses).length > 0).map((kind) => ({
      kind,
      layer: kind.build({ ...setting, detail: kind === LINKAGE_LAYER ? "sketch" : "thumbnail" }),
    }));
  }

  private get frame(): Frame {
    return { pose: this.simulation.pose, viewport: this.viewport, traces: true, concealed: true };
  }

  colourOf(body: string): Colour {
    return this.simulation.colours[this.simulation.mechanism.bodyNamed(body)];
  }

  parts(body: string | undefined): Part[] {
    const highlighted = this.simulation.mechanism.chain.bodies.findIndex(
      ({ name }) => name === body,
    );
    const frame = { ...this.frame, highlighted };
    return [
      ...this.layers.flatMap(({ layer }) => layer.backdrop?.(frame) ?? []),
      ...this.layers.flatMap(({ layer }) => layer.parts(frame)),
    ];
  }

  capsules(): ReturnType<View["capsules"]> {
    const { bodies } = this.simulation.mechanism.chain;
    return this.layers.flatMap(({ layer, kind }) =>
      layer.capsules(this.frame).map(({ body, ...room }) => ({
        ...room,
        // A belt's strands are not its pulleys.
        body: kind === BELT_LAYER || body <= GROUND_BODY ? undefined : bodies[body].name,
      })),
    );
  }

  annotate(lettering: Lettering): Part[] {
    // Pulleys have their names and dimensions from the sheet.
    const layers = this.layers.filter(({ kind }) => kind !== BELT_LAYER).reverse();
    return layers.flatMap(({ layer }) => layer.annotate(this.frame, lettering));
  }
}
