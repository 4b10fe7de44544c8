import { Mechanism } from "../../mechanism/mechanism";
import type { Values } from "../../problems/algebra/term";
import type { Belt } from "../../scene/belt-parts";
import { unlessRefused } from "../../text/error";
import type { ProblemScheme } from "../problem/scheme";
import type { SceneScheme } from "../scene/scheme";
import { targetOf, valueAt } from "../scene/target";
import { shared } from "../shared";
import type { Mistake } from "./mistake";

/** A mistake that changes a problem or its relations, after which it is solved as usual. */
export function solvedWith(
  solve: (scheme: ProblemScheme) => readonly Values[],
): NonNullable<Mistake["inProblem"]> {
  const solutions = shared(solve);
  return (scheme, { name }) =>
    solutions(scheme).flatMap((values) => (values.has(name) ? { value: values.get(name)! } : []));
}

/** A mistake that misreads a scene's belts, where it has any that `applies` to. */
export function withBelts(
  applies: (belt: Belt) => boolean,
  change: Partial<Belt>,
): NonNullable<Mistake["inScene"]> {
  const misread = shared(({ mechanism: { scene } }: SceneScheme) => {
    if (!scene.belts.some(applies)) return undefined;
    const belts = scene.belts.map((belt) => (applies(belt) ? { ...belt, ...change } : belt));
    return unlessRefused(() => new Mechanism({ ...scene, belts }));
  });
  return (scheme, item) => {
    const mechanism = item.calculated ? misread(scheme) : undefined;
    const value =
      mechanism &&
      unlessRefused(() => valueAt(targetOf(mechanism, item.name), mechanism.poseAt(0)));
    return value ? [value] : [];
  };
}
