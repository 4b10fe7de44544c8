import { statedIn, type Problem } from "../problem";
import { swapped, type Swaps } from "../relation";
import { beltForces } from "./belt-forces";
import { beltGeometries } from "./belt-geometry";
import { beltSpeeds } from "./belt-speeds";
import { beltTerms } from "./belt-terms";
import { gearModel } from "./gears";
import { merged, type Hindsight, type Model } from "./model";

/** Typing changes values far more often than it changes the relations, so recent ones are kept. */
const recent = new Map<string, Model[]>();
const MOST_KEPT = 32;

function beltCases(problem: Problem, hindsight: Hindsight): Model[] {
  const terms = beltTerms(problem, hindsight);
  const names = [...statedIn(problem), ...problem.find];
  const withStresses = terms.creeps || names.some((name) => /^sigma\d/.test(name));
  const isEqual = hindsight.equalPulleys ?? false;
  const key = JSON.stringify([terms, [...problem.keyed], withStresses, isEqual]);
  let models = recent.get(key);
  if (!models) {
    const [speeds, forces] = [beltSpeeds(problem, terms), beltForces(terms, withStresses)];
    models = beltGeometries(terms, isEqual).map((geometry) => merged(speeds, geometry, forces));
    if (recent.size >= MOST_KEPT) recent.clear();
    recent.set(key, models);
  }
  return models;
}

/** The cases of a problem's drive. Within each, every relation is a smooth equation. */
export function casesOf(problem: Problem, hindsight: Hindsight = {}, swaps: Swaps = {}): Model[] {
  const models =
    problem.topic === "belt" ? beltCases(problem, hindsight) : [gearModel(problem, hindsight)];
  if (Object.keys(swaps).length === 0) return models;
  return models.map((model) => ({ ...model, relations: swapped(model.relations, swaps) }));
}
