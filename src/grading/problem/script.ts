import { say } from "../../analysis/construction/phrase";
import type { Answer } from "../answer";
import type { Script } from "../scheme";
import { typedFault, typedIn } from "../typed";
import type { ProblemScheme } from "./scheme";

/** One student's typed answers, read against a problem. */
export const problemScript = (scheme: ProblemScheme, answer: Answer): Script => ({
  placings: {},
  read: (item) => typedIn(answer, item),
  carried: (item, earlier) => scheme.carried(item, earlier),
  mistakesOf: () => [],
  faultOf(item, reading) {
    const step = scheme.stepOf(item);
    if (step === undefined) return typedFault(item, reading);
    const { title } = scheme.solved.solution.steps[step];
    return say`${typedFault(item, reading)} Check the step "${title}", and the values that go into it.`;
  },
});
