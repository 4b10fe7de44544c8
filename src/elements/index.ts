export { LinkworkExercise } from "./exercise/exercise";
export { LinkworkProblem } from "./problem/problem";
export { LinkworkScorm } from "./scorm/scorm";
export { LinkworkSim } from "./sim/sim";
export { LinkworkError } from "../text/error";
