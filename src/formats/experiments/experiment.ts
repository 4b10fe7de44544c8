import type { Colour } from "../../figure/palette";
import type { Apparatus, Setting } from "./apparatus";

/** A lab sheet once it is read. Every name in it is known to exist. */
export interface Experiment {
  readonly title: string;
  readonly aim: string;
  readonly theory: readonly string[];
  readonly procedure: readonly string[];
  readonly apparatus: Apparatus;
  /** The simulation's `show` attribute, if the file gives one. */
  readonly show: string | undefined;
  readonly columns: readonly Column[];
  /** The settings at which readings are suggested. */
  readonly plan: readonly Setting[];
  readonly graphs: readonly Graph[];
  readonly questions: readonly Question[];
}

/** What `set` names for the first driver's angle or position. Any other word is a param. */
export const DRIVER = "at";

export interface Column {
  readonly name: string;
  readonly label: string;
  readonly unit: string;
  /** Its numbers are a setting, a quantity of the scene, or a formula over the columns before. */
  readonly source: "set" | "read" | "formula";
  readonly text: string;
  /** Whether its sign is a sense of rotation. */
  readonly turning: boolean;
  readonly colour: Colour;
}

export interface Graph {
  readonly x: Column;
  /** They share one unit. */
  readonly y: readonly Column[];
}

export interface Question {
  readonly text: string;
  /** The room for its answer. */
  readonly lines: number;
}
