import type { BeltPath, BeltRun } from "../belts/belt";
import { runBelt } from "../belts/run";
import { range } from "../math/numbers";
import type { Chain } from "../solver/chain";
import { ChainFault } from "../solver/fault";
import { Motion } from "../solver/motion";
import { Statics } from "../solver/statics";
import { LinkworkError } from "../text/error";
import { quoted } from "../text/nearest";
import { beltsLastFirst } from "./belt-drivers";
import { heldByCreep, reversedBetween, unstalled } from "./belt-senses";
import type { Layout } from "./compile";
import {
  bodyNamed,
  freedomOf,
  grippingTies,
  parkingTies,
  rigidTies,
  runningTies,
  type Tie,
} from "./couplings";
import { Cycle } from "./cycle";
import { forcesAgainst, loadsOf, underWay } from "./loads";
import { coupled, startsOf, type Starts } from "./phasing";
import { Pose } from "./pose";

/** The poses over which a linkage's changing torque on a belt is averaged. */
const SAMPLES = 180;

/** A machine running steadily under its loads. */
export interface Running {
  readonly motion: Motion;
  /** In the file's order. */
  readonly belts: readonly BeltRun[];
  /** The chain as it passes on force: a belt loses speed but no force, until it slips. */
  readonly forceChain: Chain;
}

/** Couples a layout's chain, and settles what each of its belts loses to creep and slip. */
export class Machine {
  /** Coupled as if no belt slipped or crept. */
  readonly idealChain: Chain;
  private readonly fixedTies: Tie[];
  private readonly starts: Starts;
  private readonly runs = new Map<BeltPath, BeltRun>();

  constructor(private readonly layout: Layout) {
    const { chain, belts } = layout;
    this.fixedTies = [...rigidTies(layout), ...parkingTies(layout)];
    const ties = [...this.fixedTies, ...belts.flatMap((path) => grippingTies(chain, path))];
    this.starts = startsOf(chain, ties);
    this.idealChain = coupled(chain, ties, this.starts);
  }

  /** Loads oppose the way that each body really goes, which a belt's loss of speed may change. */
  run(ideal: Motion): Running {
    const { scene, belts } = this.layout;
    if (belts.length === 0) return { motion: ideal, belts: [], forceChain: this.idealChain };
    const first = this.settle(ideal);
    if (scene.gears.length === 0) return first;
    const heading = this.headingOf(first);
    if (reversedBetween(scene, ideal, heading).length === 0) return first;
    const second = this.settle(heading);
    const [held] = reversedBetween(scene, heading, this.headingOf(second));
    return held ? { ...second, belts: heldByCreep(second.belts, held) } : second;
  }

  /** How the machine would move if no belt stalled. */
  private headingOf({ motion, belts }: Running): Motion {
    if (!belts.some(({ state }) => state.slipping)) return motion;
    return new Motion(this.chainWith((run) => runningTies(this.layout.chain, unstalled(run))));
  }

  /**
   * Loads, which oppose the motion `heading`, carry back from the last belt to the first, while
   * speeds, and so centrifugal tensions, carry forward. Each round settles at least one more belt.
   */
  private settle(heading: Motion): Running {
    const { chain, belts } = this.layout;
    this.runs.clear();
    const lastFirst = beltsLastFirst(belts, this.idealChain, (path) => this.chainWithout(path));
    const setOut = underWay(heading, new Pose(heading.skeleton, heading.posesAt([0])));
    const speedOf = (motion: Motion, pulley: string): number =>
      new Pose(motion.skeleton, motion.posesAt([0])).omega(bodyNamed(chain, pulley)) || 0;

    let motion = heading;
    for (let round = 0, settled = false; !settled && round <= belts.length; round++) {
      for (const { path, driver } of lastFirst) {
        const omega = speedOf(motion, driver);
        // A belt that is stalled from upstream keeps the demand that stalled it.
        if (omega === 0 && this.runs.has(path)) continue;
        const way = setOut.way * setOut.pose.omega(bodyNamed(chain, driver));
        const loads = this.demandOn(path, driver, heading);
        this.runs.set(path, runBelt(path, { driver, omega, way, loads }));
      }
      const before = motion;
      motion = this.runningMotion();
      settled = lastFirst.every(
        ({ driver }) => speedOf(motion, driver) === speedOf(before, driver),
      );
    }
    const forceChain = this.chainWith((run) => this.forceTies(run));
    const stalled = (run: BeltRun): boolean =>
      run.duty.omega !== 0 && speedOf(motion, run.duty.driver) === 0;
    const runs = belts
      .map((path) => this.runs.get(path)!)
      .map((run) =>
        stalled(run)
          ? runBelt(run.path, { driver: run.duty.driver, omega: 0, loads: new Map() })
          : run,
      );
    return { motion, belts: runs, forceChain };
  }

  /** The chain moves when its belts grip, so if it now cannot, a loss of speed has locked it. */
  private runningMotion(): Motion {
    try {
      return new Motion(this.chainWith((run) => runningTies(this.layout.chain, run)));
    } catch (error) {
      const lossy = [...this.runs.values()].find(
        ({ path, state }) => path.belt.slip > 0 || (state.creep !== undefined && state.creep !== 0),
      );
      if (!lossy || !(error instanceof ChainFault) || error.fault.kind !== "misfit") throw error;
      const { name, line } = lossy.path.belt;
      throw new LinkworkError(
        `belt ${quoted(name)} loses speed to slip or creep, but other parts hold its pulleys to ` +
          "their exact ratio, so the machine is locked. Remove the loss, or one of the two drives.",
        line,
      );
    }
  }

  private chainWithout(path: BeltPath): Chain {
    const { chain, belts } = this.layout;
    const others = belts.flatMap((each) => (each === path ? [] : grippingTies(chain, each)));
    return coupled(chain, [...this.fixedTies, ...others], this.starts);
  }

  private chainWith(tiesOf: (run: BeltRun) => Tie[]): Chain {
    return coupled(
      this.layout.chain,
      [...this.fixedTies, ...[...this.runs.values()].flatMap(tiesOf)],
      this.starts,
    );
  }

  private forceTies(run: BeltRun): Tie[] {
    const { chain } = this.layout;
    return run.state.slipping ? runningTies(chain, run) : grippingTies(chain, run.path);
  }

  /** The mean torque with which each driven pulley resists, if this belt grips. */
  private demandOn(path: BeltPath, driver: string, heading: Motion): Map<string, number> {
    const { scene, chain, belts } = this.layout;
    const driven = path.turned.map(({ pulley }) => pulley).filter((pulley) => pulley !== driver);
    const demand = new Map(driven.map((pulley) => [pulley, 0]));
    const others = belts.filter((each) => each !== path);
    const loads = loadsOf(
      scene,
      chain,
      others.flatMap((each) => this.runs.get(each) ?? []),
    );
    if (loads.length === 0) return demand;

    const own = grippingTies(chain, path);
    const rest = others.flatMap((each) => {
      const run = this.runs.get(each);
      return run ? this.forceTies(run) : grippingTies(chain, each);
    });
    const statics = new Statics(coupled(chain, [...own, ...this.fixedTies, ...rest], this.starts));
    const cycle = new Cycle(heading);
    const count = heading.skeleton.shaping.length > 0 ? SAMPLES : 1;
    const poses = heading.posesAt(range(count).map((k) => cycle.travelAt((k + 0.5) / count)));
    for (const index of range(count)) {
      const pose = new Pose(heading.skeleton, poses, index);
      const reactions = statics.balance(poses, index, forcesAgainst(loads, heading, pose));
      const moving = underWay(heading, pose);
      for (const pulley of driven) {
        const freedom = freedomOf(chain, pulley);
        const torque = own.reduce((sum, _, tie) => sum + reactions.ofCoupling(tie, freedom), 0);
        const resisting = torque * Math.sign(moving.way * moving.pose.omega(freedom.body));
        demand.set(pulley, demand.get(pulley)! + (resisting || 0) / count);
      }
    }
    return demand;
  }
}
