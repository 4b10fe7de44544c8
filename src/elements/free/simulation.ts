import { captionsOf, type Caption } from "../../analysis/captions";
import { Model, type Conditions } from "../../dynamics/model";
import { FreeRun, type Hand } from "../../dynamics/run";
import { bodyColours } from "../../figure/colours";
import type { FreeMarks } from "../../figure/free/view";
import { Kit } from "../../figure/linkage/kit";
import { tracedPoints } from "../../figure/linkage/paths";
import type { Colour } from "../../figure/palette";
import { DEGREE, withinTurn } from "../../math/angle";
import { rotate, subtract, ORIGIN, type Vector } from "../../math/vector";
import { FreeChain } from "../../mechanism/free/chain";
import type { Pose } from "../../mechanism/pose";
import type { State } from "../../mechanism/state";
import type { FreeScene } from "../../scene/physics";
import type { Freedom } from "../../solver/chain";
import { sizeOf } from "../../units/units";

/** Times and speeds as they appear on screen at the usual pace, in seconds and radians. */
const ON_SCREEN = {
  swing: 3,
  topSpeed: 20,
  push: { gain: 2.5, seconds: 0.3 },
  handLag: 0.08,
  memory: 12,
  trail: 4,
};
/** Beyond this many steps in a frame, time is slowed so that the page stays alive. */
const MOST_STEPS = 250;
const MOMENTS = 800;

interface Moment {
  readonly time: number;
  readonly places: readonly Vector[];
  /** Each body's ω, or a slider's speed along its guide. */
  readonly speeds: readonly number[];
}

/** A free chain as it is watched: its run, slowed to suit the eye, and its recent past. */
export class FreeSimulation {
  readonly chain: FreeChain;
  readonly model: Model;
  readonly captions: readonly Caption[];
  readonly colours: readonly Colour[];
  /** Whether any point leaves a path. */
  readonly traced: boolean;
  run!: FreeRun;
  past: Moment[] = [];
  /** The power of two by which time is slowed. */
  usualPace = 1;
  /** The conditions that the reader has put in place of the file's. */
  private altered: Partial<Conditions> = {};

  constructor(
    readonly scene: FreeScene,
    start?: Pose,
  ) {
    this.chain = new FreeChain(scene);
    this.model = new Model(this.chain);
    this.captions = captionsOf(this.chain);
    this.colours = bodyColours(this.chain);
    this.traced = tracedPoints(new Kit({ mechanism: this.chain, poses: [] }, 1, 1)).length > 0;
    this.startFrom(start);
  }

  get pose(): Pose {
    return this.run.pose;
  }

  get state(): State {
    return this.chain.stateAt(this.pose);
  }

  /** In degrees, or the file's unit. */
  get driverValue(): number {
    const turns = this.chain.chain.drives[0].moves === "angle";
    return turns ? withinTurn(this.pose.at) / DEGREE : this.pose.at / sizeOf(this.scene.units);
  }

  /** The seconds of its own time that it remembers. */
  get memory(): number {
    return ON_SCREEN.memory * this.usualPace;
  }

  /** Whether its motors have run it up to the speed at which they are cut off. */
  get governed(): boolean {
    return this.run.applied.length > 0 && this.run.speed > 0.98 * this.run.topSpeed;
  }

  /** Lets go anew, in a pose or else in the file's own. */
  startFrom(start?: Pose): void {
    const { model } = this;
    this.run = new FreeRun(model, start, { ...model.conditions, ...this.altered });
    const rate = Math.max(model.briskness(model.conditions), this.run.speed);
    this.setUsualPace(Math.min(1, 2 ** Math.floor(Math.log2(ON_SCREEN.swing / rate))));
    this.past = [this.now()];
  }

  /** Carries on from the same file with other params, so that their effect shows in the plot. */
  continueFrom(earlier: FreeSimulation): void {
    this.altered = earlier.altered;
    // A driver only gives the start, so a change to it can show only by starting again.
    if (JSON.stringify(this.scene.drivers) !== JSON.stringify(earlier.scene.drivers)) {
      this.startFrom();
      return;
    }
    this.startFrom(earlier.run.time > 0 || earlier.pose.travel !== 0 ? earlier.pose : undefined);
    this.setUsualPace(earlier.usualPace);
    this.run.time = earlier.run.time;
    this.run.wake();
    this.past = [...earlier.past.slice(0, -1), this.now()];
  }

  alter(changes: Partial<Conditions>): void {
    this.altered = { ...this.altered, ...changes };
    this.run.conditions = { ...this.model.conditions, ...this.altered };
  }

  advance(seconds: number): void {
    const { run, past, memory } = this;
    run.advance(seconds, MOST_STEPS);
    // The newest moment is always the present, and is kept once it is far enough from the last.
    if (
      past.length > 1 &&
      past[past.length - 1].time - past[past.length - 2].time < memory / MOMENTS
    )
      past.pop();
    past.push(this.now());
    while (past[0].time < run.time - memory) past.shift();
  }

  push(freedom: Freedom, way: 1 | -1): void {
    const { gain, seconds } = ON_SCREEN.push;
    this.run.push(freedom, (way * gain) / this.usualPace, seconds * this.usualPace);
  }

  /** Takes hold of a body at a place in the world. Moving the hand's target then draws it along. */
  grab(body: number, place: Vector): Hand {
    const origin = this.model.motionOf(this.pose, body, ORIGIN).place;
    const local = rotate(subtract(place, origin), -this.pose.angle(body));
    const hand = { body, local, target: place };
    this.run.grab(hand, ON_SCREEN.handLag * this.usualPace);
    return hand;
  }

  marks(trails: boolean): FreeMarks {
    const { hand, time, applied } = this.run;
    const recent = this.past.filter((each) => each.time > time - ON_SCREEN.trail * this.usualPace);
    return {
      applied,
      past: trails ? recent.map(({ places }) => places) : undefined,
      hand: hand && [this.model.motionOf(this.pose, hand.body, hand.local).place, hand.target],
    };
  }

  private setUsualPace(pace: number): void {
    this.usualPace = pace;
    this.run.topSpeed = ON_SCREEN.topSpeed / pace;
  }

  private now(): Moment {
    const { pose, chain } = this;
    return {
      time: this.run.time,
      places: chain.points.map((_, point) => pose.position(point)),
      speeds: chain.chain.bodies.map(({ slide }, body) =>
        slide ? pose.sliding(body).velocity : pose.omega(body),
      ),
    };
  }
}
