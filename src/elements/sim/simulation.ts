import { captionsOf, type Caption } from "../../analysis/captions";
import { Overview } from "../../analysis/overview";
import { bodyColours } from "../../figure/colours";
import type { Grip } from "../../figure/layer";
import type { Colour } from "../../figure/palette";
import { unwrap } from "../../math/angle";
import { distance, type Vector } from "../../math/vector";
import { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { stateOf, type State } from "../../mechanism/state";
import type { Scene } from "../../scene/scene";
import { Timeline } from "./timeline";

/** A mechanism and the pose that it has reached. It knows nothing of the page. */
export class Simulation {
  readonly mechanism: Mechanism;
  readonly overview: Overview;
  readonly timeline: Timeline;
  readonly captions: readonly Caption[];
  readonly colours: readonly Colour[];
  /** The pose on screen. It is solved again in place as the mechanism moves. */
  readonly pose: Pose;
  /** Whether the driver is rocking back from a limit, against its stated sense. */
  returning = false;

  constructor(readonly scene: Scene) {
    this.mechanism = new Mechanism(scene);
    this.overview = new Overview(this.mechanism);
    this.timeline = new Timeline(this.overview);
    this.captions = captionsOf(this.mechanism);
    this.colours = bodyColours(this.mechanism);
    this.pose = this.mechanism.poseAt(0);
  }

  /** This pose with the drivers going as the file says. */
  get state(): State {
    return stateOf(this.mechanism, this.mechanism.poseAt(this.pose.travel));
  }

  /** In degrees, or the file's unit. */
  get driverValue(): number {
    return this.timeline.valueAt(this.pose.travel);
  }

  moveTo(travel: number, returning = false): void {
    const { poses } = this.pose;
    poses.travel[0] = travel;
    this.mechanism.motion.solve(poses);
    this.returning = returning;
    // Run backwards, a mechanism has the opposite velocities and the same accelerations.
    if (returning) for (const { values, order } of poses.columns) if (order === 1) values[0] *= -1;
  }

  /** Moves on by some seconds of the mechanism's own time, rocking back at a limit. */
  advance(seconds: number): void {
    const { timeline, returning } = this;
    const wanted = this.pose.travel + (returning ? -1 : 1) * timeline.speed * seconds;
    const reached = timeline.confine(wanted);
    if (!timeline.limited || reached === wanted) this.moveTo(reached, returning);
    else this.moveTo(timeline.confine(2 * reached - wanted), !returning);
  }

  /** Moves for as long as that brings a grip nearer to a place, as a hand would. */
  pull(grip: Grip, target: Vector): void {
    const { timeline, pose } = this;
    const gapAt = (travel: number): number => {
      this.moveTo(timeline.confine(travel));
      return distance(grip(pose), target);
    };
    let travel = timeline.snap(pose.travel);
    let gap = gapAt(travel);
    const stride =
      gapAt(travel + timeline.grain) < gapAt(travel - timeline.grain)
        ? timeline.grain
        : -timeline.grain;
    for (let next = gapAt(travel + stride); next < gap; next = gapAt(travel + stride)) {
      [travel, gap] = [travel + stride, next];
    }
    this.moveTo(timeline.snap(travel));
  }

  /** Takes up the driver's value and way from an earlier draft, unless this states a new start. */
  continueFrom(earlier: Simulation): void {
    if (this.scene.drivers[0].start === earlier.scene.drivers[0].start) this.takeUp(earlier);
  }

  /** Goes to another's value of the driver, or the nearest that it can, and takes its way. */
  takeUp({ scene, pose, returning, timeline }: Simulation): void {
    if (this.scene.drivers[0].moves !== scene.drivers[0].moves) return;
    const { start } = this.mechanism.chain.drives[0];
    if (!this.timeline.limited) {
      this.moveTo(pose.at - start);
      return;
    }
    const at = timeline.limited ? pose.at : unwrap(pose.at, start);
    this.moveTo(this.timeline.confine(at - start), returning);
  }
}
