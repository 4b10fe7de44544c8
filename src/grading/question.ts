import type { Construction } from "../analysis/construction/step";
import type { Mechanism } from "../mechanism/mechanism";
import type { Pose } from "../mechanism/pose";
import type { Solved } from "../problems/solution";
import type { Param } from "../scene/scene";
import type { Answer } from "./answer";
import { scoreOf, type Item, type Marking } from "./item";
import { Judge } from "./judge";
import { mistakesOf } from "./mistakes/known";
import type { ProblemScheme } from "./problem/scheme";
import { problemScript } from "./problem/script";
import { SceneScheme } from "./scene/scheme";
import { SceneScript } from "./scene/script";
import type { Mistaken } from "./scheme";

/** A student's value of each varied param, as a count of the param's own unit. */
export type Numbers = ReadonlyMap<string, string>;

export interface Linkage {
  readonly mechanism: Mechanism;
  readonly pose: Pose;
  readonly construction: Construction;
}

/** An exercise with one set of numbers. */
export class Question {
  /** Typed items first, then vertices. */
  readonly items: readonly Item[];
  readonly params: readonly Param[];
  /** For any scene, a belt drive or a gear train too. */
  readonly linkage: Linkage | undefined;
  readonly problem: Solved | undefined;

  private readonly inOrder: readonly Item[];
  private readonly mistakes = new Map<Item, Mistaken[]>();

  constructor(
    private readonly scheme: SceneScheme | ProblemScheme,
    readonly numbers: Numbers,
    /** Whether blanks are left out of the score. */
    private readonly optional = false,
  ) {
    this.items = scheme.items;
    this.linkage = scheme instanceof SceneScheme ? scheme : undefined;
    this.problem = scheme instanceof SceneScheme ? undefined : scheme.solved;
    this.params = (scheme instanceof SceneScheme ? scheme.mechanism.scene : scheme.problem).params;
    const ranks = new Map(this.items.map((item) => [item, scheme.rankOf(item)]));
    // Ties go by name, so that the order of "ask" never changes a verdict.
    this.inOrder = this.items.toSorted(
      (a, b) => ranks.get(a)! - ranks.get(b)! || (a.name < b.name ? -1 : 1),
    );
  }

  mark(answer: Answer): Marking {
    const { scheme } = this;
    const script =
      scheme instanceof SceneScheme
        ? new SceneScript(scheme, answer)
        : problemScript(scheme, answer);
    const judge = new Judge(scheme, script, (item) => this.mistakesOf(item));
    const found = new Map(this.inOrder.map((item) => [item, judge.mark(item)]));
    const marks = this.items.map((item) => found.get(item)!);
    const counted = marks.filter(({ verdict }) => !this.optional || verdict !== "missing");
    return { score: scoreOf(counted), marks, placings: script.placings };
  }

  /** What each known mistake makes of an item. */
  mistakesOf(item: Item): readonly Mistaken[] {
    const { scheme } = this;
    const known =
      this.mistakes.get(item) ??
      mistakesOf(item, (mistake) =>
        scheme instanceof SceneScheme
          ? mistake.inScene?.(scheme, item)
          : mistake.inProblem?.(scheme, item),
      );
    this.mistakes.set(item, known);
    return known;
  }

  /** The step of the construction or the working that finds an item. */
  stepOf(item: Item): number | undefined {
    return this.scheme.stepOf(item);
  }
}
