import type { Mechanism } from "./mechanism";

/** What a chain is made of, which is known whether or not its drivers give it one motion. */
export type Anatomy = Pick<
  Mechanism,
  "scene" | "chain" | "train" | "points" | "movingBodies" | "linkage"
>;
