import type { BeltRun } from "../belts/belt";
import { toothWarnings } from "../gears/teeth/warnings";
import type { Train } from "../gears/train";
import { range } from "../math/numbers";
import { toWorld, type Placement } from "../math/vector";
import type { Scene } from "../scene/scene";
import type { Chain, ChainPoint } from "../solver/chain";
import { ChainFault } from "../solver/fault";
import { Motion } from "../solver/motion";
import { LinkworkError } from "../text/error";
import { compile } from "./compile";
import { bodyNamed } from "./couplings";
import { Cycle } from "./cycle";
import { effortsOf, type Effort } from "./efforts";
import { extremesOf, type Extremes } from "./extremes";
import { classifyFourBar, type FourBar } from "./four-bar";
import { loadsOf } from "./loads";
import { Machine } from "./machine";
import { mobilityOf, type Mobility } from "./mobility";
import { sizedPins, type SizedPin } from "./pins";
import { Pose } from "./pose";
import { quantityNamed, type Quantity } from "./quantities";
import { explainFault, explainUndriven, wrongDriverCount } from "./refusals";
import { travelTo, travelWhere } from "./seek";
import { stateOf, type State } from "./state";
import { Sweep } from "./sweep";
import { transmissionsOf, type Transmission } from "./transmission";
import { warningsOf } from "./warnings";

export interface SolveOptions {
  /** The first driver's value, such as "150 deg". A bare number is in degrees or the file's unit. */
  readonly at?: string | number;
  /** A condition, such as "angle(CD) = 90 deg", met first going the driver's way. */
  readonly where?: string;
}

export interface SweepOptions {
  /** The number of frames: 360 unless stated. */
  readonly steps?: number;
}

/** A scene that has been assembled and surveyed, and so can give any of its poses. */
export class Mechanism {
  readonly chain: Chain;
  readonly motion: Motion;
  readonly cycle: Cycle;
  readonly mobility: Mobility;
  readonly fourBar: FourBar | undefined;
  /** Every body but the ground, by its index in the chain. */
  readonly movingBodies: readonly number[];
  /** Those of them that are links and sliders. */
  readonly linkage: readonly number[];
  /** The scene's own points, with the indices that they have in the chain. */
  readonly points: readonly ChainPoint[];
  readonly train: Train;
  readonly belts: readonly BeltRun[];
  readonly efforts: readonly Effort[];
  readonly pins: readonly SizedPin[];
  readonly transmissions: readonly Transmission[];
  readonly warnings: readonly string[];

  private readonly knownExtremes = new Map<number, Extremes>();

  /** Throws a `LinkworkError` when the scene has no single motion. `notes` lead its warnings. */
  constructor(
    readonly scene: Scene,
    notes: readonly string[] = [],
  ) {
    const layout = compile(scene);
    const machine = explaining(scene, layout.chain, () => new Machine(layout));
    const { idealChain } = machine;
    if (idealChain.drives.length === 0) throw explainUndriven(scene, idealChain);
    const { motion, belts, forceChain } = explaining(scene, idealChain, () => {
      const ideal = new Motion(idealChain);
      if (ideal.mobility === idealChain.drives.length) return machine.run(ideal);
      throw wrongDriverCount(scene, idealChain, ideal.mobility);
    });
    const { chain } = motion.skeleton;

    this.chain = chain;
    this.motion = motion;
    this.train = layout.train;
    this.belts = belts;
    this.cycle = new Cycle(motion);
    this.mobility = mobilityOf(chain, motion.mobility);
    this.fourBar = classifyFourBar(chain);
    this.points = chain.points.filter(({ hidden }) => !hidden);
    this.movingBodies = range(chain.bodies.length).slice(1);
    this.linkage = this.movingBodies.slice(0, scene.links.length + scene.sliders.length);
    this.pins = sizedPins(scene, chain, layout.train);
    this.transmissions = transmissionsOf(motion.plan);
    this.efforts = effortsOf(motion, forceChain, loadsOf(scene, chain, belts));
    this.warnings = [
      ...notes,
      ...warningsOf(motion, this.pins),
      ...layout.train.warnings,
      ...toothWarnings(layout.train),
      ...belts.flatMap((run) => [...run.path.warnings, ...run.warnings]),
    ];
  }

  solve(options: SolveOptions = {}): State {
    return stateOf(this, this.poseAt(this.travelFor(options)));
  }

  sweep({ steps = 360 }: SweepOptions = {}): Sweep {
    return new Sweep(this, steps);
  }

  /** How far the first driver must move from the file's pose. */
  travelFor({ at, where }: SolveOptions): number {
    if (at !== undefined && where !== undefined) {
      throw new LinkworkError('"at" and "where" each choose a pose. Give only one of them.');
    }
    if (where !== undefined) return travelWhere(this, where);
    return at === undefined ? 0 : explaining(this.scene, this.chain, () => travelTo(this, at));
  }

  poseAt(travel: number): Pose {
    return new Pose(this.motion.skeleton, this.motion.posesAt([travel]));
  }

  quantity(name: string): Quantity {
    return quantityNamed(this, name);
  }

  /** The ends of a slider's stroke, or of any other body's swing. */
  extremes(body: number): Extremes {
    const { skeleton } = this.motion;
    const coordinate = this.chain.bodies[body].slide
      ? skeleton.positionOf(body)
      : skeleton.angleOf(body).coordinate;
    const extremes =
      this.knownExtremes.get(body) ?? extremesOf(this.motion, this.cycle, coordinate);
    this.knownExtremes.set(body, extremes);
    return extremes;
  }

  bodyNamed(name: string): number {
    return bodyNamed(this.chain, name);
  }

  /** Any body's origin and angle. A wheel's origin is on its axis. */
  frameOf(name: string, pose: Pose): Placement {
    const body = this.bodyNamed(name);
    const mount = this.train.mounts.get(name);
    if (!mount) return pose.placement(body);
    return {
      origin: toWorld(this.frameOf(mount.carrier, pose), mount.local),
      angle: pose.angle(body),
    };
  }
}

function explaining<Result>(scene: Scene, chain: Chain, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof ChainFault ? explainFault(scene, chain, error.fault) : error;
  }
}
