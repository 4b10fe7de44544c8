import type { BeltRun } from "../../belts/belt";
import { stiffnessOf } from "../../belts/run";
import { clamp, modulo, range, roundUp } from "../../math/numbers";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Stop } from "./route";

/** However it is exaggerated, no part of a belt is drawn more than e² times as long as another. */
const MOST_LOG_STRETCH = 2;

/** Whether a belt has the data from which its stretch follows. */
export const stretches = ({ path, state }: BeltRun): boolean =>
  stiffnessOf(path.belt) !== undefined && state.tight !== undefined;

/**
 * An exaggeration at which the greatest creep that a belt's grip allows is plain to see. It does
 * not depend on the load, so that a larger load looks larger.
 */
function plainExaggeration({ path: { belt }, passages, state }: BeltRun): number {
  const { friction = Infinity, wrap } = passages[0].contact;
  // At the point of slip, T1 − T2 = 2·T0·tanh(μ′θ/2).
  const swing = belt.capstan
    ? (belt.capstan.haul ?? state.tight!)
    : 2 * belt.initialTension! * Math.tanh((friction * wrap) / 2);
  const times = (1.2 * (stiffnessOf(belt)! + swing)) / swing;
  return clamp(roundUp(times, [1, 1.5, 2, 3, 4, 5, 6, 8]), 1, 1000);
}

/** How many times stretch is magnified unless the reader chooses. None if no belt can creep. */
export function usualExaggeration({ belts }: Mechanism): number | undefined {
  const each = belts.filter(stretches).map(plainExaggeration);
  return each.length > 0 ? Math.min(...each) : undefined;
}

/** A place between two stops of a route. */
export interface Milestone {
  readonly index: number;
  readonly share: number;
}

/**
 * A belt's material on its way round. Material is measured by its length as it comes to the driver,
 * so the same amount passes every place in the same time, and marks are evenly spaced in it.
 */
export class Flow {
  /** The material before each stop. */
  private readonly before: number[] = [0];
  private readonly power: number;

  constructor(
    private readonly run: BeltRun,
    private readonly route: readonly Stop[],
    readonly exaggeration: number,
  ) {
    const { tight, slack } = run.state;
    const spread = Math.log(this.trueStretch(tight) / this.trueStretch(slack));
    this.power = Math.min(exaggeration, Math.max(1, MOST_LOG_STRETCH / spread));
    for (let k = 1; k < route.length; k++) {
      const [from, to] = [route[k - 1], route[k]];
      const density = (1 / this.stretch(from.tension) + 1 / this.stretch(to.tension)) / 2;
      this.before.push(this.before[k - 1] + density * (to.along - from.along));
    }
  }

  get total(): number {
    return this.before[this.before.length - 1];
  }

  /** (EA + T)/(EA + T1): a piece's length, and so its speed, over what it is at the driver. */
  trueStretch(tension: number | undefined): number {
    const stiffness = stiffnessOf(this.run.path.belt);
    const reference = this.run.passages[0].tension?.[0];
    if (!stiffness || tension === undefined || reference === undefined) return 1;
    return (stiffness + tension) / (stiffness + reference);
  }

  /** The same, as drawn. A power multiplies a small strain, and never makes a length negative. */
  stretch(tension: number | undefined): number {
    return this.trueStretch(tension) ** this.power;
  }

  materialAt({ index, share }: Milestone): number {
    return this.before[index] + share * (this.before[index + 1] - this.before[index]);
  }

  alongAt({ index, share }: Milestone): number {
    return (
      this.route[index].along + share * (this.route[index + 1].along - this.route[index].along)
    );
  }

  locate(material: number): Milestone {
    const { before } = this;
    const wanted = modulo(material, this.total);
    let [low, high] = [0, before.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (before[middle] <= wanted) low = middle;
      else high = middle;
    }
    return { index: low, share: (wanted - before[low]) / (before[high] - before[low] || 1) };
  }

  /** Where some evenly spaced marks are, once `fed` metres of belt have come to the driver. */
  marks(count: number, fed: number): Milestone[] {
    return range(count).map((k) => this.locate(fed + (k * this.total) / count));
  }
}
