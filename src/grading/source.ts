import { Mechanism } from "../mechanism/mechanism";
import { readSymbol } from "../problems/file/givens";
import { problemFileOf, resolveProblem } from "../problems/file/read";
import type { ExerciseData } from "../scene/exercise-schema";
import { Field } from "../scene/field";
import { ParamUses } from "../scene/param-uses";
import { isProblem, lengthUnitOf, resolveScene, sceneFileOf } from "../scene/read";
import type { Param } from "../scene/scene";
import type { Tree } from "../scene/tree";
import type { Amount } from "../units/amount";
import type { LengthUnit } from "../units/units";
import { ProblemScheme } from "./problem/scheme";
import type { Numbers } from "./question";
import { SceneScheme } from "./scene/scheme";
import type { Terms } from "./terms";

/** The scene or the problem on which an exercise is set. */
export interface Source {
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly params: readonly Param[];
  readonly warnings: readonly string[];
  /** The file's `exercise`, and its place. */
  readonly data: ExerciseData | undefined;
  readonly field: Field;
  /** Whether it has links or sliders, and so diagrams to draw. */
  readonly drawable: boolean;
  /** What a problem sets out to find. */
  readonly find: readonly string[];
  /** The usual name of something that can be asked for. Throws for anything else. */
  readonly spelt: (written: string, field: Field) => string;
  schemeFor(numbers: Numbers, terms: Terms): SceneScheme | ProblemScheme;
}

/** An exercise's own values cannot use params, since those differ from student to student. */
function fieldIn(root: Tree, lengthUnit: LengthUnit): Field {
  const params = new Map<string, Amount>();
  const names = { points: new Map<string, never>(), bodies: new Map<string, never>() };
  return new Field({ root, lengthUnit, params, ...names, uses: new ParamUses(params) }, [
    "exercise",
  ]);
}

function sceneSource(root: Tree): Source {
  const file = sceneFileOf(root);
  const stated = new Mechanism(resolveScene(file));
  const { title, description, params } = stated.scene;
  return {
    title,
    description,
    params,
    warnings: stated.warnings,
    data: file.data.exercise,
    field: fieldIn(root, lengthUnitOf(file)),
    drawable: stated.linkage.length > 0,
    find: [],
    spelt: (written, field) => field.locate(() => stated.quantity(written).name),
    schemeFor: (numbers, terms) =>
      new SceneScheme(
        numbers.size > 0 ? new Mechanism(resolveScene(file, numbers)) : stated,
        terms,
      ),
  };
}

function problemSource(root: Tree): Source {
  const file = problemFileOf(root);
  const { title, description, params, topic, find } = resolveProblem(file);
  return {
    title,
    description,
    params,
    warnings: [],
    data: file.data.exercise,
    field: fieldIn(root, lengthUnitOf(file)),
    drawable: false,
    find,
    spelt: (written, field) => readSymbol(topic, written, field).name,
    schemeFor: (numbers, terms) => new ProblemScheme(resolveProblem(file, numbers), terms),
  };
}

export const sourceOf = (root: Tree): Source =>
  isProblem(root) ? problemSource(root) : sceneSource(root);
