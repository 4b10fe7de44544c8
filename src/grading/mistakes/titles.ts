import { mistakeNamed } from "./known";

/** The diagnosis of a `partial` verdict. It is an omission, and so produces no value of its own. */
export const NO_SENSE = "no-sense";

/** A diagnosis in a few words, for a table. */
export const mistakeTitle = (diagnosis: string): string =>
  diagnosis === NO_SENSE ? "No sense given" : (mistakeNamed(diagnosis)?.title ?? diagnosis);
