import type { BeltRun } from "../../belts/belt";
import { runBelt } from "../../belts/run";
import { TURN } from "../../math/angle";
import type { Item } from "../item";
import type { Carried, Own } from "../scheme";
import { carriedBy, slipsOf } from "./meshes";
import type { SceneScheme } from "./scheme";

/** A number as a student has it, and the wrong answers that make it so. */
interface Held {
  readonly value: number;
  readonly from: readonly string[];
}

/** One belt as a student has it, from their own speeds, wraps and tensions. */
class OwnBelt {
  private readonly name: string;

  constructor(
    private readonly scheme: SceneScheme,
    private readonly run: BeltRun,
    private readonly earlier: readonly Own[],
  ) {
    this.name = run.path.belt.name;
  }

  /** Each value that would be right for one of the belt's numbers. */
  values(measure: string, pulley: string): Held[] {
    switch (measure) {
      case "wrap":
        return this.wraps().filter((_, k) => this.run.path.contacts[k].pulley.name === pulley);
      case "length":
        return this.lengths();
      case "tight":
        return this.speeds().map((speed) => this.rerun("tight", speed));
      case "slack":
        return this.slacks();
      case "creep":
        return this.creeps();
      case "power":
        return this.powers();
      case "effort":
        return this.torques();
      default:
        return [];
    }
  }

  private given(...names: string[]): Held | undefined {
    const own = this.earlier.find(({ item }) => names.includes(item.name));
    return own && { value: own.reading.value, from: own.wrong ? [own.item.name] : [] };
  }

  /** On two pulleys one wrap gives the other: equal if crossed, and the rest of a turn if open. */
  private wraps(): Held[] {
    const { contacts } = this.run.path;
    const given = contacts.map(({ pulley: { name } }) =>
      this.given(`wrap(${name})`, `wrap(${name}/${this.name})`),
    );
    return contacts.map(({ wrap, side }, k) => {
      const other = contacts.length === 2 ? given[1 - k] : undefined;
      if (given[k] || !other) return given[k] ?? { value: wrap, from: [] };
      return side === contacts[1 - k].side ? { ...other, value: TURN - other.value } : other;
    });
  }

  /** Σ rθ + the spans. Between two pulleys a span may be taken as C cos β, with θ = π ± 2β. */
  private lengths(): Held[] {
    const { contacts, length } = this.run.path;
    const wraps = this.wraps();
    const from = wraps.flatMap((wrap) => wrap.from);
    const value = contacts.reduce(
      (sum, { radius, wrap }, k) => sum + radius * (wraps[k].value - wrap),
      length,
    );
    if (contacts.length !== 2) return [{ value, from }];
    const [{ span, wrap }] = contacts;
    const ownSpan = (span * Math.sin(wraps[0].value / 2)) / Math.sin(wrap / 2);
    return [value, value + 2 * (ownSpan - span)].map((each) => ({ value: each, from }));
  }

  /** How many times too fast it runs, by the student's speed for each of its pulleys in turn. */
  private speeds(): Held[] {
    const { mechanism, pose } = this.scheme;
    const slips = slipsOf(this.scheme, this.earlier);
    const wrong = this.run.path.turned.flatMap(({ pulley }) => {
      const body = mechanism.bodyNamed(pulley);
      const [slip, omega] = [slips.get(body), pose.omega(body)];
      return slip?.by && omega ? { value: Math.abs(1 + slip.by / omega), from: slip.from } : [];
    });
    return [{ value: 1, from: [] }, ...wrong];
  }

  /** Wraps and speed bear on a tension only where it is at the point of slip. */
  private rerun(side: "tight" | "slack", speed: Held): Held {
    const { path, duty, state } = this.run;
    const wraps = this.wraps();
    const contacts = path.contacts.map((contact, k) => ({ ...contact, wrap: wraps[k].value }));
    const own = runBelt({ ...path, contacts }, { ...duty, omega: duty.omega * speed.value }).state;
    const moves = Math.abs(own[side]! - state[side]!) > 1e-6 * state.tight!;
    return { value: own[side]!, from: moves ? [speed, ...wraps].flatMap(({ from }) => from) : [] };
  }

  /** T2 = 2T0 − T1, or T1 − the pull, or at the point of slip (T1 − Tc)/(T2 − Tc) = e^(μ′θ). */
  private slacks(): Held[] {
    const { state, passages, path } = this.run;
    const afresh = this.speeds().map((speed) => this.rerun("slack", speed));
    const tight = this.given(`tight(${this.name})`);
    if (!tight) return afresh;
    const centrifugal = state.centrifugal ?? 0;
    const excess = tight.value - state.tight!;
    const wraps = this.wraps();
    const atSlip = passages.flatMap(({ contact, slides }) => {
      if ((!slides && !path.belt.capstan) || contact.friction === undefined) return [];
      const wrap = wraps[path.contacts.indexOf(contact)];
      const value =
        centrifugal + (tight.value - centrifugal) / Math.exp(contact.friction * wrap.value);
      return { value, from: [...tight.from, ...wrap.from] };
    });
    return [
      ...afresh,
      ...atSlip,
      ...[-1, 1].map((way) => ({ ...tight, value: state.slack! + way * excess })),
    ];
  }

  /** The student's T1 − T2, as a multiple of the true one. */
  private pull(): Held {
    const { state } = this.run;
    const [tight, slack] = (["tight", "slack"] as const).map(
      (side) => this.given(`${side}(${this.name})`) ?? { value: state[side] ?? NaN, from: [] },
    );
    const value = (tight.value - slack.value) / (state.tight! - state.slack!);
    return { value: Number.isFinite(value) ? value : 1, from: [...tight.from, ...slack.from] };
  }

  /** Creep = (T1 − T2) ÷ (EA + T1), in which EA is by far the greater. */
  private creeps(): Held[] {
    const { value, from } = this.pull();
    return [{ value: value * (this.run.state.creep ?? NaN), from }];
  }

  /** (T1 − T2) v from their tensions, or torque × ω from the load. */
  private powers(): Held[] {
    const power = this.scheme.mechanism.quantity(`power(${this.name})`).read(this.scheme.pose);
    const pull = this.pull();
    return this.speeds().flatMap(({ value, from }) => [
      { value: power * value, from },
      { value: power * value * pull.value, from: [...from, ...pull.from] },
    ]);
  }

  /** The torque on the pulley that drives it: (T1 − T2) r, or P ÷ ω. */
  private torques(): Held[] {
    const { state, duty } = this.run;
    const [pull, power] = [this.pull(), this.given(`power(${this.name})`)];
    const torque = (state.power ?? NaN) / duty.omega;
    const byPower = power ? [{ ...power, value: power.value / duty.omega }] : [];
    return [{ ...pull, value: torque * pull.value }, ...byPower];
  }
}

/** A belt's number, or the torque that drives it, from a student's own earlier ones. */
export function alongBelt(scheme: SceneScheme, item: Item, earlier: readonly Own[]): Carried[] {
  if (scheme.mechanism.belts.length === 0) return [];
  const { measure, subject } = scheme.targetOf(item);
  const [first, second] = subject.split("/");
  const isItsBelt = ({ path: { belt }, duty }: BeltRun): boolean => {
    if (measure === "effort") return duty.driver === subject;
    if (measure !== "wrap") return belt.name === subject;
    return belt.over.includes(first) && (first === subject || second === belt.name);
  };
  return scheme.mechanism.belts.filter(isItsBelt).flatMap((run) => {
    // A driver may have more to turn than this belt.
    const rest = measure === "effort" ? item.exact - run.state.power! / run.duty.omega : 0;
    return new OwnBelt(scheme, run, earlier)
      .values(measure, first)
      .flatMap(({ value, from }) => carriedBy(rest + value, from));
  });
}
