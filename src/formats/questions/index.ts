import type { QuestionForm } from "./form";
import { FOUR_BAR } from "./forms/four-bar";
import { SLOTTED_LEVER, WHITWORTH } from "./forms/quick-returns";
import { SLIDER_CRANK } from "./forms/slider-crank";
import { TOGGLE } from "./forms/toggle";

export type { Assembly } from "./assemblies";
export { enterQuestion, type Outcome } from "./enter";
export type { Answers, ChoiceField, Field, QuestionForm, Section, TextField } from "./form";
export { fieldsOf, sectionsOf } from "./sections";
export { choose, understand } from "./wording";

export const FORMS: readonly QuestionForm[] = [
  FOUR_BAR,
  SLIDER_CRANK,
  TOGGLE,
  SLOTTED_LEVER,
  WHITWORTH,
];
