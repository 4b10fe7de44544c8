import { range } from "../math/numbers";
import { seededRandom } from "../math/random";
import { isSketchedAtStart } from "./chain";
import { ChainFault, type Fault } from "./fault";
import { isGroup, type Group, type Step } from "./groups/step";
import { SINGULAR } from "./groups/tolerance";
import { keepingParallel } from "./parallelograms";
import type { Probe, Waypoint } from "./waypoint";

/** Newton's method is tried from the sketch and from this many other guesses. */
const GUESSES = 60;
/** A hopeless sketch of a long chain has too many assemblies to try them all. */
const MOST_TRIALS = 20_000;
/** Below this margin, rates are too rough to set out from. */
const REGULAR = 1e-10;
/** Poses within this share of the size of the chain are taken to be of one assembly. */
const NEAR = 0.2;

export interface Assembly {
  readonly waypoint: Waypoint;
  /** The summed squares of the sketched points' distances from their sketch. */
  readonly cost: number;
}

/** A group, and the steps that follow from it. The first stage has no group. */
interface Stage {
  readonly group: Group | undefined;
  readonly steps: Step[];
}

interface Guess {
  readonly branch: number;
  readonly values: readonly number[];
}

/**
 * A regular pose in the assembly nearest the sketch. It is the file's own pose unless that is
 * singular, where assemblies meet and only a pose nearby can tell them apart.
 */
export function assemble(probe: Probe): Waypoint {
  const search = new Search(probe, 0);
  const stated = search.nearest();
  const closes = "waypoint" in stated;
  if (closes && stated.waypoint.margin > REGULAR) return stated.waypoint;
  // What follows a singular group may fail to close through no fault of its own.
  if (!closes && !search.metSingular) throw new ChainFault(stated);

  const { coordinates, inputs, chain } = probe.plan.skeleton;
  const nearby = [1e-2, 1e-3, 1e-4].flatMap((share) =>
    [share, -share]
      .map((offset) => new Search(probe, offset * coordinates[inputs[0]].scale).nearest())
      .filter((found) => "waypoint" in found)
      .filter(({ waypoint }) => waypoint.margin > REGULAR)
      .sort((a, b) => a.cost - b.cost),
  );
  // The furthest pose is the most regular, unless the nearest assembly does not reach so far.
  const least = Math.sqrt(Math.min(...nearby.map(({ cost }) => cost)));
  const nearest = nearby.find(({ cost }) => Math.sqrt(cost) < least + NEAR * chain.size);
  if (!nearest) throw new ChainFault(closes ? { kind: "stuck" } : stated);
  // A pose that is sketched exactly, and leads nowhere, must not be swapped for a distant one.
  const exact =
    closes &&
    Math.sqrt(stated.cost) < 1e-6 * chain.size &&
    stated.waypoint.values.every(Number.isFinite);
  if (exact && least > NEAR * chain.size) throw new ChainFault({ kind: "stuck" });
  if (!closes || !isSketchedAtStart(chain)) return nearest.waypoint;
  const flat = probe.plan.groups.filter(({ slot }) => stated.waypoint.margins[slot] <= REGULAR);
  return keepingParallel(probe, nearest.waypoint, flat);
}

/** The file's own pose, nearest the sketch, whether or not it is singular. */
export function nearestAssembly(probe: Probe): Assembly {
  const found = new Search(probe, 0).nearest();
  if (!("waypoint" in found)) throw new ChainFault(found);
  return found;
}

/** Branch and bound over every group's assemblies, nearest first. */
class Search {
  metSingular = false;

  private readonly stages: Stage[] = [{ group: undefined, steps: [] }];
  private best: Assembly | undefined;
  private firstFault: Fault | undefined;
  private trials = 0;

  constructor(
    private readonly probe: Probe,
    travel: number,
  ) {
    probe.moveTo(travel);
    for (const step of probe.plan.steps) {
      if (isGroup(step)) this.stages.push({ group: step, steps: [] });
      this.stages.at(-1)!.steps.push(step);
    }
  }

  nearest(): Assembly | Fault {
    this.descend(1, this.run(this.stages[0]));
    return this.best ?? this.firstFault ?? { kind: "stuck" };
  }

  private descend(depth: number, cost: number): void {
    if (depth === this.stages.length) {
      const misfit = this.probe.misfit();
      if (misfit) this.firstFault ??= { kind: "misfit", misfit, atStart: true };
      else this.best = { waypoint: this.probe.waypoint(), cost };
      return;
    }
    const stage = this.stages[depth];
    for (const { guess, added } of this.assembliesOf(stage, stage.group!)) {
      if (cost + added >= (this.best?.cost ?? Infinity) || this.trials > MOST_TRIALS) return;
      this.run(stage, guess);
      this.descend(depth + 1, cost + added);
    }
  }

  private assembliesOf(stage: Stage, group: Group): { guess: Guess; added: number }[] {
    const { pose } = this.probe;
    const found = new Map<string, { guess: Guess; added: number }>();
    for (const guess of this.guessesFor(group)) {
      this.trials++;
      const added = this.run(stage, guess);
      const [margin] = pose.groups[group.slot].margin;
      if (!(margin >= -SINGULAR)) continue;
      this.metSingular ||= margin <= REGULAR;
      const key = group.coordinates.map((each) => this.fingerprint(each)).join();
      // Where two pivots coincide a dyad has no answer at all: that is a singular pose too.
      if (!found.has(key)) found.set(key, { guess, added: Number.isFinite(added) ? added : 0 });
    }
    if (found.size === 0) {
      this.firstFault ??= { kind: "apart", group, shortfall: group.shortfall?.(pose) };
    }
    return [...found.values()].sort((a, b) => a.added - b.added);
  }

  private guessesFor(group: Group): Guess[] {
    const coordinates = group.coordinates.map((each) => this.probe.plan.skeleton.coordinates[each]);
    const values = coordinates.map(({ sketch }) => sketch);
    if (group.kind !== "Newton") return [1, -1].map((branch) => ({ branch, values }));
    const random = seededRandom(1);
    return range(GUESSES + 1).map((attempt) => {
      const spread = 2 * Math.PI * Math.min(1, (3 * attempt) / GUESSES);
      const shaken = coordinates.map(
        ({ sketch, scale }) => sketch + spread * scale * (random() - 0.5),
      );
      return { branch: 1, values: shaken };
    });
  }

  /** The same text for the same assembly, however many turns apart. */
  private fingerprint(coordinate: number): string {
    const { kind, scale } = this.probe.plan.skeleton.coordinates[coordinate];
    const { value, cos, sin } = this.probe.pose.coordinates[coordinate];
    const parts = kind === "angle" ? [cos[0], sin[0]] : [value[0] / scale];
    return parts.map((part) => Math.round(part * 1e7)).join();
  }

  /** Solves a stage, and returns what its points add to the cost. */
  private run({ group, steps }: Stage, guess?: Guess): number {
    const { pose, plan } = this.probe;
    if (group && guess) {
      pose.groups[group.slot].branch[0] = guess.branch;
      group.coordinates.forEach((each, k) => (pose.coordinates[each].value[0] = guess.values[k]));
    }
    let cost = 0;
    for (const step of steps) {
      step.solve(pose);
      const point =
        step.point === undefined ? undefined : plan.skeleton.chain.points.at(step.point);
      if (!point?.sketched) continue;
      const { x, y } = pose.points[step.point!];
      cost += (x[0] - point.sketch[0]) ** 2 + (y[0] - point.sketch[1]) ** 2;
    }
    return cost;
  }
}
