import type { Train } from "../../gears/train";
import { reduceRows } from "../../math/matrix";
import { range } from "../../math/numbers";
import type { FreeScene } from "../../scene/physics";
import type { Driver, Scene } from "../../scene/scene";
import { bodiesOf } from "../../scene/shafts";
import { GROUND_BODY, type Chain, type ChainPoint, type Drive } from "../../solver/chain";
import { ChainFault } from "../../solver/fault";
import { freeClosure, mobilityAt, ordinaryPose } from "../../solver/rank";
import { Skeleton } from "../../solver/skeleton";
import { LinkworkError } from "../../text/error";
import type { Anatomy } from "../anatomy";
import { compile, type Layout } from "../compile";
import { freedomOf, sketchedValue } from "../couplings";
import { classifyFourBar } from "../four-bar";
import { Machine } from "../machine";
import { Mechanism } from "../mechanism";
import { bodiesByPoint, mobilityOf, type Mobility } from "../mobility";
import { sizedPins } from "../pins";
import type { Pose } from "../pose";
import { explainFault } from "../refusals";
import { stateOf, type State } from "../state";
import { Closer, coordinateOf, newPose } from "./closer";
import { reachOf, type Reach } from "./reach";
import { refuseShapeless, refuseTooMany, refuseUnmodelled } from "./refusals";
import { settle } from "./start";

/** A scene whose drivers have let go. It may have any number of freedoms, or none. */
export class FreeChain implements Anatomy {
  /** Its first drive names the pose. A scene with no driver is lent one, which stands still. */
  readonly chain: Chain;
  readonly skeleton: Skeleton;
  readonly train: Train;
  readonly points: readonly ChainPoint[];
  readonly movingBodies: readonly number[];
  readonly linkage: readonly number[];
  readonly mobility: Mobility;
  /** The file's pose, with each driver going at its stated speed. */
  readonly start: Pose;

  /** The same scene as the exact solver has it, if its own drivers fix its motion. */
  private readonly driven: Mechanism | undefined;
  private lent: { mechanism: Mechanism | undefined } | undefined;
  private explored: Reach | undefined;

  /** Throws a `LinkworkError` when it cannot be assembled, or has a part that cannot run free. */
  constructor(readonly scene: FreeScene) {
    refuseTooMany(scene);
    const layout = compile(scene);
    this.train = layout.train;
    this.movingBodies = range(layout.chain.bodies.length).slice(1);
    this.linkage = this.movingBodies.slice(0, scene.links.length + scene.sliders.length);
    // Wheels are laid out, and belts tensioned, for a machine that is fully driven.
    this.driven = this.geared ? new Mechanism(scene) : mechanismIfAny(scene);
    if (this.driven) refuseUnmodelled(this.driven);
    else refuseShapeless(scene, layout.chain);

    const chain = this.driven?.chain ?? keyedChain(layout);
    this.chain = chain.drives.length > 0 ? chain : { ...chain, drives: [lentDrive(scene, chain)] };
    this.skeleton = new Skeleton(this.chain);
    this.points = chain.points.filter(({ hidden }) => !hidden);
    this.mobility =
      this.driven?.mobility ??
      mobilityOf(chain, mobilityAt(this.skeleton, ordinaryPose(this.skeleton)));
    this.start = this.driven
      ? this.adopt(this.driven.poseAt(0))!
      : settle(scene, this.skeleton, chain.drives);
  }

  /** Whether it has pulleys, gears or arms. */
  get geared(): boolean {
    return this.linkage.length < this.movingBodies.length;
  }

  /** The same chain with a driver for each freedom, from which polygons and tables are laid out. */
  get mechanism(): Mechanism | undefined {
    if (this.driven) return this.driven;
    this.lent ??= { mechanism: mechanismIfAny({ ...this.scene, drivers: this.fullDrivers() }) };
    return this.lent.mechanism;
  }

  get reach(): Reach {
    return (this.explored ??= reachOf(this));
  }

  /** A copy of a pose of this scene, to be kept or moved on. One of other sizes may not close. */
  adopt(like: Pose): Pose | undefined {
    const pose = newPose(this.skeleton, like);
    return new Closer(this.skeleton, this.chain.drives).close(pose) ? pose : undefined;
  }

  /** Shaped as `solve --json` is. No driver holds it, so it has no efforts or belt tensions. */
  stateAt(pose: Pose): State {
    const { scene, chain, train, points, movingBodies, linkage, mobility } = this;
    return stateOf(
      {
        ...{ scene, chain, train, points, movingBodies, linkage, mobility },
        fourBar: classifyFourBar(chain),
        pins: sizedPins(scene, chain, train),
        transmissions: this.mechanism?.transmissions ?? [],
        efforts: [],
        belts: [],
        warnings: [],
      },
      pose,
    );
  }

  /** Elimination leaves the last columns free, so the likeliest drivers are put last. */
  private fullDrivers(): Driver[] {
    const { skeleton, chain, start } = this;
    const { closure } = freeClosure(skeleton);
    closure.measurePosition(start.poses, 0);
    const cranks = cranksOf(chain).map((body) => ({ body, moves: "angle" as const }));
    const likeliest = [...chain.drives, ...cranks].map((each) => coordinateOf(skeleton, each));
    const columns = [...new Set([...likeliest.map((each) => each.coordinate), ...closure.unknowns])]
      .map((coordinate) => closure.unknowns.indexOf(coordinate))
      .filter((column) => column >= 0);
    const fixed = reduceRows(closure.jacobian, columns.toReversed(), 1e-6);
    return columns
      .filter((column) => fixed.every(({ pivot }) => pivot !== column))
      .map((column) => {
        const { kind, body } = skeleton.coordinates[closure.unknowns[column]];
        const slides = kind === "position";
        return {
          line: bodiesOf(this.scene)[body - 1].line,
          body: chain.bodies[body].name,
          moves: slides ? "position" : "angle",
          start: slides ? start.sliding(body).position : start.angle(body),
          speed: 0,
          speedUnit: slides ? "m/s" : "rad/s",
          acceleration: 0,
        };
      });
  }
}

function mechanismIfAny(scene: Scene): Mechanism | undefined {
  try {
    return new Mechanism(scene);
  } catch (error) {
    if (error instanceof LinkworkError) return undefined;
    throw error;
  }
}

function keyedChain(layout: Layout): Chain {
  try {
    return new Machine(layout).idealChain;
  } catch (error) {
    throw error instanceof ChainFault
      ? explainFault(layout.scene, layout.chain, error.fault)
      : error;
  }
}

/** The links that are pinned to the ground at one point. */
function cranksOf(chain: Chain): number[] {
  const carriers = bodiesByPoint(chain);
  return chain.bodies.flatMap(({ points, slide }, body) => {
    const pivots = points.filter(({ point }) => carriers[point].includes(GROUND_BODY));
    return body !== GROUND_BODY && !slide && pivots.length === 1 ? [body] : [];
  });
}

/** The body with a motor, or else the first crank, or else the first body. */
function lentDrive({ physics }: FreeScene, chain: Chain): Drive {
  const motorised = [...physics.bodies.values()].find(({ motor }) => motor !== undefined);
  const freedom = freedomOf(chain, (motorised ?? chain.bodies[cranksOf(chain).at(0) ?? 1]).name);
  return { ...freedom, start: sketchedValue(chain, freedom), speed: 0, acceleration: 0 };
}
