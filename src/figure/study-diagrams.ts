import { CENTRES_DIAGRAM } from "./centres/diagram";
import { STEPS_DIAGRAM } from "./construction/diagram";
import type { Diagram } from "./diagram";
import { INVERSIONS_DIAGRAM } from "./inversion/diagram";
import { PLOTS_DIAGRAM } from "./plots/diagram";

/** The studies, as they are printed. They are listed apart so that a page need not load them. */
export const STUDY_DIAGRAMS: readonly Diagram[] = [
  STEPS_DIAGRAM,
  PLOTS_DIAGRAM,
  CENTRES_DIAGRAM,
  INVERSIONS_DIAGRAM,
];
