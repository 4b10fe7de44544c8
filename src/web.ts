// The module script's entry. It only holds the elements' names, and fetches each when it is needed.
import { OUTLINES } from "./web/outlines";
import { defineDeferred } from "./web/stand-in";

const deferred = (name: keyof typeof OUTLINES): CustomElementConstructor =>
  defineDeferred(name, OUTLINES[name]);

export const LinkworkSim = deferred("linkwork-sim");
export const LinkworkProblem = deferred("linkwork-problem");
export const LinkworkExercise = deferred("linkwork-exercise");
export const LinkworkLab = deferred("linkwork-lab");
export { LinkworkError } from "./text/error";
