import type { Conditions } from "../../dynamics/model";
import type { Transport } from "../sim/transport";
import type { View } from "../sim/view-model";
import type { FreePicture } from "./figures";

type Shared = Pick<
  View,
  | "figures"
  | "reader"
  | "presenter"
  | "params"
  | "alert"
  | "notes"
  | "toggle"
  | "chooseTab"
  | "changeParam"
> &
  Pick<Transport, "pace" | "usualPace" | "setPaused" | "setPace">;

/** All that a free chain's page is drawn from, and what its controls may do. */
export interface FreePage extends FreePicture, Shared {
  readonly restart: () => void;
  readonly watch: (body: number) => void;
  /** Pushes the watched body counter-clockwise or along its guide, or else the other way. */
  readonly push: (way: 1 | -1) => void;
  readonly alter: (changes: Partial<Conditions>) => void;
  /** Gives the chain back to its drivers, unless it is the file that is free. */
  readonly retake: (() => void) | undefined;
}
