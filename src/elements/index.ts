export { LinkworkExercise } from "./exercise/exercise";
export { LinkworkProblem } from "./problem/problem";
export { LinkworkSim } from "./sim/sim";
export { LinkworkError } from "../text/error";
