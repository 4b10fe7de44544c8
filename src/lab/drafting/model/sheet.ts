import { Simulation } from "../../../elements/sim/simulation";
import { LAYERS } from "../../../figure/layers";
import { boxAround, type Box } from "../../../math/box";
import { add } from "../../../math/vector";
import type { Pose } from "../../../mechanism/pose";
import { postureOf } from "../../../mechanism/posture";
import { Draft } from "../../../scene/edit/draft";
import { allPoints, type Posture } from "../../../scene/edit/parts";
import { resketch } from "../../../scene/edit/sketching";
import type { Scene } from "../../../scene/scene";
import { bodiesOf } from "../../../scene/shafts";
import { LinkworkError } from "../../../text/error";
import { roughOf, type Rough } from "./rough";

/** One text, read as far as it goes: to a mechanism that runs, or to the parts of one so far. */
export class Sheet {
  /** For reading what is written. Edits are made on a draft of their own. */
  readonly written: Draft;
  readonly scene: Scene;
  /** Where the parts stand in the file's pose. */
  readonly posture: Posture;
  readonly simulation: Simulation | undefined;
  readonly rough: Rough | undefined;
  /** Why it does not run. */
  readonly fault: LinkworkError | undefined;

  /** Throws a `LinkworkError` for a text that cannot be drawn at all. */
  constructor(readonly text: string) {
    this.written = new Draft(text);
    this.scene = this.written.scene;
    try {
      this.simulation = new Simulation(this.scene);
      this.posture = this.postureIn(this.simulation.mechanism.poseAt(0));
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      this.fault = error;
      this.rough = roughOf(this.scene);
      this.posture = this.rough.posture;
    }
  }

  get isEmpty(): boolean {
    return allPoints(this.scene).length + bodiesOf(this.scene).length === 0;
  }

  get mobility(): number | undefined {
    return this.simulation?.mechanism.mobility.actual ?? this.rough?.mobility;
  }

  /** Whether it has been moved on from the file's pose. */
  get isAway(): boolean {
    return this.simulation !== undefined && this.simulation.pose.travel !== 0;
  }

  /**
   * Brings the sketch up to the screen for an edit by hand. Plates are rounded far below what can be
   * seen, unless the chain moves only because its sizes agree exactly.
   */
  sketchInto(draft: Draft, posture = this.shown): void {
    const mobility = this.simulation?.mechanism.mobility;
    const isOverconstrained = mobility !== undefined && mobility.actual !== mobility.kutzbach;
    resketch(draft, posture, draft.grain, isOverconstrained ? 0 : draft.grain / 100);
  }

  /** Where the parts stand on the screen. */
  get shown(): Posture {
    return this.simulation && this.isAway ? this.postureIn(this.simulation.pose) : this.posture;
  }

  /** The room that it takes in the file's pose, or in its whole cycle. */
  bounds(moving: boolean): Box {
    const { scene, posture } = this;
    const rims = [...posture.wheels.values()].flatMap(({ centre, radius }) =>
      [-radius, radius].map((reach) => add(centre, [reach, reach])),
    );
    const joints = allPoints(scene).map(({ name }) => posture.place(name));
    const overview = moving ? this.simulation?.overview : undefined;
    const poses = overview?.poses.filter((_, k) => k % 6 === 0) ?? [];
    const swept = overview ? LAYERS.flatMap((kind) => kind.spread(overview, poses)) : [];
    return boxAround([...joints, ...rims, ...swept]);
  }

  /** Bevels and worms are drawn from the side, and so are not wheels to take hold of. */
  private postureIn(pose: Pose): Posture {
    const { mechanism } = this.simulation!;
    const { bevels, worms } = mechanism.train;
    const posture = postureOf(mechanism, pose);
    const wheels = [...posture.wheels].filter(([name]) => !bevels.has(name) && !worms.has(name));
    return { ...posture, wheels: new Map(wheels) };
  }
}
