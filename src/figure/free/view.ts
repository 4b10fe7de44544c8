import { Overview } from "../../analysis/overview";
import { range } from "../../math/numbers";
import type { Vector } from "../../math/vector";
import { freedomOf } from "../../mechanism/couplings";
import type { FreeChain } from "../../mechanism/free/chain";
import type { Pose } from "../../mechanism/pose";
import { arrow } from "../arrows";
import { circle, line, type Figure, type Shape } from "../figure";
import { LayeredView, plansOf, type LayerPlan, type MechanismViewOptions } from "../layered-view";
import type { Lettering } from "../lettering";
import { tracedPoints } from "../linkage/paths";
import { ChainLayer, chainPlan } from "./chain-layer";
import { EffortArrows, type Applied } from "./effort-arrows";
import { springPlan } from "./springs";

/** What a chain's motion adds to its figure. Places are in metres. */
export interface FreeMarks {
  readonly highlighted?: number;
  /** Where each point has lately been, from the oldest moment to the newest. */
  readonly past?: readonly (readonly Vector[])[];
  readonly applied?: readonly Applied[];
  /** The point that is held, and where it is being drawn to. */
  readonly hand?: readonly [Vector, Vector];
}

/** A trail fades in so many stretches. */
const SHADES = 6;

const released = (plan: LayerPlan): LayerPlan => ({
  ...plan,
  build: (setting) => plan.build({ ...setting, released: true }),
});

/** A free chain fitted to a frame, with room for wherever it can be pushed. */
export class FreeView extends LayeredView {
  private readonly linkage: ChainLayer | undefined;
  private arrows: EffortArrows | undefined;

  constructor(
    private readonly free: FreeChain,
    options: MechanismViewOptions,
  ) {
    // Wheels are drawn by the layers of the driven machine, which a geared chain always has.
    const overview = free.geared ? new Overview(free.mechanism!) : undefined;
    const poses = options.framed ?? (overview ?? free.reach).poses;
    const bodies = overview ? plansOf(overview, poses).map(released) : [chainPlan(free, poses)];
    // A plate would label each pulley with its speed in steady driving.
    const detail =
      free.scene.belts.length > 0 && options.detail === "plate" ? "sketch" : options.detail;
    super(free, [...bodies, springPlan(free, poses)], poses, { ...options, detail });
    this.linkage = this.layers.find((layer) => layer instanceof ChainLayer);
  }

  marked(pose: Pose, { highlighted, past, applied = [], hand }: FreeMarks): Figure {
    return this.figure(pose, {
      highlighted,
      traces: past !== undefined,
      overlay: (lettering) => [
        { shapes: [...this.trails(past ?? []), ...this.efforts(pose, applied, lettering)] },
        { shapes: hand ? this.hand(hand) : [] },
      ],
    });
  }

  private trails(past: readonly (readonly Vector[])[]): Shape[] {
    if (!this.linkage) return [];
    const { kit } = this.linkage.drawing;
    const endOf = (shade: number): number => Math.floor((shade * past.length) / SHADES);
    return tracedPoints(kit).flatMap((point) => {
      const path = past.map((places) => this.viewport.toFigure(places[point]));
      const stroke = kit.colours[kit.carriers[point].at(-1)!];
      return range(SHADES).flatMap((shade) => {
        const stretch = path.slice(endOf(shade), endOf(shade + 1) + 1);
        const opacity = (0.8 * (shade + 1)) / SHADES;
        return stretch.length > 1 ? [line(stretch, { stroke, width: 1.5, opacity })] : [];
      });
    });
  }

  private efforts(pose: Pose, applied: readonly Applied[], lettering: Lettering): Shape[] {
    if (!this.linkage || applied.length === 0) return [];
    const { chain, linkage, reach } = this.free;
    this.arrows ??= new EffortArrows(
      this.linkage.drawing,
      this.viewport,
      reach.poses,
      linkage.map((body) => freedomOf(chain, chain.bodies[body].name)),
    );
    return this.arrows.drawApplied(pose, applied, this.units, lettering);
  }

  private hand(ends: readonly [Vector, Vector]): Shape[] {
    const [held, target] = ends.map((end) => this.viewport.toFigure(end));
    return [
      ...arrow([held, target], { ink: "text", width: 1.75, head: 11 }),
      circle(held, 4.5, { fill: "text", stroke: "card", width: 1.5 }),
    ];
  }
}
